package org.sinew.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.run.Cluster;
import org.sinew.run.Solver;
import org.sinew.run.ThreadSolver;
import org.sinew.run.Workload;
import picocli.CommandLine.Option;

/** The options that move solving to a cluster. */
final class SparkOptions {
    @Option(
            names = "--spark",
            paramLabel = "MASTER",
            description = "Solve on Apache Spark: spark://HOST:PORT, or local[N] to try it on this machine.")
    @Nullable
    String master;

    @Option(
            names = "--spark-conf",
            paramLabel = "KEY=VALUE",
            description = "A setting of Spark, such as spark.executor.memory=4g. May be repeated.")
    Map<String, String> settings = new LinkedHashMap<>();

    /** So many {@code threads}, unless a master is named and there is something to solve. */
    Solver solverOf(Workload workload, int threads, Console console) throws IOException {
        if (master == null && !settings.isEmpty()) {
            throw new UsageException("--spark-conf needs --spark");
        }
        if (master == null || (workload.studies().isEmpty() && workload.sweeps().isEmpty())) {
            return new ThreadSolver(threads);
        }
        if (console.showsProgress()) {
            console.progress("waiting for an executor of " + master);
        }
        return Cluster.spark().connect(master, settings, console.debugs() ? console::note : null);
    }
}
