package org.sinew.numerics;

import java.util.Arrays;
import uk.me.berndporr.iirj.Butterworth;

/** A Butterworth low-pass, run forwards and then backwards so that it delays nothing. */
public final class ZeroLagFilter {
    /** Periods of the cut-off, for each order, that the filter is given to settle before the data begins. */
    private static final double SETTLING_PERIODS = 3;

    private static final int MAX_PADDING = 1_000_000;

    private ZeroLagFilter() {}

    /** Filters evenly spaced samples. Their two ends are kept, and a straight line passes unchanged. */
    public static double[] lowPass(double[] samples, double sampleRate, double cutoff, int order) {
        int last = samples.length - 1;
        if (last < 2) {
            return samples.clone();
        }
        double slope = (samples[last] - samples[0]) / last;
        int padding = (int) Math.min(MAX_PADDING, Math.ceil(SETTLING_PERIODS * order * sampleRate / cutoff));
        // Less the line through its ends, the signal's odd reflection is periodic, so any padding can be had.
        double[] signal = new double[samples.length + 2 * padding];
        for (int i = 0; i < signal.length; i++) {
            int phase = Math.floorMod(i - padding, 2 * last);
            int source = phase <= last ? phase : 2 * last - phase;
            double detrended = samples[source] - samples[0] - slope * source;
            signal[i] = phase <= last ? detrended : -detrended;
        }
        Butterworth filter = new Butterworth();
        filter.lowPass(order, sampleRate, cutoff);
        for (int i = 0; i < signal.length; i++) {
            signal[i] = filter.filter(signal[i]);
        }
        filter.reset();
        for (int i = signal.length - 1; i >= 0; i--) {
            signal[i] = filter.filter(signal[i]);
        }
        double[] filtered = new double[samples.length];
        Arrays.setAll(filtered, i -> signal[i + padding] + samples[0] + slope * i);
        return filtered;
    }
}
