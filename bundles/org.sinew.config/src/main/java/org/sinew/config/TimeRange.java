package org.sinew.config;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import org.sinew.config.limits.InputLimit;

/** Frames at {@code start}, {@code start + step} and so on, up to {@code end}. */
public record TimeRange(double start, double end, double step) {
    public static final int MAX_FRAMES = (int) InputLimit.FRAMES.most();

    private static final MathContext DIGITS = new MathContext(15);

    public long frames() {
        // An end that is a whole number of steps away, but for rounding, is included.
        return (long) Math.min(Math.floor((end - start) / step + 1e-6), 1e18) + 1;
    }

    /** The times of all frames, as the decimals that a user would write: 0.3, not 0.30000000000000004. */
    public double[] times() {
        BigDecimal first = new BigDecimal(start, DIGITS);
        BigDecimal increment = new BigDecimal(step, DIGITS);
        double[] times = new double[Math.toIntExact(frames())];
        int decimals = Math.max(
                0,
                Math.max(
                        first.stripTrailingZeros().scale(),
                        increment.stripTrailingZeros().scale()));
        double firstUnits = first.scaleByPowerOfTen(decimals).doubleValue();
        double stepUnits = increment.scaleByPowerOfTen(decimals).doubleValue();
        // Doubles hold whole numbers of 15 digits exactly, so one division gives the same as the slow decimals.
        boolean exact =
                decimals <= DIGITS.getPrecision() && Math.abs(firstUnits) + Math.abs(stepUnits) * times.length < 1e15;
        double perSecond = Math.pow(10, decimals);
        Arrays.setAll(
                times,
                i -> exact
                        ? (firstUnits + i * stepUnits) / perSecond
                        : first.add(increment.multiply(BigDecimal.valueOf(i))).doubleValue());
        return times;
    }
}
