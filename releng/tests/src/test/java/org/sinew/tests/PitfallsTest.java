package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Each row of the shared table of pitfalls has tests, whose tag is its area and its number in that area. Those here take
 * the command through what the others leave out.
 */
class PitfallsTest {
    private static final Pattern TAG = Pattern.compile("@Tag\\(\"pitfall-([^\"]+)\"\\)");
    private static final String CART = """
            model Cart {
              parameter weight = 1 kg
              body cart { mass = weight  marker "*60" = (0, 0, 0) m  marker "L ASIS" = (0, 100, 0) mm  marker "a/b" = (0, 0, 100) mm }
              joint rail: prismatic from ground to cart { axis = (1, 0, 0) }
            }
            """;
    private static final List<String> KEYS =
            List.of("DataRate", "CameraRate", "NumFrames", "NumMarkers", "Units", "OrigDataRate");

    @TempDir
    Path folder;

    @Test
    void everyRowHasATest() throws IOException {
        Map<String, Integer> counts = new HashMap<>();
        List<String> rows = Files.readAllLines(Checkout.shared("pitfalls.md")).stream()
                .filter(line -> line.startsWith("| "))
                .skip(1)
                .map(line -> line.split("\\|", -1)[1].strip())
                .map(area -> area + "-" + counts.merge(area, 1, Integer::sum))
                .toList();
        Set<String> tagged = new TreeSet<>();
        for (String module : List.of("releng/tests", "bundles/org.sinew.io", "bundles/org.sinew.opensim")) {
            for (Path file : Written.below(Checkout.ROOT.resolve(module).resolve("src/test/java"))) {
                TAG.matcher(Files.readString(file)).results().forEach(tag -> tagged.add(tag.group(1)));
            }
        }
        assertThat(tagged).containsExactlyInAnyOrderElementsOf(rows);
    }

    /** The cart moves at 1 m/s. Its fourth sample is late. */
    private static String trial(List<String> keys, int markers) {
        Map<String, Object> values = Map.of("NumFrames", 30, "NumMarkers", markers, "Units", "mm");
        return "PathFileType\t4\t(X/Y/Z)\tsynthetic\n" + String.join("\t", keys) + "\n"
                + keys.stream()
                        .map(key -> values.getOrDefault(key, 100).toString())
                        .collect(Collectors.joining("\t"))
                + "\nFrame#\tTime\t*60\t\t\tL ASIS\t\t\ta/b\t\t\n\t\tX1\tY1\tZ1\tX2\tY2\tZ2\tX3\tY3\tZ3\n"
                + IntStream.range(0, 30)
                        .mapToObj(i -> "%d\t%s\t%3$d\t0\t0\t%3$d\t100\t0\t%3$d\t0\t100\n"
                                .formatted(i + 1, milliseconds(i) / 1000.0, milliseconds(i)))
                        .collect(Collectors.joining());
    }

    private static int milliseconds(int frame) {
        return frame == 3 ? 34 : 10 * frame;
    }

    private Invocation run(String trial, String study) throws IOException {
        Files.writeString(folder.resolve("trial.trc"), trial);
        Path model = Files.writeString(
                folder.resolve("cart.sinew"), CART + "study s: inverse_dynamics of Cart { " + study + " }");
        return sinew("run", model, "--out", folder);
    }

    static Stream<String> trials() {
        String clean = trial(KEYS, 3);
        return Stream.concat(
                KEYS.stream()
                        .filter(key -> !key.equals("Units"))
                        .map(lost -> trial(
                                KEYS.stream().filter(key -> !key.equals(lost)).toList(), 3)),
                Stream.of(
                        clean,
                        trial(KEYS, 2),
                        trial(KEYS, 40),
                        clean.replace("\t", " \t  "),
                        clean.replace("\t50\t100\t0\t", "\t\t\t\t")));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("trials")
    @Tag("pitfall-TRC-1")
    @Tag("pitfall-TRC-2")
    void aModelTracksOddNamesInAnUntidyFile(String trial) throws IOException {
        run(trial, "track \"trial.trc\" { weight cart.\"*60\" = 2  weight cart.\"a/b\" = 3 }")
                .endsWith(0);
        StudyTable results = StudyTable.of(folder, "s");
        assertThat(results.column("rail.travel"))
                .hasSize(30)
                .containsExactly(results.series().times(), within(1e-9));
        assertThat(results.series().headings()).contains("*60.error", "L ASIS.error", "a/b.error");
    }

    @Test
    @Tag("pitfall-TRC-1")
    void aFileThatHasLostItsUnitAsksForIt() throws IOException {
        String trial = trial(KEYS.subList(0, 4), 3);
        assertThat(run(trial, "track \"trial.trc\"").endsWith(1).err()).contains("does not state its unit", "`in mm`");
        run(trial, "track \"trial.trc\" in mm").endsWith(0);
    }

    @Test
    @Tag("pitfall-Filter-1")
    void aFilterKeepsEvenUnevenTimes() throws IOException {
        run(trial(KEYS, 3), "track \"trial.trc\" { lowpass = 6 Hz }").endsWith(0);
        assertThat(StudyTable.of(folder, "s").series().times())
                .containsExactly(IntStream.range(0, 30)
                        .mapToDouble(i -> milliseconds(i) / 1000.0)
                        .toArray());
    }

    @Test
    @Tag("pitfall-Batch-1")
    void aBadParameterStopsOnlyItsOwnTrial() throws IOException {
        Invocation done =
                run("", "time = 0 s to 1 s step 1 s  drive rail.travel = 1 m/s^2 * t^2  sweep weight = [1, -2, 3] kg");
        assertThat(done.endsWith(1).err()).contains("run 2 (weight = -2 kg)", "the mass of `cart` is negative");
        assertThat(StudyTable.of(folder, "s/runs/1").column("rail.travel.force"))
                .containsOnly(new double[] {2}, within(1e-9));
        assertThat(StudyTable.of(folder, "s/runs/3").column("rail.travel.force"))
                .containsOnly(new double[] {6}, within(1e-9));
    }
}
