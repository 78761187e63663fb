package org.sinew.export;

import org.sinew.config.Placement;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** From transforms to the numbers that files hold. */
final class Frames {
    /** What is left of a zero after a few products of rotations. */
    private static final double NOISE = 2e-15;

    private Frames() {}

    static Vector3 tidy(Vec3 v) {
        return new Vector3(tidy(v.x), tidy(v.y), tidy(v.z));
    }

    private static double tidy(double value) {
        return Math.abs(value) < NOISE ? 0 : value;
    }

    static Transform product(Transform X_AB, Transform X_BC) {
        return new Transform().setProduct(X_AB, X_BC);
    }

    /** A turn about, or a slide along, a unit axis. */
    static Transform step(boolean turns, Vec3 axis, double amount) {
        Transform X = new Transform();
        X.origin.addScaled(turns ? 0 : amount, axis);
        return turns ? X.turn(axis, amount) : X;
    }

    /** Body-fixed x, y, z. The last is found from the first, so they agree even where y is a right angle. */
    static Vector3 angles(Transform X) {
        double level = Math.hypot(X.z.y, X.z.z);
        double a = level < NOISE ? 0 : Math.atan2(-X.z.y, X.z.z);
        double cos = Math.cos(a);
        double sin = Math.sin(a);
        return tidy(new Vec3(
                a, Math.atan2(X.z.x, level), Math.atan2(cos * X.x.y + sin * X.x.z, cos * X.y.y + sin * X.y.z)));
    }

    /** Space-fixed x, y, z. */
    static Vector3 rollPitchYaw(Transform X) {
        return tidy(Placements.vector(angles(X.inverse())).scale(-1));
    }

    static Placement placement(String body, Transform X_BF) {
        return new Placement(body, tidy(X_BF.origin), angles(X_BF));
    }

    static boolean isIdentity(Transform X) {
        return X.origin.norm() < NOISE && angles(X).norm() == 0;
    }

    /** A point that is given in a frame, on that frame's body. */
    static Station station(Placement frame, Vec3 p_F) {
        return new Station(frame.body(), tidy(Placements.transform(frame).apply(p_F, new Vec3())));
    }

    /** A frame at this point, whose z axis has this direction. */
    static Placement facing(Station origin, Vector3 z) {
        return new Placement(
                origin.body(),
                origin.position(),
                tidy(new Vec3(Math.atan2(0 - z.y(), z.z()), Math.atan2(z.x(), Math.hypot(z.y(), z.z())), 0)));
    }

    static boolean areParallel(Vec3 a, Vec3 b) {
        return new Vec3().setCross(a, b).norm() < 1e-12;
    }
}
