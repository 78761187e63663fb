package org.sinew.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.io.Fixtures;

class MarkerFileTest {
    private static final double GAP = Double.NaN;
    private static final String CLEAN = """
            PathFileType\t4\t(X/Y/Z)\tm
            DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits
            100\t100\t3\t3\tmm
            Frame#\tTime\t*60\t\t\tL ASIS\t\t\ta/b\t\t
            \t\tX1\tY1\tZ1\tX2\tY2\tZ2\tX3\tY3\tZ3

            1\t0.00\t1\t2\t3\t4\t5\t6\t7\t8\t9.5
            2\t0.01\t1\t2\t3\t\t\t\t7\t8\t9
            3\t0.02\t1\t2\t3\t4\t5\t6\t\t\t
            """;

    @TempDir
    Path folder;

    private MarkerTrial read(String text) {
        return MarkerFile.read(Fixtures.write(folder, "trial.trc", text), Fixtures.NAMED_AT);
    }

    static Stream<String> quirks() {
        return Stream.of(
                CLEAN,
                CLEAN.replace("CameraRate\t", "").replace("100\t100", "100"),
                CLEAN.replace("\tUnits", ""),
                CLEAN.replace("DataRate\t", ""),
                CLEAN.replace("3\t3\tmm", "70\t1\t\t mm "),
                CLEAN.replace("\t", " \t "),
                CLEAN.replace("1\t2\t3", "1 2  3"),
                CLEAN.replace("Frame#\tTime\t*60\t\t\t", "Frame# Time  *60   "),
                CLEAN.replace("Time\t*60\t\t\tL ASIS\t\t\t", "Time\t\t*60\t\tL ASIS\t\t"),
                CLEAN.replace("0.00\t1\t2", "0.00\t\t1\t\t2"),
                CLEAN.replace("6\t\t\t\n", "6\n"),
                CLEAN.replace("3\t\t\t\t7", "3\tNaN\tnan\t5\t7"),
                CLEAN.replace("9.5\n", "9.5\t10\t11\t12\n"),
                CLEAN.replace("\n", "\t\r\n"),
                CLEAN.replace('\t', ','),
                CLEAN.replace('\t', ';').replace('.', ','));
    }

    @ParameterizedTest
    @MethodSource("quirks")
    @Tag("pitfall-TRC-1")
    void givesTheSameTrialAsTheCleanFile(String text) {
        MarkerTrial trial = read(text);
        assertThat(trial.names()).containsExactly("*60", "L ASIS", "a/b");
        assertThat(trial.metresPerUnit()).hasValue(0.001);
        assertThat(trial.times()).containsExactly(0, 0.01, 0.02);
        assertThat(trial.positions("L ASIS")).containsExactly(4, 5, 6, GAP, GAP, GAP, 4, 5, 6);
        assertThat(trial.positions("a/b")).containsExactly(7, 8, 9.5, 7, 8, 9, GAP, GAP, GAP);
    }

    @Test
    void anUnlabelledMarkerDoesNotShiftTheOthers() {
        MarkerTrial trial = read(CLEAN.replace("L ASIS", ""));
        assertThat(trial.names()).containsExactly("*60", "a/b");
        assertThat(trial.positions("a/b")).startsWith(7, 8, 9.5);
    }

    @Test
    void readsAFileWithSpacesOnly() {
        MarkerTrial trial = read("Frame# Time A B\nX1 Y1 Z1 X2 Y2 Z2\n1 0 1 2 3 4 5 6");
        assertThat(trial.positions("B")).containsExactly(4, 5, 6);
        assertThat(trial.metresPerUnit()).isEmpty();
    }

    @Test
    void restoresTimesThatWereRoundedOnlyIfTheyFitTheRate() {
        String rounded = CLEAN.replace("0.01", "0.017").replace("0.02", "0.033");
        assertThat(read(rounded.replace("100", "60")).times()).containsExactly(0, 1 / 60.0, 2 / 60.0);
        assertThat(read(rounded).times()).containsExactly(0, 0.017, 0.033);
    }

    static Stream<String> ambiguousRows() {
        return Stream.of(
                "4 0.03 1 2 3 7 8 9",
                "4\t0.03\t1\t2\t3\t\t7\t8\t9",
                "4\t0.03\t1\t2\t3\t4",
                "4\t0.03\t1\t2\tx",
                "4\t0.02\t0\t0\t0");
    }

    @ParameterizedTest
    @MethodSource("ambiguousRows")
    void refusesARowThatItWouldMisread(String row) {
        assertThat(Fixtures.faultOf(() -> read(CLEAN + row)).at().line()).isEqualTo(10);
    }

    @Test
    void refusesTwoMarkersOfOneName() {
        assertThat(Fixtures.faultOf(() -> read(CLEAN.replace("a/b", "*60"))).message())
                .contains("`*60`");
    }
}
