package org.sinew.analysis.recruitment;

import org.sinew.numerics.Vectors;

/** Asks for activities x within their bounds such that Σ x[i] columns[i] = load. Equal bounds pin an activity. */
public final class SharingProblem {
    public final int size;
    public final double[][] columns;
    public final double[] load;
    public final double[] lower;
    public final double[] upper;
    /** How many entries of the columns and of the load count. */
    public int equations;

    public SharingProblem(int size, int maxEquations) {
        this(size, new double[size][maxEquations], maxEquations);
    }

    private SharingProblem(int size, double[][] columns, int maxEquations) {
        this.size = size;
        this.columns = columns;
        load = new double[maxEquations];
        lower = new double[size];
        upper = new double[size];
    }

    /** A problem on the same columns, with a load and bounds of its own. */
    SharingProblem variant() {
        return new SharingProblem(size, columns, load.length);
    }

    void set(SharingProblem other) {
        equations = other.equations;
        Vectors.copy(other.load, load, equations);
        Vectors.copy(other.lower, lower, size);
        Vectors.copy(other.upper, upper, size);
    }

    boolean isPinned(int i) {
        return lower[i] == upper[i];
    }

    void pin(int i, double value) {
        lower[i] = value;
        upper[i] = value;
    }
}
