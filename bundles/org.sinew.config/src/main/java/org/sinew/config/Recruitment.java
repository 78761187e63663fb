package org.sinew.config;

/** How actuators share the load. {@code power} counts for the polynomial and volume-weighted criteria. */
public record Recruitment(Criterion criterion, double power) {
    public static final Recruitment DEFAULT = new Recruitment(Criterion.POLYNOMIAL, 3);

    public enum Criterion {
        POLYNOMIAL,
        VOLUME_WEIGHTED,
        MIN_MAX,
        NONE
    }
}
