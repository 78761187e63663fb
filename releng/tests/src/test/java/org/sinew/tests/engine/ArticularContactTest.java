package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.input.ModelData;
import org.sinew.config.Contact;
import org.sinew.config.Model;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.contact.ContactSurface;
import org.sinew.mechanics.contact.MeshContact;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;
import org.sinew.numerics.Vectors;

class ArticularContactTest {
    private static final String PUNCH = """
            model M {
              gravity = (0, 0, 0) m/s^2
              ground { surface floor = "floor.obj" in m }
              body bob { mass = 1 kg  surface sole = "sole.obj" in m  frame turned { position = (0, 0, 2) mm  rotation = (0, 0, 90) deg } }
              joint rail: free from ground to bob { ty = 5 mm }
              contact seat: articular between bob.sole and ground.floor { %s }
              fdk height = rail.ty
              %s
            }
            study s: inverse_dynamics of M {
              time = 0 s to 1 s step 0.5 s  fdk_tolerance = 1e-6 N
              drive rail.tx = 0  drive rail.tz = 0  drive rail.ry = 0  drive rail.rz = 0  %s
            }
            """;
    private static final String CARTILAGE = "young = 10 MPa  poisson = 0.45  thickness = 3 mm ";
    private static final String LEVEL = "drive rail.rx = 0";

    private final Workbench workbench =
            new Workbench().file("floor.obj", Synthetic.square(0.2, 3)).file("sole.obj", Synthetic.square(-0.02, 8));

    private static double confined(double young, double poisson) {
        return (1 - poisson) * young / ((1 + poisson) * (1 - 2 * poisson));
    }

    @ParameterizedTest
    @CsvSource({"linear, true", "linear, false", "nonlinear, true", "nonlinear, false"})
    void aFlatPunchSinksAsItsLayersGiveWay(String law, boolean lumped) {
        double first = lumped ? confined(12e6, 0.35) : confined(4e6, 0.3);
        double second = lumped ? first : confined(20e6, 0.4);
        DoubleUnaryOperator strain = law.equals("linear") ? ratio -> ratio : ratio -> 1 - Math.exp(-ratio);
        DoubleUnaryOperator pressure = t -> (10 + 3000 * t) / 4e-4;
        workbench
                .solve(PUNCH.formatted(
                        "young = (4, 20) MPa  poisson = (0.3, 0.4)  thickness = (2, 3) mm  law = " + law + "  lumped = "
                                + lumped,
                        "force press on bob = (0, -10 - 3000 * t / 1 s, 0) N",
                        LEVEL))
                .has(
                        "height",
                        t -> -0.002 * strain.applyAsDouble(pressure.applyAsDouble(t) / first)
                                - 0.003 * strain.applyAsDouble(pressure.applyAsDouble(t) / second),
                        1e-11)
                .has("seat.pressure", pressure, 1e-2)
                .has("seat.area", t -> 4e-4, 1e-15);
    }

    /** Rays from a flat face measure the cap of a ball, whose volume is π δ² (R - δ/3). */
    @Test
    void aBallsDepthConvergesWithTheMesh() {
        double depth = 0.001;
        double load = confined(10e6, 0.45) / 0.006 * Math.PI * depth * depth * (0.02 - depth / 3);
        double[] errors = IntStream.of(12, 30, 90)
                .mapToDouble(cells -> workbench
                        .file("floor.obj", Synthetic.ball(0.02, cells))
                        .file("sole.obj", Synthetic.square(-0.02, cells))
                        .solve(PUNCH.replace("ty = 5 mm", "ty = 25 mm")
                                .formatted(CARTILAGE, "force press on bob = (0, " + -load + ", 0) N", LEVEL))
                        .column("height")[0])
                .map(height -> Math.abs(0.02 - height - depth) / depth)
                .toArray();
        assertThat(errors[2]).isLessThan(0.005).isLessThan(errors[0] / 10);
    }

    /** The centre of pressure is under the load. The axes are turned so that their x is up, and 2 mm aside. */
    @Test
    void regionsShareTheForceAndFindItsLine() {
        Results results = workbench.solve(PUNCH.formatted(
                CARTILAGE
                        + "axes = bob.turned  region all  region left toward (0, 0, -1)  region right toward (0, 0, 1)"
                        + "  region corner toward (0, 0, 1), (0, 1, 0)",
                "fdk tilt = rail.rx  force press on bob = (0, -400, 0) N { axes = bob  at = (0, 0, 3 mm * t / 1 s)  at_axes = bob }",
                ""));
        results.has("seat.all.fx", t -> 400, 1e-6)
                .has("seat.all.cop.z", t -> 0.003 * t - 0.002, 1e-9)
                .has("seat.all.mean_pressure", t -> 1e6, 1e-2);
        double[] left = results.column("seat.left.force");
        double[] right = results.column("seat.right.force");
        assertThat(left[2] + right[2]).isCloseTo(400, within(1e-6));
        // Level, the pressure is even, and the cut falls between the rows of triangles at 1.67 and 3.33 mm.
        assertThat(right[0]).isCloseTo(400 * 3.0 / 8, within(1e-6));
        assertThat(results.column("seat.corner.area")[0]).isCloseTo(4e-4 * 3 / 16, within(1e-12));
        // Tilted, it gains the load's offset times the first moment of those rows over the second moment of all.
        double secondMoment = 2.5 * 2.5 * (63.0 / 12 + 1.0 / 36);
        assertThat(right[2] - right[0]).isCloseTo(400 * 3 * (3.75 + 6.25 + 8.75) / 8 / secondMoment, within(1e-4));
    }

    @Test
    void aMirroredInstanceReadsAsTheOriginal() {
        Results results = workbench.solve("""
                template Pad() {
                  attach base to ground { surface floor = "floor.obj" in m }
                  body bob { mass = 0  surface sole = "sole.obj" in m }
                  frame_on_ground
                  contact seat: articular between bob.sole and base.floor { %s  region outer toward (0, 0, 1) }
                }
                model M { instance right = Pad()  instance left = Pad() mirror z }
                study s: inverse_dynamics of M { time = 0 s to 0 s step 1 s }
                """.formatted(CARTILAGE).replace(
                "frame_on_ground",
                "attach lean to ground { frame seat { position = (0, -0.1, 30) mm  rotation = (1, 0, 0) deg } }"
                        + "  joint fix: weld from lean.seat to bob"));
        assertThat(results.column("right.seat.outer.cop.z")[0]).isGreaterThan(0.005);
        for (String column : List.of("fy", "area", "cop.z")) {
            assertThat(results.column("left.seat.outer." + column))
                    .containsExactly(results.column("right.seat.outer." + column), within(1e-9));
        }
    }

    @Test
    void aRegionThatHoldsNothingIsRefused() {
        assertThat(workbench.check(PUNCH.formatted(CARTILAGE + "region above toward (0, -1, 0)", "", LEVEL)))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).contains("`above` holds no part of `bob.sole`"));
    }

    @Test
    void aCrushedLayerIsWarnedOf() {
        Results results = workbench.run(
                PUNCH.formatted(CARTILAGE + "law = nonlinear", "force press on bob = (0, -60 kN * t / 1 s, 0)", LEVEL)
                        .replace("1e-6 N", "1e-4 N"));
        assertThat(results.summary.failures())
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).startsWith("at 1 s `seat` has sunk nearly as deep"));
    }

    /** A row of 16 triangles slides off the floor's edge in steps of 10 µm. */
    @Test
    void theForceDoesNotJumpAtARim() {
        double[] force = workbench
                .solve(PUNCH.replace("fdk height = rail.ty", "")
                        .replace("step 0.5 s", "step 4 ms")
                        .replace("rail.tx = 0", "rail.tx = 95 mm + 2.5 mm/s * t")
                        .formatted(CARTILAGE, "", LEVEL + "  drive rail.ty = -0.1 mm"))
                .column("seat.fy");
        double row = confined(10e6, 0.45) / 0.006 * 1e-4 * 4e-4 / 8;
        assertThat(force[0] - force[force.length - 1]).isCloseTo(row, within(1e-6));
        for (int i = 1; i < force.length; i++) {
            assertThat(force[i - 1] - force[i]).isBetween(-1e-9, row / 15);
        }
    }

    /** A contact between a wavy sheet on a free body and another on ground, with the pose that moves it. */
    private final class Sheets {
        final Pose pose;
        final ContactSurface upper;
        final ContactSurface lower;
        final MeshContact contact;

        Sheets(Random random, double lowerSize, String law) {
            Model model = workbench
                    .file("sole.obj", Synthetic.waves(-0.02, 9, random))
                    .file("floor.obj", Synthetic.waves(lowerSize, 10 + random.nextInt(30), random))
                    .compile(PUNCH.formatted(CARTILAGE + law, "", LEVEL))
                    .model();
            ModelData data =
                    ModelData.read(model, new InputCache(), new Diagnostics()).orElseThrow();
            Contact seat = model.contacts().get(0);
            pose = new Pose(new Tree(model.joints()));
            upper = data.surface(seat.first());
            lower = data.surface(seat.second());
            contact = data.contact(seat, model, pose.tree());
        }

        void update() {
            pose.update();
            contact.update(pose, new Motion(pose));
        }

        double[] push() {
            double[] sum = new double[pose.q.length];
            contact.push(new GeneralisedForces(pose).into(sum));
            return sum;
        }

        /** By trying each ray on every triangle, with Cramer's rule. */
        double depthOf(int triangle) {
            Transform X_GA = pose.of(pose.tree().body("bob"));
            Vec3[] own = corners(upper, triangle);
            Arrays.stream(own).forEach(corner -> X_GA.apply(corner, corner));
            Vec3 start = new Vec3().add(own[0]).add(own[1]).add(own[2]).scale(1.0 / 3);
            Vec3 ray = new Vec3()
                    .setCross(own[2].subtract(own[0]), own[1].subtract(own[0]))
                    .normalize();
            for (int t = 0; t < lower.triangles().length / 3; t++) {
                Vec3[] c = corners(lower, t);
                Vec3 offset = new Vec3().set(start).subtract(c[0]);
                double whole = volume(c[1].subtract(c[0]), c[2].subtract(c[0]), ray);
                double u = volume(offset, c[2], ray) / whole;
                double v = volume(c[1], offset, ray) / whole;
                double depth = -volume(c[1], c[2], offset) / whole;
                if (u >= 0 && v >= 0 && u + v <= 1) {
                    return depth > 0 && depth <= 0.01 ? depth : 0;
                }
            }
            return 0;
        }
    }

    private static double volume(Vec3 a, Vec3 b, Vec3 c) {
        return new Vec3().setCross(a, b).dot(c);
    }

    private static Vec3[] corners(ContactSurface surface, int triangle) {
        return IntStream.range(0, 3)
                .mapToObj(k -> new Vec3().load(surface.vertices(), surface.triangles()[3 * triangle + k]))
                .toArray(Vec3[]::new);
    }

    /** The sheet comes from afar, sinks too deep for its rays and leaves again, in steps of all sizes. */
    @Property(seed = "71", tries = 3)
    void pressuresAreThoseOfAnExhaustiveSearchWhateverCameBefore(@ForAll long seed) {
        Random random = new Random(seed);
        Sheets sheets = new Sheets(random, 0.08, "");
        int touches = 0;
        for (double phase = 0; phase < 7; phase += 0.5 * Math.pow(random.nextDouble(), 3)) {
            double[] pose = {
                0.01 * Math.sin(3 * phase),
                0.002 + 0.013 * Math.cos(phase),
                0.01 * Math.cos(2 * phase),
                0.2 * Math.sin(phase),
                phase,
                0
            };
            System.arraycopy(pose, 0, sheets.pose.q, 0, pose.length);
            sheets.update();
            double[] depths = new double[sheets.contact.patches().size()];
            sheets.contact.forEachPressure(
                    (triangle, pressure) -> depths[triangle] = pressure * 0.006 / confined(10e6, 0.45));
            assertThat(depths)
                    .containsExactly(
                            IntStream.range(0, depths.length)
                                    .mapToDouble(sheets::depthOf)
                                    .toArray(),
                            within(1e-12));
            touches += sheets.contact.area() > 0 ? 1 : 0;
        }
        assertThat(touches).isPositive();
    }

    /** The lower sheet is the smaller, so some rays fade at its rim. */
    @Property(seed = "72", tries = 12)
    void theStiffnessIsTheRateOfTheForce(@ForAll long seed) {
        Random random = new Random(seed);
        Sheets sheets = new Sheets(random, 0.018, "law = nonlinear  lumped = false");
        double[] centre = {0, -0.001, 0, 0.1 * random.nextDouble(), random.nextDouble(), 0};
        Motion change = new Motion(sheets.pose);
        Arrays.setAll(change.u, i -> i < 6 ? random.nextGaussian() * (i < 3 ? 0.01 : 1) : 0);
        double step = 1e-8;
        double[][] pushes = new double[3][];
        int[] offsets = {1, -1, 0};
        for (int k = 0; k < offsets.length; k++) {
            for (int i = 0; i < centre.length; i++) {
                sheets.pose.q[i] = centre[i] + offsets[k] * step * change.u[i];
            }
            sheets.update();
            pushes[k] = sheets.push();
        }
        change.update();
        double[] rate = new double[sheets.pose.q.length];
        sheets.contact.pushRate(change, new GeneralisedForces(sheets.pose).into(rate));
        double[] differences = new double[rate.length];
        Arrays.setAll(differences, i -> (pushes[0][i] - pushes[1][i]) / (2 * step));
        assertThat(sheets.contact.area()).isPositive();
        assertThat(rate).containsExactly(differences, within(1e-6 * Vectors.norm(differences, 6)));
    }
}
