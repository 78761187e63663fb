package org.sinew.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ClosedChannelException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Folders;
import org.sinew.run.ClusterException;
import org.sinew.spark.relay.Pipe;

/** Spark's driver as a child process, whose libraries, log and exit cannot disturb the command. */
final class RelayProcess {
    /** By name, since the class cannot be loaded without Spark. */
    private static final String MAIN = "org.sinew.spark.relay.Relay";

    /** Java's notices, and the lines of Spark's log. */
    private static final Pattern ROUTINE = Pattern.compile("(WARNING|Picked up|NOTE|\\[|\\d\\d:).*");

    private static final int LINES_OF_COMPLAINT = 2;

    final Pipe pipe;

    private final Process process;
    private final CompletableFuture<String> complaint = new CompletableFuture<>();

    RelayProcess(SparkHome home, Settings settings, @Nullable Consumer<String> log) throws IOException {
        // Only this user may enter the folder.
        Path folder = Files.createTempDirectory("sinew");
        Path socket = folder.resolve("relay");
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            process = new ProcessBuilder(command(home, settings, log != null, socket))
                    .redirectErrorStream(true)
                    .start();
            inBackground(() -> readLog(log == null ? line -> {} : log, server));
            pipe = new Pipe(server.accept());
        } catch (ClosedChannelException ended) {
            throw stopped(complaint());
        } finally {
            Files.deleteIfExists(socket);
            Files.delete(folder);
        }
    }

    private static List<String> command(SparkHome home, Settings settings, boolean logs, Path socket)
            throws IOException {
        List<String> classPath = new ArrayList<>(home.classPath());
        classPath.add(Folders.placeOf(Pipe.class).toString());
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.add("-Dlog4j2.configurationFile=" + Pipe.class.getResource("log4j2.properties"));
        command.add("-Dsinew.spark.log=" + (logs ? "info" : "off"));
        command.addAll(home.javaOptions());
        command.addAll(settings.driverOptions());
        command.addAll(List.of("-cp", String.join(File.pathSeparator, classPath), MAIN, socket.toString()));
        return command;
    }

    static void inBackground(Runnable work) {
        Thread thread = new Thread(work, "spark-relay");
        thread.setDaemon(true);
        thread.start();
    }

    static ClusterException stopped(String reason) {
        return new ClusterException(
                "Spark has stopped" + (reason.isEmpty() ? "" : ": " + reason),
                "check the cluster and Spark's settings, and run again; --debug shows Spark's log");
    }

    /** What Java itself had to say, if the process has ended. */
    String complaint() {
        return complaint.completeOnTimeout("", 1, TimeUnit.SECONDS).join();
    }

    /** The log ends with the process, which may never have come to the {@code server}. */
    private void readLog(Consumer<String> log, ServerSocketChannel server) {
        List<String> first = new ArrayList<>();
        try (server;
                BufferedReader lines = process.inputReader()) {
            for (String line = lines.readLine(); line != null; line = lines.readLine()) {
                if (first.size() < LINES_OF_COMPLAINT && !ROUTINE.matcher(line).matches()) {
                    first.add(line);
                }
                log.accept(line);
            }
        } catch (IOException closed) {
            // The process was destroyed.
        }
        complaint.complete(String.join("; ", first));
    }

    /** Within these {@code seconds} it can tell the master, which then frees the executors, and remove its files. */
    void stop(int seconds) {
        try {
            pipe.close();
            process.waitFor(seconds, TimeUnit.SECONDS);
        } catch (IOException alreadyGone) {
            // There is nothing to wait for.
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        process.destroyForcibly().onExit().join();
    }
}
