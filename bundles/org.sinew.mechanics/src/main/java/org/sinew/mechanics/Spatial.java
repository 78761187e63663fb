package org.sinew.mechanics;

import org.sinew.numerics.Vec3;

/**
 * A mutable velocity (ω, v) or wrench (moment, force) in ground axes, about the ground origin. Each method that writes
 * this one returns it.
 */
public final class Spatial {
    public final Vec3 angular = new Vec3();
    public final Vec3 linear = new Vec3();

    public Spatial zero() {
        angular.zero();
        linear.zero();
        return this;
    }

    public Spatial set(Spatial other) {
        angular.set(other.angular);
        linear.set(other.linear);
        return this;
    }

    public Spatial addScaled(double factor, Spatial other) {
        angular.addScaled(factor, other.angular);
        linear.addScaled(factor, other.linear);
        return this;
    }

    /** The power of a wrench on a velocity. */
    public double dot(Spatial other) {
        return angular.dot(other.angular) + linear.dot(other.linear);
    }

    /** The wrench of {@code size} times {@code direction} acting at {@code point}. */
    public Spatial setForceAt(Vec3 point, double size, Vec3 direction) {
        linear.set(direction).scale(size);
        angular.setCross(point, linear);
        return this;
    }

    /** The rate of the wrench of a force whose point and vector both change. */
    public Spatial setForceRate(Vec3 point, Vec3 pointRate, Vec3 force, Vec3 forceRate) {
        linear.set(forceRate);
        angular.setCross(pointRate, force).addCross(point, forceRate);
        return this;
    }

    /** The speed of the point, of a body with this velocity, that is now at {@code p_G}. */
    public Vec3 at(Vec3 p_G, Vec3 out) {
        return out.setCross(angular, p_G).add(linear);
    }
}
