package org.sinew.mechanics.force;

/** A linear spring beside a linear damper. */
public record SpringLaw(double stiffness, double rest, double damping) implements ForceLaw {
    @Override
    public double force(double value, double rate) {
        return -stiffness * (value - rest) - damping * rate;
    }

    @Override
    public double slope(double value) {
        return -stiffness;
    }
}
