package org.sinew.mechanics;

import java.util.stream.Stream;

/**
 * How every body moves when a pose's coordinates change at the rates {@link #u}: the real speeds, with 1 for time, or
 * any direction in which a derivative is wanted. Change {@link #u} or the pose, then {@link #update}.
 */
public final class Motion {
    public final double[] u;

    /** The rates of the pose's axes. */
    final Spatial[] axisRates;

    private final Pose pose;
    /** By link, one place up: the first entry is ground's. */
    private final Spatial[] velocities;

    private final Spatial[] accelerations;

    public Motion(Pose pose) {
        this.pose = pose;
        int size = pose.tree.size();
        u = new double[size + 1];
        axisRates = Stream.generate(Spatial::new).limit(size).toArray(Spatial[]::new);
        velocities = Stream.generate(Spatial::new).limit(size + 1L).toArray(Spatial[]::new);
        accelerations = Stream.generate(Spatial::new).limit(size + 1L).toArray(Spatial[]::new);
    }

    public void update() {
        for (int i = 0; i < axisRates.length; i++) {
            Spatial axis = pose.axes[i];
            Spatial velocity = velocities[i + 1]
                    .set(velocities[pose.tree.parentLink(i) + 1])
                    .addScaled(u[i], axis);
            axisRates[i].angular.setCross(velocity.angular, axis.angular);
            axisRates[i].linear.setCross(velocity.angular, axis.linear).addCross(velocity.linear, axis.angular);
        }
    }

    /** Finds the bodies' accelerations from the rates of {@link #u}. Call it after {@link #update}. */
    public void accelerate(double[] udot) {
        for (int i = 0; i < axisRates.length; i++) {
            accelerations[i + 1]
                    .set(accelerations[pose.tree.parentLink(i) + 1])
                    .addScaled(udot[i], pose.axes[i])
                    .addScaled(u[i], axisRates[i]);
        }
    }

    public Spatial velocity(int body) {
        return velocities[pose.tree.lastLink(body) + 1];
    }

    /** The rate of {@link #velocity}. A point's acceleration has ω × its speed besides. */
    public Spatial acceleration(int body) {
        return accelerations[pose.tree.lastLink(body) + 1];
    }
}
