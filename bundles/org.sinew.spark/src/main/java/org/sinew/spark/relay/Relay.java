package org.sinew.spark.relay;

import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import scala.reflect.ClassTag$;

/** Spark's driver. It makes a Spark job of each task, and ends when the command does. */
public final class Relay {
    private static final long POLL_MILLISECONDS = 200;

    /** Spark has one exception for a task that it gave up on and for the end of the application. */
    private static final Pattern GAVE_UP =
            Pattern.compile("failed \\d+ times, most recent failure: (?:Lost task .*?\\): )?(.*)");

    private final Pipe pipe;
    private final JavaSparkContext spark;
    private final Broadcasts broadcasts;
    private final List<String> jars;
    private final String engine;

    private Relay(Pipe pipe, Message.Start start) throws IOException {
        this.pipe = pipe;
        SparkConf settings = new SparkConf();
        start.settings().forEach(settings::set);
        spark = new JavaSparkContext(settings);
        broadcasts = new Broadcasts(spark);
        jars = Jars.ship(start.classPath(), spark);
        engine = start.engine();
    }

    /** The argument is the file of the command's socket. */
    public static void main(String[] arguments) throws IOException {
        Pipe pipe = new Pipe(SocketChannel.open(UnixDomainSocketAddress.of(arguments[0])));
        Executor threads = Executors.newCachedThreadPool();
        CompletableFuture<Relay> started = new CompletableFuture<>();
        // This thread only reads, so the end of the command is noticed even while the master does not answer.
        for (Optional<Message> next = pipe.receive(); next.isPresent(); next = pipe.receive()) {
            if (next.get() instanceof Message.Start start) {
                threads.execute(() -> serve(pipe, start, started));
            } else if (next.get() instanceof Message.Task task) {
                threads.execute(() -> started.join().run(task));
            }
        }
        // Spark stops in a shutdown hook.
        System.exit(0);
    }

    private static void serve(Pipe pipe, Message.Start start, CompletableFuture<Relay> started) {
        try {
            Relay relay = new Relay(pipe, start);
            started.complete(relay);
            relay.tellCores();
            pipe.send(new Message.Ended("the application was stopped"));
        } catch (Exception | Error e) {
            pipe.send(new Message.Ended(reason(e)));
        }
    }

    private void tellCores() throws InterruptedException {
        int told = -1;
        while (!spark.sc().isStopped()) {
            // The driver is listed as an executor, and the default parallelism is never less than 2.
            boolean any = spark.isLocal() || spark.sc().statusTracker().getExecutorInfos().length > 1;
            int cores = any ? spark.defaultParallelism() : 0;
            if (cores != told) {
                pipe.send(new Message.Cores(cores));
                told = cores;
            }
            Thread.sleep(POLL_MILLISECONDS);
        }
    }

    private void run(Message.Task task) {
        Map<String, Broadcast<byte[]>> files = new HashMap<>();
        try {
            for (Map.Entry<String, String> file : task.files().entrySet()) {
                files.put(file.getKey(), broadcasts.take(file.getKey(), file.getValue()));
            }
            // Java's own `map` and `collect` parse several of Spark's class files for each job.
            byte[][] replies = (byte[][]) spark.sc()
                    .runJob(
                            spark.parallelize(List.of(task.request()), 1).rdd(),
                            new EngineCall(jars, engine, files),
                            ClassTag$.MODULE$.<byte[]>apply(byte[].class));
            pipe.send(new Message.Done(task.id(), replies[0]));
        } catch (Broadcasts.ChangedException e) {
            pipe.send(new Message.Failed(task.id(), String.valueOf(e.getMessage())));
        } catch (Exception | Error e) {
            pipe.send(GAVE_UP.matcher(reason(e))
                    .results()
                    .<Message>map(found -> new Message.Failed(task.id(), found.group(1)))
                    .findFirst()
                    .orElse(new Message.Ended(reason(e))));
        } finally {
            files.keySet().forEach(broadcasts::release);
        }
    }

    private static String reason(Throwable cause) {
        String message = cause instanceof Error ? null : cause.getMessage();
        return Objects.requireNonNullElse(message, cause.toString())
                .lines()
                .findFirst()
                .orElse(cause.toString());
    }
}
