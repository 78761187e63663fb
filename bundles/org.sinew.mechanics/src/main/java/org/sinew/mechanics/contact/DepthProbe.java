package org.sinew.mechanics.contact;

import org.sinew.numerics.Vec3;

/**
 * Finds how deep a point lies behind an obstacle, in the obstacle's frame. It serves one thread.
 *
 * <p>Scanned surfaces have small holes, so a point just beyond a rim is still behind the surface. Farther out it hangs
 * over the edge and is free. Between the two the depth falls steeply but does not jump.
 */
final class DepthProbe {
    /** The contact ends at this many times the height behind the rim, or at the reach, whichever is less. */
    private static final double SPREAD = 3;

    private static final double FADE_SLOPE = 10;

    /** Of the depth, where that is positive. */
    final Vec3 gradient = new Vec3();

    private final Obstacle obstacle;
    private final ClosestPoint closest;
    private final Vec3 normal = new Vec3();
    private final Vec3 sideways = new Vec3();

    DepthProbe(Obstacle obstacle) {
        this.obstacle = obstacle;
        closest = new ClosestPoint(obstacle);
    }

    /** The closest triangle of the last query. */
    int triangle() {
        return closest.triangle;
    }

    /** The depth if it is positive; else minus a distance that the point can move and stay clear. */
    double depth(Vec3 p, double reach, int guess) {
        closest.find(p, guess);
        double distance = Math.sqrt(closest.distanceSquared);
        double behind = -gradient.set(p).subtract(closest.point).dot(normal.load(obstacle.normals, closest.feature));
        if (obstacle.onRim[closest.feature]) {
            double beyond = sideways.set(gradient).addScaled(behind, normal).norm();
            double faded = FADE_SLOPE * (Math.min(SPREAD * behind, reach) - beyond);
            if (faded <= 0) {
                return Math.min(0, Math.min(reach - beyond, (SPREAD * behind - beyond) / Math.hypot(1, SPREAD)));
            } else if (faded < distance) {
                gradient.set(sideways.normalize())
                        .addScaled(SPREAD * behind < reach ? SPREAD : 0, normal)
                        .scale(-FADE_SLOPE);
                return faded;
            }
        }
        gradient.normalize();
        return behind > 0 ? distance : -distance;
    }
}
