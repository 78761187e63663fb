package org.sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZeroLagFilterTest {
    private static final double RATE = 200;

    /** Two passes of a bilinear Butterworth filter have the gain 1 / (1 + (tan πf/r / tan πc/r)^2n), and no phase. */
    @ParameterizedTest
    @CsvSource({"2, 2", "6, 2", "15, 2", "6, 4", "9, 1", "8, 3"})
    void scalesASineWithoutDelay(double frequency, int order) {
        double[] sine = IntStream.range(0, 1500)
                .mapToDouble(i -> Math.sin(2 * Math.PI * frequency * i / RATE + 1))
                .toArray();
        double gain =
                1 / (1 + Math.pow(Math.tan(Math.PI * frequency / RATE) / Math.tan(Math.PI * 6 / RATE), 2 * order));
        double[] filtered = ZeroLagFilter.lowPass(sine, RATE, 6, order);
        for (int i = 600; i < 900; i++) {
            assertThat(filtered[i]).isCloseTo(gain * sine[i], within(1e-9));
        }
    }

    @Test
    void aStraightLinePassesUnchanged() {
        double[] line = IntStream.range(0, 20).mapToDouble(i -> 3 - 0.2 * i).toArray();
        assertThat(ZeroLagFilter.lowPass(line, RATE, 6, 2)).containsExactly(line, within(1e-12));
    }
}
