package org.sinew.export;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sinew.config.Body;
import org.sinew.config.Contact;
import org.sinew.config.Element;
import org.sinew.config.EllipsoidContact;
import org.sinew.config.Placement;
import org.sinew.config.Plane;
import org.sinew.config.PointContact;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.WrapObject;
import org.sinew.numerics.Vec3;

/** Writes contacts as pairs of shapes. No other shapes collide. */
final class MjcfContacts {
    private static final String OWN_LAW = "it has the same shapes and static friction, but MuJoCo's own law of contact";

    /** The radius of the ball that stands for a point. */
    private static final double POINT = 1e-4;

    /** Half the sides of the slab that stands for a plane on a body that moves. */
    private static final Vector3 SLAB = new Vector3(1, 1, 0.05);

    private final Original original;
    private final Mjcf mjcf;
    private final Map<Object, String> geoms = new HashMap<>();

    MjcfContacts(Original original, Mjcf mjcf) {
        this.original = original;
        this.mjcf = mjcf;
    }

    void write() {
        for (Contact contact : original.model.contacts()) {
            Shape first = original.shape(contact.first());
            Shape second = original.shape(contact.second());
            if (Stream.of(first, second).allMatch(shape -> shape.isConvex() && !shape.isFlat())) {
                pair(contact, first.name(), second.name(), 0);
            } else {
                original.ledger.omit(contact, "MuJoCo collides convex hulls, and a mesh is hollow or flat");
            }
        }
        for (EllipsoidContact contact : original.model.ellipsoidContacts()) {
            pair(
                    contact,
                    solid(contact.ellipsoid()),
                    plane(contact.name() + "_floor", contact.floor(), contact.normal()),
                    contact.grip().staticFriction());
            original.ledger.approximateIf(contact.belt().norm() != 0, contact, "its belt stands still");
        }
        for (PointContact contact : original.model.pointContacts()) {
            Station point = contact.point();
            String ball = mjcf.geom(new WrapObject(
                    contact.name(),
                    contact.source(),
                    WrapObject.Shape.SPHERE,
                    new Placement(point.body(), point.position(), Vector3.ZERO),
                    new Vector3(POINT, POINT, POINT),
                    WrapObject.Quadrant.ALL));
            Plane plane = contact.plane();
            pair(
                    contact,
                    ball,
                    plane != null
                            ? plane(plane.name(), plane.origin(), plane.normal())
                            : solid(Objects.requireNonNull(contact.solid())),
                    contact.staticFriction());
        }
    }

    private void pair(Element contact, String first, String second, double friction) {
        Xml pair = mjcf.root
                .section("contact")
                .add("pair", original.hold(Names.Space.FORCE, contact))
                .set("geom1", first)
                .set("geom2", second)
                .set("condim", friction > 0 ? 3 : 1);
        if (friction > 0) {
            pair.set("friction", friction, friction);
        }
        original.ledger.approximate(contact, OWN_LAW);
    }

    private String solid(WrapObject solid) {
        return geoms.computeIfAbsent(solid, key -> mjcf.geom(solid));
    }

    private String plane(String name, Station origin, Vector3 normal) {
        Placement frame = Frames.facing(origin, normal);
        return geoms.computeIfAbsent(frame, key -> {
            Xml geom = mjcf.body(origin.body())
                    .add("geom", original.names.fresh(Names.Space.SHAPE, name))
                    .set("class", "obstacle");
            if (origin.body().equals(Body.GROUND)) {
                return Mjcf.place(geom.set("type", "plane").set("size", SLAB), frame)
                        .name();
            }
            Station middle = Frames.station(frame, new Vec3(0, 0, -SLAB.z()));
            return Mjcf.place(geom.set("type", "box").set("size", SLAB), Frames.facing(middle, normal))
                    .name();
        });
    }
}
