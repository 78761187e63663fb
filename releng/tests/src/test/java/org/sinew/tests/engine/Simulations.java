package org.sinew.tests.engine;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** What the tests of forward dynamics share. */
final class Simulations {
    static final double G = 9.81;

    private Simulations() {}

    /** A mass of 2 kg on a rail along x. */
    static String slider(String parts, String study) {
        return "model M { body block { mass = 2 kg } joint rail: prismatic from ground to block " + parts
                + " } study s: forward_dynamics of M { " + study + " }";
    }

    /** Writes the slider's motion over 2 s to x.csv. */
    static void recordTravel(Workbench workbench, DoubleUnaryOperator travel) {
        workbench.file(
                "x.csv",
                IntStream.rangeClosed(0, 200)
                        .mapToObj(i -> i / 100.0 + "," + travel.applyAsDouble(i / 100.0))
                        .collect(Collectors.joining("\n", "time,rail.travel\n", "\n")));
    }

    static double last(Results results, String column) {
        return results.column(column)[results.times.size() - 1];
    }
}
