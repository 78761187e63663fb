package org.sinew.analysis.recruitment;

/** Chooses the best of all the activities that solve one problem, whose numbers may change between calls. */
interface Criterion {
    /** False if it found no solution, perhaps because there is none. */
    boolean solve(double[] x);

    /** The multipliers of the equations, to any scale. Zero for a criterion that has no use for price rates. */
    void multipliers(double[] out);

    /**
     * The rate of the last solution, given the rate of the load at fixed activities and, at fixed multipliers, the rate
     * of each actuator's price columns[i] · multipliers.
     */
    void rate(double[] loadRate, double[] priceRates, double[] out);
}
