package org.sinew.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.sinew.config.Body;
import org.sinew.config.Element;
import org.sinew.config.Inertia;
import org.sinew.config.Placement;
import org.sinew.config.Vector3;

/** The OpenSim model that is being written, and the ways to refer to its parts. */
final class Osim {
    final Xml model;
    private final Original original;

    /** By their names in the file. */
    private final Map<String, Xml> bodies = new HashMap<>();

    Osim(Original original) {
        this.original = original;
        model = new Xml("Model", original.names.legal(Names.Space.BODY, original.model.name()));
        bodies.put(Body.GROUND, model.add("Ground", Body.GROUND));
        model.put("gravity", original.model.gravity());
        for (String set :
                List.of("BodySet", "JointSet", "ConstraintSet", "ForceSet", "MarkerSet", "ContactGeometrySet")) {
            model.add(set, set.toLowerCase(Locale.ROOT)).add("objects");
        }
    }

    Xml members(String set) {
        return model.section(set).section("objects");
    }

    /** Gives its path. OpenSim cannot build a tree with some massless bodies, so each has at least a speck. */
    String addBody(String name, Body mass) {
        return mass.mass() > 0 ? addBody(name, mass.mass(), mass.center(), mass.inertia()) : addSpeck(name);
    }

    private String addSpeck(String name) {
        double least = Inertias.LEAST;
        return addBody(name, least, Vector3.ZERO, new Inertia(least, least, least, 0, 0, 0));
    }

    private String addBody(String name, double mass, Vector3 center, Inertia inertia) {
        bodies.put(
                name,
                members("BodySet")
                        .add("Body", name)
                        .put("mass", mass)
                        .put("mass_center", center)
                        .put("inertia", Inertias.entries(inertia)));
        return "/bodyset/" + name;
    }

    /** Adds a body that only carries a joint, and gives its path. */
    String addLink(String wanted) {
        return addSpeck(original.names.fresh(Names.Space.BODY, wanted));
    }

    Xml body(String body) {
        return Objects.requireNonNull(bodies.get(original.body(body)));
    }

    String path(String body) {
        return body.equals(Body.GROUND) ? "/ground" : "/bodyset/" + original.body(body);
    }

    /** The same frame, with a path in place of its body's name. */
    Placement located(Placement frame) {
        return new Placement(path(frame.body()), frame.position(), frame.rotation());
    }

    Xml addForce(String type, Element part) {
        return members("ForceSet").add(type, original.hold(Names.Space.FORCE, part));
    }

    /** Plugs two {@link #located} frames into these sockets. One that is not a body becomes an offset frame of the owner's. */
    static Xml connect(Xml owner, String firstSocket, Placement first, String secondSocket, Placement second) {
        Xml frames = new Xml("frames");
        owner.put(firstSocket, plug(first, "_offset", frames));
        owner.put(secondSocket, plug(second, first.body().equals(second.body()) ? "_offset_2" : "_offset", frames));
        return frames.isEmpty() ? owner : owner.with(frames);
    }

    private static String plug(Placement frame, String ending, Xml frames) {
        if (frame.position().norm() == 0 && frame.rotation().norm() == 0) {
            return frame.body();
        }
        return frames.add(
                        "PhysicalOffsetFrame",
                        frame.body().substring(frame.body().lastIndexOf('/') + 1) + ending)
                .put("socket_parent", frame.body())
                .put("translation", frame.position())
                .put("orientation", frame.rotation())
                .name();
    }
}
