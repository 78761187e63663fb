package org.sinew.config;

/** Which axes are reversed. A mirrored part keeps the values of its coordinates, and moves as its mirror image. */
public record Mirror(boolean x, boolean y, boolean z) {
    public static final Mirror NONE = new Mirror(false, false, false);

    /** Mirrored once more. */
    public Mirror along(Axis axis) {
        return new Mirror(x != (axis == Axis.X), y != (axis == Axis.Y), z != (axis == Axis.Z));
    }

    /** Of a position, a direction or a force. */
    public Vector3 vector(Vector3 v) {
        return new Vector3(x ? 0 - v.x() : v.x(), y ? 0 - v.y() : v.y(), z ? 0 - v.z() : v.z());
    }

    /** Of a turn's axis, a moment or three angles, each of which goes with the plane of the two other axes. */
    public Vector3 turn(Vector3 v) {
        return new Mirror(y != z, x != z, x != y).vector(v);
    }

    public Inertia inertia(Inertia inertia) {
        Vector3 products = turn(new Vector3(inertia.yz(), inertia.xz(), inertia.xy()));
        return new Inertia(inertia.xx(), inertia.yy(), inertia.zz(), products.z(), products.y(), products.x());
    }

    /** Whether it turns a right hand into a left one. */
    public boolean swapsHands() {
        return x ^ y ^ z;
    }
}
