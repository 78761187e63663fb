package org.sinew.mechanics;

import org.sinew.config.Station;
import org.sinew.numerics.Vec3;

/** A point fixed to a body, and where it is now. */
public final class Anchor {
    public final int body;
    public final Vec3 p_G = new Vec3();

    private final Vec3 p_B;
    private final Vec3 speed_G = new Vec3();

    public Anchor(int body, Vec3 p_B) {
        this.body = body;
        this.p_B = p_B;
    }

    public Anchor(Tree tree, Station station) {
        this(tree.body(station.body()), Placements.vector(station.position()));
    }

    public Vec3 update(Pose pose) {
        return pose.of(body).apply(p_B, p_G);
    }

    /** In ground. The vector is reused. */
    public Vec3 speed(Motion motion) {
        return motion.velocity(body).at(p_G, speed_G);
    }
}
