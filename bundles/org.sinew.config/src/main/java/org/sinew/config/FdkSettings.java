package org.sinew.config;

/** {@code tolerance} is the largest force, in newtons, that may be left along an FDK DOF. */
public record FdkSettings(Solver solver, double tolerance) {
    public static final FdkSettings DEFAULT = new FdkSettings(Solver.ANALYTIC, 1e-3);

    public enum Solver {
        ANALYTIC,
        REFERENCE
    }
}
