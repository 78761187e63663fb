package org.sinew.export;

import java.util.List;
import org.sinew.config.Body;
import org.sinew.config.Inertia;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.mechanics.Tree;

/**
 * Cuts each loop through a body: the joint that closes it carries a twin of that body, and a weld holds the two together.
 * They share the mass, which keeps the equations well conditioned. OpenSim would do the like, but gets the inertia wrong.
 */
final class Loops {
    private final List<Joint> closing;

    Loops(Tree tree) {
        closing = tree.closures().stream().map(Tree.Closure::joint).toList();
    }

    boolean isClosedBy(Joint joint) {
        return closing.contains(joint);
    }

    /** Whether the twin is of the joint's parent, since ground can have none. */
    static boolean cutsParent(Joint joint) {
        return joint.child().body().equals(Body.GROUND);
    }

    static String cutBy(Joint joint) {
        return (cutsParent(joint) ? joint.parent() : joint.child()).body();
    }

    /** With the mass that it, and each of its twins, has. A weld needs no twin. */
    Body shareOf(Body body) {
        double count = 1
                + closing.stream()
                        .filter(joint ->
                                joint.kind() != JointKind.WELD && cutBy(joint).equals(body.name()))
                        .count();
        Inertia whole = body.inertia();
        return count == 1
                ? body
                : new Body(
                        body.name(),
                        body.source(),
                        body.mass() / count,
                        body.center(),
                        new Inertia(
                                whole.xx() / count,
                                whole.yy() / count,
                                whole.zz() / count,
                                whole.xy() / count,
                                whole.xz() / count,
                                whole.yz() / count));
    }
}
