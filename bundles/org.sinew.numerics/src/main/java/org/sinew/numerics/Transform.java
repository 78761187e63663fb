package org.sinew.numerics;

/**
 * A mutable rigid transform. {@code X_AB} is the pose of frame B in frame A, so it takes B's coordinates to A's.
 * Methods write their last argument, or this transform if they are setters, and allow any aliasing.
 */
public final class Transform {
    /** B's axes and origin, in A. */
    public final Vec3 x = new Vec3(1, 0, 0);

    public final Vec3 y = new Vec3(0, 1, 0);
    public final Vec3 z = new Vec3(0, 0, 1);
    public final Vec3 origin = new Vec3();

    public Vec3 axis(int index) {
        return index == 0 ? x : index == 1 ? y : z;
    }

    public Transform set(Transform other) {
        x.set(other.x);
        y.set(other.y);
        z.set(other.z);
        origin.set(other.origin);
        return this;
    }

    /** X_AC = X_AB X_BC. This may be {@code X_BC} but not {@code X_AB}. */
    public Transform setProduct(Transform X_AB, Transform X_BC) {
        X_AB.rotate(X_BC.x, x);
        X_AB.rotate(X_BC.y, y);
        X_AB.rotate(X_BC.z, z);
        X_AB.apply(X_BC.origin, origin);
        return this;
    }

    /** X_BC = X_AB⁻¹ X_AC. This may be {@code X_AC} but not {@code X_AB}. */
    public Transform setRelative(Transform X_AB, Transform X_AC) {
        X_AB.rotateBack(X_AC.x, x);
        X_AB.rotateBack(X_AC.y, y);
        X_AB.rotateBack(X_AC.z, z);
        X_AB.applyBack(X_AC.origin, origin);
        return this;
    }

    public Transform inverse() {
        return new Transform().setRelative(this, new Transform());
    }

    /** Turns B about its origin, around a unit axis given in A. The axis must not be one of this one's fields. */
    public Transform turn(Vec3 axis_A, double angle) {
        double cos = Math.cos(angle);
        double sin = Math.sin(angle);
        turn(x, axis_A, cos, sin);
        turn(y, axis_A, cos, sin);
        turn(z, axis_A, cos, sin);
        return this;
    }

    /** Rodrigues' formula. */
    private static void turn(Vec3 v, Vec3 k, double cos, double sin) {
        double along = (1 - cos) * k.dot(v);
        v.set(
                cos * v.x + sin * (k.y * v.z - k.z * v.y) + along * k.x,
                cos * v.y + sin * (k.z * v.x - k.x * v.z) + along * k.y,
                cos * v.z + sin * (k.x * v.y - k.y * v.x) + along * k.z);
    }

    public Vec3 rotate(Vec3 v_B, Vec3 v_A) {
        return v_A.set(
                x.x * v_B.x + y.x * v_B.y + z.x * v_B.z,
                x.y * v_B.x + y.y * v_B.y + z.y * v_B.z,
                x.z * v_B.x + y.z * v_B.y + z.z * v_B.z);
    }

    public Vec3 rotateBack(Vec3 v_A, Vec3 v_B) {
        return v_B.set(x.dot(v_A), y.dot(v_A), z.dot(v_A));
    }

    public Vec3 apply(Vec3 p_B, Vec3 p_A) {
        return rotate(p_B, p_A).add(origin);
    }

    public Vec3 applyBack(Vec3 p_A, Vec3 p_B) {
        return rotateBack(p_B.set(p_A).subtract(origin), p_B);
    }
}
