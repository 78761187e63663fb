package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.scene.Layer;
import org.sinew.analysis.scene.Scene;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.io.results.FrameStatus;
import org.sinew.numerics.Vec3;

/** A wheel of 30 mm, on which cords from the left wind as it turns clockwise. */
class PathStudiesTest {
    private static final String WHEEL = """
            model M {
              gravity = (0, 0, 0) m/s^2
              ground {
                point anchor = (-200, 30, 0) mm
                obstacle rim: %s
              }
              body wheel { mass = 0  point knot = (30, -50, 0) mm }
              joint axle: revolute from ground to wheel { axis = (0, 0, -1) }
              %s
            }
            study s: %s of M { time = 0 s to 1 s step 0.1 s  %s }
            """;
    private static final String CYLINDER = "cylinder { radius = 30 mm  length = 20 mm  side = (0, 1, 0) }";
    private static final String CORD = "path = ground.anchor -> wheel.knot  wrap ground.rim";
    private static final String TURN = "drive axle.angle = 1 rad/s * t";
    private static final double R = 0.03;

    /** Two straight lines and a quarter of a turn. */
    private static final double LENGTH = 0.25 + R * Math.PI / 2;

    private final Workbench workbench = new Workbench();

    private static String wheel(String parts, String kind, String study) {
        return WHEEL.formatted(CYLINDER, parts, kind, study);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CYLINDER,
                "sphere { radius = 30 mm  side = (0, 1, 0) }",
                "ellipsoid { radii = (30, 30, 50) mm  side = (0, 1, 0) }"
            })
    void aWrappedLigamentHoldsATorqueInFdk(String obstacle) {
        String parts = "ligament band { " + CORD + " stiffness = 1000 N  linear_strain = 0  reference_strain = 0 }"
                + " fdk turn = axle.angle  torque load on wheel = (0, 0, -0.5 - t / 1 s) N*m";
        workbench
                .solve(WHEEL.formatted(obstacle, parts, "inverse_dynamics", "fdk_tolerance = 1e-7 N")
                        .replace("(30, -50, 0)", "(30, -20, 0)"))
                .has("band.force", t -> (0.5 + t) / R, 1e-4)
                .has("turn", t -> (0.5 + t) / R / 1000 * (LENGTH - 0.03) / R, 1e-6);
    }

    @Test
    void aLigamentsDampingActsOnlyWhileItLengthens() {
        String parts = "ligament band { " + CORD
                + " stiffness = 1000 N  linear_strain = 0  slack_length = 250 mm  damping = 40 N*s  dissipation = 2 s/m }";
        for (int sign : new int[] {1, -1}) {
            workbench
                    .solve(wheel(parts, "inverse_dynamics", TURN + " * " + sign))
                    .has(
                            "band.force",
                            t -> 1000 * ((LENGTH + sign * R * t) / 0.25 - 1) * (1 + 2 * sign * R)
                                    + Math.max(0, 40 * sign * R / 0.25),
                            1e-9);
        }
    }

    @Test
    void momentArmsIncludeCoupledMotionAndIgnoreLocks() {
        String parts = "muscle m { " + CORD + " strength = 1 N }"
                + " body crank { mass = 0 }  joint shaft: revolute from ground to crank"
                + " constraint gear: axle.angle = shaft.angle * shaft.angle / 1 rad";
        String arms = " moment_arms = shaft.angle, axle.angle";
        workbench
                .solve(wheel(parts, "muscle_analysis", "drive shaft.angle = 1 rad/s * t" + arms))
                .has("m.length", t -> LENGTH + R * t * t, 1e-12)
                .has("m.speed", t -> 2 * R * t, 1e-12)
                .has("m.moment_arm.shaft.angle", t -> -2 * R * t, 1e-12);
        workbench
                .solve(wheel(parts + " constraint lock: shaft.angle = 0.5 rad", "muscle_analysis", arms))
                .has("m.moment_arm.shaft.angle", t -> -R, 1e-12);
    }

    @Test
    void aMomentArmFollowsAClosedLoop() {
        String parts = "muscle m { " + CORD + " strength = 1 N }"
                + " body twin { mass = 0 }  joint shaft: revolute from ground to twin  joint glue: weld from twin to wheel";
        workbench
                .solve(wheel(parts, "muscle_analysis", TURN + " moment_arms = shaft.angle"))
                .has("m.moment_arm.shaft.angle", t -> R, 1e-9);
    }

    @Test
    void aMovingPointGivesAMuscleItsLeverage() {
        String parts =
                "muscle m { path = ground.anchor -> at(ground, (axle.angle * 10 mm/rad, 30 mm, 0))  strength = 100 N }"
                        + " torque load on wheel = (0, 0, -0.5) N*m";
        workbench
                .solve(wheel(parts, "inverse_dynamics", TURN))
                .has("m.length", t -> 0.2 + 0.01 * t, 1e-12)
                .has("m.force", t -> 50, 1e-9);
    }

    @Test
    void aMuscleAnalysisHasTheFibresOfItsGivenActivity() {
        String parts = "muscle m: thelen { " + CORD
                + " strength = 100 N  fibre_length = 50 mm  pennation = 30 deg  tendon_length = 240 mm  tendon_strain = 0  min_activity = 0.1 }";
        DoubleUnaryOperator reach = t -> LENGTH - 0.24 - R * t;
        DoubleUnaryOperator fibre = t -> Math.hypot(reach.applyAsDouble(t), 0.025);
        DoubleUnaryOperator speed = t -> -R * reach.applyAsDouble(t) / fibre.applyAsDouble(t);
        DoubleUnaryOperator active = t -> {
            double activity = Math.max(0.1, t);
            double v = speed.applyAsDouble(t) / 0.5 / (0.25 + 0.75 * activity);
            return 100
                    * activity
                    * Math.exp(-Math.pow(fibre.applyAsDouble(t) / 0.05 - 1, 2) / 0.45)
                    * (1 + v)
                    / (1 - 4 * v);
        };
        DoubleUnaryOperator passive =
                t -> 100 * Math.max(0, Math.expm1(5 * (fibre.applyAsDouble(t) / 0.05 - 1) / 0.6)) / Math.expm1(5);
        workbench
                .solve(wheel(parts, "muscle_analysis", TURN + " * -1  activity m = t / 1 s"))
                .has("m.fibre_length", fibre, 1e-12)
                .has("m.fibre_speed", speed, 1e-12)
                .has("m.tendon_length", t -> 0.24, 1e-12)
                .has("m.pennation", t -> Math.atan2(0.025, reach.applyAsDouble(t)), 1e-12)
                .has("m.active_fibre_force", active, 1e-9)
                .has("m.passive_fibre_force", passive, 1e-9);
    }

    /** The fibres are still, at 1.2 times their optimal length. */
    @ParameterizedTest
    @CsvSource({"none, 1, 0", "active, 0.9149472287300311, 0", "full, 0.9149472287300311, 2.913233852883"})
    void physiologyChoosesAMusclesStrength(String physiology, double share, double passive) {
        String parts = "muscle m: thelen { " + CORD
                + " strength = 100 N  fibre_length = 50 mm  tendon_strain = 0  tendon_length = " + (LENGTH - 0.06)
                + " m }" + " torque load on wheel = (0, 0, -1.5) N*m";
        workbench
                .solve(wheel(parts, "static_optimisation", "drive axle.angle = 0  physiology = " + physiology))
                .has("m.activity", t -> (50 - passive) / (100 * share), 1e-6);
    }

    @Test
    @Tag("pitfall-Recruitment-1")
    void aLoneMuscleWhoseMomentArmChangesSignNamesWhatIsMissing() {
        String parts =
                "muscle m { path = at(ground, (-200, 0, 0) mm) -> at(wheel, (30, 0, 0) mm)  strength = 1000 N } torque load on wheel = (0, 0, 0.2) N*m";
        Results results = workbench.run(wheel(parts, "inverse_dynamics", "drive axle.angle = 0.55 rad - 1 rad/s * t"));
        assertThat(results.statuses.subList(0, 6)).containsOnly(FrameStatus.OK);
        assertThat(results.statuses.subList(6, 11)).containsOnly(FrameStatus.OVERLOADED);
        assertThat(results.summary.failures().get(0).message())
                .contains("at 0.6 s", "`axle.angle`", "0.2 N*m is missing");
    }

    @Test
    void aPathThatSlipsToTheWrongSideIsReported() {
        String parts =
                "muscle m { path = at(ground, (-200, 0, 10) mm) -> at(wheel, (60, 0, 10) mm)  wrap ground.rim  strength = 1 N }";
        Results results = workbench.run(WHEEL.formatted(
                "sphere { radius = 30 mm  side = (0, 1, 0) }",
                parts,
                "muscle_analysis",
                "drive axle.angle = 1 rad/s * t - 0.5 rad"));
        assertThat(results.statuses).containsOnly(FrameStatus.OK);
        assertThat(results.summary.failures())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("`m` passes `ground.rim` on the wrong side");
    }

    @Test
    void theSceneDrawsTheArcOnItsObstacle() {
        PreparedStudy study =
                workbench.prepare(wheel("muscle m { " + CORD + " strength = 1 N }", "muscle_analysis", TURN));
        Scene scene = new Scene(study.study().model(), study.data(), 1000);
        List<Vec3> outline = scene.reference().outlines().getOrDefault(0, List.of());
        assertThat(scene.layers()).contains(Layer.OBSTACLES);
        assertThat(outline.subList(1, outline.size() - 1)).hasSizeGreaterThan(5).allSatisfy(point -> {
            assertThat(point.norm()).isCloseTo(R, within(1e-12));
            assertThat(Math.min(point.x, point.y)).isGreaterThan(-1e-12);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            cylinder { radius = 0 mm  length = 1 m }                   | muscle m { CORD strength = 1 N }                 | radius of `ground.rim` must be positive
            cylinder { radius = 1 mm  length = 1 m  side = (0, 0, 1) } | muscle m { CORD strength = 1 N }                 | along its own axis
            sphere { radius = 1 mm }                                   | muscle m { CORD from 2 to 3  strength = 1 N }    | no stretch from 2 to 3
            sphere { radius = 1 mm }                                   | muscle m { CORD strength = 1 N  min_activity = 2 } | max_activity of `m` cannot be 1
            sphere { radius = 1 mm } | muscle m { path = ground.anchor -> wheel.knot while axle.angle from 0 to 1 rad  strength = 1 N } | fewer than two points
            sphere { radius = 1 mm } | tissue soft: thelen { eccentric_force = 1 } muscle m: thelen { CORD tissue = soft  strength = 1 N  fibre_length = 9 cm } | eccentric_force of `m` cannot be 1
            """)
    void badValuesAreNamed(String obstacle, String parts, String message) {
        assertThat(workbench.faultsOfText(
                        WHEEL.formatted(obstacle, parts.replace("CORD", CORD), "inverse_dynamics", TURN)))
                .extracting(fault -> fault.message() + " " + fault.help())
                .anyMatch(text -> text.contains(message));
    }

    @Test
    void aCurveThatWouldWaveIsRefused() {
        String parts = "tissue odd: millard { active_floor = 0.45 }  muscle m: millard { " + CORD
                + " tissue = odd  strength = 1 N  fibre_length = 9 cm }";
        assertThat(workbench.check(wheel(parts, "inverse_dynamics", TURN)))
                .extracting(Diagnostic::message)
                .anyMatch(text -> text.contains("active force-length curve would wave"));
    }
}
