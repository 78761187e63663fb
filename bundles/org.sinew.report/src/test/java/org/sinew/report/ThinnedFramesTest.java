package org.sinew.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.io.results.FrameStatus;

class ThinnedFramesTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 4000, 4001, 6000, 6001, 100_003})
    void keepsTheEndsThePeaksAndAnUnsolvedFrame(int frames) {
        Random random = new Random(frames);
        double[] values = random.doubles(frames).toArray();
        values[frames / 3] = -7;
        values[frames / 2] = 9;
        ThinnedFrames thinned = new ThinnedFrames(frames, 1);
        for (int i = 0; i < frames; i++) {
            boolean lost = i > 0 && i == frames / 2 - 1;
            thinned.accept(
                    i, new double[] {lost ? Double.NaN : values[i]}, lost ? FrameStatus.OVERLOADED : FrameStatus.OK);
        }
        assertThat(thinned.times())
                .isSorted()
                .doesNotHaveDuplicates()
                .startsWith(0)
                .endsWith(frames - 1);
        assertThat(thinned.times().length).isBetween(Math.min(frames, 2000), 4000);
        assertThat(thinned.column(0)).contains(9);
        if (frames > 1) {
            assertThat(thinned.column(0)).contains(-7);
            assertThat(thinned.statuses()).containsOnlyOnce(FrameStatus.OVERLOADED);
        }
    }

    @Test
    void aFallingSignalStillFalls() {
        ThinnedFrames thinned = new ThinnedFrames(50_000, 1);
        for (int i = 0; i < 50_000; i++) {
            thinned.accept(i, new double[] {-i}, FrameStatus.OK);
        }
        float[] kept = thinned.column(0);
        assertThat(IntStream.range(0, kept.length)
                        .mapToDouble(i -> -kept[i] + 0.0)
                        .toArray())
                .containsExactly(thinned.times());
    }
}
