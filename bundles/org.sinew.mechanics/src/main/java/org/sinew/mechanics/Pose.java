package org.sinew.mechanics;

import java.util.Arrays;
import java.util.stream.Stream;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Where every body is. Change {@link #q}, then {@link #update}. It starts as the reference pose at time 0. */
public final class Pose {
    /** The coordinates, then time. */
    public final double[] q;

    final Tree tree;
    /** For each link, the velocity that a unit speed of its coordinate adds. */
    final Spatial[] axes;

    private final Mount[] mounts;
    private final Transform[] X_GB;
    private final Transform X_GF = new Transform();
    private final Vec3 axis_G = new Vec3();

    public Pose(Tree tree) {
        this.tree = tree;
        mounts = tree.mounts().toArray(Mount[]::new);
        q = new double[tree.size() + 1];
        Arrays.setAll(q, i -> i < tree.size() ? tree.link(i).reference() : 0);
        axes = Stream.generate(Spatial::new).limit(tree.size()).toArray(Spatial[]::new);
        X_GB = Stream.generate(Transform::new).limit(tree.bodyCount()).toArray(Transform[]::new);
        update();
    }

    public Tree tree() {
        return tree;
    }

    public double time() {
        return q[tree.size()];
    }

    public void setTime(double time) {
        q[tree.size()] = time;
    }

    /** X_GB, not to be changed. */
    public Transform of(int body) {
        return X_GB[body];
    }

    public void update() {
        for (Mount mount : mounts) {
            X_GF.setProduct(X_GB[mount.inboard()], mount.X_IF());
            for (int i = mount.firstLink(); i < mount.endLink(); i++) {
                Link link = tree.link(i);
                X_GF.rotate(link.axis(), axis_G);
                if (link.turns()) {
                    axes[i].angular.set(axis_G);
                    axes[i].linear.setCross(X_GF.origin, axis_G);
                    X_GF.turn(axis_G, q[i]);
                } else {
                    axes[i].linear.set(axis_G);
                    X_GF.origin.addScaled(q[i], axis_G);
                }
            }
            X_GB[mount.outboard()].setProduct(X_GF, mount.X_MO());
        }
    }
}
