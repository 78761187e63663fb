package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Muscle lengths and moment arms of imported models, against OpenSim's own. */
class OpenSimPathsTest {
    /** OpenSim's test allows 1e-6 m, scaled by its 18 columns. */
    private static final double LENGTH_TOLERANCE = 18e-6;

    private static final List<String> RIGHT_LEG =
            List.of("hip_r.hip_flexion_r", "walker_knee_r.knee_angle_r", "ankle_r.ankle_angle_r");

    @TempDir
    Path folder;

    private static Path shared(String path) {
        return Checkout.shared("data/opensim/" + path);
    }

    private StudyTable analyse(String model, String lines) throws IOException {
        Path file = shared(model + ".osim");
        String text = "import \"%s\"\nstudy s: muscle_analysis of %s { %s }"
                .formatted(file, model.replaceAll(".*/", ""), lines);
        sinew("run", Files.writeString(folder.resolve("s.sinew"), text), "--out", folder)
                .endsWith(0);
        return StudyTable.of(folder, "s");
    }

    private static String muscleOf(String heading) {
        return heading.replaceAll(".*/|\\|.*", "");
    }

    @Test
    void lengthsInWalking() throws IOException {
        StudyTable found = analyse(
                "rajagopal_lengths/subject_walk_armless_18musc",
                "motion \"" + shared("rajagopal_lengths/subject_walk_armless_coordinates.mot") + "\" moment_arms = "
                        + RIGHT_LEG.get(1));
        StudyTable stored = StudyTable.read(
                shared("rajagopal_lengths/std_testGeometryPathWrapping_subject_walk_armless_muscle_lengths.sto"));
        assertThat(stored.series().headings()).hasSize(18).allSatisfy(heading -> {
            String muscle = muscleOf(heading);
            double[] knee = found.column("walker_knee_#.knee_angle_#".replace('#', muscle.charAt(muscle.length() - 1)));
            double[] length = found.column(muscle + ".length");
            double[] expected = stored.column(heading);
            for (int row = 0; row < expected.length; row++) {
                // With a nearly straight knee it lies on two cylinders, and OpenSim loses part of an arc.
                boolean onTwo = muscle.startsWith("med_gas") && knee[row] < Math.toRadians(27);
                assertThat(length[row] - expected[row])
                        .as("%s in row %d", muscle, row)
                        .isBetween(-LENGTH_TOLERANCE, onTwo ? 0.006 : LENGTH_TOLERANCE);
            }
        });
    }

    @Test
    void lengthsAndMomentArmsInRunning() throws IOException {
        StudyTable found = analyse(
                "rajagopal_moment_arms/subject01_RRA_Adjusted",
                "motion \"" + shared("rajagopal_moment_arms/cmc_states.sto") + "\" moment_arms = "
                        + String.join(", ", RIGHT_LEG));
        StudyTable lengths = stored("Length");
        assertThat(lengths.series().headings())
                .hasSize(80)
                .filteredOn(muscle -> !muscle.matches("gas..._r"))
                .allSatisfy(muscle -> assertThat(found.column(muscle + ".length"))
                        .as(muscle)
                        .containsExactly(lengths.column(muscle), within(LENGTH_TOLERANCE)));

        // The stored moment arms of gastrocnemius add up to Sinew's change in length, and not to the stored one.
        double[] change = new double[found.series().times().length];
        for (String coordinate : RIGHT_LEG) {
            StudyTable arms = stored("MomentArm_" + coordinate.replaceAll(".*\\.", ""));
            for (String muscle : lengths.series().headings()) {
                assertThat(found.column(muscle + ".moment_arm." + coordinate))
                        .as(muscle)
                        .containsExactly(arms.column(muscle), within(2e-4));
            }
            double[] arm = arms.column("gasmed_r");
            double[] angle = found.column(coordinate);
            double sum = 0;
            for (int row = 1; row < change.length; row++) {
                sum -= (arm[row] + arm[row - 1]) / 2 * (angle[row] - angle[row - 1]);
                change[row] += sum;
            }
        }
        assertThat(departure(found.column("gasmed_r.length"), change)).isLessThan(1e-4);
        assertThat(departure(lengths.column("gasmed_r"), change)).isGreaterThan(2e-3);
    }

    private static StudyTable stored(String quantity) {
        return StudyTable.read(shared("rajagopal_moment_arms/reference/cmc_MuscleAnalysis_" + quantity + ".sto"));
    }

    private static double departure(double[] length, double[] change) {
        return IntStream.range(0, length.length)
                .mapToDouble(row -> Math.abs(length[row] - length[0] - change[row]))
                .max()
                .orElseThrow();
    }

    /** The figures are OpenSim 4.6's, in mm, with the knee at 0, -50 and -100 deg and all else at its default. */
    @Test
    @Tag("pitfall-Import-1")
    void movingAndConditionalPointsOfAnOldModel() throws IOException {
        String motion = IntStream.rangeClosed(0, 10)
                .mapToObj(row -> row + "\t" + -10 * row + "\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("bend.mot"), "inDegrees=yes\nendheader\ntime\tknee_angle_r\n" + motion);
        StudyTable found = analyse("gait2354_id/subject01", "motion \"bend.mot\" moment_arms = knee_r.knee_angle_r");
        Map.of(
                        "vas_int_r.length", List.of(212.1231, 251.9261, 283.6991),
                        "vas_int_r.moment_arm.knee_r.knee_angle_r", List.of(49.9581, 42.2280, 30.7452),
                        "med_gas_r.length", List.of(451.3513, 429.8872, 413.9799),
                        "med_gas_r.moment_arm.knee_r.knee_angle_r", List.of(-24.5500, -20.7506, -14.1154))
                .forEach((column, millimetres) -> {
                    for (int i = 0; i < 3; i++) {
                        assertThat(1000 * found.column(column)[5 * i])
                                .as(column)
                                .isCloseTo(millimetres.get(i), within(1e-3));
                    }
                });
    }
}
