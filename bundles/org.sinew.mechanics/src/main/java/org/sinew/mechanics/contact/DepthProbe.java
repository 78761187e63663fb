package org.sinew.mechanics.contact;

import org.sinew.numerics.Vec3;

/** Finds how deep a point lies behind an obstacle, in the obstacle's frame. It serves one thread. */
final class DepthProbe {
    /** Beyond the rim of an open patch the depth falls off at this slope, so that the force does not jump there. */
    private static final double RIM_SLOPE = 10;

    private static final double ROUNDING = 1e-13;

    /** Of the depth, where that is positive. */
    final Vec3 gradient = new Vec3();

    private final Obstacle obstacle;
    private final ClosestPoint closest;
    private final Vec3 normal = new Vec3();

    DepthProbe(Obstacle obstacle) {
        this.obstacle = obstacle;
        closest = new ClosestPoint(obstacle);
    }

    /** The closest triangle of the last query. */
    int triangle() {
        return closest.triangle;
    }

    /** The depth if it is positive; else minus the distance that the point can move and stay clear. */
    double depth(Vec3 p, int guess) {
        closest.find(p, guess);
        double distance = Math.sqrt(closest.distanceSquared);
        double behind = -gradient.set(p).subtract(closest.point).dot(normal.load(obstacle.normals, closest.feature));
        if (obstacle.onRim[closest.feature]) {
            double beyond = gradient.addScaled(behind, normal).norm();
            gradient.scale(beyond > ROUNDING ? -RIM_SLOPE / beyond : 0).subtract(normal);
            double depth = behind - RIM_SLOPE * beyond;
            return depth > 0 ? depth : behind <= -RIM_SLOPE * beyond ? -distance : depth / Math.hypot(1, RIM_SLOPE);
        }
        gradient.normalize();
        return behind > 0 ? distance : -distance;
    }
}
