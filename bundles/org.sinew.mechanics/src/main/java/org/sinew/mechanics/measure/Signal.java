package org.sinew.mechanics.measure;

import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.Spline;

/** A spline of time. */
final class Signal implements Measure {
    private final Spline spline;
    private final int timeIndex;
    private double time = Double.NaN;
    private double value;
    private double slope;
    private double curvature;

    Signal(Spline spline, int timeIndex) {
        this.spline = spline;
        this.timeIndex = timeIndex;
    }

    @Override
    public double update(Pose pose) {
        if (pose.time() != time) {
            time = pose.time();
            value = spline.evaluate(time, 0);
            slope = spline.evaluate(time, 1);
            curvature = spline.evaluate(time, 2);
        }
        return value;
    }

    @Override
    public double rate(Motion motion) {
        return slope * motion.u[timeIndex];
    }

    @Override
    public void push(double force, Forces out) {
        out.coordinate(timeIndex, force * slope);
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        out.coordinate(timeIndex, force * curvature * motion.u[timeIndex]);
    }
}
