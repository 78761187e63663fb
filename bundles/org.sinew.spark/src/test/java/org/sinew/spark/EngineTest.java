package org.sinew.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.results.StudyFindings;
import org.sinew.run.ClusterException;
import org.sinew.run.Loader;
import org.sinew.run.RunListener;
import org.sinew.run.Runner;
import org.sinew.run.Solver;
import org.sinew.run.ThreadSolver;
import org.sinew.run.Workload;

/** All that goes to an executor and comes back, with an engine in this process in place of Spark. */
class EngineTest {
    @TempDir
    Path folder;

    /** Stands in for one executor. {@code before} is told the number of each call, and may fail it. */
    private static final class OneEngine implements Engines {
        interface Hook {
            void run(int call) throws TaskException;
        }

        final Map<String, Integer> fetches = new ConcurrentHashMap<>();
        final AtomicInteger calls = new AtomicInteger();
        private final Engine engine = new Engine();
        private final Hook before;

        OneEngine(Hook before) {
            this.before = before;
        }

        OneEngine() {
            this(call -> {});
        }

        @Override
        public int cores() {
            return 1;
        }

        @Override
        public byte[] call(byte[] request, Map<String, String> files) throws TaskException {
            before.run(calls.incrementAndGet());
            return engine.apply(request, digest -> {
                fetches.merge(files.get(digest), 1, Integer::sum);
                try {
                    return Files.readAllBytes(Path.of(files.get(digest)));
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        }

        @Override
        public void close() {}
    }

    private Path out() {
        return folder.resolve("out");
    }

    /** All that the listener hears, and then how the run ended. */
    private List<String> run(Path file, Solver solver, String... studies) {
        Diagnostics diagnostics = new Diagnostics();
        Workload workload = new Loader(out()).load(file, Map.of(), List.of(studies), diagnostics);
        assertThat(diagnostics.list()).noneMatch(found -> found.isError());
        List<String> heard = new ArrayList<>();
        RunListener listener = (RunListener) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {RunListener.class}, (proxy, method, arguments) -> {
                    if (!method.getName().equals("reading")) {
                        heard.add(method.getName()
                                + Stream.of(arguments).map(EngineTest::describe).toList());
                    }
                    return method.getReturnType() == Runnable.class ? (Runnable) () -> {} : null;
                });
        heard.add(new Runner(workload, out(), listener).run(solver, 1, false).name());
        return heard;
    }

    private static String describe(Object event) {
        String text = event.toString().replaceAll("(?i)seconds=[^,\\]]*", "");
        if (event instanceof RunListener.StudySolved study && study.summary().findings() != null) {
            StudyFindings findings = study.summary().findings();
            return text.replaceFirst("findings=.*", "") + findings.files() + findings.lines() + study.files();
        }
        return text;
    }

    private List<String> assertSameAsThreads(Path file, Engines engines) throws IOException {
        List<String> expected = run(file, new ThreadSolver(1));
        Map<String, String> files = Outcome.filesIn(Files.move(out(), folder.resolve("local")));
        assertThat(run(file, new SparkSolver(engines))).isEqualTo(expected);
        Outcome.assertSameFiles(Outcome.filesIn(out()), files);
        return expected;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "examples/marker-tracking/marker-tracking.sinew",
                "examples/box-lift/box-lift.sinew",
                "releng/tests/src/test/resources/version-1/sled.json",
                "releng/launcher/lib/warm-up/warm-up-setup.xml"
            })
    void markersMeshesFitsAndSetupsComeOutAsFromThreads(String file) throws IOException {
        Path relative = Path.of("").toAbsolutePath().relativize(Outcome.ROOT.resolve(file));
        OneEngine engine = new OneEngine();
        assertThat(assertSameAsThreads(relative, engine)).endsWith("DONE");
        assertThat(engine.calls).hasPositiveValue();
    }

    @Test
    void includedMeshesScalingsAndCyclesComeOutAsFromThreads() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("parts")).resolve("nodes.inp"),
                "*NODE\n1, 0, 0, 0\n2, 10, 0, 0\n3, 0, 10, 0\n4, 0, 0, 10\n5, 10, 10, 10\n");
        Files.writeString(
                folder.resolve("wedge.inp"),
                "*INCLUDE, INPUT=parts/../parts/nodes.inp\n*ELEMENT, TYPE=C3D4\n1, 1, 2, 3, 4\n2, 2, 3, 4, 5\n");
        Path model = Files.writeString(folder.resolve("mixed.sinew"), """
                model Wedge {
                  body wedge: elastic {
                    mesh = "wedge.inp" in mm  density = 1800 kg/m^3  young = 17 GPa  shear = 6.5 GPa  poisson = 0.3
                    modes = 2
                    boundary base { position = (0, 0, 0) mm  box = (30, 30, 1) mm }
                  }
                  joint clamp: weld from ground to wedge.base
                }
                model Swing {
                  body bar { mass = 1 kg  center = (0, -1, 0) m }
                  joint hinge: revolute from ground to bar
                }
                study ring: modal of Wedge { count = 2 }
                study tall: scaling of Swing { scale bar by 1.2 }
                study swing: inverse_dynamics of Swing {
                  scaled_by = tall
                  time = 0 s to 3 s step 50 ms
                  drive hinge.angle = 10 deg * sin(360 deg * t / 1 s)
                  cycle_start = max of hinge.angle
                }
                """);
        assertThat(assertSameAsThreads(model, new OneEngine())).endsWith("DONE");
        assertThat(Outcome.filesIn(out())).containsKeys("ring/wedge.modes.csv", "swing/cycles.csv");
        assertThat(out().resolve("tall/scaled.sinew")).content().contains("import \"../../mixed.sinew\"");
    }

    @Test
    void aCohortFetchesEachFileOnceAndTellsItsFaultsAsThreadsDo() throws IOException {
        OneEngine engine = new OneEngine();
        Path model = Cohort.write(folder);
        Files.writeString(model, Files.readString(model).replace("alone.csv", "é 1.csv"));
        assertThat(String.join("\n", assertSameAsThreads(model, engine)))
                .contains("did you mean `heavy.csv`", "damaged.csv, line=3", "cannot carry the load");
        assertThat(engine.fetches).hasSize(Cohort.TRIALS + 2);
        assertThat(engine.fetches.values()).containsOnly(1);
        // The lever pulls five times the load.
        assertThat(Double.parseDouble(Files.readAllLines(out().resolve("all/sweep.csv"))
                        .get(7)
                        .split(",", -1)[5]))
                .isCloseTo(35, within(1e-6));
    }

    @Test
    void aClusterThatEndsLosesNoFinishedRunAndOnlyTheRestAreSentAgain() throws IOException {
        Path model = Cohort.write(folder);
        run(model, new ThreadSolver(1), "all");
        Map<String, String> expected = Outcome.filesIn(Files.move(out(), folder.resolve("local")));

        Engines ending = new OneEngine(call -> {
            if (call > 10) {
                throw new ClusterException("the master is gone", "start it");
            }
        });
        assertThat(String.join("\n", run(model, new SparkSolver(ending), "all")))
                .contains("sweepStopped", "the master is gone")
                .doesNotContain("runCrashed")
                .endsWith("FAULT");

        OneEngine resumed = new OneEngine();
        assertThat(String.join("\n", run(model, new SparkSolver(resumed), "all")))
                .contains("reused=10,");
        assertThat(resumed.calls).hasValue(Cohort.TRIALS + 3 - 10);
        Outcome.assertSameFiles(Outcome.filesIn(out()), expected);
    }

    @Test
    void aRunThatSparkGivesUpOnFailsAlone() throws IOException {
        Engines engines = new OneEngine(call -> {
            if (call == 5) {
                throw new Engines.TaskException("its executor died");
            }
        });
        assertThat(String.join("\n", run(Cohort.write(folder), new SparkSolver(engines), "all")))
                .containsOnlyOnce("no executor could solve `all`: its executor died")
                .contains("NOT_RUN", "failed=3,");
    }
}
