package org.sinew.report;

import java.util.function.IntToDoubleFunction;

/** The mean, the deviation and the extremes of one column at each point, updated run by run with Welford's method. */
final class Band {
    private final int[] counts;
    private final double[] means;
    private final double[] squares;
    private final float[] lowest;
    private final float[] highest;

    Band(int points) {
        counts = new int[points];
        means = new double[points];
        squares = new double[points];
        lowest = new float[points];
        highest = new float[points];
    }

    /** A value that is not finite is a gap, and does not count. */
    void add(int point, float value) {
        if (Float.isFinite(value)) {
            int count = ++counts[point];
            double offset = value - means[point];
            means[point] += offset / count;
            squares[point] += offset * (value - means[point]);
            lowest[point] = count == 1 ? value : Math.min(lowest[point], value);
            highest[point] = count == 1 ? value : Math.max(highest[point], value);
        }
    }

    float[] mean() {
        return whereKnown(point -> means[point]);
    }

    /** The sample standard deviation; zero for one run. */
    float[] deviation() {
        return whereKnown(point -> Math.sqrt(squares[point] / Math.max(1, counts[point] - 1)));
    }

    float[] lowest() {
        return whereKnown(point -> lowest[point]);
    }

    float[] highest() {
        return whereKnown(point -> highest[point]);
    }

    private float[] whereKnown(IntToDoubleFunction value) {
        float[] values = new float[counts.length];
        for (int point = 0; point < values.length; point++) {
            values[point] = counts[point] == 0 ? Float.NaN : (float) value.applyAsDouble(point);
        }
        return values;
    }
}
