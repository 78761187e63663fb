package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.io.results.FrameStatus;

class KinematicsTest {
    private static final String HINGE = """
            model M {
              gravity = (0, 0, 0) m/s^2
              body arm { mass = 2 kg  inertia = (0.1, 0.1, 0.1) kg*m^2  point tip = (1, 0, 0) m }
              joint hinge: revolute from ground to arm
              %s
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.1 s  %s }
            """;
    private static final String LIMB = """
            model M {
              body thigh { mass = 0  frame knee { position = (0.4, 0, 0) m } }
              body shank { mass = 0  point foot = (0.4, 0, 0) m }
              joint hip: revolute from ground to thigh
              joint knee: revolute from thigh.knee to shank
            }
            study s: inverse_dynamics of M {
              time = 0 s to 1 s step 0.25 s
              drive position(shank.foot, ground).x = %s
              drive position(shank.foot, ground).y = 0
              %s
            }
            """;

    private final Workbench workbench = new Workbench();

    /** The coupler of a parallelogram only translates, so the crank holds m (g cos θ + r θ'') r. */
    @Test
    void jointsCloseALoop() {
        String text = """
                model M {
                  ground { frame right { position = (1, 0, 0) m } }
                  body crank { mass = 0  frame end { position = (0.5, 0, 0) m } }
                  body rocker { mass = 0  frame end { position = (0.5, 0, 0) m } }
                  body coupler { mass = 3 kg  center = (0.5, 0, 0) m  inertia = (1, 1, 1) kg*m^2  frame end { position = (1, 0, 0) m } }
                  joint a: revolute from ground to crank { angle = 50 deg }
                  joint b: revolute from crank.end to coupler { angle = -45 deg }
                  joint d: revolute from ground.right to rocker { angle = 60 deg }
                  joint c: revolute from coupler.end to rocker.end { angle = 50 deg }
                }
                study s: inverse_dynamics of M { time = 0 s to 1 s step 0.25 s  drive a.angle = 0.4 rad + 2 rad * (t / 1 s)^2 }
                """;
        DoubleUnaryOperator angle = t -> 0.4 + 2 * t * t;
        workbench
                .solve(text)
                .has("d.angle", angle, 1e-10)
                .has("c.angle", angle, 1e-10)
                .has("c.angle.acceleration", t -> 4, 1e-8)
                .has("a.angle.force", t -> 3 * (9.81 * Math.cos(angle.applyAsDouble(t)) + 0.5 * 4) * 0.5, 1e-8)
                .has("d.angle.force", t -> 0, 1e-8)
                .has("c.reaction.mz", t -> 0, 1e-8)
                .has(
                        "c.reaction.fy",
                        t -> -1.5
                                * (9.81
                                        + 2 * Math.cos(angle.applyAsDouble(t))
                                        - 8 * t * t * Math.sin(angle.applyAsDouble(t))),
                        1e-8);
        assertThat(workbench.check(text)).extracting(Diagnostic::code).containsExactly(Code.REDUNDANT_CONSTRAINT);
    }

    @Test
    void aUniversalJointTurnsAboutXAndThenY() {
        workbench.solve("""
                model M {
                  body rod { mass = 0  point tip = (0, 0, 1) m }
                  joint cross: universal from ground to rod
                  measure x = position(rod.tip, ground).x
                  measure y = position(rod.tip, ground).y
                }
                study s: inverse_dynamics of M { time = 0 s to 1 s step 0.5 s  drive cross.rx = 1 rad/s * t  drive cross.ry = 0.3 rad }
                """).has("x", t -> Math.sin(0.3), 1e-12).has("y", t -> -Math.sin(t) * Math.cos(0.3), 1e-12);
    }

    @Test
    void springsAndDampersResistTheMotion() {
        workbench
                .solve(HINGE.formatted("""
                spring k on hinge.angle { stiffness = 5 N*m/rad  rest = 0.2 rad }
                damper d on hinge.angle { damping = 0.7 N*m*s/rad }
                torque help on arm = (0, 0, 1) N*m
                """, "drive hinge.angle = 1 rad * (t / 1 s)^2"))
                .has("d.force", t -> -1.4 * t, 1e-12)
                .has("hinge.angle.force", t -> 0.2 + 5 * (t * t - 0.2) + 1.4 * t - 1, 1e-12);
    }

    @Test
    void aDrivenRotationGoesOnPastHalfATurn() {
        workbench
                .solve(HINGE.formatted("", "drive rotation(arm, ground).z = 10 rad/s * t"))
                .has("hinge.angle", t -> 10 * t, 1e-10);
    }

    @Test
    void aStraightLimbFindsItsBend() {
        Results results = workbench.solve(LIMB.formatted("0.7 m - 0.3 m/s * t", ""));
        double side = Math.signum(results.column("knee.angle")[0]);
        results.has("knee.angle", t -> side * 2 * Math.acos((0.7 - 0.3 * t) / 0.8), 1e-10);
    }

    @Test
    @Tag("pitfall-Kinematics-1")
    void aTargetOutOfReachIsNamedWithTheDistanceAndOtherFramesAreKept() {
        Results results = workbench.run(LIMB.formatted("0.6 m + 0.25 m * sin(pi * 1 Hz * t)", ""));
        assertThat(results.statuses)
                .containsExactly(
                        FrameStatus.OK, FrameStatus.OK, FrameStatus.UNREACHABLE, FrameStatus.OK, FrameStatus.OK);
        assertThat(results.column("knee.angle")[2]).isNaN();
        assertThat(results.summary.failures().get(0).message())
                .contains("0.5 s", "position(shank.foot, ground).x", "50 mm");
    }

    @Test
    void theVeryEndOfTheReachIsSingular() {
        assertThat(workbench.run(LIMB.formatted("0.6 m + 0.2 m/s * t", "")).statuses)
                .endsWith(FrameStatus.OK, FrameStatus.SINGULAR);
    }

    @Test
    void anUndefinedDriveFailsOnlyItsFrames() {
        Results results = workbench.run(HINGE.formatted("", "drive hinge.angle = 1 rad * sqrt(0.75 - t / 1 s)"));
        assertThat(results.statuses.subList(7, 9)).containsExactly(FrameStatus.OK, FrameStatus.UNDEFINED);
        assertThat(results.summary.framesFailed()).isEqualTo(3);
    }

    @Test
    @Tag("pitfall-Kinematics-1")
    void oneDriveTooManyNamesThoseInConflict() {
        assertThat(workbench.check(LIMB.formatted("0.5 m", "drive knee.angle = 0")))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.code()).isEqualTo(Code.DRIVEN_TWICE);
                    assertThat(fault.message()).contains("knee.angle", "position(shank.foot, ground).x");
                });
    }

    @Test
    void asManyDrivesAsCoordinatesCanStillLeaveOneUndetermined() {
        String text = LIMB.formatted("", "")
                .replaceAll("drive.*\\.x = ", "drive hip.angle = 0")
                .replaceAll("drive.*\\.y", "drive position(thigh.knee, ground).y");
        assertThat(workbench.check(text))
                .extracting(Diagnostic::code)
                .containsExactly(Code.UNDETERMINED, Code.DRIVEN_TWICE);
        assertThat(workbench.check(text).get(0).message())
                .contains("`knee.angle`")
                .doesNotContain("hip");
    }

    private Workbench withTable(double rate, String timeFormat, double end, DoubleUnaryOperator degrees) {
        return workbench.file(
                "motion.csv",
                IntStream.rangeClosed((int) ((1 - end) * rate), (int) (end * rate))
                        .mapToObj(i -> String.format(Locale.ROOT, timeFormat, i / rate) + ","
                                + degrees.applyAsDouble(i / rate))
                        .collect(Collectors.joining("\n", "time,flexion\n", "\n")));
    }

    @Test
    void aTableWithRoundedTimesGivesTheTrueAcceleration() {
        withTable(60, "%.3f", 1, t -> Math.toDegrees(Math.sin(3 * t)))
                .solve(HINGE.formatted(
                        "table motion = \"motion.csv\" { column flexion in deg }",
                        "drive hinge.angle = motion.flexion"))
                .has("hinge.angle.acceleration", t -> -9 * Math.sin(3 * t), 1e-3);
    }

    @Test
    void aFilterRemovesNoiseWithoutLag() {
        withTable(200, "%.3f", 3, t -> Math.toDegrees(Math.sin(3 * t) + 0.01 * Math.sin(300 * t)))
                .solve(HINGE.formatted(
                        "table motion = \"motion.csv\" { lowpass = 6 Hz  column flexion in deg }",
                        "drive hinge.angle = motion.flexion"))
                .has("hinge.angle", t -> Math.sin(3 * t), 1e-4);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1    | column a = "flexoin" in deg                   | UNKNOWN_NAME | did you mean `flexion`
            0.75 | column a = "flexion" in deg                   | OUTSIDE_DATA | 0.25 s to 0.75 s
            1    | lowpass = 10 Hz column a = "flexion" in deg   | BAD_VALUE    | sampled at 20 Hz
            """)
    void aTableThatCannotServeIsRefused(double end, String columns, Code code, String words) {
        assertThat(withTable(20, "%.2f", end, t -> t)
                        .check(HINGE.formatted(
                                "table motion = \"motion.csv\" { " + columns + " }", "drive hinge.angle = motion.a")))
                .singleElement()
                .satisfies(fault -> {
                    assertThat(fault.code()).isEqualTo(code);
                    assertThat(fault.message()).contains(words);
                });
    }

    @Test
    void aColumnCannotHideAnother() {
        assertThat(workbench.check(HINGE.formatted("measure status = hinge.angle", "drive hinge.angle = 0")))
                .extracting(Diagnostic::code)
                .containsExactly(Code.DUPLICATE_NAME);
    }
}
