package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sinew.tests.engine.Simulations.G;
import static org.sinew.tests.engine.Simulations.slider;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinew.config.Body;
import org.sinew.config.Inertia;
import org.sinew.config.Model;
import org.sinew.config.Station;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.numerics.Vec3;
import org.sinew.numerics.Vectors;

/** Integration and constraints, against closed forms and conservation laws. */
class ForwardDynamicsTest {
    private final Workbench workbench = RandomMechanism.workbench();

    @Test
    void aDampedSpringSwingsAsItShouldAtEachAccuracy() {
        double frequency = Math.sqrt(400 - 1);
        for (double accuracy : new double[] {1e-4, 1e-7, 1e-10}) {
            workbench
                    .solve(slider(
                            "spring k on rail.travel { stiffness = 800 N/m  damping = 4 N*s/m  rest = 0 m }",
                            "time = 0 s to 1 s step 0.25 s  start rail.travel = 1 m speed -1 m/s  accuracy = "
                                    + accuracy))
                    .has("rail.travel", t -> Math.exp(-t) * Math.cos(frequency * t), 30 * accuracy);
        }
    }

    /** An explicit method would need 10⁸ steps. */
    @Test
    void aStiffSpringDoesNotSetTheStep() {
        workbench
                .solve(slider(
                        "spring k on rail.travel { stiffness = 2e16 N/m  damping = 4e8 N*s/m  rest = 0 m }"
                                + " force f on rail.travel = 100 N * sin(3 Hz * t)",
                        "time = 0 s to 2 s step 0.1 s"))
                .has("k.force", t -> -100 * Math.sin(3 * t), 0.01);
    }

    @Property(seed = "5", tries = 8)
    void anyMechanismKeepsItsEnergy(@ForAll long seed) {
        RandomMechanism mechanism = new RandomMechanism(seed);
        mechanism.add("gravity = (0, 0, 0) m/s^2");
        StringBuilder starts = new StringBuilder("time = 0 s to 0.3 s step 0.05 s  accuracy = 1e-8\n");
        mechanism.coordinates.forEach((name, unit) -> {
            mechanism.add("spring \"k %s\" on %s { stiffness = 20 J/%s^2  rest = 0 %s }"
                    .formatted(name, name, unit, unit)
                    .replace("J/rad^2", "J/rad"));
            starts.append("start %s = %s %s\n".formatted(name, mechanism.number(0.2), unit));
        });
        String text = mechanism.text(starts.toString()).replace("inverse_dynamics", "forward_dynamics");
        Results results = workbench.solve(text);
        Model model = workbench.compile(text).model();
        double[] energies = IntStream.range(0, results.times.size())
                .mapToDouble(frame -> energy(model, results, frame))
                .toArray();
        assertThat(DoubleStream.of(energies))
                .allSatisfy(energy -> assertThat(energy).isCloseTo(energies[0], withinPercentage(1e-3)));
    }

    private static double energy(Model model, Results results, int frame) {
        Tree tree = new Tree(model.joints());
        Pose pose = new Pose(tree);
        Motion motion = new Motion(pose);
        double twice = 0;
        for (int i = 0; i < tree.size(); i++) {
            pose.q[i] = results.column(tree.link(i).name())[frame];
            motion.u[i] = results.column(tree.link(i).name() + ".speed")[frame];
            twice += 20 * pose.q[i] * pose.q[i];
        }
        pose.update();
        motion.update();
        for (Body body : model.bodies()) {
            Anchor centre = new Anchor(tree, new Station(body.name(), body.center()));
            centre.update(pose);
            Vec3 w = pose.of(centre.body).rotateBack(motion.velocity(centre.body).angular, new Vec3());
            Inertia i = body.inertia();
            twice += body.mass() * Math.pow(centre.speed(motion).norm(), 2)
                    + i.xx() * w.x * w.x
                    + i.yy() * w.y * w.y
                    + i.zz() * w.z * w.z
                    + 2 * (i.xy() * w.x * w.y + i.xz() * w.x * w.z + i.yz() * w.y * w.z);
        }
        return twice / 2;
    }

    @Test
    void aConstraintHoldsExactlyAtAnyAccuracyAndCarriesTheLoad() {
        String pendulum = """
                model M {
                  body bob { mass = 2 kg  inertia = (1, 1, 1) kg*cm^2 }
                  joint j: planar from ground to bob { tx = 0.5 m }
                  constraint rod: distance(ground, bob) = 0.5 m
                  measure radius = distance(ground, bob)
                }
                study s: forward_dynamics of M { time = 0 s to 5 s step 0.1 s  accuracy = %s }
                """;
        workbench.solve(pendulum.formatted(1e-2)).has("radius", t -> 0.5, 1e-11);
        Results fine = workbench.solve(pendulum.formatted(1e-8));
        // Let go level with its pivot, it pulls with 3 m g times its depth over its length.
        assertThat(fine.column("rod.reaction"))
                .containsExactly(
                        DoubleStream.of(fine.column("j.ty"))
                                .map(y -> 3 * 2 * G * y / 0.5)
                                .toArray(),
                        within(1e-4));
    }

    @Test
    void aClosedLoopSwingsLikeThePendulumThatItIs() {
        Results results = workbench.solve("""
                model M {
                  ground { frame far { position = (1, 0, 0) m } }
                  body near { mass = 0  frame end { position = (0, -0.5, 0) m } }
                  body other { mass = 0  frame end { position = (0, -0.5, 0) m } }
                  body bar { mass = 3 kg  inertia = (1, 1, 1) kg*m^2  frame end { position = (1, 0, 0) m } }
                  joint a: revolute from ground to near
                  joint b: revolute from near.end to bar
                  joint c: revolute from ground.far to other
                  joint d: revolute from other.end to bar.end
                }
                study s: forward_dynamics of M { time = 0 s to 2 s step 0.1 s  start a.angle = 0.002 rad  accuracy = 1e-9 }
                """);
        results.has("c.angle", t -> 0.002 * Math.cos(Math.sqrt(G / 0.5) * t), 2e-8);
    }

    @Test
    void aDriveReportsItsForceAsAResidual() {
        workbench
                .solve(slider("", "time = 0 s to 1 s step 0.1 s  drive rail.travel = 1 m * sin(2 Hz * t)"))
                .has("rail.travel.residual", t -> -2 * 4 * Math.sin(2 * t), 1e-7);
    }

    @Test
    void anFdkDofMovesWithItsInertia() {
        workbench
                .solve(slider("fdk x = rail.travel  force f on rail.travel = 4 N", "time = 0 s to 1 s step 0.5 s"))
                .has("x", t -> t * t, 1e-9);
    }

    @Test
    void anExponentialLimitStopsAMassWhereItsEnergyIsSpent() {
        // The work of k g (exp(d / g) - 1) up to d = 3 g.
        double speed = Math.sqrt(1000 * 0.01 * 0.01 * (Math.exp(3) - 1 - 3));
        Results results = workbench.solve(slider(
                "limit stop on rail.travel { range = -1 m to 0 m  stiffness = 1000 N/m  growth = 10 mm }",
                "time = 0 s to 0.06 s step 0.1 ms  start rail.travel = 0 m speed " + speed + " m/s"));
        assertThat(Vectors.maxAbs(results.column("rail.travel"), results.times.size()))
                .isCloseTo(0.03, within(1e-6));
    }

    @Test
    void aFreeBodyTurnsThroughItsGimbalLock() {
        workbench.solve("""
                    model M {
                      body top { mass = 1 kg  inertia = (2, 2, 2) g*m^2  point tip = (1, 0, 0) m }
                      joint j: spherical from ground to top
                      measure x = position(top.tip).x
                    }
                    study s: forward_dynamics of M {
                      time = 0 s to 2 s step 0.1 s  accuracy = 1e-7  start j.ry = 0 deg speed 5 rad/s  start j.rx = 0 deg speed 0.01 rad/s
                    }
                    """).has("x", t -> Math.cos(Math.hypot(5, 0.01) * t), 1e-4);
    }
}
