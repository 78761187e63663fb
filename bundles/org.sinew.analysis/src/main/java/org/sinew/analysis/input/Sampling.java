package org.sinew.analysis.input;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Filter;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.numerics.Spline;
import org.sinew.numerics.ZeroLagFilter;

/** Turns samples into smooth functions of time. */
final class Sampling {
    /** A study may reach this share of a sample interval past the data, for the sake of rounded times. */
    private static final double OVERHANG = 0.1;

    private static final int FEWEST_TO_SNAP = 10;

    private Sampling() {}

    static double interval(double[] times) {
        return times.length < 2 ? 0 : (times[times.length - 1] - times[0]) / (times.length - 1);
    }

    static double overhang(double[] times) {
        return OVERHANG * interval(times) + 1e-12;
    }

    /**
     * Restores even times that were written with too few decimals. At 60 Hz, the steps 0.017, 0.016, 0.017 would
     * otherwise show as large accelerations.
     */
    static double[] unrounded(double[] times) {
        double unevenness = unevenness(times);
        if (times.length < FEWEST_TO_SNAP || unevenness < 1e-9 * interval(times)) {
            return times;
        }
        for (int decimals = 0; decimals <= 9; decimals++) {
            double perUnit = Math.pow(10, decimals);
            if (Arrays.stream(times).allMatch(time -> Math.abs(time * perUnit - Math.rint(time * perUnit)) < 1e-4)) {
                boolean rounded = decimals >= 3 && unevenness <= 1 / perUnit && 1 / perUnit < interval(times) / 2;
                return rounded ? even(times) : times;
            }
        }
        return times;
    }

    private static double unevenness(double[] times) {
        double[] even = even(times);
        return IntStream.range(0, times.length)
                .mapToDouble(i -> Math.abs(times[i] - even[i]))
                .max()
                .orElse(0);
    }

    private static double[] even(double[] times) {
        double interval = interval(times);
        return IntStream.range(0, times.length)
                .mapToDouble(i -> times[0] + i * interval)
                .toArray();
    }

    /** Unevenly spaced samples are first moved to even times, because the filter needs that. */
    static Spline spline(double[] times, double[] values, @Nullable Filter filter) {
        if (filter == null || times.length < 3 || !passes(filter, times)) {
            return new Spline(times, values);
        }
        double[] even = even(times);
        Spline raw = new Spline(times, values);
        double[] samples =
                Arrays.stream(even).map(time -> raw.evaluate(time, 0)).toArray();
        return new Spline(even, ZeroLagFilter.lowPass(samples, 1 / interval(times), filter.cutoff(), filter.order()));
    }

    private static boolean passes(Filter filter, double[] times) {
        return filter.cutoff() * interval(times) < 0.5 - 1e-9;
    }

    static void checkFilter(@Nullable Filter filter, double[] times, Path file, Source at) {
        if (filter != null && !passes(filter, times)) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    at,
                    "the lowpass cut-off of " + Wording.number(filter.cutoff()) + " Hz is too high for `"
                            + file.getFileName() + "`, which is sampled at " + Wording.number(1 / interval(times))
                            + " Hz",
                    "choose a cut-off below half the sampling rate, or leave the filter out");
        }
    }

    static void checkCovers(double[] times, double[] frames, Path file, Source at) {
        double start = times[0];
        double end = times[times.length - 1];
        if (frames[0] < start - overhang(times) || frames[frames.length - 1] > end + overhang(times)) {
            throw new DiagnosticException(
                    Code.OUTSIDE_DATA,
                    at,
                    "the study runs from " + Wording.seconds(frames[0]) + " to "
                            + Wording.seconds(frames[frames.length - 1]) + ", but `" + file.getFileName()
                            + "` only covers " + Wording.seconds(start) + " to " + Wording.seconds(end),
                    "keep the study's `time` within the data");
        }
    }
}
