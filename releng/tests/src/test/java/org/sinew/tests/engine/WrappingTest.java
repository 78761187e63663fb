package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Formula;
import org.sinew.config.Model;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Route;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.WrapObject;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.measure.Measure;
import org.sinew.mechanics.measure.Measures;
import org.sinew.mechanics.measure.PathLength;
import org.sinew.numerics.Vec3;
import org.sinew.numerics.Vectors;

/** Paths from a body that moves freely, over wrap objects on others, to ground. */
class WrappingTest {
    private static final Model MODEL = new Workbench().compile("""
                    model M {
                      body end { mass = 1 kg }  joint end_free: free from ground to end
                      body one { mass = 1 kg }  joint one_free: free from ground to one
                      body two { mass = 1 kg }  joint two_free: free from ground to two
                    }
                    study s: inverse_dynamics of M { time = 0 s to 0 s step 1 s }
                    """).model();
    private static final double R = 0.03;
    private static final Vector3 BALL = new Vector3(R, R, R);
    private static final Vector3 ROD = new Vector3(R, R, 1);

    private final Pose pose = new Pose(new Tree(MODEL.joints()));
    private final Measures measures = new Measures(pose.tree(), column -> {
        throw new AssertionError(column);
    });

    private static WrapObject object(WrapObject.Shape shape, Vector3 radii, WrapObject.Quadrant side, Placement frame) {
        return new WrapObject("w", MODEL.source(), shape, frame, radii, side);
    }

    private static WrapObject object(WrapObject.Shape shape, Vector3 radii, WrapObject.Quadrant side) {
        return object(shape, radii, side, Placement.of("one"));
    }

    private PathLength path(Vector3 origin, WrapObject... objects) {
        List<Route.Wrap> wraps =
                Stream.of(objects).map(object -> new Route.Wrap(object, 0, 1)).toList();
        return measures.length(new Formula.Length(
                List.of(new Station("ground", origin), new Station("end", Vector3.ZERO)),
                new Route(List.of(), List.of(), wraps)));
    }

    private int end(String coordinate) {
        return pose.tree().coordinate("end_free", coordinate);
    }

    private double lengthTo(Measure path, double x, double y, double z) {
        pose.q[end("tx")] = x;
        pose.q[end("ty")] = y;
        pose.q[end("tz")] = z;
        pose.update();
        return path.update(pose);
    }

    private double[] gradient(Measure path) {
        double[] gradient = new double[pose.q.length];
        path.push(1, new GeneralisedForces(pose).into(gradient));
        return gradient;
    }

    /** Of a string from the distance a, through this angle round a circle of radius R, to the distance b. */
    private static double string(double a, double b, double angle) {
        double arc = angle - Math.acos(R / a) - Math.acos(R / b);
        return arc > 0
                ? Math.sqrt(a * a - R * R) + R * arc + Math.sqrt(b * b - R * R)
                : Math.sqrt(a * a + b * b - 2 * a * b * Math.cos(angle));
    }

    /** The flat ellipsoid has a circle for its equator. */
    @ParameterizedTest
    @CsvSource({"CYLINDER, 1", "SPHERE, 0.03", "ELLIPSOID, 0.05", "ELLIPSOID, 0.02"})
    void aPathKeepsToItsSideFarBeyondHalfATurn(WrapObject.Shape shape, double depth) {
        PathLength path =
                path(new Vector3(-0.1, 0, 0), object(shape, new Vector3(R, R, depth), WrapObject.Quadrant.PLUS_Y));
        for (double degrees = 20; degrees < 268; degrees += 0.5) {
            double angle = Math.toRadians(degrees);
            assertThat(lengthTo(path, -0.07 * Math.cos(angle), 0.07 * Math.sin(angle), 0))
                    .as("at %s deg", degrees)
                    .isCloseTo(string(0.1, 0.07, angle), within(2e-8));
        }
    }

    @ParameterizedTest
    @EnumSource(WrapObject.Shape.class)
    void withoutASideAPathTakesTheShortestWay(WrapObject.Shape shape) {
        Vector3 radii = shape == WrapObject.Shape.SPHERE ? BALL : new Vector3(R, R, 0.1);
        PathLength path = path(new Vector3(-0.1, 0, 0), object(shape, radii, WrapObject.Quadrant.ALL));
        for (int degrees = 0; degrees <= 360; degrees += 5) {
            double angle = Math.toRadians(degrees);
            assertThat(lengthTo(path, -0.07 * Math.cos(angle), 0.07 * Math.sin(angle), 0))
                    .isCloseTo(string(0.1, 0.07, Math.min(angle, 2 * Math.PI - angle)), within(2e-8));
        }
    }

    @ParameterizedTest
    @EnumSource(WrapObject.Shape.class)
    void aPathStartsOnItsSideEvenIfTheOtherIsShorter(WrapObject.Shape shape) {
        Vector3 radii = shape == WrapObject.Shape.SPHERE ? BALL : new Vector3(R, R, 0.02);
        PathLength path = path(new Vector3(-0.1, 0, 0), object(shape, radii, WrapObject.Quadrant.MINUS_Y));
        assertThat(lengthTo(path, 0.07 * Math.cos(0.5), 0.07 * Math.sin(0.5), 0))
                .isCloseTo(string(0.1, 0.07, Math.PI + 0.5), within(2e-8));
    }

    @Test
    void aPathOnACylinderIsAStraightLineUnrolled() {
        PathLength path =
                path(new Vector3(-0.1, 0, -0.2), object(WrapObject.Shape.CYLINDER, ROD, WrapObject.Quadrant.ALL));
        assertThat(lengthTo(path, 0.07 * Math.cos(0.1), 0.07 * Math.sin(0.1), 0.1))
                .isCloseTo(Math.hypot(string(0.1, 0.07, Math.PI - 0.1), 0.3), within(1e-15));
    }

    /** Between two pulleys, the path is as long as the line of their centres. */
    @ParameterizedTest
    @ValueSource(doubles = {0.005, 0.03, 0.06, 0.2})
    void aBeltGoesOverTwoPulleysEvenIfTheyOverlap(double apart) {
        Placement second = new Placement("two", new Vector3(apart, 0, 0), Vector3.ZERO);
        PathLength path = path(
                new Vector3(-R, -0.1, 0),
                object(WrapObject.Shape.CYLINDER, ROD, WrapObject.Quadrant.PLUS_Y),
                object(WrapObject.Shape.CYLINDER, ROD, WrapObject.Quadrant.PLUS_Y, second));
        assertThat(lengthTo(path, apart + R, -0.1, 0.08))
                .isCloseTo(Math.hypot(0.2 + Math.PI * R + apart, 0.08), within(1e-10));
    }

    @Test
    void aPathMayEndOnTheSurfaceButNotInside() {
        PathLength path =
                path(new Vector3(-0.1, 0, 0), object(WrapObject.Shape.CYLINDER, ROD, WrapObject.Quadrant.PLUS_Y));
        assertThat(lengthTo(path, R, 0, 0)).isCloseTo(string(0.1, R, Math.PI), within(1e-12));
        assertThat(gradient(path)[end("ty")]).isCloseTo(-1, within(1e-7));
        assertThat(lengthTo(path, R / 2, 0, 0)).isCloseTo(0.1 + R / 2, within(1e-15));
    }

    @Test
    void aPathPassesBeyondTheEndOfACylinder() {
        PathLength path = path(
                new Vector3(-0.1, 0, 0.06),
                object(WrapObject.Shape.CYLINDER, new Vector3(R, R, 0.05), WrapObject.Quadrant.ALL));
        assertThat(lengthTo(path, 0.1, 0, 0.06)).isCloseTo(0.2, within(1e-15));
    }

    @Test
    void onlyTheLinesInItsRangeWrapAnObject() {
        List<Station> points = List.of(
                new Station("ground", new Vector3(-0.1, 0, 0)),
                new Station("end", Vector3.ZERO),
                new Station("ground", new Vector3(0.1, 0.2, 0)));
        WrapObject ball = object(WrapObject.Shape.SPHERE, BALL, WrapObject.Quadrant.ALL);
        IntFunction<Measure> from = first -> measures.length(
                new Formula.Length(points, new Route(List.of(), List.of(), List.of(new Route.Wrap(ball, first, 2)))));
        assertThat(lengthTo(from.apply(0), 0.1, 0, 0)).isCloseTo(string(0.1, 0.1, Math.PI) + 0.2, within(1e-12));
        assertThat(lengthTo(from.apply(1), 0.1, 0, 0)).isCloseTo(0.4, within(1e-12));
    }

    /** The peer pulls a chain of beads tight over the ellipsoid. Its error falls with the square of their spacing. */
    @Property(seed = "3", tries = 8)
    void anEllipsoidAgreesWithAChainOfBeads(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 radii = new Vec3(0.05, 0.02, 0.035);
        Vec3 a = new Vec3(-0.08, random.nextDouble(0.002, 0.01), random.nextDouble(-0.02, 0.02));
        Vec3 b = new Vec3(0.09, random.nextDouble(0.002, 0.01), random.nextDouble(-0.02, 0.02));
        PathLength path = path(
                new Vector3(a.x, a.y, a.z),
                object(WrapObject.Shape.ELLIPSOID, new Vector3(radii.x, radii.y, radii.z), WrapObject.Quadrant.ALL));
        assertThat(lengthTo(path, b.x, b.y, b.z)).isCloseTo(beads(a, b, radii), within(3e-6));
    }

    private static double beads(Vec3 a, Vec3 b, Vec3 radii) {
        Vec3[] chain = {a, new Vec3(0, radii.y, 0), b};
        Vec3 normal = new Vec3();
        while (chain.length < 200) {
            Vec3[] coarse = chain;
            chain = new Vec3[2 * coarse.length - 1];
            Arrays.setAll(
                    chain,
                    i -> new Vec3().set(coarse[i / 2]).add(coarse[(i + 1) / 2]).scale(0.5));
            for (int sweep = 0; sweep < 3000; sweep++) {
                for (int i = 1; i + 1 < chain.length; i++) {
                    Vec3 p = chain[i].set(chain[i - 1]).add(chain[i + 1]).scale(0.5);
                    for (int push = 0; push < 3; push++) {
                        normal.set(p.x / (radii.x * radii.x), p.y / (radii.y * radii.y), p.z / (radii.z * radii.z));
                        p.addScaled(Math.max(0, 1 - p.dot(normal)) / (2 * normal.dot(normal)), normal);
                    }
                }
            }
        }
        Vec3[] tight = chain;
        return IntStream.range(1, tight.length)
                .mapToDouble(i -> Math.sqrt(tight[i].distanceSquared(tight[i - 1])))
                .sum();
    }

    /** Each step changes the length by what the moment arms predict, and the moment arm by little. */
    @ParameterizedTest
    @CsvSource({
        "PLUS_Y, 0, 0.06, 350",
        "PLUS_Y, 0.004, 0.09, 260",
        "PLUS_Y, 0.01, 0.02, 360",
        "ALL, 0.01, 0.02, 360",
        "ALL, 0.03, 0.04, 360"
    })
    @Tag("pitfall-Wrapping-1")
    void lengthAndMomentArmNeverJumpRoundAnEllipsoid(
            WrapObject.Quadrant side, double offset, double depth, int degrees) {
        PathLength path = path(
                new Vector3(-0.1, 0, offset), object(WrapObject.Shape.ELLIPSOID, new Vector3(0.04, 0.03, depth), side));
        double step = Math.toRadians(0.1);
        double lastLength = 0;
        double lastArm = 0;
        double longestDetour = 0;
        for (int i = 0; i <= 10 * degrees; i++) {
            double x = -0.07 * Math.cos(i * step);
            double y = 0.07 * Math.sin(i * step);
            double length = lengthTo(path, x, y, offset);
            double arm = y * gradient(path)[end("tx")] - x * gradient(path)[end("ty")];
            if (i > 0) {
                assertThat((length - lastLength) / step).as("step %d", i).isCloseTo((arm + lastArm) / 2, within(2e-5));
                assertThat(arm).as("step %d", i).isCloseTo(lastArm, within(5e-4));
            }
            longestDetour = Math.max(longestDetour, length - Math.hypot(x + 0.1, y));
            lastLength = length;
            lastArm = arm;
        }
        assertThat(longestDetour).isGreaterThan(5e-4);
    }

    @Property(seed = "4", tries = 150)
    void momentArmsAndStiffnessAreExact(@ForAll long seed) {
        Random random = new Random(seed);
        List<Route.Wrap> wraps = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            WrapObject.Shape shape = List.of(WrapObject.Shape.values()).get(random.nextInt(3));
            Vector3 radii =
                    switch (shape) {
                        case CYLINDER -> ROD;
                        case SPHERE -> BALL;
                        case ELLIPSOID ->
                            new Vector3(
                                    random.nextDouble(0.015, 0.04),
                                    random.nextDouble(0.015, 0.04),
                                    random.nextDouble(0.015, 0.04));
                    };
            Vector3 at = new Vector3(0.09 * (i - 1), random.nextDouble(-0.02, 0.02), random.nextDouble(-0.01, 0.01));
            Vector3 turn =
                    new Vector3(random.nextDouble(-3, 3), random.nextDouble(-0.3, 0.3), random.nextDouble(-0.2, 0.2));
            Placement frame = new Placement(
                    List.of("one", "two", "end", "ground").get(random.nextInt(4)),
                    at,
                    shape == WrapObject.Shape.CYLINDER ? new Vector3(turn.x() / 6, turn.y(), turn.z()) : turn);
            WrapObject.Quadrant side = random.nextBoolean() ? WrapObject.Quadrant.ALL : WrapObject.Quadrant.PLUS_Y;
            wraps.add(new Route.Wrap(
                    object(shape, radii, shape == WrapObject.Shape.CYLINDER ? WrapObject.Quadrant.ALL : side, frame),
                    0,
                    2));
        }
        Collections.shuffle(wraps, random);
        Formula turn = new Formula.Apply(Operation.SIN, List.of(new Formula.Coordinate("one_free", "rz")));
        List<Formula> shift = List.of(
                turn,
                new Formula.Apply(Operation.MULTIPLY, List.of(turn, turn)),
                new Formula.Coordinate("two_free", "tx"));
        Measure path = measures.length(new Formula.Length(
                List.of(
                        new Station("ground", new Vector3(-0.2, 0, 0)),
                        new Station("end", new Vector3(0.22, 0, 0)),
                        new Station("end", new Vector3(0.3, 0.1, 0))),
                new Route(List.of(new Route.Moving(1, shift)), List.of(), wraps)));

        double[] q = random.doubles(pose.q.length, -0.003, 0.003).toArray();
        Motion change = new Motion(pose);
        Arrays.setAll(change.u, i -> random.nextDouble(-0.1, 0.1));
        DoubleUnaryOperator move = distance -> {
            Arrays.setAll(pose.q, i -> q[i] + distance * change.u[i]);
            pose.update();
            return path.update(pose);
        };
        assertThat(move.applyAsDouble(0)).isFinite();
        double[] rate = Differences.rates(distance -> new double[] {move.applyAsDouble(distance)});
        double[] curvature = Differences.rates(distance -> {
            assertThat(move.applyAsDouble(distance)).isFinite();
            return gradient(path);
        });
        assertThat(move.applyAsDouble(0)).isFinite();
        change.update();
        double[] stiffness = new double[q.length];
        path.pushRate(change, 1, new GeneralisedForces(pose).into(stiffness));
        Differences.assertClose("rate", new double[] {path.rate(change)}, rate, 1e-5);
        Differences.assertClose("gradient", new double[] {Vectors.dot(gradient(path), change.u, q.length)}, rate, 1e-5);
        Differences.assertClose("curvature", stiffness, curvature, 1e-3);
    }

    @Property(seed = "5", tries = 400)
    void aWayIsFoundRoundAnyEllipsoid(@ForAll long seed) {
        Random random = new Random(seed);
        Vec3 radii = new Vec3(Math.pow(10, random.nextDouble(-2, -1)), Math.pow(10, random.nextDouble(-2, -1)), 0.03);
        Supplier<Vec3> outside = () -> {
            Vec3 p = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
                    .normalize()
                    .scale(1 + Math.pow(10, random.nextDouble(-5, 1)));
            return p.set(p.x * radii.x, p.y * radii.y, p.z * radii.z);
        };
        Vec3 a = outside.get();
        Vec3 b = outside.get();
        WrapObject solid =
                object(WrapObject.Shape.ELLIPSOID, new Vector3(radii.x, radii.y, radii.z), WrapObject.Quadrant.ALL);
        double there = lengthTo(path(new Vector3(a.x, a.y, a.z), solid), b.x, b.y, b.z);
        double back = lengthTo(path(new Vector3(b.x, b.y, b.z), solid), a.x, a.y, a.z);
        assertThat(there)
                .isFinite()
                .isGreaterThan(Math.sqrt(a.distanceSquared(b)) - 1e-8)
                .isCloseTo(back, within(1e-7));
    }

    @Test
    void aConditionalPointCountsOnlyInItsRange() {
        Measure path = measures.length(new Formula.Length(
                List.of(
                        new Station("ground", Vector3.ZERO),
                        new Station("ground", new Vector3(0, 0.3, 0)),
                        new Station("end", Vector3.ZERO)),
                new Route(
                        List.of(),
                        List.of(new Route.Conditional(1, new Formula.Coordinate("end_free", "tx"), 0.2, 0.4)),
                        List.of())));
        assertThat(lengthTo(path, 0.1, 0, 0)).isCloseTo(0.1, within(1e-15));
        assertThat(lengthTo(path, 0.4, 0, 0)).isCloseTo(0.8, within(1e-15));
        assertThat(gradient(path)[end("tx")]).isCloseTo(0.8, within(1e-15));
        assertThat(lengthTo(path, 0.41, 0, 0)).isCloseTo(0.41, within(1e-15));
    }
}
