package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Elastic;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.elastic.ModeCache;
import org.sinew.elastic.Reduction;
import org.sinew.elastic.Solid;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;
import org.sinew.io.mesh.LabelVolume;
import org.sinew.io.mesh.TetMesh;
import org.sinew.io.results.SavedSweep;

/**
 * Whatever happens to a file, the outcome is a result or a diagnostic. For a longer search, set the properties {@code
 * damage.tries}, {@code damage.seed} and {@code damage.only}, which is a pattern for the files' names.
 */
class DamagedFilesTest {
    private static final int TRIES = Integer.getInteger("damage.tries", 5);
    private static final long SEED = Long.getLong("damage.seed", 0);
    private static final Duration HANG = Duration.ofSeconds(60);
    private static final Pattern CRASH = Pattern.compile(
            "internal error|\tat |Exception|out of memory|nested too deeply|\\bjava\\.\\w+\\.|[\\p{Cntrl}&&[^\\r\\n]]");
    private static final Pattern NOT_FINITE = Pattern.compile("(^|,)-?(NaN|Infinity)(,|$)|[\t:] ?\"?-?Infinity");

    @TempDir
    static Path lab;

    @BeforeAll
    static void fillTheLab() throws IOException {
        Samples.copyTo(lab);
        Samples.copy("version-1", lab);
        Samples.copy("opensim", lab);
        Samples.makeIn(lab);
        Files.copy(
                lab.resolve("press.sinew"),
                Files.createDirectories(lab.resolve("templates/own")).resolve("own.sinew"));
        Stream.of("run press.sinew --out kept", "run grid.sinew --out swept", "run ik.xml --out chain")
                .forEach(line -> command(line).endsWith(0));
    }

    /** Each word with a dot or a slash is a file in the lab, and so is the one after an option that names a folder. */
    private static Invocation command(String line) {
        String[] words = line.split(" ", -1);
        return Invocation.sinew(IntStream.range(0, words.length)
                .mapToObj(i -> words[i].matches("[^=]*[./][^=]*") || (i > 0 && words[i - 1].matches("--out|--from"))
                        ? lab.resolve(words[i])
                        : words[i])
                .toArray());
    }

    @ParameterizedTest(name = "{0}: {1}")
    @CsvSource(delimiter = '|', textBlock = """
            sled.sinew             | run sled.sinew --out out
            lever.sinew            | run grid.sinew --out out
            ring.sinew             | run ring.sinew --out out
            templates/own/own.sinew | new --list --from templates
            templates/own/own.sinew | format --check templates/own
            sled.json              | run sled.json --out out
            grid.json              | run grid.json --out out
            format-1.osim          | import format-1.osim --out out/x.sinew
            format-3.osim          | import format-3.osim --out out/x.sinew
            joints.osim            | check joints.osim
            forces.osim            | check forces.osim
            constraints.osim       | check constraints.osim
            arm.osim               | run scale.xml --out out
            block.osim             | run comak.xml --out out
            scale.xml              | run scale.xml --out out
            ik.xml                 | run ik.xml --out out
            id.xml                 | run id.xml --out out
            analyze.xml            | run analyze.xml --out out
            forward.xml            | run forward.xml --out out
            comak.xml              | run comak.xml --out out
            forsim.xml             | check forsim.xml
            markers.xml            | run cam.sinew --out out
            reserves.xml           | run analyze.xml --out out
            loads.xml              | run id.xml --out out
            controls.xml           | run forward.xml --out out
            swing.trc              | run ik.xml --out out
            swing.trc              | convert swing.trc out/x.c3d
            swing.mot              | run analyze.xml --out out
            push.mot               | run id.xml --out out
            loads.csv              | run sled.json --out out
            swing.csv              | run cam.sinew --out out
            swing.csv              | convert swing.csv out/x.trc
            swing.csv              | compare swing.csv swing.csv --out out/x.csv
            plate.c3d              | convert plate.c3d out/x.mot --foot r=heel
            plate.c3d              | convert plate.c3d out/x.mot
            plate.c3d              | convert plate.c3d out/x.trc
            plate.c3d              | convert plate.c3d out/x.c3d
            square.obj             | run press.sinew --out out
            text.stl               | run press.sinew --out out
            binary.stl             | run press.sinew --out out --set shape=binary.stl
            text.ply               | run press.sinew --out out --set shape=text.ply
            binary.ply             | run press.sinew --out out --set shape=binary.ply
            text.vtp               | run press.sinew --out out --set shape=text.vtp
            packed.vtp             | run press.sinew --out out --set shape=packed.vtp
            four.msh               | run ring.sinew --out out
            bar.msh                | run ring.sinew --out out --set shape=bar.msh
            binary.msh             | run ring.sinew --out out --set shape=binary.msh
            bar.inp                | run ring.sinew --out out --set shape=bar.inp
            bar.vtk                | run ring.sinew --out out --set shape=bar.vtk
            binary.vtk             | run ring.sinew --out out --set shape=binary.vtk
            bar.vtu                | run ring.sinew --out out --set shape=bar.vtu
            kept/s/results.csv     | vtk kept/s --out out
            kept/s/results.csv     | compare kept/s kept/s
            kept/s/summary.json    | vtk kept/s --out out
            kept/s/summary.json    | compare kept/s kept/s
            swept/s/runs/1/.sinew-run  | run grid.sinew --out swept
            swept/s/runs/2/results.csv | run grid.sinew --out swept
            chain/.sinew-setups    | check id.xml --out chain
            """)
    void theCommandGivesAResultOrADiagnostic(String file, String line) throws IOException {
        tryDamage(lab.resolve(file), TRIES, sound -> assertResultOrDiagnostic(line, sound));
    }

    private static void assertResultOrDiagnostic(String line, boolean sound) throws IOException {
        Written.remove(lab.resolve("out"));
        Invocation done = command(line);
        assertThat(done.out() + done.err()).doesNotContainPattern(CRASH);
        assertThat(done.status())
                .as(done.err())
                .isIn(sound && !line.startsWith("format") ? List.of(0) : List.of(0, 1, 2, 3));
        if (done.status() != 0) {
            assertThat(done.err())
                    .containsPattern(done.status() == 2 ? "error: " : ":\\d+:\\d+: error: .*(?s:.*)help: \\S");
        }
        assertFinite(lab.resolve("out"));
    }

    /** Only a mesher or the workbench would read these. */
    @ParameterizedTest
    @ValueSource(strings = {"plain.nii", "packed.nii.gz", "text.nrrd", "packed.nrrd", "swept/s/sweep.csv"})
    void aReaderGivesAResultOrADiagnostic(String name) throws IOException {
        Path file = lab.resolve(name);
        tryDamage(file, 25 * TRIES, sound -> {
            try {
                if (name.endsWith(".csv")) {
                    SavedSweep.read(file.resolveSibling(""));
                } else {
                    assertThat(DoubleStream.of(
                                    LabelVolume.read(InputFile.of(file)).axes()))
                            .allMatch(Double::isFinite);
                }
            } catch (DiagnosticException refusal) {
                assertThat(sound).as(refusal.getMessage()).isFalse();
                assertThat(refusal.diagnostic().help()).isNotEmpty();
            }
        });
    }

    /** Longer searches found these. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            arm.osim  | 0.003   | 1e308  | run scale.xml --out out
            arm.osim  | 0.003   | -1e308 | run id.xml --out out
            swing.trc | -329.82 | 1e200  | run ik.xml --out out
            """)
    void hugeNumbersDoNoHarm(String name, String old, String huge, String line) throws IOException {
        String sound = Files.readString(lab.resolve(name));
        Files.writeString(lab.resolve(name), sound.replace(old, huge));
        try {
            assertThat(sound).contains(old);
            assertResultOrDiagnostic(line, false);
        } finally {
            Files.writeString(lab.resolve(name), sound);
        }
    }

    @Test
    void aDamagedCacheGivesTheSameModes(@TempDir Path cache) throws IOException {
        TetMesh mesh = Bricks.bar(0.01, 0.012, 0.03, 1, 1);
        Elastic.Material bone = new Elastic.Material(
                1900,
                new Vector3(5e9, 8e9, 17e9),
                new Vector3(2e9, 3e9, 4e9),
                new Vector3(0.3, 0.2, 0.1),
                Vector3.ZERO);
        Reduction task =
                new Reduction(new Solid(mesh, mesh.nodes(), InputFile.of(cache)), bone, List.of(), 2, false, List.of());
        double[] shape = new ModeCache(cache).get(task).shape(1);
        tryDamage(
                cache.resolve(task.key() + ".modes"),
                TRIES,
                sound -> assertThat(new ModeCache(cache).get(task).shape(1)).containsExactly(shape, within(1e-9)));
    }

    /** {@code use} is told whether the file is sound, which it is the first time. */
    private static void tryDamage(Path file, int tries, ThrowingConsumer<Boolean> use) throws IOException {
        assumeTrue(lab.relativize(file).toString().matches(System.getProperty("damage.only", ".*")));
        byte[] sound = Files.readAllBytes(file);
        assertDoesNotThrow(() -> use.accept(true));
        List<String> failures = new ArrayList<>();
        for (long seed = SEED; seed < SEED + tries; seed++) {
            byte[] damaged =
                    Damage.of(sound, seed + file.getFileName().toString().hashCode());
            Files.write(file, damaged);
            try {
                assertTimeoutPreemptively(HANG, () -> use.accept(false));
            } catch (AssertionError | RuntimeException e) {
                int from = Math.max(0, Arrays.mismatch(sound, damaged) - 40);
                failures.add("seed " + seed + ", at `"
                        + Escapes.line(new String(
                                damaged, from, Math.min(80, damaged.length - from), StandardCharsets.ISO_8859_1))
                        + "`: " + e);
            }
        }
        Files.write(file, sound);
        if (!failures.isEmpty()) {
            fail(String.join("\n", failures));
        }
    }

    private static void assertFinite(Path results) throws IOException {
        for (Path file : Written.below(results)) {
            if (file.toString().matches(".*\\.(csv|json|mot|sto|trc)")) {
                assertThat(Files.readAllLines(file)).as(file.toString()).noneMatch(NOT_FINITE.asPredicate());
            }
        }
    }
}
