package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Marker;
import org.sinew.config.Muscle;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.ModelCompiler;

/** The library's ligaments, muscles and markers against closed forms, and the guards of all its templates. */
class LibraryTest {
    private static final String RIG = """
            import ligaments import muscles import markers import human
            model M {
              ground { point a = (-30, 40, 0) mm  point b = (30, 40, 0) mm  point c = (0, 70, 0) mm }
              body bar { mass = 0 kg  point p = (10, 0, 0) mm  point q = (50, 0, 0) mm }
              %s
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.25 s  %s }
            """;
    private static final String HINGE = "joint j: revolute from ground to bar\n";

    private final Workbench workbench = new Workbench();

    @Test
    void aBundleSharesItsStiffnessAndGradesItsStrain() {
        Results results = workbench.solve(RIG.formatted("""
                joint j: prismatic from ground to bar { axis = (0, -1, 0) }
                instance band = LigamentBundle(origin = ground.a, origin_end = ground.b, insertion = bar, stiffness = 900 N,
                  reference_strain = 4 %, reference_strain_end = 8 %, linear_strain = 0.01)
                """, "drive j.travel = 5 mm/s * t"));
        for (int i = 0; i < 3; i++) {
            double x = 30 * (i - 1);
            double slack = Math.hypot(x, 40) / (1.04 + 0.02 * i);
            results.has(
                    "band.fibre[" + (i + 1) + "].force",
                    t -> 300 * (Math.hypot(x, 40 + 5 * t) / slack - 1 - 0.01),
                    1e-8);
        }
    }

    /** With the quadratic criterion and equal strengths, each force is in proportion to its moment arm. */
    @Test
    void aFansFibresHaveTheMomentArmsOfTheirPlaces() {
        Results results = workbench.solve(RIG.formatted(HINGE + """
                instance fan = MuscleFan(origin = ground.a, origin_middle = ground.c, origin_end = ground.b,
                  insertion = bar.p, insertion_end = bar.q, strength = 500 N, fibres = 5)
                torque load on bar = (0, 0, -2) N*m
                """, "drive j.angle = 0  recruitment = polynomial(2)"));
        double[][] origins = {{-30, 40}, {-15, 55}, {0, 70}, {15, 55}, {30, 40}};
        double[] arms = IntStream.range(0, 5)
                .mapToDouble(i -> 0.01 * (i + 1) * Math.sin(Math.atan2(origins[i][1], origins[i][0] - 10 * (i + 1))))
                .toArray();
        double squares = Arrays.stream(arms).map(arm -> arm * arm).sum();
        IntStream.range(0, 5)
                .forEach(i ->
                        results.has("fan.fibre[" + (i + 1) + "].activity", t -> 2 * arms[i] / squares / 100, 1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            fibres = 1                                 | 0.05 |
            fibres = 1, volume = 1 L                   | 0.05 | 0.001
            fibres = 1, via = [bar]                    | 0.07 |
            fibres = 2, via = [bar], volume = 1 L      | 0.08 | 0.0005
            """)
    void aFanTakesAViaPointAndAVolume(String arguments, double length, Double volume) {
        String text = RIG.formatted(
                HINGE + "attach end to bar { point r = (30, 0, 0) mm }"
                        + "instance fan = MuscleFan(origin = ground.a, origin_end = ground.b, insertion = end.r, strength = 5 N, "
                        + arguments + ")",
                "drive j.angle = 0");
        assertThat(workbench.compile(text).model().muscles())
                .extracting(Muscle::volume)
                .containsOnly(volume);
        workbench.solve(text).has("fan.fibre[1].length", t -> length, 1e-12);
    }

    /** The moment arm is the distance of the line from the hinge, and the force is the load over it. */
    @ParameterizedTest
    @CsvSource({"agonist, antagonist, 1, 0.04", "antagonist, agonist, -1, 0.025"})
    void aPairHasItsMomentArmsAboutASkewAxis(String active, String idle, int sign, double arm) {
        workbench
                .solve(RIG.formatted("""
                attach upper to ground { frame pivot { position = (1, 2, 3) cm } }
                attach lower to bar { frame pivot { position = (-4, 0, 5) cm } }
                joint j: revolute from upper.pivot to lower.pivot { axis = (2, 1, 2) }
                instance pair = AntagonistPair(parent = ground, child = bar, pivot = (1, 2, 3) cm, child_pivot = (-4, 0, 5) cm,
                  axis = (2, 1, 2), along = (0, -5, 1), reach = 0.3 m, angle = 0.7 rad,
                  strength = 400 N, antagonist_strength = 800 N, moment_arm = 40 mm, antagonist_moment_arm = 25 mm)
                torque load on bar = (2, 1, 2) N*m * %d
                """.formatted(-sign), "drive j.angle = 0.2 rad + 1 rad/s * t"))
                .has(
                        "pair." + active + ".activity",
                        t -> {
                            double x = arm * Math.cos(t - 0.5);
                            double y = sign * arm * Math.sin(t - 0.5);
                            double leverage = Math.abs(x * 0.3 - y * arm) / Math.hypot(x - arm, y - 0.3);
                            return 3 / leverage / (sign > 0 ? 400 : 800);
                        },
                        1e-8)
                .has("pair." + idle + ".force", t -> 0, 1e-6);
    }

    @Test
    void aClusterLiesOnItsPlate() {
        List<Marker> markers =
                workbench.compile(RIG.formatted(HINGE + """
                instance ring = MarkerCluster(body = bar, names = ["A", "B", "C", "L D"], center = (1, 2, 3) m,
                  normal = (2, 0, 0), up = (1, 0, 3), radius = 0.5 m)
                instance brace = MarkerCluster(body = bar, names = ["E", "F", "G"], layout = [(1, 0, 0), (0, 2, 0), (0, 0, 3)] m) mirror z
                """, "")).model().markers();
        assertThat(markers).extracting(Marker::name).containsExactly("A", "B", "C", "L D", "E", "F", "G");
        assertThat(markers.stream()
                        .map(marker -> marker.point().position())
                        .flatMapToDouble(p -> DoubleStream.of(p.x(), p.y(), p.z()))
                        .toArray())
                .containsExactly(
                        new double[] {1, 2, 3.5, 1, 1.5, 3, 1, 2, 2.5, 1, 2.5, 3, 1, 0, 0, 0, 2, 0, 0, 0, -3},
                        within(1e-12));
    }

    /** The example's file was made from the angles in its comment, by other code. */
    @Test
    void clustersRecoverTheAnglesOfTheTrackingExample() throws IOException {
        Path example = Path.of(System.getProperty("sinew.root"), "examples", "marker-tracking");
        workbench
                .file("swing.trc", Files.readString(example.resolve("swing.trc")))
                .solve(Files.readString(example.resolve("marker-tracking.sinew")))
                .has("leg.hip_flexion.angle", t -> Math.toRadians(10 + 25 * Math.sin(Math.PI * t)), 0.005)
                .has("leg.hip_adduction.angle", t -> Math.toRadians(-5 * Math.sin(Math.PI * t)), 0.005)
                .has("leg.knee_flexion.angle", t -> Math.toRadians(30 - 25 * Math.sin(Math.PI * t)), 0.01);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '\'', textBlock = """
            LigamentBundle(ENDS, stiffness = 1 N, fibres = 0)                       | at least one fibre
            LigamentBundle(ENDS, stiffness = 0)                                     | `stiffness` must be above zero
            MuscleFan(ENDS, strength = 1 N, fibres = 0)                             | at least one fibre
            MuscleFan(ENDS, strength = -1 N)                                        | `strength` must be above zero
            MuscleFan(ENDS, strength = 1 N, volume = -1 L)                          | `volume` cannot be negative
            MuscleFan(ENDS, strength = 1 N, via = [ground.c, ground.c])             | only one `via`
            AntagonistPair(PAIR, moment_arm = 1 cm, antagonist_strength = 0)        | both strengths
            AntagonistPair(PAIR, moment_arm = -1 cm)                                | reverse `axis`
            AntagonistPair(PAIR, moment_arm = 1 cm, reach = 0)                      | `reach` must be above zero
            AntagonistPair(PAIR, moment_arm = 1 cm, axis = (0, 2, 0))               | two different directions
            AntagonistPair(PAIR, moment_arm = 1 cm, axis = (0, 0, 0))               | two different directions
            MarkerCluster(body = bar, names = ["A", "B"])                           | at least three
            MarkerCluster(body = bar, names = ["A", "B", "A"])                      | is made twice
            MarkerCluster(THREE, radius = 0)                                        | `radius` must be above zero
            MarkerCluster(THREE, normal = (0, 1, 0))                                | two different directions
            MarkerCluster(THREE, layout = [(1, 0, 0)] m)                            | one position for each
            MarkerCluster(THREE, layout = [(1, 0, 0), (2, 0, 0), (3, 0, 0)] m)      | not be in one line
            Human(height = 170 m, mass = 60 kg, sex = "male")                       | `height` must be from
            Human(height = -1 m, mass = 60 kg, sex = "male")                        | `height` must be from
            Human(height = 1.7 m, mass = 60 g, sex = "male")                        | `mass` must be from
            Human(height = 1.7 m, mass = 60 kg, sex = "F")                          | `female` or `male`
            Human(MAN, hip_width = 0)                                               | `hip_width`
            Human(MAN, shoulder_width = 34 m)                                       | `shoulder_width`
            Human(MAN, heel_length = 1 m)                                           | `heel_length`
            Human(MAN, ankle_height = -1 mm)                                        | `ankle_height`
            Human(MAN, moving = ["all", "knee"])                                    | no joint of the skeleton
            Human(MAN, moving_left = ["elbow"])                                     | no joint of the skeleton
            """)
    void refusesBadArgumentsAtTheInstance(String call, String message) {
        String instance = "instance x = "
                + call.replace("ENDS", "origin = ground.a, origin_end = ground.b, insertion = bar")
                        .replace("PAIR", "parent = ground, child = bar, strength = 1 N")
                        .replace("THREE", "body = bar, names = [\"A\", \"B\", \"C\"]")
                        .replace("MAN", "height = 1.7 m, mass = 60 kg, sex = \"male\"");
        Diagnostics diagnostics = new Diagnostics();
        Path file = Path.of("model.sinew");
        new ModelCompiler().compile(RIG.formatted(HINGE + instance, ""), file, Map.of(), diagnostics);
        assertThat(diagnostics.list()).singleElement().satisfies(fault -> {
            assertThat(fault.message()).contains(message);
            assertThat(fault.at().file()).isEqualTo(file);
            assertThat(fault.at().line()).isEqualTo(6);
        });
    }
}
