package org.sinew.spark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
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
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Folders;
import org.sinew.run.ClusterException;
import org.sinew.spark.relay.Message;

/** Calls the executors' engines through the relay, and gives up when there has been none for too long. */
final class RemoteEngines implements Engines {
    private static final int POLL_MILLISECONDS = 200;
    private static final int STOP_SECONDS = 20;
    private static final int NOT_CONNECTED = -1;

    /** Spark's own start is part of it. */
    private static final int LEAST_CONNECT_SECONDS = 60;

    /** The cores of all executors, and the {@code System.nanoTime} since which there have been so many. */
    private record Cores(int count, long since) {}

    private final SparkHome home;
    private final Settings settings;
    private final RelayProcess relay;
    private final AtomicLong ids = new AtomicLong();
    private final Map<Long, CompletableFuture<Message>> waiting = new ConcurrentHashMap<>();

    /** The first reason why no more can be done. */
    private final CompletableFuture<ClusterException> end = new CompletableFuture<>();

    private volatile Cores cores = new Cores(NOT_CONNECTED, System.nanoTime());

    RemoteEngines(SparkHome home, Settings settings, @Nullable Consumer<String> log) throws IOException {
        this.home = home;
        this.settings = settings;
        relay = new RelayProcess(home, settings, log);
        RelayProcess.inBackground(this::readMessages);
        relay.pipe.send(new Message.Start(settings.values(), ownClassPath(), Engine.class.getName()));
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
            relay.pipe.send(new Message.Task(id, request, files));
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
            end.complete(timedOut(connected, limit));
        }
        if (end.isDone()) {
            throw end.join();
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
                        "give the master's own port, not its web page's, and see that `" + home
                                + "` has its version of Spark" + longer);
    }

    private void readMessages() {
        try {
            for (Optional<Message> next = relay.pipe.receive(); next.isPresent(); next = relay.pipe.receive()) {
                accept(next.get());
            }
            end.complete(RelayProcess.stopped(relay.complaint()));
        } catch (OutOfMemoryError e) {
            end.complete(new ClusterException(
                    "out of memory for the results that Spark sent", "allow more, as in SINEW_JAVA_OPTIONS=-Xmx8g"));
            // No one reads any more, so whoever is sending might wait for ever.
            close();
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
            end.complete(RelayProcess.stopped(ended.reason()));
        }
    }

    private void answer(long id, Message message) {
        Optional.ofNullable(waiting.get(id)).ifPresent(answer -> answer.complete(message));
    }

    @Override
    public void close() {
        relay.stop(STOP_SECONDS);
    }
}
