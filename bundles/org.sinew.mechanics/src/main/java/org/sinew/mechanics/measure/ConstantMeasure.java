package org.sinew.mechanics.measure;

import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;

record ConstantMeasure(double value) implements Measure {
    @Override
    public double update(Pose pose) {
        return value;
    }

    @Override
    public double rate(Motion motion) {
        return 0;
    }

    @Override
    public void push(double force, Forces out) {
        // No gradient.
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        // No curvature.
    }
}
