package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Diagnostic;

/** Studies that take their motion, and perhaps their forces, from files. */
class MotionFileTest {
    private static final String MODEL = """
            model M {
              body cart { mass = 3 kg  inertia = (1, 1, 1) kg*m^2 }
              body big { mass = 1 kg  inertia = (0.3, 0.3, 0.5) kg*m^2 }
              body small { mass = 1 kg  inertia = (0.1, 0.1, 0.2) kg*m^2 }
              joint rail: prismatic from ground to cart
              joint a: revolute from ground to big { coordinate swing = 0 deg }
              joint b: revolute from ground to small { coordinate follow = 0 deg }
              constraint gear: b.follow = %s
            }
            study s: inverse_dynamics of M { motion "motion.mot" %s }
            """;
    private static final String GEAR = "3 * a.swing";
    /** A point mass of 2 kg, half a metre along a rod that lies along x at the angle 0. */
    private static final String PENDULUM = """
            model M {
              ground { frame hook { position = (0, 1, 0) m } }
              body rod { mass = 2 kg  center = (0.5, 0, 0) m  inertia = (0, 0, 0) kg*m^2 }
              joint pin: revolute from ground.hook to rod
              reserve motor on pin.angle { strength = 10 N*m }
            }
            study s: joint_reactions of M {
              motion "motion.mot"  %s
              reaction held of pin on rod along rod
              reaction pulled of pin on ground along ground
            }
            """;

    private final Workbench workbench = new Workbench();

    /** Two seconds at 100 Hz. */
    private Workbench table(String name, String header, String headings, DoubleFunction<String> row) {
        return workbench.file(
                name,
                IntStream.rangeClosed(0, 200)
                        .mapToObj(i -> i / 100.0 + "\t" + row.apply(i / 100.0) + "\n")
                        .collect(Collectors.joining(
                                "", "trial\n" + header + "endheader\ntime\t" + headings + "\n", "")));
    }

    private Workbench motion(String header, String headings, DoubleFunction<String> row) {
        return table("motion.mot", header, headings, row);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inDegrees=yes\n", "", "inDegrees=no\n"})
    @Tag("pitfall-MOT-1")
    void onlyAnglesAreInDegreesAndACoupledColumnIsNotBelieved(String header) {
        double unit = header.contains("no") ? 1 : 180 / Math.PI;
        motion(header, "travel\t/jointset/a/swing/value\tb.follow", t -> t * t + "\t" + unit * t * t + "\t99")
                .solve(MODEL.formatted(GEAR, ""))
                .has("rail.travel", t -> t * t, 1e-9)
                .has("b.follow", t -> 3 * t * t, 1e-9)
                .has("rail.travel.force", t -> 6, 1e-6)
                .has("a.swing.force", t -> 0.5 * 2 + 3 * 0.2 * 6, 1e-6)
                .has("a.swing.unconstrained_force", t -> 0.5 * 2, 1e-6)
                .has("b.follow.unconstrained_force", t -> 0.2 * 6, 1e-6);
    }

    @Test
    void aDependentColumnServesWhereItIsTheOnlyOne() {
        motion("inDegrees=no\n", "travel\tfollow", t -> "0\t" + t)
                .solve(MODEL.formatted(GEAR, ""))
                .has("a.swing", t -> t / 3, 1e-9);
    }

    /** Forwards and backwards, a Butterworth filter halves a wave at its cut-off. A ramp passes, up to both ends. */
    @Test
    @Tag("pitfall-Filter-1")
    void theFilterLeavesTheTimesAndTheEnds() {
        Results results = motion("inDegrees=no\n", "travel\tswing", t -> Math.sin(12 * Math.PI * t) + "\t" + t)
                .solve(MODEL.formatted(GEAR, "{ lowpass = 6 Hz }"))
                .has("rail.travel", t -> Math.sin(12 * Math.PI * t) / 2, 1e-6)
                .has("rail.travel.acceleration", t -> -Math.pow(12 * Math.PI, 2) * Math.sin(12 * Math.PI * t) / 2, 0.05)
                .has("a.swing.speed", t -> 1, 1e-9);
        assertThat(results.times)
                .isEqualTo(
                        IntStream.rangeClosed(0, 200).mapToObj(i -> i / 100.0).toList());
    }

    @Test
    void aRangeWithoutAStepPicksRows() {
        motion("", "travel\tswing", t -> "0\t0");
        assertThat(workbench.solve(MODEL.formatted(GEAR, "time = 1.504 s to 9 s every 20")).times)
                .containsExactly(1.5, 1.7, 1.9, 2.0);
        assertThat(workbench.check(MODEL.formatted(GEAR, "time = 3 s to 4 s")))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("only covers 0 s to 2 s"));
    }

    @Test
    void columnsThatAreMissingOrOverruledAreNamed() {
        assertThat(motion("", "travle\tswing\tfollow", t -> "0\t0\t5").check(MODEL.formatted("0", "")))
                .noneMatch(Diagnostic::isError)
                .extracting(Diagnostic::message)
                .satisfiesExactly(
                        locked -> assertThat(locked).contains("`b.follow` is locked", "5 deg"),
                        missing ->
                                assertThat(missing).contains("no column for `rail.travel`", "did you mean `travle`"));
        assertThat(motion("", "other", t -> "0").check(MODEL.formatted(GEAR, "")))
                .singleElement()
                .matches(Diagnostic::isError);
    }

    /** The file turns it steadily, but the accelerations are the forces': m r² θ″ = τ - m g r cos θ. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 4})
    void reactionsFollowFromTheForcesNotFromTheMeasuredAccelerations(double torque) {
        motion("inDegrees=no\n", "angle", t -> Double.toString(2 * t));
        DoubleUnaryOperator along = t -> 19.62 * Math.sin(2 * t) - 2 * 0.5 * 4;
        table("forces.sto", "", "motor", t -> Double.toString(torque * t))
                .solve(PENDULUM.formatted(torque == 0 ? "" : "forces \"forces.sto\""))
                .has("pin.angle.acceleration", t -> (torque * t - 9.81 * Math.cos(2 * t)) / 0.5, 1e-6)
                .has("held.fx", along, 1e-6)
                .has("held.fy", t -> torque * t / 0.5, 1e-6)
                .has("held.mz", t -> torque * t, 1e-6)
                .has("held.py", t -> 0, 1e-12)
                .has(
                        "pulled.fy",
                        t -> -along.applyAsDouble(t) * Math.sin(2 * t) - torque * t / 0.5 * Math.cos(2 * t),
                        1e-6)
                .has("pulled.py", t -> 1, 1e-12);
    }

    @Test
    void aFileOfForcesMustHaveEveryActuator() {
        motion("", "angle", t -> "0");
        assertThat(table("forces.sto", "", "moter", t -> "0").check(PENDULUM.formatted("forces \"forces.sto\"")))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("no force for `motor`", "`moter`"));
    }
}
