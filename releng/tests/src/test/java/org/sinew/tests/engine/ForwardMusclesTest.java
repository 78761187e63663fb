package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.engine.Simulations.last;
import static org.sinew.tests.engine.Simulations.slider;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Excited and servo muscles, against closed forms and Commons Math's integrator. */
class ForwardMusclesTest {
    private final Workbench workbench = RandomMechanism.workbench();

    /** The equations of the manual's page on muscles, in explicit form. The fibres only shorten and lengthen slowly. */
    private static final class HillOnMass implements FirstOrderDifferentialEquations {
        @Override
        public int getDimension() {
            return 4;
        }

        @Override
        public void computeDerivatives(double time, double[] y, double[] rates) {
            double excitation = 0.3 + 0.1 * Math.sin(10 * time);
            double grade = 0.5 + 1.5 * y[2];
            double stretch = (0.3 - y[0] - y[3] - 0.2) / (0.04 * 0.2);
            double tension = stretch < 0.5 ? 4 * Math.pow(Math.max(0, stretch), 2) / 3 : (4 * stretch - 1) / 3;
            double away = y[3] / 0.1 - 1;
            double share =
                    (tension - Math.pow(Math.max(0, away) / 0.6, 2)) / (y[2] * Math.pow(1 - away * away / 0.49, 2));
            rates[0] = y[1];
            rates[1] = (100 * tension - 25) / 2;
            rates[2] = (excitation - y[2]) / (excitation > y[2] ? 0.01 * grade : 0.04 / grade);
            rates[3] = share < 1 ? (share - 1) / (1 + 4 * share) : 0.08 * (share - 1) / (1.4 - share);
        }
    }

    @Test
    void aHillMuscleLiftsAsAnExplicitIntegratorFinds() {
        Results results = workbench.solve(
                slider(
                        """
                ground { point far = (0.3, 0, 0) m }
                muscle m: hill { path = block -> ground.far  strength = 100 N  fibre_length = 0.1 m  tendon_length = 0.2 m }
                force weight on rail.travel = -25 N
                """,
                        "time = 0 s to 0.5 s step 0.1 s  accuracy = 1e-8  start m = 0.3 fibre_length 97 mm  excite m = 0.3 + 0.1 * sin(10 Hz * t)"));
        List<String> states = List.of("rail.travel", "rail.travel.speed", "m.activity", "m.fibre_length");
        double[] y = {0, 0, 0.3, 0.097};
        new DormandPrince853Integrator(1e-10, 1e-3, 1e-11, 1e-11).integrate(new HillOnMass(), 0, y, 0.5, y);
        assertThat(states.stream().mapToDouble(name -> last(results, name)).toArray())
                .containsExactly(y, within(5e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hill", "thelen", "thelen_deprecated", "millard"})
    void aSlackOrIdleMuscleIsNoObstacle(String kind) {
        Results results = workbench.solve(
                slider(
                        "ground { point far = (0.3, 0, 0) m } muscle m: " + kind
                                + " { path = block -> ground.far  strength = 1 kN  fibre_length = 0.1 m  tendon_length = 0.2 m  pennation = 20 deg }",
                        "time = 0 s to 2 s step 20 ms  drive rail.travel = 150 mm * sin(2 * pi * 1 Hz * t)  excite m = stairs(t, [0, 1, 1.3] s, [0, 1, 0])"));
        assertThat(DoubleStream.of(results.column("m.force")))
                .allMatch(force -> force >= 0)
                .anyMatch(force -> force > 100);
        assertThat(results.column("m.force")[12]).isLessThan(1.1);
    }

    @Test
    void aShortPulseBetweenFramesIsNotSteppedOver() {
        String parts = "reserve r on rail.travel { strength = 2 kN }";
        String study = "time = 0 s to 1 s step 1 s  ";
        Results written = workbench.solve(
                slider(parts, study + "excite r = polyline(t, [0, 700, 701, 702, 1000] ms, [0, 0, 1, 0, 0])"));
        assertThat(last(written, "rail.travel.speed")).isCloseTo(1, within(1e-6));
        workbench.file("u.csv", "time,r\n0,0\n0.7,0\n0.701,1\n0.702,0\n1,0\n");
        assertThat(last(workbench.solve(slider(parts, study + "controls \"u.csv\"")), "rail.travel.speed"))
                .isCloseTo(1, within(1e-6));
    }

    @Test
    void anExcitationMayFeedBack() {
        workbench
                .solve(
                        slider(
                                "reserve r on rail.travel { strength = 8 N }",
                                "time = 0 s to 2 s step 0.5 s  accuracy = 1e-8  start rail.travel = 1 m  excite r = -rail.travel / 1 m"))
                .has("rail.travel", t -> Math.cos(2 * t), 1e-6);
    }

    @Test
    void aServoMuscleGivesWayByItsLoadAndNeverExceedsItsStrength() {
        Simulations.recordTravel(workbench, t -> 0.05 * t);
        String parts = """
                ground { point far = (1, 0, 0) m }
                muscle m { path = block -> ground.far  strength = 2 cm^2 * 87.1 N/cm^2 }
                force weight on rail.travel = -%s N
                """;
        String study = "time = 0 s to 1 s step 0.1 s  motion \"x.csv\"  servo_stretch = 4 mm";
        Results light = workbench.solve(slider(parts.formatted(87.1), study));
        assertThat(last(light, "m.length") - last(light, "m.recorded_length")).isCloseTo(0.002, within(1e-7));
        Results heavy = workbench.solve(slider(parts.formatted(200), study));
        assertThat(last(heavy, "m.force")).isCloseTo(174.2, within(1e-9));
        assertThat(last(heavy, "rail.travel.acceleration")).isCloseTo((174.2 - 200) / 2, within(1e-6));
    }

    @Test
    void aRepeatedCycleGoesOnOverTheFloorAndClosesInHeight() {
        DoubleUnaryOperator walk = t -> 1.2 * t + 0.03 * Math.sin(2 * Math.PI * t);
        Simulations.recordTravel(workbench, walk);
        String text = slider(
                "reserve r on rail.travel { strength = 1 N }",
                "time = 0.5 s to 4.5 s step 0.1 s  motion \"x.csv\"  repeat = 0.5 s to 1.5 s  servo r { stiffness = 1e7 N/m  damping = 1e4 N*s/m }");
        workbench.solve(text).has("rail.travel", walk, 1e-6);
        workbench
                .solve(text.replace("to block", "to block { axis = (0, 1, 0) }"))
                .has("rail.travel.recorded", t -> 0.6 + 0.03 * Math.sin(2 * Math.PI * t), 1e-7);
    }
}
