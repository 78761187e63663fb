package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Scaling in the language, on a synthetic arm that hangs from a hinge. */
class ScalingTest {
    private static final String ARM = """
            model Arm {
              body upper {
                mass = 2 kg  center = (0, -150, 0) mm  inertia = (0.02, 0.004, 0.02) kg*m^2
                point origin = (40, -50, 0) mm  point anchor = (-30, -250, 0) mm
                frame elbow { position = (0, -300, 0) mm }
                obstacle condyle: cylinder { position = (0, -300, 0) mm  radius = 35 mm  length = 200 mm  side = (1, 0, 0) }
                marker S = (0, 0, 0) mm { fixed = true }
                marker E = (0, -300, 0) mm { fixed = true }
              }
              body fore {
                mass = 1 kg  center = (0, -100, 0) mm  inertia = (0.01, 0.002, 0.01) kg*m^2
                point insertion = (10, -80, 0) mm
                marker W = (0, -250, 0) mm { fixed = true }
                marker "a/b" = (20, -100, 0) mm
              }
              joint shoulder: weld from ground to upper
              joint elbow: custom from upper.elbow to fore {
                coordinate flexion = 0 deg
                slide (0, 1, 0) by polyline(flexion, [-90, 90] deg, [-10, 0] mm) + 5 mm
                turn (0, 0, 1) by flexion
              }
              muscle h: hill { path = upper.origin -> fore.insertion  strength = 300 N  fibre_length = 120 mm }
              muscle th: thelen { path = upper.origin -> fore.insertion  wrap upper.condyle  strength = 300 N  fibre_length = 120 mm  tendon_length = 200 mm }
              muscle mi: millard { path = upper.origin -> at(fore, (10 mm + 5 mm * flexion(), -80 mm, 0 mm))  strength = 300 N  fibre_length = 120 mm  tendon_length = 200 mm }
              muscle old: thelen_deprecated { path = upper.origin -> fore.insertion  strength = 300 N  fibre_length = 120 mm  tendon_length = 200 mm }
              muscle rigid: hill { path = upper.origin -> fore.insertion  strength = 300 N  fibre_length = 120 mm  tendon_length = 200 mm  tendon_strain = 0 }
              ligament wrapped { path = upper.origin -> fore.insertion  wrap upper.condyle  stiffness = 100 N  slack_length = 300 mm }
              ligament slack { path = upper.anchor -> fore.insertion  stiffness = 100 N  slack_length = 120 mm }
              ligament strained { path = upper.anchor -> fore.insertion  stiffness = 100 N  reference_strain = 3 % }
            }
            """.replace("flexion()", "sin(elbow.flexion)");

    /** The upper arm is 1.1 times the model's, the forearm 1.2 times, and the elbow is straight. */
    private static final String STANDING = """
            Units
            mm
            Frame#\tTime\tS\t\t\tE\t\t\tW\t\t\ta/b
            1\t0\t0\t0\t0\t0\t-330\t0\t0\t-630\t0\t30\t-450\t4
            2\t1\t0\t0\t0\t0\t-330\t0\t0\t-630\t0\t\t\t
            3\t2\t0\t0\t0\t0\t-330\t0\t0\t-630\t0\t34\t-450\t8
            """;

    private static final String SUBJECT = """
            study subject: scaling of Arm {
              track "static.trc" { weight fore."a/b" = 0 }
              total_mass = 6 kg
              scale upper by distance(upper.S, upper.E)
              scale fore by 2
              scale fore along y by distance(upper.E, fore.W)
            }
            """;

    private static final String BEND = "{ time = 0 s to 1 s step 0.5 s  drive elbow.flexion = 40 deg * t / 1 s ";

    @TempDir
    Path folder;

    private Invocation run(String name, String text) throws IOException {
        Files.writeString(folder.resolve("static.trc"), STANDING);
        return sinew("run", Files.writeString(folder.resolve(name), text), "--out", folder);
    }

    @Test
    @Tag("pitfall-Scaling-1")
    void aLargerCopyIsStrainedAsTheOriginalInEveryPose() throws IOException {
        run(
                        "arm.sinew",
                        ARM
                                + "model Large extends Arm { scale upper, fore by 1.2 }\nstudy small: muscle_analysis of Arm "
                                + BEND + "}\nstudy large: muscle_analysis of Large " + BEND + "}")
                .endsWith(0);
        StudyTable small = StudyTable.of(folder, "small");
        StudyTable large = StudyTable.of(folder, "large");
        for (String muscle : List.of("h", "th", "mi", "old", "rigid")) {
            for (String length : List.of(".length", ".fibre_length", ".moment_arm.elbow.flexion")) {
                assertThat(large.column(muscle + length))
                        .as(muscle + length)
                        .containsExactly(
                                small.values(muscle + length)
                                        .map(value -> 1.2 * value)
                                        .toArray(),
                                within(1e-9));
            }
        }
        for (String same : List.of(
                "h.force",
                "th.force",
                "mi.force",
                "old.force",
                "rigid.force",
                "wrapped.strain",
                "slack.strain",
                "strained.strain")) {
            assertThat(large.column(same)).as(same).containsExactly(small.column(same), within(1e-6));
        }
    }

    @Test
    void writesAModelThatActsAsTheStudyThatMadeIt() throws IOException {
        String moments =
                "inverse_dynamics of %s " + BEND.replace("40 deg * t / 1 s", "90 deg") + " recruitment = none %s }\n";
        String bones = ARM.replaceAll("(?m)^  (muscle|ligament) .*\n", "");
        run("arm.sinew", bones + SUBJECT + "study direct: " + moments.formatted("Arm", "scaled_by = subject"))
                .endsWith(0);
        assertThat(folder.resolve("subject/scaled.sinew"))
                .content()
                .contains("scale upper by 1.1\n", "scale fore by (2, 1.2, 2)", "place \"a/b\" at (32, -120, 6) mm")
                .doesNotContain("\"W\"");
        run("use.sinew", "import \"subject/scaled.sinew\"\nstudy again: " + moments.formatted("subject", ""))
                .endsWith(0);
        for (String study : List.of("direct", "again")) {
            // The forearm is a third of 6 kg, with its centre at 1.2 times 100 mm.
            assertThat(StudyTable.of(folder, study).column("elbow.flexion.force")[0])
                    .isCloseTo(2 * 9.81 * (0.12 + 0.011 / Math.PI), within(1e-9));
        }
    }

    @Test
    void theWrittenModelNamesBodiesThatLoopsMade() throws IOException {
        run("legs.sinew", """
                model Legs {
                  for side in ["left"] { for i in 1 to 1 {
                    body leg[side][i] { mass = 1 kg }
                    joint hip[side][i]: weld from ground to leg[side][i]
                  } }
                }
                study subject: scaling of Legs { scale leg["left"][1] by 2 }
                """).endsWith(0);
        sinew("check", folder.resolve("subject/scaled.sinew")).endsWith(0);
        assertThat(folder.resolve("subject/scaled.sinew")).content().contains("scale leg[\"left\"][1] by 2");
    }

    /** A rod's inertia about its end is m (r² + c²): stretching along it multiplies only what lies along it. */
    @Test
    void massFollowsVolumeAndInertiaFollowsTheMass() throws IOException {
        run("rod.sinew", """
                model Rod {
                  gravity = (0, 0, 0) m/s^2
                  body rod { mass = 1 kg  center = (0, 1, 0) m  inertia = (5, 2, 5) kg*m^2 }
                  joint pin: revolute from ground to rod { axis = (0, 0, 1) }
                  scale rod by (1, 3, 2)
                  keep_mass_distribution = false
                }
                study spin: inverse_dynamics of Rod { time = 0 s to 1 s step 1 s  drive pin.angle = 0.5 rad * (t / 1 s)^2 }
                """).endsWith(0);
        assertThat(StudyTable.of(folder, "spin").column("pin.angle.force")[0])
                .isCloseTo(6 * (1 + 9 * 4 + 9), within(1e-9));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "by 2 | by 0 | must be positive",
                "trc\" { | trc\" in m { | apart in `static.trc`",
                "total_mass = 6 kg | time = 5 s to 6 s | only covers",
                "total_mass = 6 kg | time = 1 s to 1 s  scale fore by distance(fore.W, fore.\"a/b\") | never seen together",
                "total_mass = 6 kg | place \"w\" at (0, 0, 0) mm | no marker `w`"
            })
    void namesWhatKeepsItFromScaling(String old, String changed, String cause) throws IOException {
        assertThat(run("arm.sinew", ARM + SUBJECT.replace(old, changed))
                        .endsWith(1)
                        .err())
                .contains(cause);
    }
}
