package org.sinew.mechanics.measure;

import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;

/**
 * A scalar m(q) of the coordinates and time. It keeps what {@link #update} found, so it serves one thread, and all the
 * other methods speak of the pose of the last update.
 */
public interface Measure {
    /** Returns m. */
    double update(Pose pose);

    /** ∇m · u. */
    double rate(Motion motion);

    /** Applies the forces whose generalised force is {@code force} ∇m. */
    void push(double force, Forces out);

    /** Adds {@code force} ∇²m u: the rate of {@link #push} at a constant force. The acceleration bias is u · ∇²m u. */
    void pushRate(Motion motion, double force, GeneralisedForces out);
}
