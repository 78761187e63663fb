package org.sinew.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Solves a cohort of walks on two threads and on two cores of a cluster, and prints what a trial costs once both are
 * warm. The arguments are the launcher, the gait example, a folder to work in, the master and its worker's process id.
 */
public final class SparkBenchmark {
    private static final int TRIALS = Integer.getInteger("trials", 1000);
    private static final int FIRST_MEASURED = TRIALS / 2;
    private static final int LAST_MEASURED = TRIALS - 10;
    private static final String STUDY = "walk";
    private static final List<String> DATA = List.of("walk.trc", "walk_forces.mot");

    /** Seconds by the clock and of each process's CPU, and the bytes that have crossed the loopback interface. */
    private record Meter(double clock, double command, double driver, double executor, double traffic) {}

    /** At the end of the first run, and at both ends of the measured ones. */
    private record Course(Meter first, Meter from, Meter to, double stored) {
        double perTrial(ToDoubleFunction<Meter> reading) {
            return (reading.applyAsDouble(to) - reading.applyAsDouble(from)) / (LAST_MEASURED - FIRST_MEASURED);
        }
    }

    private final Path launcher;
    private final Path folder;
    private final ProcessHandle worker;

    private SparkBenchmark(Path launcher, Path folder, ProcessHandle worker) {
        this.launcher = launcher;
        this.folder = folder;
        this.worker = worker;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        SparkBenchmark benchmark = new SparkBenchmark(
                Path.of(arguments[0]),
                Files.createDirectories(Path.of(arguments[2])),
                ProcessHandle.of(Long.parseLong(arguments[4])).orElseThrow());
        Path model = benchmark.writeCohort(Path.of(arguments[1]));
        List<Course> both =
                List.of(benchmark.solve(model, "--threads=2"), benchmark.solve(model, "--spark=" + arguments[3]));
        System.out.printf("%n| For each trial | Two threads | Spark, two cores |%n|---|---|---|%n");
        print("Wall time (ms)", both, course -> 1e3 * course.perTrial(Meter::clock));
        print("CPU of the command (ms)", both, course -> 1e3 * course.perTrial(Meter::command));
        print("CPU of Spark's driver (ms)", both, course -> 1e3 * course.perTrial(Meter::driver));
        print("CPU of the executor (ms)", both, course -> 1e3 * course.perTrial(Meter::executor));
        print("Traffic, both ways (kB)", both, course -> course.perTrial(Meter::traffic) / 1e3);
        print("Results on disk (kB)", both, course -> course.stored() / TRIALS / 1e3);
        print(
                "Once: until the first trial is written (s)",
                both,
                course -> course.first().clock());
    }

    private static void print(String name, List<Course> both, ToDoubleFunction<Course> figure) {
        System.out.printf(
                Locale.ROOT,
                "| %s | %.1f | %.1f |%n",
                name,
                figure.applyAsDouble(both.get(0)),
                figure.applyAsDouble(both.get(1)));
    }

    /** The trials are copies, but each has its number in its heading, so that all must be sent. */
    private Path writeCohort(Path example) throws IOException {
        String text = Files.readString(example);
        for (String name : DATA) {
            String data = Files.readString(example.resolveSibling(name));
            for (int trial = 1; trial <= TRIALS; trial++) {
                Files.writeString(folder.resolve(trial + name), data.replaceFirst("\\R", "-" + trial + "$0"));
            }
            text = text.replace('"' + name + '"', "trial[" + (DATA.indexOf(name) + 1) + "]");
        }
        List<List<String>> trials = IntStream.rangeClosed(1, TRIALS)
                .mapToObj(SparkBenchmark::filesOf)
                .toList();
        return Files.writeString(
                folder.resolve("cohort.sinew"),
                text.replace("model Subject {", "model Subject {\n  parameter trial = " + trials.get(0))
                        .replace("  time = ", "  sweep trial = " + trials + "\n  time = "));
    }

    private static List<String> filesOf(int trial) {
        return DATA.stream().map(name -> "\"" + trial + name + '"').toList();
    }

    private Course solve(Path model, String option) throws IOException, InterruptedException {
        Path out = Files.createTempDirectory(folder, "results");
        Path log = folder.resolve("run.log");
        long start = System.nanoTime();
        Process command = new ProcessBuilder(launcher.toString(), "run", model.toString(), "--out=" + out, option)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        List<Meter> meters = new ArrayList<>();
        for (int run : List.of(1, FIRST_MEASURED, LAST_MEASURED)) {
            while (command.isAlive() && !Files.exists(out.resolve(STUDY + "/runs/" + run + "/summary.json"))) {
                Thread.sleep(20);
            }
            meters.add(new Meter(
                    (System.nanoTime() - start) / 1e9,
                    cpuSeconds(Stream.of(command.toHandle())),
                    cpuSeconds(command.children()),
                    cpuSeconds(worker.children()),
                    loopbackBytes()));
        }
        if (command.waitFor() != 0) {
            throw new IOException("the run failed:\n" + Files.readString(log));
        }
        return new Course(meters.get(0), meters.get(1), meters.get(2), removeAndCount(out));
    }

    private static double cpuSeconds(Stream<ProcessHandle> processes) {
        return processes
                .mapToDouble(process ->
                        process.info().totalCpuDuration().orElse(Duration.ZERO).toNanos() / 1e9)
                .sum();
    }

    /** NaN but on Linux. */
    private static double loopbackBytes() throws IOException {
        Path counter = Path.of("/sys/class/net/lo/statistics/rx_bytes");
        return Files.exists(counter) ? Double.parseDouble(Files.readString(counter)) : Double.NaN;
    }

    private static long removeAndCount(Path results) throws IOException {
        long bytes = 0;
        try (Stream<Path> all = Files.walk(results)) {
            for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                bytes += Files.isRegularFile(path) ? Files.size(path) : 0;
                Files.delete(path);
            }
        }
        return bytes;
    }
}
