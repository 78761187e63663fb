package org.sinew.mechanics;

import org.sinew.config.Placement;
import org.sinew.config.Vector3;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Turns the configuration's records into vectors and transforms. */
public final class Placements {
    private Placements() {}

    public static Vec3 vector(Vector3 v) {
        return new Vec3(v.x(), v.y(), v.z());
    }

    /** X_BF: the frame in its body. */
    public static Transform transform(Placement frame) {
        Transform X_BF = new Transform();
        Vec3 angles = vector(frame.rotation());
        for (int axis = 0; axis < 3; axis++) {
            X_BF.turn(new Vec3().set(X_BF.axis(axis)), angles.get(axis));
        }
        X_BF.origin.set(vector(frame.position()));
        return X_BF;
    }
}
