package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.io.InputFile;
import org.sinew.numerics.Spline;
import org.sinew.numerics.Splines;
import org.sinew.opensim.xml.Document;
import org.sinew.opensim.xml.Node;

/** OpenSim-JAM's knee and its own settings files, against the results stored with them. Status 0 says that all frames converged. */
class LenhartKneeTest {
    private static final String SLIDE = "/jointset/knee_r/knee_tx_r/value";

    @TempDir
    Path out;

    private static Path example(String path) {
        return Checkout.shared("data/knee/lenhart2015/examples/" + path);
    }

    private Invocation run(Path file, String... options) {
        return sinew(Stream.concat(Stream.of("run", file, "--out", out), Stream.of(options))
                        .toArray())
                .endsWith(0);
    }

    private Path model(String studies) throws IOException {
        Path osim = Checkout.shared("data/knee/lenhart2015/models/lenhart2015/lenhart2015.osim");
        return Files.writeString(out.resolve("knee.sinew"), "import \"" + osim + "\"\n" + studies);
    }

    @Test
    void contactsAndLigamentsHaveTheStoredForcesAtTheStoredPoses() throws IOException {
        String stem = "passive_flexion/results/forsim/passive_flexion_";
        run(model("study poses: inverse_dynamics of lenhart2015 { recruitment = none  motion \""
                + example(stem + "states.sto") + "\" }"));
        StudyTable ours = StudyTable.of(out, "poses");
        StudyTable stored = StudyTable.read(example(stem + "ForceReporter_forces.sto"));
        for (String axis : List.of("x", "y", "z")) {
            // The patella's cartilage hangs over the rim of the femur's, where its pressure fades.
            Map.of("tf_contact", 0.01, "pf_contact", 0.5).forEach((contact, newtons) -> {
                String theirs = contact + ".casting.total.";
                assertThat(ours.column(contact + ".total.f" + axis))
                        .containsExactly(stored.column(theirs + "contact_force_" + axis), within(newtons));
                assertThat(ours.column(contact + ".total.cop." + axis))
                        .containsExactly(stored.column(theirs + "center_of_pressure_" + axis), within(2e-5));
                assertThat(ours.column(contact + ".area"))
                        .containsExactly(stored.column(theirs + "contact_area"), within(1e-8));
            });
        }
        assertThat(stored.series().headings())
                .filteredOn(heading -> heading.endsWith(".strain"))
                .hasSize(76)
                .allSatisfy(
                        strain -> assertThat(ours.column(strain)).containsExactly(stored.column(strain), within(2e-4)));
    }

    @Test
    void passiveFlexionEndsNearTheStoredPose() {
        assertThat(run(example("passive_flexion/inputs/forsim_settings.xml")).err())
                .doesNotContain("warning");
        StudyTable ours = StudyTable.read(out.resolve("passive_flexion_states.sto"));
        assertThat(ours.column(SLIDE)).hasSize(251);
        assertThat(ours.column(SLIDE)[49]).isCloseTo(2.09e-3, within(0.1e-3));
        assertThat(Math.toDegrees(ours.column("/jointset/knee_r/knee_add_r/value")[250]))
                .isCloseTo(3.53, within(1.0));
        assertThat(StudyTable.read(out.resolve("passive_flexion_ForceReporter_forces.sto"))
                        .column("tf_contact.casting.total.contact_force_y")[49])
                .isCloseTo(-555.7, within(5.0));
    }

    @ParameterizedTest
    @CsvSource({"'', 7.1, 1", "_acld, 23.7, 2"})
    void anteriorLaxityIsTheStoredOne(String variant, double stored, double allowance) {
        run(example("anterior_laxity/inputs/forsim_settings" + variant + ".xml"));
        double[] slide = StudyTable.read(out.resolve("anterior_laxity" + variant + "_states.sto"))
                .column(SLIDE);
        assertThat(slide).hasSize(301);

        assertThat(1000 * slide[300]).isCloseTo(stored, within(allowance));
    }

    @Test
    void walkingIsCloseToComakOnAnyNumberOfThreads() {
        Path settings = example("walking/inputs/comak_settings.xml");
        Invocation serial = run(settings, "--threads=1");
        assertThat(serial.out() + serial.err()).contains("solved by force-dependent kinematics");
        StudyTable ours = StudyTable.of(out, "comak_settings");
        double[] load = ours.column("tf_contact.total.force");
        assertThat(load).hasSize(112);
        assertThat(Arrays.stream(load, 0, 20).max().orElseThrow()).isCloseTo(2057, within(150.0));
        assertThat(Arrays.stream(load).max().orElseThrow()).isCloseTo(3100, within(150.0));
        assertThat(ours.values("knee_flex_r_reserve.force")).allMatch(moment -> Math.abs(moment) < 0.2);
        StudyTable activations = StudyTable.read(out.resolve("walking_activation.sto"));
        StudyTable stored = StudyTable.read(example("walking/results/comak/walking_activation.sto"));
        assertThat(activations.series().headings()).isEqualTo(stored.series().headings());
        assertThat(stored.series().headings())
                .filteredOn(heading -> heading.endsWith("_r"))
                .hasSize(44)
                .allMatch(muscle -> activations.rmsdFrom(stored, muscle) < 0.05);

        run(settings, "--threads=3");
        assertThat(StudyTable.of(out, "comak_settings").column("tf_contact.total.force"))
                .containsExactly(load, within(0.02));
    }

    @Test
    void inverseKinematicsKeepsThePatellaOnItsStoredPath() {
        run(example("walking/inputs/comak_inverse_kinematics_settings.xml"));
        StudyTable motion = StudyTable.read(out.resolve("overground_17_ik.mot"));
        double[] flexion = motion.column("knee_flex_r");
        Path functions =
                example("walking/results/comak-inverse-kinematics/secondary_coordinate_constraint_functions.xml");
        for (String name : List.of("pf_tx_r", "pf_ty_r", "pf_tz_r")) {
            Node function = Document.read(InputFile.of(functions))
                    .root()
                    .find(node -> node.name().endsWith(name))
                    .get(0);
            Spline stored = Splines.simm(function.numbers("x"), function.numbers("y"));
            assertThat(motion.column(name))
                    .containsExactly(
                            Arrays.stream(flexion)
                                    .map(degrees -> stored.evaluate(Math.toRadians(degrees), 0))
                                    .toArray(),
                            within(2e-3));
        }
        assertThat(StudyTable.read(out.resolve("walking_ik_marker_errors.sto"))
                        .values("marker_error_RMS")
                        .average()
                        .orElseThrow())
                .isCloseTo(0.0127, within(0.001));
    }

    /** The same knee under 1, 5 and 10 times the load, each from a cold start. */
    @Test
    @Tag("pitfall-FDK-1")
    void convergesUnderAnyLoadWithTheSameSettings() throws IOException {
        String dofs = Stream.concat(
                        Stream.of("add", "rot", "tx", "ty", "tz").map(name -> "knee_r.knee_" + name + "_r"),
                        Stream.of("flex", "rot", "tilt", "tx", "ty", "tz").map(name -> "pf_r.pf_" + name + "_r"))
                .map(name -> "fdk \"free " + name + "\" = " + name)
                .collect(Collectors.joining("\n"));
        Files.writeString(out.resolve("still.csv"), "time,hip_flex_r\n" + "0,0\n1,0\n2,0\n3,0\n4,0\n5,0\n6,0\n");
        run(model("""
                study pressed: inverse_dynamics of lenhart2015 {
                  parameter factor = 1
                  sweep factor = [1, 5, 10]
                  time = 0 s to 1 s step 0.25 s  recruitment = none  motion "still.csv"
                  drive knee_r.knee_flex_r = 40 deg * t / 1 s
                  activity vaslat_r = 0.02 * factor
                  force press on tibia_proximal_r = (0, 600 * factor, 0) N { axes = tibia_proximal_r }
                  %s
                }""".formatted(dofs)));
        assertThat(StudyTable.of(out, "pressed/runs/3").values("tf_contact.total.force"))
                .allMatch(force -> force > 5900);
    }
}
