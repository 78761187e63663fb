package org.sinew.mechanics.force;

/** The force with which a material pushes a measure up. It knows no geometry. */
public interface ForceLaw {
    double force(double value, double rate);

    /** ∂force / ∂value. */
    double slope(double value);
}
