package org.sinew.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SinewTest {
    private static final Options DEFAULTS = Options.defaults();

    @TempDir
    Path folder;

    @Test
    void aRunGivesFramesWithUnitsAndLeavesNoFile() {
        Path file = Lever.in(folder, "");
        Result lift = Sinew.run(file, DEFAULTS.set("load", "0.04 kN")).get("lift");

        assertThat(lift.table().numbers("time")).containsExactly(0, 0.25, 0.5, 0.75, 1);
        assertThat(lift.table().numbers("lifter.force"))
                .containsExactly(new double[] {0, 50, 100, 150, 200}, within(1e-6));
        assertThat(lift.table().unit("lifter.force")).contains("N");
        assertThat(lift.table().text("status")).containsOnly("ok");
        assertThat(lift.summary()).containsEntry("frames", 5);
        assertThat(lift.folder()).isEmpty();
        assertThat(folder.toFile().list()).containsExactly("lever.sinew");
        assertThatThrownBy(() -> lift.table().numbers("lifter.forse")).hasMessageContaining("`lifter.force`");
    }

    @Test
    void aFaultIsAValueOfACheckAndAnExceptionOfALoad() {
        Path file = Lever.in(folder, "  measure m = hinge.angel");
        Check check = Sinew.check(file);

        assertThat(check.isOk()).isFalse();
        Diagnostic fault = check.diagnostics().get(0);
        assertThat(List.of(fault.file(), fault.line(), fault.column(), fault.code()))
                .containsExactly(file, 13, 21, "unknown-name");
        SinewException thrown = catchThrowableOfType(SinewException.class, () -> Sinew.load(file));
        assertThat(thrown.diagnostics()).isEqualTo(check.diagnostics());
        assertThat(thrown)
                .hasMessageContaining("13 |   measure m = hinge.angel")
                .hasMessageContaining(fault.help());

        Lever.in(folder, "");
        assertThat(Sinew.check(file)).isEqualTo(new Check(List.of("lift"), List.of(), List.of(), List.of()));
    }

    @Test
    void optionsThatDoNotFitAreRefused() {
        Path file = Lever.in(folder, "");
        Options swept = DEFAULTS.sweep("load", List.of("1 N"));
        Map.of(
                        DEFAULTS.set("lode", "1 N"), "lode=1 N: there is no parameter `lode`",
                        DEFAULTS.set("load", "1 m"), "load=1 m: ",
                        DEFAULTS.studies("lyft"), "there is no study `lyft`",
                        swept.studies("lyft"), "there is no study `lyft`",
                        swept.set("load", "2 N"), "`load` is swept",
                        swept.sweep("load", List.of("2 N")), "`load` is swept",
                        swept.sweep("power", List.of("2 N", "3")), "power=3: ",
                        swept.summary("top", "most of lifter.force"), "the summary `top`")
                .forEach((options, start) -> assertThatThrownBy(() -> Sinew.load(file, options))
                        .isInstanceOf(OptionException.class)
                        .hasMessageStartingWith(start));
        assertThatThrownBy(() -> DEFAULTS.sweep(List.of(Map.of("load", "1 N"), Map.of("power", "1 N"))))
                .hasMessageContaining("step 2");
    }

    @Test
    void unsolvedFramesThrowAndKeepTheOthers() {
        Options options = DEFAULTS.set("load", "200 N").out(folder.resolve("out"));
        IncompleteException thrown =
                catchThrowableOfType(IncompleteException.class, () -> Sinew.run(Lever.in(folder, ""), options));

        assertThat(thrown).hasMessageStartingWith("lift: 2 of 5 frames not solved");
        assertThat(thrown.diagnostics()).anyMatch(Diagnostic::isError);
        for (Results results : List.of(thrown.results(), Sinew.read(folder.resolve("out")))) {
            assertThat(results.isComplete()).isFalse();
            assertThat(results.get("lift").table().text("status"))
                    .containsExactly("ok", "ok", "ok", "overloaded", "overloaded");
        }
    }

    @Test
    void aFolderThatCannotBeWrittenIsAShortfall() throws IOException {
        Path inTheWay = Files.writeString(folder.resolve("out"), "");
        IncompleteException thrown = catchThrowableOfType(
                IncompleteException.class,
                () -> Sinew.load(Lever.in(folder, "")).run(inTheWay));

        assertThat(thrown.results().all()).isEmpty();
        assertThat(thrown.diagnostics()).extracting(Diagnostic::code).containsExactly("cannot-write");
    }

    @Test
    void givenLinesMultiplyWithThoseOfTheFileOrReplaceThem() {
        Path file = Lever.in(folder, "sweep power = [600, 700] N  summary top = max of lifter.activity");
        Result both = Sinew.run(
                        file, DEFAULTS.sweep("load", List.of("42 N", "84 N")).summary("mean", "mean of lifter.force"))
                .get("lift");

        assertThat(both.table().numbers("load")).containsExactly(42, 42, 84, 84);
        assertThat(both.table().numbers("top")).containsExactly(new double[] {0.35, 0.3, 0.7, 0.6}, within(1e-9));
        assertThat(both.table().numbers("mean")).containsExactly(new double[] {105, 105, 210, 210}, within(1e-6));
        assertThat(both.table().unit("mean")).contains("N");
        assertThat(Lever.peak(both.run(3))).isCloseTo(420, within(1e-6));

        Table replaced = Sinew.run(file, DEFAULTS.sweep("power", List.of("1 kN")))
                .get("lift")
                .table();
        assertThat(replaced.columns()).containsOnlyOnce("power");
        assertThat(replaced.numbers("top")).containsExactly(new double[] {0.5}, within(1e-9));
    }

    @Test
    void aLineOfTheFileCannotReadAGivenParameter() {
        Path file = Lever.in(folder, "sweep power = [6 * load, 7 * load]");
        assertThatThrownBy(() -> Sinew.load(file, DEFAULTS.sweep("load", List.of("1 N", "2 N"))))
                .hasMessageContaining("changes from run to run");
    }

    @Test
    void aFailedRunLeavesTheOthersAndAChangedFolderIsNoticed() {
        Path file = Lever.in(folder, "");
        Options options = DEFAULTS.out(folder.resolve("out"));
        Result sweep = catchThrowableOfType(
                        IncompleteException.class,
                        () -> Sinew.run(file, options.sweep("power", List.of("600 N", "-1 N"))))
                .results()
                .get("lift");

        assertThat(sweep.table().text("status")).containsExactly("ok", "failed");
        assertThat(Lever.peak(sweep.run(1))).isCloseTo(500, within(1e-6));
        assertThatThrownBy(() -> sweep.run(2))
                .isInstanceOf(NoSuchElementException.class)
                .hasMessageContaining("strength");

        Sinew.run(file, options.sweep("load", List.of("1 N")));
        assertThatThrownBy(() -> sweep.run(1))
                .isInstanceOf(SinewException.class)
                .hasMessageContaining("written again");
    }

    @Test
    void aReportIsATableOfComparisons() {
        Path file = Lever.in(folder, """
                }
                study light: inverse_dynamics of Lever { set load = 50 N  time = 0 s to 1 s step 250 ms  drive hinge.angle = 0 deg }
                report both { section "Force" of lifter.force { compare light with lift }""");
        Model model = Sinew.load(file, DEFAULTS.studies("both").out(folder.resolve("out")));
        assertThat(model.names()).containsExactlyInAnyOrder("lift", "light", "both");
        model.run();

        Result report = Sinew.read(folder.resolve("out")).get("both");
        assertThat(report.kind()).isEqualTo(Result.Kind.REPORT);
        assertThat(report.table().text("study")).containsExactly("light");
        // Half the force has a Sprague-Geers magnitude of -1/2.
        assertThat(report.table().numbers("magnitude")).containsExactly(new double[] {-0.5}, within(1e-9));
    }

    @Test
    void damagedOrUnfinishedResultsAreNotTakenForWholeOnes() throws IOException {
        Path out = folder.resolve("out");
        Sinew.run(Lever.in(folder, "sweep load = [1, 2] N"), DEFAULTS.out(out));
        Path table = out.resolve("lift/sweep.csv");
        Files.write(table, Files.readAllLines(table).subList(0, 2));
        assertThatThrownBy(() -> Sinew.read(out))
                .isInstanceOf(SinewException.class)
                .hasMessageContaining("counts 2");

        Files.delete(out.resolve("lift/runs/2/summary.json"));
        assertThat(Sinew.read(out.resolve("lift/runs")).shortfalls())
                .singleElement()
                .asString()
                .startsWith("2: not finished");
        assertThatThrownBy(() -> Sinew.read(folder)).hasMessageContaining("has no results");
    }

    @Test
    void aFolderThatWasSetAsideKeepsItsOwnName() throws IOException {
        Path out = folder.resolve("out");
        Sinew.run(Lever.in(folder, ""), DEFAULTS.out(out));
        Files.move(out.resolve("lift"), out.resolve("before"));
        Sinew.run(Lever.in(folder, ""), DEFAULTS.set("load", "1 N").out(out));

        assertThat(Lever.peak(Sinew.read(out).get("before"))).isCloseTo(500, within(1e-6));
        assertThat(Lever.peak(Sinew.read(out).get("lift"))).isCloseTo(5, within(1e-6));
    }

    @Test
    void threadsMayShareAFileAModelAndAFolder() throws Exception {
        Path file = Lever.in(folder, "");
        Model shared = Sinew.load(file);
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<List<Results>>> futures = IntStream.rangeClosed(1, 8)
                    .mapToObj(load -> pool.submit(() -> List.of(
                            Sinew.run(file, DEFAULTS.set("load", load + " N").out(folder.resolve("out"))),
                            shared.run())))
                    .toList();
            for (int load = 1; load <= 8; load++) {
                List<Results> both = futures.get(load - 1).get();
                assertThat(Lever.peak(both.get(0).get("lift"))).isCloseTo(5.0 * load, within(1e-6));
                assertThat(Lever.peak(both.get(1).get("lift"))).isCloseTo(500, within(1e-6));
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void anInterruptEndsARunBeforeItWrites() {
        Thread caller = Thread.currentThread();
        AtomicBoolean once = new AtomicBoolean();
        Options options = DEFAULTS.out(folder.resolve("out")).progress((done, total, things) -> {
            if (!once.getAndSet(true)) {
                caller.interrupt();
            }
        });
        Model model = Sinew.load(
                Lever.in(
                        folder,
                        "} study long: inverse_dynamics of Lever { time = 0 s to 1 s step 0.01 ms  drive hinge.angle = 0 deg"),
                options.studies("long"));

        assertThatThrownBy(model::run).isInstanceOf(CancellationException.class);
        assertThat(Thread.interrupted()).isTrue();
        assertThat(folder.resolve("out/long/results.csv")).doesNotExist();
    }
}
