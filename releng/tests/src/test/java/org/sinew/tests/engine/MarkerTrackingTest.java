package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Code;
import org.sinew.io.results.FrameStatus;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

class MarkerTrackingTest {
    private static final String PELVIS = """
            model M {
              body pelvis {
                mass = 10 kg  inertia = (0.1, 0.1, 0.1) kg*m^2
                marker A = (0.1, 0, 0.1) m   marker B = (0.1, 0, -0.1) m
                marker C = (-0.1, 0.05, 0.05) m   marker "L D" = (-0.1, 0, -0.05) m
              }
              joint root: free from ground to pelvis
            }
            study s: inverse_dynamics of M { track "trial.trc" %s }
            """;
    private static final Map<String, Vec3> POINTS = new TreeMap<>(Map.of(
            "A",
            new Vec3(0.1, 0, 0.1),
            "B",
            new Vec3(0.1, 0, -0.1),
            "C",
            new Vec3(-0.1, 0.05, 0.05),
            "L D",
            new Vec3(-0.1, 0, -0.05)));

    private static final String SLIDER = """
            model M {
              body cart { mass = 2 kg  inertia = (1, 1, 1) kg*m^2  marker A = (0, 0, 0) m  marker B = (1, 0, 0) m  marker C = (2, 0, 0) m }
              joint rail: prismatic from ground to cart
            }
            study s: inverse_dynamics of M { %s }
            """;

    private final Workbench workbench = new Workbench();

    private Workbench pelvis(int axis, DoubleUnaryOperator angle, Set<String> hidden) {
        Map<String, DoubleFunction<Vec3>> markers = new LinkedHashMap<>();
        POINTS.forEach((name, point) -> markers.put(
                name,
                t -> hidden.contains(name) && t > 0.395 && t < 0.505
                        ? null
                        : new Transform()
                                .turn(new Transform().axis(axis), angle.applyAsDouble(t))
                                .rotate(point, new Vec3())
                                .add(new Vec3(t * t, 1, -2))));
        return workbench.file("trial.trc", Synthetic.trc(100, "%.2f", markers));
    }

    /** About y, the motion passes gimbal lock four times. */
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    @Tag("pitfall-Markers-1")
    void anglesStayContinuousThroughTwoTurns(int axis) {
        pelvis(axis, t -> 4 * Math.PI * t, Set.of())
                .solve(PELVIS.formatted(""))
                .has("root.r" + "xyz".charAt(axis), t -> 4 * Math.PI * t, 1e-7)
                .has("root.r" + "xyz".charAt(axis) + ".speed", t -> 4 * Math.PI, 1e-3)
                .has("root.tx.force", t -> 20, 1e-2)
                .has("root.ty.force", t -> 98.1, 1e-2);
    }

    @ParameterizedTest
    @ValueSource(doubles = {90, 135, 180, 270})
    void aSubjectMayFaceAnyWay(double degrees) {
        pelvis(1, t -> Math.toRadians(degrees), Set.of())
                .solve(PELVIS.formatted(""))
                .has("markers.rms", t -> 0, 1e-9);
    }

    /** A chain of hinges, far off and facing away, with three markers on each link. */
    @Property(seed = "61", tries = 20)
    void theFirstPoseIsFoundWithoutWindingAJoint(@ForAll long seed) {
        Random random = new Random(seed);
        double[] angles = random.doubles(6, -1.2, 1.2).toArray();
        angles[0] = random.nextDouble(-3.1, 3.1);
        StringBuilder model =
                new StringBuilder("model M { body base { mass = 0 }  joint root: planar from ground to base\n");
        Map<String, DoubleFunction<Vec3>> markers = new LinkedHashMap<>();
        Transform X_GB = new Transform();
        X_GB.origin.set(3, -2, 0);
        for (int i = 0; i < angles.length; i++) {
            X_GB.turn(new Vec3(0, 0, 1), angles[i]);
            model.append("body b%d { mass = 0  frame end { position = (0.3, 0, 0) m }".formatted(i));
            for (int k = 1; k <= 3; k++) {
                Vec3 seen = X_GB.apply(new Vec3(0.1 * k, 0.02 * k * k, 0), new Vec3());
                markers.put("m" + i + k, t -> seen);
                model.append(" marker m%d%d = (%d, %d, 0) cm".formatted(i, k, 10 * k, 2 * k * k));
            }
            model.append(
                    i == 0
                            ? " }  joint j0: weld from base to b0\n"
                            : " }  joint j%d: revolute from b%d.end to b%d\n".formatted(i, i - 1, i));
            X_GB.origin.addScaled(0.3, X_GB.x);
        }
        Results results = workbench
                .file("trial.trc", Synthetic.trc(10, "%.1f", markers))
                .solve(model + "} study s: inverse_dynamics of M { track \"trial.trc\" }");
        for (int i = 0; i < angles.length; i++) {
            assertThat(results.column(i == 0 ? "root.rz" : "j" + i + ".angle")[0])
                    .isCloseTo(angles[i], within(1e-9));
        }
    }

    @Test
    void framesInWhichTooFewMarkersAreSeenFailAndNameThem() {
        Results results = pelvis(2, t -> t, Set.of("C", "L D")).run(PELVIS.formatted(""));
        assertThat(results.summary.framesFailed()).isEqualTo(11);
        assertThat(results.statuses.get(40)).isEqualTo(FrameStatus.UNDETERMINED);
        assertThat(results.summary.failures().get(0).message()).contains("0.4 s", "`C` and `L D`", "root.rz");
        assertThat(results.column("root.rz")[51]).isCloseTo(0.51, within(1e-9));
    }

    @Test
    @Tag("pitfall-TRC-3")
    void aWrongUnitIsNamed() {
        assertThat(pelvis(2, t -> t, Set.of()).check(PELVIS.formatted("in mm")))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.code()).isEqualTo(Code.SUSPECT_UNITS);
                    assertThat(fault.message()).contains("1 mm", "0.001 times");
                });
    }

    private Workbench slider(DoubleFunction<Vec3> third) {
        Map<String, DoubleFunction<Vec3>> markers =
                new TreeMap<>(Map.of("A", t -> new Vec3(t, 0, 0), "B", t -> new Vec3(t + 1.1, 0, 0), "C", third));
        return workbench.file("trial.trc", Synthetic.trc(60, "%.3f", markers));
    }

    /** The best fit is the weighted mean, t + 0.1 t² / (1 + t²). A weight that changes moves the body too. */
    @Test
    void weightsMayVaryInTime() {
        slider(t -> new Vec3(5, 0, 0))
                .solve(
                        SLIDER.formatted(
                                "time = 0 s to 1 s step 0.07 s  track \"trial.trc\" { weight cart.B = (t / 1 s)^2  weight cart.C = 0 }"))
                .has("rail.travel", t -> t + 0.1 * t * t / (1 + t * t), 1e-10)
                .has("rail.travel.speed", t -> 1 + 0.2 * t / Math.pow(1 + t * t, 2), 1e-6)
                .has("rail.travel.acceleration", t -> 0.2 * (1 - 3 * t * t) / Math.pow(1 + t * t, 3), 1e-5);
    }

    @Test
    @Tag("pitfall-Markers-2")
    void aGapCountsNeitherInTheFitNorInTheErrorNorAsAnAcceleration() {
        slider(t -> t > 0.51 ? null : new Vec3(t + 2.2, 0, 0))
                .solve(SLIDER.formatted("track \"trial.trc\""))
                .has("rail.travel", t -> t + (t > 0.51 ? 0.05 : 0.1), 1e-10)
                .has("rail.travel.acceleration", t -> 0, 1e-6)
                .has("markers.rms", t -> t > 0.51 ? 0.05 : Math.sqrt(0.02 / 3), 1e-10);
    }

    @Test
    void aMarkerWithoutDataIsAWarning() {
        assertThat(slider(t -> null).check(SLIDER.formatted("track \"trial.trc\"")))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.isError()).isFalse();
                    assertThat(fault.message()).contains("`C`");
                });
    }
}
