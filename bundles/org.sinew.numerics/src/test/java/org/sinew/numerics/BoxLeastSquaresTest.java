package org.sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class BoxLeastSquaresTest {
    /** The problem is convex, so the first-order conditions prove the minimum. */
    @Property(seed = "2", tries = 500)
    void noUnknownCanLowerTheResidual(@ForAll long seed) {
        Random random = new Random(seed);
        int equations = 1 + random.nextInt(6);
        int count = 1 + random.nextInt(15);
        double[][] columns = new double[count][];
        Arrays.setAll(
                columns,
                i -> i > 0 && random.nextInt(4) == 0
                        ? columns[i - 1]
                        : random.doubles(equations, -1, 1).toArray());
        double[] b = random.doubles(equations, -3, 3).toArray();
        double[] lower = IntStream.range(0, count)
                .mapToDouble(i -> random.nextInt(8) == 0 ? Double.NEGATIVE_INFINITY : 0)
                .toArray();
        double[] upper =
                IntStream.range(0, count).mapToDouble(i -> random.nextInt(3)).toArray();
        double[] x = random.doubles(count).toArray();

        assertThat(new BoxLeastSquares(equations, count).solve(columns, count, b, equations, lower, upper, x))
                .isTrue();

        double[] residual = b.clone();
        IntStream.range(0, count).forEach(i -> Vectors.addScaled(-x[i], columns[i], residual, equations));
        for (int i = 0; i < count; i++) {
            double pull = Vectors.dot(columns[i], residual, equations);
            assertThat(x[i]).isBetween(lower[i], upper[i]);
            assertThat(x[i] == (pull > 0 ? upper[i] : lower[i]) ? 0 : pull).isCloseTo(0, within(1e-7));
        }
    }
}
