package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Custom joints, the constraints on coordinates and the forces that OpenSim's models have, against closed forms. */
class CustomJointTest {
    /** A bead of 2 kg on the wire y = 3 x². SIMM's spline through points of a parabola is that parabola. */
    private static final String BEAD = """
            model M {
              body bead { mass = 2 kg  inertia = (1, 1, 1) kg*m^2 }
              joint wire: custom from ground to bead {
                coordinate x = 0 m
                slide (1, 0, 0) by x
                slide (0, 1, 0) by %s
              }
              %s
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.1 s  %s }
            """;

    private static final String SPLINE = "spline(x, [-1, -0.2, 0.1, 0.5, 1] m, [3, 0.12, 0.03, 0.75, 3] m)";
    private static final String GEARS = """
            model M {
              body big { mass = 1 kg  inertia = (0.3, 0.3, 0.5) kg*m^2 }
              body small { mass = 1 kg  inertia = (0.1, 0.1, 0.2) kg*m^2 }
              joint a: revolute from ground to big
              joint b: revolute from ground to small
              %s
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.1 s  drive a.angle = 1 rad * (t / 1 s)^2  %s }
            """;
    private static final String BLOCK = """
            model M {
              body block { mass = 2 kg  inertia = (1, 1, 1) kg*m^2 }
              joint j: planar from ground to block
              %s
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.1 s  recruitment = polynomial(2)  %s }
            """;
    private static final String TURNED = "drive j.tx = 1 m  drive j.ty = 0  drive j.rz = 90 deg";

    private final Workbench workbench = new Workbench();

    /** Lagrange's equation: m (1 + y'²) x″ + m y' y'' x′² + m g y'. */
    @ParameterizedTest
    @ValueSource(strings = {SPLINE, "3 * x * x / 1 m"})
    void aCoupledAxisAddsItsInertiaItsBiasAndItsWeight(String height) {
        workbench
                .solve(BEAD.formatted(height, "", "drive wire.x = 0.9 m * (t / 1 s)^2"))
                .has(
                        "wire.x.force",
                        t -> {
                            double slope = 6 * 0.9 * t * t;
                            return 2 * ((1 + slope * slope) * 1.8 + slope * 6 * Math.pow(1.8 * t, 2) + 9.81 * slope);
                        },
                        1e-9);
    }

    @Test
    void fdkFindsWhereTheWireBalancesAPush() {
        workbench
                .solve(BEAD.formatted(
                        SPLINE, "fdk along = wire.x  force f on bead = (50 N/s * t, 0, 0)", "fdk_tolerance = 1e-8 N"))
                .has("wire.x", t -> 50 * t / (2 * 9.81 * 6), 1e-9);
    }

    /** With b = a², the driven wheel also needs 2 a I b″. */
    @Test
    void aCouplerPassesTheDependentLoadOn() {
        workbench
                .solve(GEARS.formatted("constraint gear: b.angle = a.angle * a.angle / 1 rad", ""))
                .has("b.angle.acceleration", t -> 12 * t * t, 1e-9)
                .has("a.angle.force", t -> 0.5 * 2 + 2 * t * t * 0.2 * 12 * t * t, 1e-9)
                .has("b.angle.force", t -> 0, 1e-9)
                .has("gear.reaction", t -> 0.2 * 12 * t * t, 1e-9);
    }

    @Test
    void aLimitFadesInOverItsTransition() {
        String limit = """
                limit stop on a.angle {
                  range = 0.05 rad to 0.5 rad  transition = 0.28 rad
                  stiffness = 10 N*m/rad  upper_stiffness = 100 N*m/rad  damping = 2 N*m*s/rad
                }
                """;
        double[] force =
                workbench.solve(GEARS.formatted(limit, "drive b.angle = 0")).column("stop.force");
        assertThat(force[0]).isBetween(0.01, 0.1 * 10 * 0.05);
        assertThat(force[5]).isZero();
        assertThat(force[8]).isCloseTo(-0.5 * (100 * 0.14 + 2 * 1.6), within(1e-9));
        assertThat(force[10]).isCloseTo(-(100 * 0.5 + 2 * 2), within(1e-9));
    }

    @Test
    void anActuatorStopsAtItsBoundAndLeavesTheRestToOthers() {
        String actuators = """
                reserve near on a.angle { strength = 1 N*m  min_activity = 0  max_activity = 0.2 }
                reserve far on a.angle { strength = 1 N*m }
                constraint lock: b.angle = 0
                """;
        workbench
                .solve(GEARS.formatted(actuators, ""))
                .has("near.force", t -> 0.2, 1e-9)
                .has("far.force", t -> 0.8, 1e-9);
    }

    /** The block is turned a quarter, so its own x is up, and its point (0, 0.5, 0) lies half a metre behind it. */
    @Test
    void pointAndTorqueActuatorsActInTheAxesThatTheyName() {
        String actuators = """
                actuator lift: force on at(block, (0, 0.5, 0) m) { direction = (2, 0, 0)  axes = block  strength = 10 N }
                actuator twist: torque on block { direction = (0, 0, -1)  strength = 10 N*m }
                """;
        workbench
                .solve(BLOCK.formatted(actuators, TURNED))
                .has("lift.force", t -> 19.62, 1e-9)
                .has("twist.force", t -> -0.5 * 19.62, 1e-9);
    }

    @Test
    void aLoadFromAFileActsThroughItsMovingPointInAnyAxes() {
        String load = """
                table plate = "plate.csv" { vector f = "f" in N  vector p = "p" in m }
                force push on block = plate.f { at = plate.p  axes = block }
                """;
        workbench
                .file("plate.csv", "time,fx,fy,fz,px,py,pz\n0,10,0,0,1,0,0\n1,30,0,0,3,0,0\n")
                .solve(BLOCK.formatted(load, TURNED))
                .has("j.ty.force", t -> 19.62 - (10 + 20 * t), 1e-9)
                .has("j.rz.force", t -> -2 * t * (10 + 20 * t), 1e-9);
    }

    @Test
    @Tag("pitfall-Recruitment-1")
    void aFreeBodyWithNothingToCarryItNamesTheCoordinateAndTheMissingLoad() {
        Results results = workbench
                .file("still.csv", "time,tx,ty,rz\n0,0,1,0\n1,0,1,0\n")
                .run(BLOCK.formatted("reserve hip on j.rz { strength = 1 N*m }", "motion \"still.csv\""));
        assertThat(results.summary.failures())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("at 0 s", "`j.ty`", "19.62 N is missing"));
    }
}
