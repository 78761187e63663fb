package org.sinew.mechanics;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.config.Joint;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/**
 * Finds what each joint transmits, from the balance of all the bodies beyond it. A force along a coordinate acts inside
 * its joint, and so counts as transmitted.
 */
public final class JointReactions implements Forces {
    private final Pose pose;
    private final Mount[] mounts;
    private final Map<String, Integer> indices = new HashMap<>();
    private final Transform[] childFrames;
    private final int[] children;
    private final Spatial[] onBodies;
    private final Spatial[] reactions;
    private final Vec3 origin_G = new Vec3();

    public JointReactions(Pose pose) {
        this.pose = pose;
        mounts = pose.tree.mounts().toArray(Mount[]::new);
        IntStream.range(0, mounts.length)
                .forEach(i -> indices.put(mounts[i].joint().name(), i));
        childFrames = Arrays.stream(mounts)
                .map(mount -> Placements.transform(mount.joint().child()))
                .toArray(Transform[]::new);
        children = Arrays.stream(mounts)
                .mapToInt(mount -> pose.tree.body(mount.joint().child().body()))
                .toArray();
        onBodies = Stream.generate(Spatial::new).limit(pose.tree.bodyCount()).toArray(Spatial[]::new);
        reactions = Stream.generate(Spatial::new).limit(mounts.length).toArray(Spatial[]::new);
    }

    @Override
    public void coordinate(int index, double force) {
        // It is part of the reaction already.
    }

    @Override
    public void wrench(int on, int by, Spatial wrench) {
        onBodies[on].addScaled(1, wrench);
        onBodies[by].addScaled(-1, wrench);
    }

    /** Call after all forces, inertial ones included, were pushed. It leaves this ready for the next frame's. */
    public void resolve() {
        for (int i = mounts.length - 1; i >= 0; i--) {
            Spatial beyond = onBodies[mounts[i].outboard()];
            Spatial reaction = reactions[i].zero().addScaled(mounts[i].reversed() ? 1 : -1, beyond);
            reaction.angular.addCross(reaction.linear, pose.of(children[i]).apply(childFrames[i].origin, origin_G));
            onBodies[mounts[i].inboard()].addScaled(1, beyond);
            beyond.zero();
        }
        onBodies[Tree.GROUND].zero();
    }

    /** Parent on child, in ground axes, with the moment about the child frame's origin. The object is reused. */
    public Spatial of(Joint joint) {
        return reactions[Objects.requireNonNull(indices.get(joint.name()))];
    }
}
