package org.sinew.mechanics.measure;

import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Spatial;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** e · (p - o): how far the point p lies along the axis e of a frame with origin o. */
final class PositionMeasure implements Measure {
    private final Anchor point;
    private final Anchor origin;
    private final Vec3 axis_B;
    private final Vec3 axis_G = new Vec3();
    private final Vec3 forceRate = new Vec3();
    private final Vec3 scratch = new Vec3();
    private final Spatial wrench = new Spatial();
    private final Spatial wrenchRate = new Spatial();

    PositionMeasure(Anchor point, int frameBody, Transform X_BF, int axis) {
        this.point = point;
        origin = new Anchor(frameBody, X_BF.origin);
        axis_B = X_BF.axis(axis);
    }

    @Override
    public double update(Pose pose) {
        pose.of(origin.body).rotate(axis_B, axis_G);
        return scratch.set(point.update(pose)).subtract(origin.update(pose)).dot(axis_G);
    }

    @Override
    public double rate(Motion motion) {
        return axis_G.dot(point.speed(motion))
                - axis_G.dot(motion.velocity(origin.body).at(point.p_G, scratch));
    }

    @Override
    public void push(double force, Forces out) {
        out.wrench(point.body, origin.body, wrench.setForceAt(point.p_G, force, axis_G));
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        wrench.setForceAt(point.p_G, force, axis_G);
        forceRate.setCross(motion.velocity(origin.body).angular, wrench.linear);
        wrenchRate.setForceRate(point.p_G, point.speed(motion), wrench.linear, forceRate);
        out.wrenchRate(motion, point.body, origin.body, wrench, wrenchRate);
    }
}
