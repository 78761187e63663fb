package org.sinew.mechanics.contact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sinew.numerics.Vec3;

class ClosestPointTest {
    /** No point of a fine grid on any triangle is nearer, and the nearest of them is within the grid's spacing. */
    @Property(seed = "7", tries = 40)
    void agreesWithSamplingEveryTriangle(@ForAll long seed) {
        Random random = new Random(seed);
        double[] vertices = random.doubles(9 * 30).toArray();
        ClosestPoint closest = new ClosestPoint(
                new Obstacle(new ContactSurface(vertices, IntStream.range(0, 90).toArray(), 1, 0)));
        int grid = 100;
        for (int query = 0; query < 5; query++) {
            Vec3 p = new Vec3().load(random.doubles(3, -1, 2).toArray(), 0);
            double sampled = Double.POSITIVE_INFINITY;
            for (int t = 0; t < 30; t++) {
                for (int a = 0; a <= grid; a++) {
                    for (int b = 0; a + b <= grid; b++) {
                        Vec3 sample = new Vec3()
                                .load(vertices, 3 * t)
                                .scale(a)
                                .addScaled(b, new Vec3().load(vertices, 3 * t + 1))
                                .addScaled(grid - a - b, new Vec3().load(vertices, 3 * t + 2));
                        sampled = Math.min(
                                sampled, sample.scale(1.0 / grid).subtract(p).norm());
                    }
                }
            }
            closest.find(p, random.nextInt(30));
            assertThat(Math.sqrt(closest.distanceSquared)).isBetween(sampled - 1.0 / grid, sampled + 1e-12);
        }
    }

    /** Near the tip of a sharp spike, one face's own normal would call outside points inside. */
    @Property(seed = "8", tries = 500)
    void tellsInsideFromOutsideAtSharpEdges(@ForAll long seed) {
        double[] spike = {0, 0, 0, 0.2, 0, 0, 0, 0.2, 0, 0, 0, 1};
        DepthProbe probe = new DepthProbe(
                new Obstacle(new ContactSurface(spike, new int[] {0, 2, 1, 0, 1, 3, 0, 3, 2, 1, 2, 3}, 1, 0)));
        Random random = new Random(seed);
        Vec3 p = new Vec3(random.nextDouble(-0.1, 0.2), random.nextDouble(-0.1, 0.2), random.nextDouble(-0.1, 1.2));
        boolean inside = p.x > 0 && p.y > 0 && p.z > 0 && 5 * p.x + 5 * p.y + p.z < 1;
        assertThat(probe.depth(p, 1, 0) > 0).isEqualTo(inside);
    }

    @Test
    void theDepthFadesBeyondARimWithoutAJump() {
        double[] floor = {0, 0, 0, 0, 1, 0, -1, 0, 0};
        DepthProbe probe = new DepthProbe(new Obstacle(new ContactSurface(floor, new int[] {0, 1, 2}, 1, 0)));
        for (double reach : new double[] {0.02, 1}) {
            DoubleUnaryOperator depth = x -> Math.max(0, probe.depth(new Vec3(x, 0.3, -0.01), reach, 0));
            assertThat(depth.applyAsDouble(0.01)).isCloseTo(Math.hypot(0.01, 0.01), within(1e-12));
            assertThat(depth.applyAsDouble(Math.min(reach, 0.03) + 1e-9)).isZero();
            for (int i = -100; i < 400; i++) {
                double x = (i + 0.3) * 1e-4;
                double ahead = depth.applyAsDouble(x + 1e-9);
                double slope = depth.applyAsDouble(x) > 0 ? probe.gradient.x : 0;
                assertThat(slope).isCloseTo((ahead - depth.applyAsDouble(x)) / 1e-9, within(1e-5));
                assertThat(depth.applyAsDouble(x + 1e-4)).isCloseTo(depth.applyAsDouble(x), within(1.001e-3));
            }
        }
    }
}
