package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.sinew.config.Body;
import org.sinew.config.Joint;
import org.sinew.config.Model;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Placements;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Spatial;
import org.sinew.mechanics.Tree;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Speeds, accelerations, net forces and reactions of random mechanisms, against differences of their poses alone. */
class MotionLawsTest {
    private static final double STEP = 1e-4;

    private final Workbench workbench = RandomMechanism.workbench();

    private static String driven(RandomMechanism mechanism, UnaryOperator<String> measure) {
        StringBuilder study = new StringBuilder("time = 0.3 s to 0.3002 s step 0.1 ms");
        mechanism.coordinates.forEach((name, unit) -> study.append("\ndrive %s = %s %s * sin(%s Hz * t + 1)"
                .formatted(measure.apply(name), mechanism.number(0.3), unit, 4 + mechanism.number(3))));
        return mechanism.text(study.toString());
    }

    @Property(seed = "31", tries = 25)
    void speedsAndAccelerationsAreTheRatesOfTheCoordinates(@ForAll long seed) {
        RandomMechanism mechanism = new RandomMechanism(seed);
        Results results = workbench.solve(driven(mechanism, mechanism::near));
        for (String name : mechanism.coordinates.keySet()) {
            for (List<String> pair : List.of(List.of("", ".speed"), List.of(".speed", ".acceleration"))) {
                double[] values = results.column(name + pair.get(0));
                assertThat(results.column(name + pair.get(1))[1])
                        .as(name)
                        .isCloseTo((values[2] - values[0]) / (2 * STEP), within(1e-4));
            }
        }
    }

    /** Each body is replaced by six point masses with its inertia, whose accelerations are second differences. */
    @Property(seed = "32", tries = 25)
    void netForcesAndReactionsFollowFromNewtonsLaw(@ForAll long seed) {
        RandomMechanism mechanism = new RandomMechanism(seed);
        String text = driven(mechanism, name -> name)
                .replaceAll("inertia = \\S.*?m\\^2", "inertia = (0.02, 0.03, 0.04) kg*m^2");
        Model model = workbench.compile(text).model();
        Results results = workbench.solve(text);
        Tree tree = new Tree(model.joints());
        List<Pose> poses = IntStream.range(0, 3)
                .mapToObj(frame -> pose(tree, results, frame, 0, 0))
                .toList();
        double[] net = new double[tree.size()];
        Spatial needed = new Spatial();
        for (Body body : model.bodies()) {
            for (Anchor particle : particles(body, tree)) {
                Vec3 force = new Vec3()
                        .add(particle.update(poses.get(0)))
                        .add(particle.update(poses.get(2)))
                        .addScaled(-2, particle.update(poses.get(1)));
                force.scale(1 / (STEP * STEP)).add(new Vec3(0, 9.81, 0)).scale(body.mass() / 6);
                needed.addScaled(1, new Spatial().setForceAt(particle.p_G, 1, force));
                for (int i = 0; i < net.length; i++) {
                    int coordinate = i;
                    net[i] += Differences.rates(moved ->
                            new double[] {force.dot(particle.update(pose(tree, results, 1, coordinate, moved)))})[0];
                }
            }
        }
        for (int i = 0; i < net.length; i++) {
            assertThat(results.column(tree.link(i).name() + ".force")[1]).isCloseTo(net[i], within(1e-3));
        }
        for (Joint joint : model.joints()) {
            if (joint.parent().body().equals(Body.GROUND)
                    || joint.child().body().equals(Body.GROUND)) {
                double sign = joint.parent().body().equals(Body.GROUND) ? -1 : 1;
                Spatial reaction = new Spatial()
                        .setForceAt(
                                new Anchor(tree, joint.child().origin()).update(poses.get(1)),
                                1,
                                vector(results, joint.name() + ".reaction.f"));
                reaction.angular.add(vector(results, joint.name() + ".reaction.m"));
                needed.addScaled(sign, reaction);
            }
        }
        assertThat(Math.sqrt(needed.dot(needed))).isLessThan(1e-3);
    }

    private static Vec3 vector(Results results, String prefix) {
        return new Vec3(
                results.column(prefix + "x")[1], results.column(prefix + "y")[1], results.column(prefix + "z")[1]);
    }

    private static Pose pose(Tree tree, Results results, int frame, int coordinate, double moved) {
        Pose pose = new Pose(tree);
        IntStream.range(0, tree.size())
                .forEach(i -> pose.q[i] = results.column(tree.link(i).name())[frame]);
        pose.q[coordinate] += moved;
        pose.update();
        return pose;
    }

    private static List<Anchor> particles(Body body, Tree tree) {
        double[] moments = {
            body.inertia().xx(), body.inertia().yy(), body.inertia().zz()
        };
        List<Anchor> particles = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            double distance = Math.sqrt(3 * (Arrays.stream(moments).sum() / 2 - moments[axis]) / body.mass());
            for (double side : new double[] {distance, -distance}) {
                particles.add(new Anchor(
                        tree.body(body.name()),
                        Placements.vector(body.center()).addScaled(side, new Transform().axis(axis))));
            }
        }
        return particles;
    }
}
