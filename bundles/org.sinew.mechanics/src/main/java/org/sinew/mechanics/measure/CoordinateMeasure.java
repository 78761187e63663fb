package org.sinew.mechanics.measure;

import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;

/** One coordinate, or time. */
record CoordinateMeasure(int index) implements Measure {
    @Override
    public double update(Pose pose) {
        return pose.q[index];
    }

    @Override
    public double rate(Motion motion) {
        return motion.u[index];
    }

    @Override
    public void push(double force, Forces out) {
        out.coordinate(index, force);
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        // No curvature.
    }
}
