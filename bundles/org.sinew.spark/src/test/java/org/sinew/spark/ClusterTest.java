package org.sinew.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The command on a real standalone cluster. */
@DisabledOnOs(OS.WINDOWS)
@Timeout(300)
class ClusterTest {
    @TempDir
    Path folder;

    /**
     * Follows Spark's log. It freezes executor 0 in the middle of the sweep, so that the run that it has or is given next
     * cannot end, and kills it with its worker once the other executor has gone on well past that run.
     */
    private static final class Failure extends StringWriter {
        private static final Pattern STARTING = Pattern.compile("Starting task .*\\(TID (\\d+)\\) .*executor (\\d+),");
        private static final Pattern FINISHED =
                Pattern.compile("Finished task .*\\(TID (\\d+)\\) .*executor (\\d+)\\)");

        /** After the greeting and the plain study, so that both workers have joined. */
        private static final int FIRST_TASK_OF_SWEEP = 2;

        private final List<Process> workers;
        private final Set<String> unfinished = new HashSet<>();
        private Process frozen;
        private int finishedElsewhere;
        Set<String> underWay = Set.of();

        Failure(List<Process> workers) {
            this.workers = workers;
        }

        @Override
        public void write(String line, int offset, int length) {
            super.write(line, offset, length);
            Matcher starting = STARTING.matcher(line);
            Matcher finished = FINISHED.matcher(line);
            if (starting.find() && starting.group(2).equals("0")) {
                unfinished.add(starting.group(1));
                if (frozen == null && Integer.parseInt(starting.group(1)) >= FIRST_TASK_OF_SWEEP) {
                    freeze();
                }
            } else if (finished.find() && underWay.isEmpty()) {
                finishedElsewhere = unfinished.remove(finished.group(1)) || frozen == null ? 0 : finishedElsewhere + 1;
                if (finishedElsewhere >= 4 && !unfinished.isEmpty()) {
                    underWay = Set.copyOf(unfinished);
                    LoopbackCluster.kill(frozen);
                }
            }
        }

        private void freeze() {
            for (Process worker : workers) {
                worker.children()
                        .filter(executor ->
                                executor.info().commandLine().orElse("").contains("--executor-id 0 "))
                        .forEach(executor -> {
                            frozen = worker;
                            stop(executor);
                        });
            }
        }

        private static void stop(ProcessHandle process) {
            try {
                new ProcessBuilder("sh", "-c", "kill -STOP " + process.pid())
                        .start()
                        .onExit()
                        .join();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static Object[] onCluster(LoopbackCluster cluster, Path model, Path out, String... more) {
        return Stream.concat(
                        Stream.of(
                                "run",
                                model,
                                "--out=" + out,
                                "--spark=" + cluster.master,
                                "--spark-conf=spark.home=" + Outcome.SPARK,
                                // With an option that prints to standard output.
                                "--spark-conf=spark.driver.extraJavaOptions=-verbose:gc " + LoopbackCluster.LEAN),
                        Stream.of(more))
                .toArray();
    }

    @Test
    void aWorkerThatDiesInTheMiddleOfARunChangesNothing() throws IOException, InterruptedException {
        Path model = Cohort.write(folder);
        Path out = folder.resolve("out");
        try (LoopbackCluster cluster = new LoopbackCluster(folder.resolve("cluster"))) {
            List<Process> workers = List.of(cluster.addWorker(), cluster.addWorker());
            Outcome local = Outcome.of("run", model, "--out", out);
            Map<String, String> expected = Outcome.filesIn(Files.move(out, folder.resolve("local")));
            assertThat(local.out()).contains("27 runs", "1 with unsolved frames, 2 failed", "report of 1 comparison");

            Failure failure = new Failure(workers);
            Outcome remote = Outcome.of(
                    failure,
                    onCluster(
                            cluster,
                            model,
                            out,
                            "--debug",
                            "--spark-conf=spark.sinew.timeout=3min",
                            "--spark-conf=spark.executor.memory=512m",
                            "--spark-conf=spark.executor.extraJavaOptions=" + LoopbackCluster.LEAN,
                            "--spark-conf=spark.cores.max=2",
                            "--spark-conf=spark.scheduler.minRegisteredResourcesRatio=1",
                            "--spark-conf=spark.scheduler.maxRegisteredResourcesWaitingTime=2min"));

            assertThat(failure.underWay).as(remote.err()).isNotEmpty();
            assertThat(failure.underWay)
                    .allSatisfy(task -> assertThat(remote.err())
                            .containsPattern("\\(TID " + task + "\\) .*(ExecutorLostFailure|its executor exited)"));
            assertThat(remote.status()).isEqualTo(local.status()).isEqualTo(1);
            assertThat(remote.out()).isEqualTo(local.out());
            assertThat(remote.err().lines())
                    .containsSubsequence(local.err().lines().toList());
            assertThat(remote.err()).doesNotContain("SparkUI");
            Outcome.assertSameFiles(Outcome.filesIn(out), expected);

            workers.forEach(LoopbackCluster::kill);
            Outcome alone =
                    Outcome.of(onCluster(cluster, model, out, "--force", "--spark-conf=spark.sinew.timeout=1s"));
            assertThat(alone.status()).isEqualTo(1);
            assertThat(alone.err().lines())
                    .hasSize(2)
                    .first()
                    .isEqualTo("sinew: error: the Spark master `" + cluster.master
                            + "` has had no executor for Sinew for 1 s");
            Outcome.assertSameFiles(Outcome.filesIn(out), expected);
        }
        assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive))
                .isEmpty();
    }
}
