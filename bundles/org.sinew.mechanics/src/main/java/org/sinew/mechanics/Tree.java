package org.sinew.mechanics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.config.Placement;
import org.sinew.config.Vector3;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/**
 * The spanning tree of a model's joints. Body 0 is ground. A joint that closes a loop carries a massless body of its
 * own, which a {@link Closure} welds to the joint's child; so every joint has its coordinates and its reaction.
 */
public final class Tree {
    public static final int GROUND = 0;

    /** The origin and axes of the body {@code ghost} must coincide with the child frame of {@code joint}. */
    public record Closure(Joint joint, int ghost) {}

    private final Map<String, Integer> bodies = new HashMap<>(Map.of(Body.GROUND, GROUND));
    private final Map<String, Integer> coordinates = new HashMap<>();
    private final List<Link> links = new ArrayList<>();
    private final List<Mount> mounts = new ArrayList<>();
    private final List<Mount> mountsView = Collections.unmodifiableList(mounts);
    private final List<Closure> closures = new ArrayList<>();
    private final int[] lastLinks;
    private final int[] parentLinks;

    /** Every body must be connected to ground. */
    public Tree(List<Joint> joints) {
        lastLinks = new int[joints.size() + 1];
        lastLinks[GROUND] = -1;
        List<Joint> left = new ArrayList<>(joints);
        while (!left.isEmpty()) {
            Joint next = left.stream()
                    .filter(joint -> reaches(joint.parent()))
                    .findFirst()
                    .or(() -> left.stream()
                            .filter(joint -> reaches(joint.child()))
                            .findFirst())
                    .orElseThrow(() -> new IllegalArgumentException(
                            "no chain of joints reaches " + left.get(0).name()));
            left.remove(next);
            mount(next);
        }
        parentLinks = links.stream().mapToInt(Link::parent).toArray();
    }

    private boolean reaches(Placement frame) {
        return bodies.containsKey(frame.body());
    }

    private void mount(Joint joint) {
        boolean reversed = !reaches(joint.parent());
        Placement near = reversed ? joint.child() : joint.parent();
        Placement far = reversed ? joint.parent() : joint.child();
        int inboard = body(near.body());
        int outboard = mounts.size() + 1;
        Transform X_MO = new Transform();
        if (reaches(far)) {
            closures.add(new Closure(joint, outboard));
        } else {
            bodies.put(far.body(), outboard);
            X_MO = Placements.transform(far).inverse();
        }
        int firstLink = links.size();
        lastLinks[outboard] = lastLinks[inboard];
        List<JointKind.Freedom> freedoms = joint.kind().freedoms();
        for (int step = 0; step < freedoms.size(); step++) {
            int index = reversed ? freedoms.size() - 1 - step : step;
            JointKind.Freedom freedom = freedoms.get(index);
            Axis fixed = freedom.axis();
            Vector3 written = fixed == null ? joint.axis() : fixed.direction();
            Vec3 axis = Placements.vector(
                            freedom.turns()
                                    ? joint.mirror().turn(written)
                                    : joint.mirror().vector(written))
                    .normalize()
                    .scale(reversed ? -1 : 1);
            String name = joint.name() + "." + freedom.name();
            coordinates.put(name, links.size());
            links.add(new Link(
                    name,
                    lastLinks[outboard],
                    freedom.turns(),
                    axis,
                    joint.reference().get(index)));
            lastLinks[outboard] = links.size() - 1;
        }
        mounts.add(new Mount(
                joint, reversed, inboard, outboard, Placements.transform(near), X_MO, firstLink, links.size()));
    }

    /** The number of coordinates, which is also the index of time. */
    public int size() {
        return parentLinks.length;
    }

    public int bodyCount() {
        return lastLinks.length;
    }

    public int body(String name) {
        return Objects.requireNonNull(bodies.get(name), name);
    }

    public int coordinate(String joint, String coordinate) {
        return Objects.requireNonNull(coordinates.get(joint + "." + coordinate), coordinate);
    }

    public Link link(int coordinate) {
        return links.get(coordinate);
    }

    /** From ground outwards. */
    public List<Mount> mounts() {
        return mountsView;
    }

    public List<Closure> closures() {
        return Collections.unmodifiableList(closures);
    }

    public boolean moves(int coordinate, int body) {
        int link = lastLinks[body];
        while (link > coordinate) {
            link = parentLinks[link];
        }
        return link == coordinate;
    }

    /** The outermost link that moves this body, or -1. */
    int lastLink(int body) {
        return lastLinks[body];
    }

    int parentLink(int link) {
        return parentLinks[link];
    }
}
