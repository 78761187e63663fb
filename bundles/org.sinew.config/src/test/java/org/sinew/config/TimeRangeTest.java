package org.sinew.config;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class TimeRangeTest {
    @Test
    void timesAreTheDecimalsThatAUserWouldWrite() {
        assertThat(new TimeRange(0, 0.3, 0.1).times()).containsExactly(0, 0.1, 0.2, 0.3);
        assertThat(new TimeRange(0.2, 0.75, 0.25).times()).containsExactly(0.2, 0.45, 0.7);
        assertThat(new TimeRange(1, 1, 5).times()).containsExactly(1);
    }

    @Property(seed = "5", tries = 200)
    void anEndThatIsAWholeNumberOfStepsAwayIsIncluded(
            @ForAll @IntRange(min = -5000, max = 5000) int start,
            @ForAll @IntRange(min = 1, max = 300) int step,
            @ForAll @IntRange(max = 500) int steps) {
        double end = (start + step * steps) / 1000.0;
        assertThat(new TimeRange(start / 1000.0, end, step / 1000.0).times())
                .hasSize(steps + 1)
                .endsWith(end);
    }
}
