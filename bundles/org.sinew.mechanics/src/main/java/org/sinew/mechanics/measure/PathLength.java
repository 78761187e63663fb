package org.sinew.mechanics.measure;

import java.util.List;
import java.util.stream.Stream;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Forces;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Spatial;
import org.sinew.numerics.Vec3;

/** The length of straight lines through points. A line of no length has no direction, and carries no force. */
final class PathLength implements Measure {
    private final Anchor[] points;
    /** Entry i is of the line that ends at point i. */
    private final Vec3[] directions;

    private final double[] lengths;
    private final Vec3 forceRate = new Vec3();
    private final Spatial wrench = new Spatial();
    private final Spatial wrenchRate = new Spatial();

    PathLength(List<Anchor> path) {
        points = path.toArray(Anchor[]::new);
        directions = Stream.generate(Vec3::new).limit(points.length).toArray(Vec3[]::new);
        lengths = new double[points.length];
    }

    @Override
    public double update(Pose pose) {
        points[0].update(pose);
        double total = 0;
        for (int i = 1; i < points.length; i++) {
            lengths[i] = directions[i]
                    .set(points[i].update(pose))
                    .subtract(points[i - 1].p_G)
                    .norm();
            directions[i].scale(lengths[i] > 0 ? 1 / lengths[i] : 0);
            total += lengths[i];
        }
        return total;
    }

    private boolean spans(int line) {
        return points[line].body != points[line - 1].body && lengths[line] > 0;
    }

    @Override
    public double rate(Motion motion) {
        double rate = 0;
        for (int i = 1; i < points.length; i++) {
            if (spans(i)) {
                rate += directions[i].dot(points[i].speed(motion)) - directions[i].dot(points[i - 1].speed(motion));
            }
        }
        return rate;
    }

    @Override
    public void push(double force, Forces out) {
        for (int i = 1; i < points.length; i++) {
            if (spans(i)) {
                out.wrench(points[i].body, points[i - 1].body, wrench.setForceAt(points[i].p_G, force, directions[i]));
            }
        }
    }

    @Override
    public void pushRate(Motion motion, double force, GeneralisedForces out) {
        for (int i = 1; i < points.length; i++) {
            if (spans(i)) {
                Vec3 speed = points[i].speed(motion);
                // The line turns at the relative speed across it, over its length.
                forceRate.set(speed).subtract(points[i - 1].speed(motion));
                forceRate
                        .addScaled(-forceRate.dot(directions[i]), directions[i])
                        .scale(force / lengths[i]);
                wrench.setForceAt(points[i].p_G, force, directions[i]);
                wrenchRate.setForceRate(points[i].p_G, speed, wrench.linear, forceRate);
                out.wrenchRate(motion, points[i].body, points[i - 1].body, wrench, wrenchRate);
            }
        }
    }
}
