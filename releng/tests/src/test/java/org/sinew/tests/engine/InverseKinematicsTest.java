package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Model;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.numerics.Vec3;

class InverseKinematicsTest {
    /** Two carts, the second riding on the first, each with a marker at its origin. */
    private static final String CARTS = """
            model M {
              body lower { mass = 1 kg  inertia = (1, 1, 1) kg*m^2  marker A = (0, 0, 0) m }
              body upper { mass = 1 kg  inertia = (1, 1, 1) kg*m^2  marker B = (0, 0, 0) m }
              joint first: prismatic from ground to lower
              joint second: prismatic from lower to upper { coordinate gap = 0 m { %s } }
            }
            study s: %s of M { track "trial.trc" %s }
            """;

    private static final String KINEMATICS = "inverse_kinematics";
    private static final String PELVIS = """
            model M {
              body pelvis {
                mass = 10 kg  inertia = (0.1, 0.1, 0.1) kg*m^2
                marker A = (0.1, 0, 0) m  marker B = (-0.1, 0, 0) m  marker C = (0, 0, 0.1) m  marker D = (0, 0, -0.1) m
              }
              joint root: custom from ground to pelvis {
                coordinate tilt = 0 deg  coordinate list = 0 deg  coordinate rotation = 0 deg
                coordinate x = 0 m  coordinate y = 0 m  coordinate z = 0 m
                slide (1, 0, 0) by x  slide (0, 1, 0) by y  slide (0, 0, 1) by z
                turn (0, 0, 1) by tilt  turn (1, 0, 0) by list  turn (0, 1, 0) by rotation
              }
            }
            study s: inverse_kinematics of M { track "trial.trc" }
            """;

    private final Workbench workbench = new Workbench();

    private Workbench carts(DoubleUnaryOperator second) {
        Map<String, DoubleFunction<Vec3>> markers =
                new TreeMap<>(Map.of("A", t -> new Vec3(), "B", t -> new Vec3(second.applyAsDouble(t), 0, 0)));
        return workbench.file("trial.trc", Synthetic.trc(50, "%.2f", markers));
    }

    /** It turns through 720°, with its markers 1 cm further out than the model's. */
    private Workbench pelvis(Set<String> hidden) {
        Map<String, DoubleFunction<Vec3>> markers = new LinkedHashMap<>();
        List<String> names = List.of("A", "D", "B", "C");
        for (String name : names) {
            double phase = names.indexOf(name) * Math.PI / 2;
            markers.put(
                    name,
                    t -> hidden.contains(name) && t > 0.395 && t < 0.505
                            ? null
                            : new Vec3(
                                    0.11 * Math.cos(4 * Math.PI * t + phase),
                                    1,
                                    -0.11 * Math.sin(4 * Math.PI * t + phase)));
        }
        return workbench.file("trial.trc", Synthetic.trc(100, "%.2f", markers));
    }

    @Test
    @Tag("pitfall-Markers-1")
    void anglesStayContinuousThroughTwoTurns() {
        pelvis(Set.of())
                .solve(PELVIS)
                .has("root.rotation", t -> 4 * Math.PI * t, 1e-7)
                .has("markers.max", t -> 0.01, 1e-8)
                .has("markers.squared", t -> 4e-4, 1e-9);
    }

    @Test
    @Tag("pitfall-Markers-2")
    void whatAGapLeavesOpenIsHeldAndOnlySeenMarkersCountInTheError() {
        Results results = pelvis(Set.of("C", "D")).run(PELVIS).has("markers.rms", t -> 0.01, 1e-8);
        assertThat(results.summary.framesFailed()).isZero();
        assertThat(results.column("C.error")[45]).isNaN();
        assertThat(results.column("root.rotation")[100]).isCloseTo(4 * Math.PI, within(1e-7));
        assertThat(results.summary.failures()).singleElement().satisfies(fault -> {
            assertThat(fault.isError()).isFalse();
            assertThat(fault.message()).contains("at 0.4 s", "without `C` and `D`", "undetermined", "11 frames");
        });
    }

    @Test
    void aFrameWithoutAnyMarkerIsNotSolved() {
        Results results = pelvis(Set.of("A", "B", "C", "D")).run(PELVIS);
        assertThat(results.summary.framesFailed()).isEqualTo(11);
        assertThat(results.column("root.rotation")[100]).isCloseTo(4 * Math.PI, within(1e-7));
    }

    /** Against the stop, the carts share the excess. */
    @ParameterizedTest
    @ValueSource(strings = {KINEMATICS, "inverse_dynamics"})
    void aClampHoldsAtBothEndsAndLetsGoAgain(String kind) {
        DoubleUnaryOperator wanted = t -> Math.sin(7 * t);
        DoubleUnaryOperator gap = wanted.andThen(x -> Math.max(-0.3, Math.min(0.5, x)));
        Results results = carts(wanted)
                .solve(CARTS.formatted("range = -0.3 m to 0.5 m", kind, ""))
                .has("second.gap", gap, 1e-8)
                .has("first.travel", t -> (wanted.applyAsDouble(t) - gap.applyAsDouble(t)) / 2, 1e-8);
        if (!kind.equals(KINEMATICS)) {
            results.has(
                    "second.gap.speed",
                    t -> gap.applyAsDouble(t) == wanted.applyAsDouble(t) ? 7 * Math.cos(7 * t) : 0,
                    1e-3);
        }
    }

    /** The least of (a x² + b (x + g - t)²) / (a + b) + w (g - 1)², in which the markers act as two springs in series. */
    @Property(seed = "6", tries = 8)
    void aPreferenceWeighsAgainstTheMeanOfTheMarkers(@ForAll long seed) {
        double[] weights = new Random(seed).doubles(3, 0.1, 10).toArray();
        double series = weights[0] * weights[1] / Math.pow(weights[0] + weights[1], 2);
        String lines = "{ weight lower.A = %s  weight upper.B = %s }  prefer second.gap = 1 m weight %s"
                .formatted(weights[0], weights[1], weights[2]);
        carts(t -> t)
                .solve(CARTS.formatted("", KINEMATICS, lines))
                .has("second.gap", t -> (series * t + weights[2]) / (series + weights[2]), 1e-8);
        workbench
                .solve(CARTS.formatted("", "inverse_dynamics", lines))
                .has("second.gap.speed", t -> series / (series + weights[2]), 1e-8);
    }

    /** Any pose within the ranges, also past the shoulder's gimbal lock, where the nearer angles end on a clamp. */
    @Property(seed = "8", tries = 30)
    void theFirstPoseIsNotCaughtOnAClamp(@ForAll long seed) {
        String arm = """
                model M {
                  body upper { mass = 0  marker A = (0.05, -0.15, 0) m  marker B = (0, -0.3, 0.04) m  frame end { position = (0, -0.3, 0) m } }
                  body lower { mass = 0  marker C = (0, -0.25, 0.03) m  marker D = (0, -0.25, -0.03) m }
                  joint shoulder: custom from ground to upper {
                    coordinate flexion = 0 rad { range = -1.6 rad to 1.6 rad }
                    coordinate adduction = 0 rad { range = -2.1 rad to 1.6 rad }
                    coordinate rotation = 0 rad { range = -1.6 rad to 1.6 rad }
                    turn (0, 0, 1) by flexion  turn (1, 0, 0) by adduction  turn (0, 1, 0) by rotation
                  }
                  joint elbow: revolute from upper.end to lower { coordinate bend = 0 rad { range = 0 rad to 2.6 rad } }
                }
                study s: inverse_kinematics of M { track "trial.trc" }
                """;
        Random random = new Random(seed);
        Model model = workbench.compile(arm).model();
        Pose pose = new Pose(new Tree(model.joints()));
        IntStream.range(0, 4)
                .forEach(i -> pose.q[i] = random.nextDouble(
                        pose.tree().link(i).min(), pose.tree().link(i).max()));
        pose.q[1] = random.nextDouble(-2.1, -1);
        pose.update();
        Map<String, DoubleFunction<Vec3>> markers = new TreeMap<>();
        model.markers()
                .forEach(marker ->
                        markers.put(marker.name(), t -> new Anchor(pose.tree(), marker.point()).update(pose)));
        workbench
                .file("trial.trc", Synthetic.trc(2, "%.1f", markers))
                .solve(arm)
                .has("markers.rms", t -> 0, 1e-7);
    }

    /** The marker lies above the ridge of a roof, where the nearest point of the roof is its corner. */
    @Test
    void theBestFitMayLieOnACornerOfAJointsCurve() {
        String roof = """
                model M {
                  body b { mass = 0  marker A = (0, 0, 0) m }
                  joint j: custom from ground to b {
                    coordinate x = -0.4 m  coordinate z = 0 m
                    slide (0, 0, 1) by z + x
                    slide (1, 0, 0) by x
                    slide (0, 1, 0) by polyline(x, [-1, 0, 1] m, [-1, 0, -1] m)
                  }
                }
                study s: inverse_kinematics of M { track "trial.trc" }
                """;
        workbench
                .file("trial.trc", Synthetic.trc(20, "%.2f", Map.of("A", t -> new Vec3(t - 0.5, 0.22, t))))
                .solve(roof)
                .has("j.x", t -> Math.signum(t - 0.5) * Math.max(0, Math.abs(t - 0.5) - 0.22) / 2, 1e-7)
                .has(
                        "A.error",
                        t -> Math.abs(t - 0.5) < 0.22
                                ? Math.hypot(t - 0.5, 0.22)
                                : (Math.abs(t - 0.5) + 0.22) / Math.sqrt(2),
                        1e-7);
    }
}
