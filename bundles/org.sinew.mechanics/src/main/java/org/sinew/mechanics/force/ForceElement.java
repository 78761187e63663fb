package org.sinew.mechanics.force;

import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;

/** A known force, with its own stiffness. It serves one thread, and speaks of the state of its last update. */
public interface ForceElement {
    /** {@code motion} has the real speeds and accelerations. */
    void update(Pose pose, Motion motion);

    void push(Forces out);

    /** The rate of {@link #push} as the pose changes. Forces that come from speed or acceleration keep their size. */
    void pushRate(Motion change, GeneralisedForces out);

    /** The multiple of {@code change} beyond which a search could jump over this element without feeling it. */
    default double room(Motion change) {
        return Double.POSITIVE_INFINITY;
    }
}
