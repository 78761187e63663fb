package org.sinew.export;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sinew.config.diagnostic.Wording;

/** The values of a variable over which a formula is approximated. */
record Span(double low, double high) {
    Span holding(double value) {
        return new Span(Math.min(low, value), Math.max(high, value));
    }

    double at(double share) {
        return low + share * (high - low);
    }

    /** Evenly spaced, but for those at which the function is undefined. */
    double[] points(int intervals, DoubleUnaryOperator function) {
        return IntStream.rangeClosed(0, intervals)
                .mapToDouble(i -> at((double) i / intervals))
                .filter(x -> Double.isFinite(function.applyAsDouble(x)))
                .toArray();
    }

    double largestGap(DoubleUnaryOperator function, DoubleUnaryOperator other) {
        return Arrays.stream(points(1999, function))
                .map(x -> Math.abs(function.applyAsDouble(x) - other.applyAsDouble(x)))
                .max()
                .orElse(0);
    }

    String described(double gap, String unit, String variableUnit) {
        return "by up to " + Wording.quantity(gap, unit) + " from " + Wording.quantity(low, variableUnit) + " to "
                + Wording.quantity(high, variableUnit);
    }
}
