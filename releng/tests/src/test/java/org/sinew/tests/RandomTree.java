package org.sinew.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Formula;
import org.sinew.config.Inertia;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.config.Marker;
import org.sinew.config.Mirror;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Source;
import org.sinew.config.Spring;
import org.sinew.config.Station;
import org.sinew.config.Vector3;

/** A seeded model: a tree of joints of all kinds, some reversed and some mirrored, with markers, muscles and springs. */
final class RandomTree {
    private static final Source HERE = Source.ofLine(Path.of("random.sinew"), 1);
    private static final List<String> NAMES =
            List.of("b", "b 1", "b/", "b_", "<b>&\"", "world", "b--", "B[0]", "\u00df");

    private final Random random;

    private RandomTree(long seed) {
        random = new Random(seed * 7919);
    }

    static Model of(long seed) {
        return new RandomTree(seed).model("tree" + seed);
    }

    private Model model(String name) {
        List<String> all = new ArrayList<>(List.of(Body.GROUND));
        List<Body> bodies = new ArrayList<>();
        List<Joint> joints = new ArrayList<>();
        List<Marker> markers = new ArrayList<>();
        List<Muscle> muscles = new ArrayList<>();
        List<Spring> springs = new ArrayList<>();
        for (String body : NAMES.subList(0, 4 + random.nextInt(NAMES.size() - 3))) {
            double[] d = random.doubles(6, 0.02, 0.03).toArray();
            bodies.add(new Body(
                    body,
                    HERE,
                    1 + random.nextDouble(),
                    vector(0.1),
                    new Inertia(d[0], d[1], d[2], d[3] / 20, -d[4] / 20, d[5] / 20)));
            Placement near = frame(pick(all));
            Placement far = frame(body);
            Joint joint = random.nextInt(3) == 0 ? joint("j " + body, far, near) : joint("j " + body, near, far);
            joints.add(joint);
            markers.add(new Marker("m*" + body, HERE, new Station(body, vector(0.2))));
            muscles.add(new Muscle(
                    "pull " + body,
                    HERE,
                    Stream.of(pick(all), body, pick(all))
                            .map(on -> new Station(on, vector(0.2)))
                            .toList(),
                    50,
                    null));
            joint.coordinateNames().stream()
                    .limit(1)
                    .forEach(coordinate -> springs.add(new Spring(
                            "s" + body, HERE, new Formula.Coordinate(joint.name(), coordinate), "m", 5, 0.1, 0.5)));
            all.add(body);
        }
        return new Model(
                name, HERE, vector(9), bodies, joints, markers, List.of(), List.of(), List.of(), List.of(), List.of(),
                muscles, List.of(), List.of(), springs, List.of(), List.of());
    }

    private Joint joint(String name, Placement parent, Placement child) {
        JointKind kind = pick(List.of(JointKind.values()));
        List<Joint.Coordinate> coordinates = new ArrayList<>();
        List<Joint.Step> steps = new ArrayList<>();
        for (int i = kind == JointKind.CUSTOM ? random.nextInt(3) : -1; i >= 0; i--) {
            boolean turns = random.nextBoolean();
            coordinates.add(new Joint.Coordinate("q" + i, turns, null, null));
            Formula q = new Formula.Coordinate(name, "q" + i);
            steps.add(new Joint.Step(turns, vector(1), q));
            if (random.nextBoolean()) {
                Formula share = new Formula.Constant(random.nextDouble() / 5);
                steps.add(new Joint.Step(!turns, vector(1), new Formula.Apply(Operation.MULTIPLY, List.of(share, q))));
            }
        }
        int count = coordinates.size() + kind.freedoms().size();
        Mirror mirror = random.nextInt(3) == 0 ? Mirror.NONE.along(pick(List.of(Axis.values()))) : Mirror.NONE;
        return new Joint(
                name,
                HERE,
                kind,
                parent,
                child,
                vector(1),
                random.doubles(count, -0.3, 0.3).boxed().toList(),
                mirror,
                coordinates,
                steps);
    }

    /** Some are turned by right angles, where Euler's angles are singular. */
    private Placement frame(String body) {
        Vector3 angles = vector(3);
        return new Placement(
                body,
                vector(0.2),
                random.nextInt(3) > 0
                        ? angles
                        : new Vector3(
                                angles.x(), Math.copySign(Math.PI / 2, angles.y()), pick(List.of(0.0, angles.z()))));
    }

    private Vector3 vector(double size) {
        return new Vector3(
                random.nextDouble(-size, size), random.nextDouble(-size, size), random.nextDouble(-size, size));
    }

    private <T> T pick(List<T> options) {
        return options.get(random.nextInt(options.size()));
    }
}
