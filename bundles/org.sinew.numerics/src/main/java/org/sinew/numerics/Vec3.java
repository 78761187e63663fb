package org.sinew.numerics;

/** A mutable vector. Each method writes this one, returns it, and may be given it as an argument. */
public final class Vec3 {
    public double x;
    public double y;
    public double z;

    public Vec3() {}

    public Vec3(double x, double y, double z) {
        set(x, y, z);
    }

    public double get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public Vec3 set(double newX, double newY, double newZ) {
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    public Vec3 set(Vec3 v) {
        return set(v.x, v.y, v.z);
    }

    /** From an array of x, y, z triples. */
    public Vec3 load(double[] triples, int index) {
        return set(triples[3 * index], triples[3 * index + 1], triples[3 * index + 2]);
    }

    /** Into an array of x, y, z triples. */
    public void store(double[] triples, int index) {
        triples[3 * index] = x;
        triples[3 * index + 1] = y;
        triples[3 * index + 2] = z;
    }

    public Vec3 zero() {
        return set(0, 0, 0);
    }

    public Vec3 add(Vec3 v) {
        return set(x + v.x, y + v.y, z + v.z);
    }

    public Vec3 subtract(Vec3 v) {
        return set(x - v.x, y - v.y, z - v.z);
    }

    public Vec3 addScaled(double factor, Vec3 v) {
        return set(x + factor * v.x, y + factor * v.y, z + factor * v.z);
    }

    public Vec3 scale(double factor) {
        return set(factor * x, factor * y, factor * z);
    }

    /** A zero vector stays zero. */
    public Vec3 normalize() {
        double norm = norm();
        return norm == 0 ? this : scale(1 / norm);
    }

    public Vec3 setCross(Vec3 a, Vec3 b) {
        return set(a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x);
    }

    public Vec3 addCross(Vec3 a, Vec3 b) {
        return set(x + a.y * b.z - a.z * b.y, y + a.z * b.x - a.x * b.z, z + a.x * b.y - a.y * b.x);
    }

    public double dot(Vec3 v) {
        return x * v.x + y * v.y + z * v.z;
    }

    public double norm() {
        return Math.sqrt(dot(this));
    }

    public double distanceSquared(Vec3 v) {
        return (x - v.x) * (x - v.x) + (y - v.y) * (y - v.y) + (z - v.z) * (z - v.z);
    }
}
