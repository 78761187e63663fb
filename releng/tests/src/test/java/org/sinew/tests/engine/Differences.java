package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.sinew.numerics.Vectors;

/** Compares derivatives with central differences. */
final class Differences {
    private static final double STEP = 1e-6;

    private Differences() {}

    /** {@code values} is a function of the distance moved. */
    static double[] rates(DoubleFunction<double[]> values) {
        double[] ahead = values.apply(STEP).clone();
        double[] behind = values.apply(-STEP);
        return IntStream.range(0, ahead.length)
                .mapToDouble(i -> (ahead[i] - behind[i]) / (2 * STEP))
                .toArray();
    }

    static void assertClose(String what, double[] analytic, double[] differenced, double share) {
        assertThat(analytic)
                .as(what)
                .containsExactly(differenced, within(share * (1 + Vectors.maxAbs(differenced, differenced.length))));
    }
}
