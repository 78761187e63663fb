package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.engine.Simulations.G;
import static org.sinew.tests.engine.Simulations.last;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Model;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.contact.EllipsoidOnPlane;
import org.sinew.numerics.Vectors;

/** Contact in forward dynamics, against closed forms. */
class ForwardContactTest {
    private final Workbench workbench = RandomMechanism.workbench();

    /** A ball of 2 kg and 50 mm that moves in the vertical plane. */
    private static String ball(String gravity, String contact, String study) {
        return """
                model M {
                  gravity = %s m/s^2
                  body ball { mass = 2 kg  inertia = (0.002, 0.002, 0.002) kg*m^2  obstacle skin: sphere { radius = 50 mm } }
                  joint j: planar from ground to ball { ty = 50 mm - 2 kg * 9.81 m/s^2 / (200 N/mm) }
                  contact c: ellipsoid_on_plane between ball.skin and ground { stiffness = 200 N/mm  %s }
                }
                study s: forward_dynamics of M { %s }
                """.formatted(gravity, contact, study);
    }

    @Test
    void aBallThatIsPushedOffEndsRollingAtFiveSeventhsOfItsSpeed() {
        Results results = workbench.solve(ball(
                "(0, -9.81, 0)",
                "static_friction = 0.5  kinetic_friction = 0.3",
                "time = 0 s to 0.5 s step 0.05 s  start j.tx = 0 m speed 2 m/s"));
        assertThat(results.column("c.fx")[2]).isCloseTo(-0.3 * 2 * G, within(1e-6));
        assertThat(last(results, "j.tx.speed")).isCloseTo(2 * 5.0 / 7, within(1e-5));
        assertThat(last(results, "c.slip_speed")).isLessThan(1e-8);
    }

    @Test
    void staticFrictionHoldsWhatKineticFrictionWouldNot() {
        String study =
                "time = 0 s to 1 s step 0.1 s  drive j.rz = 0  force f on j.tx = 2 kg * 9.81 m/s^2 * %s * min(1, t / 0.5 s)";
        String friction = "static_friction = 1  kinetic_friction = 0.8";
        Results held = workbench.solve(ball("(0, -9.81, 0)", friction, study.formatted(0.95)));
        assertThat(last(held, "j.tx")).isLessThan(1e-3);
        assertThat(last(held, "c.fx")).isCloseTo(-0.95 * 2 * G, within(1e-4));
        Results freed = workbench.solve(ball("(0, -9.81, 0)", friction, study.formatted(1.05)));
        assertThat(last(freed, "j.tx.acceleration")).isCloseTo(0.25 * G, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "plane slope { normal = (-sin(20 deg), cos(20 deg), 0) }",
                "frame slope { rotation = (0, 0, 20) deg }"
            })
    void aBallRollsDownASlope(String slope) {
        String text = ball(
                        "(0, -9.81, 0)",
                        "static_friction = 1  damping = 1 N*s/mm  damping_depth = 0.01 mm",
                        "time = 0 s to 1 s step 0.5 s  start j.ty = 54 mm")
                .replace("and ground", "and ground.slope")
                .replace("body ball", "ground { " + slope + " } body ball");
        double angle = Math.toRadians(20);

        assertThat(last(workbench.solve(text), "j.ty.acceleration"))
                .isCloseTo(-5.0 / 7 * G * Math.pow(Math.sin(angle), 2), within(1e-5));
    }

    @Test
    void aMeshComesToRestOnAnotherUnderItsWeight() {
        Results results = workbench.file("floor.obj", Synthetic.square(2, 2)).solve("""
            model M {
              ground { surface floor = "floor.obj" in m }
              body ball { mass = 2 kg  surface skin = "ball.obj" in m }
              joint j: prismatic from ground to ball { axis = (0, 1, 0)  travel = 0.45 m }
              contact c: elastic_foundation between ball.skin and ground.floor { pressure_modulus = 1 GN/m^3 }
              damper d on j.travel { damping = 100 N*s/m }
            }
            study s: forward_dynamics of M { time = 0 s to 2 s step 1 s }
            """);
        assertThat(last(results, "c.fy")).isCloseTo(2 * G, within(1e-3));
    }

    @Test
    void aBeltTakesABallAlong() {
        Results results = workbench.solve(ball(
                "(0, -9.81, 0)", "static_friction = 1  belt = (-1.4, 0, 0) m/s", "time = 0 s to 0.3 s step 0.1 s"));
        assertThat(last(results, "j.tx.speed")).isCloseTo(-1.4 * 2 / 7, within(1e-5));
    }

    @Test
    void anUndampedBounceLosesNothingAndADampedOneComesToRest() {
        String study = "time = 0 s to 3 s step 1 s  accuracy = 1e-8  start j.ty = 150 mm";
        Results lively = workbench.solve(ball("(0, -9.81, 0)", "", study));
        assertThat(G * last(lively, "j.ty")
                        + Math.pow(last(lively, "j.ty.speed"), 2) / 2
                        + 5e4 * Math.pow(last(lively, "c.depth"), 2))
                .isCloseTo(G * 0.15, within(1e-4));
        Results dull = workbench.solve(ball("(0, -9.81, 0)", "damping = 20 N*s/mm  exponent = 1.5", study));
        assertThat(last(dull, "c.depth")).isCloseTo(1e-3 * Math.pow(2 * G / 200, 1 / 1.5), within(1e-9));
    }

    @Property(seed = "6", tries = 10)
    void anEllipsoidTouchesWithItsDeepestPointAndKnowsItsStiffness(@ForAll long seed) {
        RandomMechanism mechanism = new RandomMechanism(seed);
        mechanism.add(
                "attach x to b1 { obstacle egg: ellipsoid { radii = (2, 3, 4) m  rotation = %s rad } }",
                mechanism.vector(2));
        mechanism.add("contact c: ellipsoid_on_plane between x.egg and b0.a { stiffness = 10 N/m  exponent = 1.2 }");
        Model model =
                workbench.compile(mechanism.text("time = 0 s to 0 s step 1 s")).model();
        Pose pose = new Pose(new Tree(model.joints()));
        Motion change = new Motion(pose);
        Arrays.setAll(change.u, i -> mechanism.number(1));
        change.update();
        double[] start = pose.q.clone();
        EllipsoidOnPlane contact =
                new EllipsoidOnPlane(model.ellipsoidContacts().get(0), pose.tree());
        GeneralisedForces sink = new GeneralisedForces(pose);
        DoubleFunction<double[]> forces = distance -> {
            Arrays.setAll(pose.q, i -> start[i] + distance * change.u[i]);
            pose.update();
            contact.update(pose, new Motion(pose));
            double[] sum = new double[start.length];
            contact.push(sink.into(sum));
            sum[start.length - 1] = contact.depth();
            return sum;
        };
        double[] differenced = Differences.rates(forces);
        double sinking = differenced[start.length - 1];
        differenced[start.length - 1] = 0;
        double power = Vectors.dot(forces.apply(0), change.u, start.length - 1);
        assertThat(power).isCloseTo(-contact.force().norm() * sinking, within(1e-5));
        double[] analytic = new double[start.length];
        contact.pushRate(change, sink.into(analytic));
        Differences.assertClose("stiffness", analytic, differenced, 1e-7);
    }
}
