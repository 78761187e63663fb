package org.sinew.mechanics;

import java.util.Arrays;

/** Adds forces, or their rates, to an array with an entry for each coordinate and one for time. */
public final class GeneralisedForces implements Forces {
    private final Pose pose;
    private final Tree tree;
    private double[] sum;

    public GeneralisedForces(Pose pose) {
        this.pose = pose;
        tree = pose.tree;
        sum = new double[pose.q.length];
    }

    /** Clears {@code target} and adds to it from now on. */
    public GeneralisedForces into(double[] target) {
        Arrays.fill(target, 0);
        sum = target;
        return this;
    }

    @Override
    public void coordinate(int index, double force) {
        sum[index] += force;
    }

    /** Only the links between the two bodies feel the pair; those below move both alike. */
    @Override
    public void wrench(int on, int by, Spatial wrench) {
        int a = tree.lastLink(on);
        int b = tree.lastLink(by);
        while (a != b) {
            if (a > b) {
                sum[a] += pose.axes[a].dot(wrench);
                a = tree.parentLink(a);
            } else {
                sum[b] -= pose.axes[b].dot(wrench);
                b = tree.parentLink(b);
            }
        }
    }

    /** The rate of {@link #wrench} under {@code motion}, given the wrench's own {@code rate}. */
    public void wrenchRate(Motion motion, int on, int by, Spatial wrench, Spatial rate) {
        int a = tree.lastLink(on);
        int b = tree.lastLink(by);
        while (a != b) {
            if (a > b) {
                sum[a] += pose.axes[a].dot(rate) + motion.axisRates[a].dot(wrench);
                a = tree.parentLink(a);
            } else {
                sum[b] -= pose.axes[b].dot(rate) + motion.axisRates[b].dot(wrench);
                b = tree.parentLink(b);
            }
        }
    }
}
