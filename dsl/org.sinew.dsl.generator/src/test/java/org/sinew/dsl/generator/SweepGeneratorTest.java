package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Statistic;
import org.sinew.config.Sweep;

class SweepGeneratorTest {
    private static final String PARAMETERS = "parameter a = 1  parameter b = 2 N  parameter v = (1, 2, 3) m\n";

    private static Sweep sweep(String lines, Map<String, String> overrides) {
        return Texts.compile(Texts.edited("SETTING", PARAMETERS + lines), overrides)
                .configuration()
                .sweeps()
                .get(0);
    }

    private static Sweep sweep(String lines) {
        return sweep(lines, Map.of());
    }

    private static List<Double> values(Sweep sweep, String parameter) {
        int column =
                sweep.parameters().stream().map(Sweep.Parameter::name).toList().indexOf(parameter);
        return sweep.runs().stream()
                .map(run -> run.settings().get(column).number())
                .toList();
    }

    @Test
    void linesMultiplyAndTheLastVariesFastest() {
        Sweep sweep = sweep("sweep a = [5, 6]  sweep lever = steps(1 m, 2 m, 3)");
        assertThat(values(sweep, "a")).containsExactly(5.0, 5.0, 5.0, 6.0, 6.0, 6.0);
        assertThat(values(sweep, "lever")).containsExactly(1.0, 1.5, 2.0, 1.0, 1.5, 2.0);
        assertThat(sweep.runs()
                        .get(4)
                        .study()
                        .model()
                        .muscles()
                        .get(0)
                        .path()
                        .get(1)
                        .position()
                        .x())
                .isEqualTo(1.5);
    }

    @Test
    void aLineMayUseOtherParametersAndItsOwnUnsweptValue() {
        assertThat(values(sweep("set a = 3  sweep b = [b, a * b]"), "b")).containsExactly(2.0, 6.0);
        assertThat(values(sweep("sweep a = [1, 2]  sweep b = [a * b]", Map.of("a", "4")), "b"))
                .containsExactly(8.0);
    }

    @Test
    void vectorsTextsConditionsAndListsCanBeSwept() {
        Sweep sweep = sweep("""
                parameter side = "left"  parameter on = true  parameter list = [1, 2] m
                sweep v = [(4, 5, 6) m]  sweep side = ["right"]  sweep on = [false]  sweep list = [[3, 4] m]
                """);
        assertThat(sweep.describe(0, sweep.runs().get(0).settings()))
                .isEqualTo("run 1 (v.x = 4 m, v.y = 5 m, v.z = 6 m, side = right, on = false, list = [3.0, 4.0])");
    }

    /** From an implementation of the manual's recipe in Python. These may never change. */
    @Test
    void aSeedFixesItsSampleForGood() {
        assertThat(values(sweep("sample 5 seed 7 { vary a = 0 to 1 }"), "a"))
                .containsExactly(
                        0.9636223724616227,
                        0.7553803559697247,
                        0.1636894259275137,
                        0.33249599522340983,
                        0.502982958581702);
    }

    @Property(seed = "1", tries = 100)
    void aSampleHasOneValueInEachEqualPart(@ForAll @IntRange(min = 1, max = 300) int count, @ForAll long seed) {
        assertThat(Arrays.stream(LatinHypercube.fractions(count, seed, "a"))
                        .mapToInt(value -> (int) (value * count))
                        .sorted()
                        .toArray())
                .isEqualTo(IntStream.range(0, count).toArray());
    }

    @Test
    void variablesAreUncorrelated() {
        double[] a = LatinHypercube.fractions(10_000, 1, "a");
        double[] b = LatinHypercube.fractions(10_000, 1, "b");
        double correlation = 12
                * IntStream.range(0, a.length)
                        .mapToDouble(i -> (a[i] - 0.5) * (b[i] - 0.5))
                        .average()
                        .orElseThrow();
        assertThat(correlation).isCloseTo(0, within(0.04));
    }

    @Test
    void aSampleIsOneLineAndItsVariablesLeaveEachOtherAlone() {
        List<Double> alone = values(sweep("sample 4 seed 2 { vary b = 10 N to 20 N }"), "b");
        String both = "sample 4 seed 2 { vary v = (0, 0, 0) m to (1, 1, 1) m  vary b = 10 N to 20 N }";
        assertThat(alone).allMatch(value -> value >= 10 && value <= 20);
        assertThat(values(sweep(both), "v.x")).isNotEqualTo(values(sweep(both), "v.y"));
        assertThat(values(sweep("sweep a = [1, 2] " + both), "b")).hasSize(8).startsWith(alone.toArray(Double[]::new));
        assertThat(values(sweep(both, Map.of("v", "(0, 0, 0) m")), "b")).isEqualTo(alone);
        assertThat(values(sweep(both, Map.of("v", "(0, 0, 0) m", "b", "3 N")), "b"))
                .containsExactly(3.0);
    }

    @Test
    void aValueFromTheCommandLineCollapsesItsLine() {
        Sweep sweep = sweep("sweep a = [5, 6]  sweep b = [1, 2] N", Map.of("a", "9"));
        assertThat(values(sweep, "a")).containsExactly(9.0, 9.0);
        assertThat(values(sweep, "b")).containsExactly(1.0, 2.0);
    }

    @Test
    void aBadValueFaultsOnlyItsOwnRun() {
        Sweep sweep = sweep("reserve spare on elbow.angle { strength = 1 N*m / a }  sweep a = [1, -1, 0, 2]");
        assertThat(sweep.runs()).extracting(run -> run.study() == null).containsExactly(false, true, true, false);
        assertThat(sweep.runs()).extracting(run -> run.diagnostics().size()).containsExactly(0, 1, 1, 0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "biceps . force | biceps.force",
                "band.fibre[ -2 ].force | band.fibre[-2].force",
                "\"L ASIS\".error | L ASIS.error",
                "head[inner].force | head[inner].force",
                "head[\"inner\"].force | head[inner].force"
            })
    void aSummaryNamesAColumnAsTheModelWouldWriteIt(String written, String column) {
        assertThat(sweep("sweep a = [1]  summary s = rms of " + written).summaries())
                .singleElement()
                .returns(Statistic.RMS, Sweep.Summary::statistic)
                .returns(column, Sweep.Summary::column);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sweep a = steps(0, 1, 1000)  sweep b = steps(0, 1 N, 1000)  sweep lever = steps(0, 1 m, 1000) | 1000 * 1000 * 1000 runs",
                "sweep a = [] | is empty",
                "sweep a = [1 m] | plain number",
                "sweep a = [1]  sweep a = [2] | already has a value",
                "sweep a = [t / 1 s] | time",
                "sweep a = [1, 2]  parameter c = 2 * a  sweep b = [c * 1 N] | depends on `a`",
                "sample 3 seed 1 { vary a = 0 to 1  vary b = 0 N to a * 1 N } | depends on `a`",
                "sample 3 seed 1 { vary a = 0 to t / 1 s } | time",
                "sample 1e9 seed 1 { vary a = 0 to 1 } | cannot have 1000000000 runs",
                "sample 0 seed 1 { vary a = 0 to 1 } | cannot have 0 runs",
                "sample 2.5 seed 1 { vary a = 0 to 1 } | whole number",
                "sample 3 seed 0.5 { vary a = 0 to 1 } | whole number",
                "sample 3 seed 1 { vary a = -1e308 to 1e308 } | too wide",
                "sample 3 seed 1 { } | varies nothing",
                "summary s = max of biceps.force | has no sweep",
                "parameter p = [forearm.insertion]  sweep p = [[ground.origin]] | cannot be swept",
                "sweep a = [1]  summary s = maks of biceps.force | not a statistic",
                "sweep a = [1]  summary status = max of biceps.force | two columns called `status`",
                "sweep a = [1]  summary a = max of biceps.force | `a`"
            })
    void explainsASlip(String lines, String phrase) {
        assertThat(Texts.faults(Texts.edited("SETTING", PARAMETERS + lines)))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains(phrase));
    }
}
