package org.sinew.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Folders;
import org.sinew.run.ClusterException;
import org.sinew.spark.relay.Message;
import org.sinew.spark.relay.Pipe;

/** Spark's driver as a child process, whose libraries, log and exit cannot disturb the command. */
final class RelayProcess implements Engines {
    /** By name, since the class cannot be loaded without Spark. */
    private static final String MAIN = "org.sinew.spark.relay.Relay";

    private static final String SEE_LOG = "--debug shows Spark's log";
    private static final int POLL_MILLISECONDS = 200;
    private static final int STOP_SECONDS = 15;
    private static final int NOT_CONNECTED = -1;

    /** Spark's own start is part of it. */
    private static final int LEAST_CONNECT_SECONDS = 60;

    /** The cores of all executors, and the {@code System.nanoTime} since which there have been so many. */
    private record Cores(int count, long since) {}

    private final SparkHome home;
    private final Settings settings;
    private final Process process;
    private final Pipe pipe;
    private final AtomicLong ids = new AtomicLong();
    private final Map<Long, CompletableFuture<Message>> waiting = new ConcurrentHashMap<>();
    private final AtomicReference<@Nullable ClusterException> end = new AtomicReference<>();
    private final CompletableFuture<String> complaint = new CompletableFuture<>();
    private volatile Cores cores = new Cores(NOT_CONNECTED, System.nanoTime());

    RelayProcess(SparkHome home, Settings settings, @Nullable Consumer<String> log) throws IOException {
        this.home = home;
        this.settings = settings;
        process = new ProcessBuilder(command(home, settings, log != null)).start();
        pipe = new Pipe(process.getInputStream(), process.getOutputStream());
        inBackground(() -> readLog(log == null ? line -> {} : log));
        inBackground(this::readMessages);
        pipe.send(new Message.Start(settings.values(), ownClassPath(), Engine.class.getName()));
    }

    private static List<String> command(SparkHome home, Settings settings, boolean logs) throws IOException {
        List<String> classPath = new ArrayList<>(home.classPath());
        classPath.add(Folders.placeOf(Pipe.class).toString());
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        // Standard output carries the messages, so Java itself must keep off it.
        command.addAll(List.of("-Xlog:disable", "-XX:+DisplayVMOutputToStderr"));
        command.add("-Dlog4j2.configurationFile=" + Pipe.class.getResource("log4j2.properties"));
        command.add("-Dsinew.spark.log=" + (logs ? "info" : "off"));
        command.addAll(home.javaOptions());
        command.addAll(settings.driverOptions());
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), MAIN));
        return command;
    }

    private static List<String> ownClassPath() {
        return Stream.concat(
                        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                                .filter(entry -> !entry.isEmpty())
                                .map(Path::of),
                        Stream.of(Folders.placeOf(Engine.class)))
                .filter(Files::exists)
                .map(entry -> entry.toAbsolutePath().toString())
                .distinct()
                .toList();
    }

    private static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "spark-relay");
        thread.setDaemon(true);
        thread.start();
    }

    @Override
    public int cores() {
        return Math.max(0, cores.count());
    }

    @Override
    public byte[] call(byte[] request, Map<String, String> files) throws TaskException {
        long id = ids.incrementAndGet();
        CompletableFuture<Message> answer = new CompletableFuture<>();
        waiting.put(id, answer);
        try {
            long asked = System.nanoTime();
            requireAlive(asked);
            pipe.send(new Message.Task(id, request, files));
            Message message = await(answer, asked);
            if (message instanceof Message.Failed failed) {
                throw new TaskException(failed.reason());
            }
            return ((Message.Done) message).reply();
        } finally {
            waiting.remove(id);
        }
    }

    private Message await(CompletableFuture<Message> answer, long asked) {
        while (true) {
            try {
                return answer.get(POLL_MILLISECONDS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException notYet) {
                requireAlive(asked);
            } catch (ExecutionException e) {
                throw new IllegalStateException(e);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new CancellationException();
            }
        }
    }

    /** Spark would wait for executors for ever. A cluster may well take them away while nothing is asked. */
    private void requireAlive(long asked) {
        Cores now = cores;
        long time = System.nanoTime();
        boolean connected = now.count() != NOT_CONNECTED;
        long limit = Math.max(settings.timeout.toSeconds(), connected ? 0 : LEAST_CONNECT_SECONDS);
        if (now.count() <= 0 && Math.min(time - now.since(), time - asked) > TimeUnit.SECONDS.toNanos(limit)) {
            end.compareAndSet(null, timedOut(connected, limit));
        }
        ClusterException ended = end.get();
        if (ended != null) {
            throw ended;
        }
    }

    private ClusterException timedOut(boolean connected, long seconds) {
        String waited = " for " + seconds + " s";
        String longer = "; to wait longer, add `--spark-conf " + Settings.TIMEOUT + "=10min`";
        return connected
                ? new ClusterException(
                        "the Spark master `" + settings.master + "` has had no executor for Sinew" + waited,
                        "see on its web page that a worker is alive, with a free core and the memory that"
                                + " `spark.executor.memory` asks for" + longer)
                : new ClusterException(
                        "no Spark master has answered at `" + settings.master + "`" + waited,
                        "give the master's own port, not its web page's, and use its version of Spark in place of `"
                                + home + "`" + longer);
    }

    private void readMessages() {
        try {
            for (Optional<Message> next = pipe.receive(); next.isPresent(); next = pipe.receive()) {
                accept(next.get());
            }
            endWith(complaint.completeOnTimeout("", 1, TimeUnit.SECONDS).join());
        } catch (OutOfMemoryError e) {
            end.compareAndSet(
                    null,
                    new ClusterException(
                            "out of memory for the results that Spark sent",
                            "allow more, as in SINEW_JAVA_OPTIONS=-Xmx8g"));
        }
    }

    private void accept(Message message) {
        if (message instanceof Message.Cores told) {
            cores = new Cores(told.count(), System.nanoTime());
        } else if (message instanceof Message.Done done) {
            answer(done.id(), done);
        } else if (message instanceof Message.Failed failed) {
            answer(failed.id(), failed);
        } else if (message instanceof Message.Ended ended) {
            endWith(ended.reason());
        }
    }

    private void answer(long id, Message message) {
        Optional.ofNullable(waiting.get(id)).ifPresent(answer -> answer.complete(message));
    }

    private void endWith(String reason) {
        end.compareAndSet(
                null,
                new ClusterException(
                        "Spark has stopped" + (reason.isEmpty() ? "" : ": " + reason),
                        "check the cluster and Spark's settings, and run again; " + SEE_LOG));
    }

    /** With the log off, only Java itself writes here, as when an option keeps it from starting. */
    private void readLog(Consumer<String> log) {
        List<String> first = new ArrayList<>();
        try (BufferedReader lines = process.errorReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (first.size() < 2 && !line.matches("(WARNING|Picked up|NOTE|\\d\\d:).*")) {
                    first.add(line);
                }
                log.accept(line);
            }
        } catch (IOException closed) {
            // The process was destroyed.
        }
        complaint.complete(String.join("; ", first));
    }

    @Override
    public void close() {
        endWith("");
        try {
            process.getOutputStream().close();
            if (cores.count() != NOT_CONNECTED) {
                // It tells the master, which then frees the executors at once.
                process.waitFor(STOP_SECONDS, TimeUnit.SECONDS);
            } else {
                process.waitFor(2, TimeUnit.SECONDS);
            }
        } catch (IOException alreadyGone) {
            // There is nothing to wait for.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly();
    }
}
