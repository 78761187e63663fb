package org.sinew.io.results;

import java.util.List;
import java.util.Locale;
import org.sinew.config.Sweep;

/** One run of a sweep. {@code summaries} has NaN where there is no value; {@code message} is its first error, or empty. */
public record RunRow(
        int number,
        List<Sweep.Setting> settings,
        Status status,
        int frames,
        int framesFailed,
        List<Double> summaries,
        String message) {
    public enum Status {
        OK,
        /** It has results, but some or all of its frames were not solved. */
        UNSOLVED_FRAMES,
        /** It has no results. */
        FAILED;

        /** As the {@code status} column has it. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
