package org.sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.junit.jupiter.api.Test;

class SplineTest {
    @Property(seed = "3", tries = 200)
    void reproducesPolynomialsOnUnevenSamples(@ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int samples) {
        Random random = new Random(seed);
        double[] times = IntStream.range(0, samples)
                .mapToDouble(i -> (i + 0.6 * random.nextDouble()) / samples)
                .toArray();
        PolynomialFunction exact = new PolynomialFunction(
                random.doubles(Math.min(6, samples), -1, 1).toArray());
        Spline spline = new Spline(times, Arrays.stream(times).map(exact::value).toArray());
        double time = random.nextDouble();
        for (int order = 0; order <= 2; order++) {
            assertThat(spline.evaluate(time, order)).isCloseTo(exact.value(time), within(1e-8));
            exact = exact.polynomialDerivative();
        }
    }

    @Test
    void theAccelerationOfASineIsRightUpToTheEnds() {
        double[] times =
                IntStream.rangeClosed(0, 100).mapToDouble(i -> i / 100.0).toArray();
        Spline spline =
                new Spline(times, Arrays.stream(times).map(t -> Math.cos(6 * t)).toArray());
        for (double time : new double[] {0, 0.004, 0.5, 0.777, 1}) {
            assertThat(spline.evaluate(time, 2)).isCloseTo(-36 * Math.cos(6 * time), within(1e-3));
        }
    }
}
