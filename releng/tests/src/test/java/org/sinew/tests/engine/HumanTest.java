package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.analysis.PreparedStudy;
import org.sinew.config.Body;
import org.sinew.config.Inertia;
import org.sinew.config.Model;
import org.sinew.numerics.Vectors;

/** The library's skeleton against de Leva's Table 4 and against statics. */
class HumanTest {
    private static final double G = 9.81;
    private static final String MAN = "height = 1.741 m, mass = 73 kg, sex = \"male\", ";

    /** Each joint, with a point that it moves from the standing pose, the axis and the sign. S is the side. */
    private static final String MOTIONS = """
            pelvis_forward     | pelvis                 | x | 1
            pelvis_upward      | pelvis                 | y | 1
            pelvis_rightward   | pelvis                 | z | 1
            pelvis_rotation    | pelvis.hip["right"]    | x | 1
            pelvis_list        | head.vertex            | z | 1
            pelvis_tilt        | head.vertex            | x | 1
            lumbar_flexion     | head.vertex            | x | 1
            lumbar_bending     | head.vertex            | z | 1
            lumbar_rotation    | arm["right"].hand      | x | 1
            thoracic_flexion   | head.vertex            | x | 1
            thoracic_bending   | head.vertex            | z | 1
            thoracic_rotation  | arm["right"].hand      | x | 1
            neck_flexion       | head.vertex            | x | 1
            neck_bending       | head.vertex            | z | 1
            neck_rotation      | head                   | front | -1
            shoulder_flexion   | arm[S].hand            | x | 1
            shoulder_adduction | arm[S].hand            | z | -1
            shoulder_rotation  | arm[S].hand            | front | -1
            elbow_flexion      | arm[S].hand            | x | 1
            forearm_pronation  | arm[S].hand            | front | -1
            wrist_flexion      | arm[S].hand.fingertip  | x | 1
            wrist_adduction    | arm[S].hand.fingertip  | z | -1
            hip_flexion        | leg[S].foot            | x | 1
            hip_adduction      | leg[S].foot            | z | -1
            hip_rotation       | leg[S].foot.toe        | z | -1
            knee_flexion       | leg[S].foot            | x | -1
            ankle_dorsiflexion | leg[S].foot.toe        | y | 1
            ankle_inversion    | leg[S].foot.sole       | z | -1
            """;

    private final Workbench workbench = new Workbench();

    private static String text(String arguments, String study) {
        return """
                import human
                model M { instance p = Human(%s) }
                study s: inverse_dynamics of M { time = 0 s to 1 s step 0.5 s  %s }
                """.formatted(arguments, study);
    }

    /**
     * Laid out as the paper's table is, women before men: length in mm, mass in %, and in % of the length the centre
     * and the sagittal, transverse and longitudinal radii. The people are 1.1 times as tall as de Leva's.
     */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            head      | vertex   | 243.7 242.9  6.68 6.94  48.41 50.02  27.1 30.3  29.5 31.5  26.1 26.1
            thorax    | neck     | 228.0 242.1  15.45 15.96  50.50 50.66  46.6 50.5  31.4 32.0  44.9 46.5
            abdomen   | thoracic | 205.3 215.5  14.65 16.33  45.12 45.02  43.3 48.2  35.4 38.3  41.5 46.8
            pelvis    | lumbar   | 181.5 145.7  12.47 11.17  49.20 61.15  43.3 61.5  40.2 55.1  44.4 58.7
            arm[left].upper_arm | elbow | 275.1 281.7  2.55 2.71  57.54 57.72  27.8 28.5  26.0 26.9  14.8 15.8
            arm[right].forearm  | wrist | 264.3 268.9  1.38 1.62  45.59 45.74  26.1 27.6  25.7 26.5  9.4 12.1
            arm[left].hand  | fingertip | 170.1 187.9  0.56 0.61  34.27 36.24  24.4 28.8  20.8 23.5  15.4 18.4
            leg[right].thigh    | knee  | 368.5 422.2  14.78 14.16  36.12 40.95  36.9 32.9  36.4 32.9  16.2 14.9
            leg[left].shank     | ankle | 438.6 440.3  4.81 4.33  43.52 43.95  26.7 25.1  26.3 24.6  9.2 10.2
            leg[right].foot     | toe   | 228.3 258.1  1.29 1.37  40.14 44.15  29.9 25.7  27.9 24.5  13.9 12.4
            """)
    void segmentsAreThoseOfTheTable(String segment, String end, String figures) {
        String written = "p." + segment.replaceAll("\\[(\\w+)]", "[\"$1\"]");
        boolean foot = end.equals("toe");
        boolean limb = segment.contains("[");
        for (int sex = 0; sex < 2; sex++) {
            int column = sex;
            double[] row = IntStream.range(0, 6)
                    .mapToDouble(i -> Double.parseDouble(figures.split(" +")[2 * i + column]))
                    .toArray();
            PreparedStudy study = workbench.prepare(text(
                    "mass = 80 kg, moving = [], heel_length = 50 mm, "
                            + (sex == 0
                                    ? "height = 1.1 * 1735 mm, sex = \"female\""
                                    : "height = 1.1 * 1741 mm, sex = \"male\""),
                    "measure span = distance(%s.%s, %s)".formatted(written, end, foot ? written + ".heel" : written)));
            Body body = bodyOf(study.study().model(), segment);
            double length = 1.1 * row[0] / 1000;
            new Results(study).has("span", t -> length, 1e-12);
            assertThat(body.mass()).isCloseTo(0.8 * row[1], withinPercentage(0.011));
            double fromFirstEnd = foot
                    ? body.center().x() + 0.05
                    : limb ? -body.center().y() : length - body.center().y();
            Inertia inertia = body.inertia();
            assertThat(100 * fromFirstEnd / length).isCloseTo(row[2], within(1e-9));
            assertThat(DoubleStream.of(
                                    foot ? inertia.yy() : inertia.xx(),
                                    inertia.zz(),
                                    foot ? inertia.xx() : inertia.yy())
                            .map(moment -> 100 * Math.sqrt(moment / body.mass()) / length)
                            .toArray())
                    .containsExactly(Arrays.copyOfRange(row, 3, 6), within(1e-9));
        }
    }

    private static Body bodyOf(Model model, String segment) {
        return model.bodies().stream()
                .filter(body -> body.name().equals("p." + segment))
                .findFirst()
                .orElseThrow();
    }

    /** The table also has the trunk as one segment, from C7 to the hips, which checks how its three parts are stacked. */
    @ParameterizedTest
    @CsvSource({"female, 1.735, 0.6148, 0.4964, 0.4979", "male, 1.741, 0.6033, 0.5138, 0.5155"})
    void standsAsTallAndHeavyAsAskedWithTheTablesTrunk(
            String sex, double height, double trunk, double center, double shoulders) {
        PreparedStudy study = workbench.prepare(
                text("height = %s m, mass = 70 kg, sex = \"%s\", moving = []".formatted(height, sex), """
                measure top = position(p.head.vertex).y
                measure heel = position(p.leg["left"].foot.heel).y
                measure shoulder = position(p.arm["left"].upper_arm, p.pelvis)
                measure hips = distance(p.leg["left"].thigh, p.leg["right"].thigh)
                measure pelvis = position(p.pelvis, p.head).y
                measure abdomen = position(p.abdomen, p.head).y
                measure thorax = position(p.thorax, p.head).y
                """));
        Results results = new Results(study)
                .has("top", t -> height, 1e-12)
                .has("heel", t -> 0, 1e-12)
                .has("pelvis", t -> -trunk, 1e-12)
                .has("shoulder.y", t -> shoulders, 1e-12)
                .has("shoulder.z", t -> -0.1 * height, 1e-12)
                .has("hips", t -> 0.09 * height, 1e-12)
                .has("p.held.at_zero[pelvis_upward].reaction", t -> 70 * G, 1e-8);
        double mass = 0;
        double moment = 0;
        for (String part : List.of("pelvis", "abdomen", "thorax")) {
            Body body = bodyOf(study.study().model(), part);
            mass += body.mass();
            moment -= body.mass() * (results.column(part)[0] + body.center().y());
        }
        // The published rows for men disagree with each other by 3 mm.
        assertThat(moment / mass).isCloseTo(center * trunk, within(0.0035));
    }

    @Test
    void standingLoadsEachJointWithWhatIsAboveIt() {
        Results results = workbench.solve(text(MAN + "moving = []", """
                for side in ["left", "right"] { force floor[side] on p.leg[side].foot.sole = (0, 9.81, 0) m/s^2 * 73 kg / 2 }
                """));
        double percent = 0.73 * G;
        results.has("p.held.at_zero[pelvis_upward].reaction", t -> 0, 1e-8)
                .has("p.neck_flexion.reaction.fy", t -> 6.94 * percent, 1e-8)
                .has("p.arm[left].shoulder_rotation.reaction.fy", t -> (2.71 + 1.62 + 0.61) * percent, 1e-8)
                .has("p.leg[left].ankle_inversion.reaction.fy", t -> -(50 - 1.37) * percent, 1e-8)
                .has("p.leg[right].knee_flexion.reaction.fy", t -> -(50 - 1.37 - 4.33) * percent, 1e-8)
                .has("p.leg[right].hip_flexion.reaction.fy", t -> -(50 - 1.37 - 4.33 - 14.16) * percent, 1e-8);
    }

    @Test
    void aLevelForearmNeedsItsWeightTimesItsLever() {
        double moment = 73 * G * (0.0162 * 0.4574 * 0.2689 + 0.0061 * (0.2689 + 0.3624 * 0.1879));
        workbench
                .solve(text(
                        MAN + "moving = [], moving_left = [\"elbow_flexion\"]",
                        "drive p.arm[\"left\"].elbow_flexion.angle = 90 deg"))
                .has("p.arm[left].elbow_flexion.angle.force", t -> moment, 1e-9)
                .has("p.arm[left].held.at_zero[shoulder_flexion].reaction", t -> moment, 1e-9)
                .has("p.arm[right].elbow_flexion.angle", t -> 0, 1e-12);
    }

    static Stream<String> motions() {
        return MOTIONS.lines();
    }

    /** The axis `front` is the z of a point in front of the body. On the left, z has the other sign. */
    @ParameterizedTest
    @MethodSource("motions")
    void eachJointMovesAloneInItsAnatomicalDirection(String motion) {
        String[] cells = motion.split(" *\\| *");
        boolean limb = cells[1].contains("[S]");
        boolean front = cells[2].equals("front");
        boolean travel = cells[1].equals("pelvis");
        String study = """
                for S in %s {
                  drive p.%s = %s * t
                  %s
                  measure place[S] = position(%s).%s
                }
                """.formatted(
                        limb ? "[\"right\", \"left\"]" : "[\"right\"]",
                        (limb ? cells[1].substring(0, 7) : "") + cells[0] + (travel ? ".travel" : ".angle"),
                        travel ? "0.1 m/s" : "20 deg/s",
                        front ? "attach a[S] to p." + cells[1] + " { point front = (1, 0, 0) m }" : "",
                        front ? "a[S].front" : "p." + cells[1],
                        front ? "z" : cells[2]);
        Results results = workbench.solve(text(MAN + "moving = [\"" + cells[0] + "\"]", study));
        double[] right = results.column("place[right]");
        assertThat((right[2] - right[0]) * Integer.parseInt(cells[3])).isGreaterThan(0.01);
        if (limb) {
            int sign = front || cells[2].equals("z") ? -1 : 1;
            assertThat(results.column("place[left]"))
                    .containsExactly(Arrays.stream(right).map(x -> sign * x).toArray(), within(1e-12));
        }
    }

    @Test
    void theSameMotionNeedsTheSameMomentsOnBothSides() {
        List<String> joints = motions()
                .filter(motion -> motion.contains("[S]"))
                .map(motion -> motion.split(" *\\| *"))
                .map(cells -> cells[1].substring(0, 7) + cells[0])
                .toList();
        Results results = workbench.solve(text(
                MAN + "moving = [], moving_left = [\"all\"], moving_right = [\"all\"]",
                IntStream.range(0, joints.size())
                        .mapToObj(i -> "drive p.%s.angle = 40 deg * sin(5 Hz * t + %d rad)".formatted(joints.get(i), i))
                        .collect(Collectors.joining("\n", "for S in [\"left\", \"right\"] {", "}"))));
        for (String joint : joints) {
            double[] right = results.column("p." + joint.replace("[S]", "[right]") + ".angle.force");
            assertThat(Vectors.maxAbs(right, 3)).isGreaterThan(1e-3);
            assertThat(results.column("p." + joint.replace("[S]", "[left]") + ".angle.force"))
                    .as(joint)
                    .containsExactly(right, within(1e-9));
        }
        results.has("p.held.at_zero[pelvis_list].reaction", t -> 0, 1e-9);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                               | 41
            ["sagittal"]                     | 23
            ["sagittal", "hip_adduction", "hip_flexion"] | 21
            ["neck_flexion", "all"]          | 0
            """)
    void holdsWhatIsNotNamed(String moving, int held) {
        Model model = workbench.compile(text(MAN + "moving = " + moving, "")).model();
        assertThat(model.joints()).hasSize(41);
        assertThat(model.bodies()).filteredOn(body -> body.mass() > 0).hasSize(16);
        assertThat(model.constraints()).hasSize(held);
    }

    @Test
    void standsOnATurnedBase() {
        workbench
                .solve(
                        text(MAN + "moving = [], base = ground.floor", "measure top = position(p.head.vertex).z")
                                .replace(
                                        "model M {",
                                        "model M { ground { frame floor { position = (0, 0, 1) m  rotation = (90, 0, 0) deg } }"))
                .has("top", t -> 2.741, 1e-12);
    }
}
