package org.sinew.export;

import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.config.Contact;
import org.sinew.config.EllipsoidContact;
import org.sinew.config.Placement;
import org.sinew.config.PointContact;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.WrapObject;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Writes the geometry of contacts, to which the user can add one of OpenSim's own laws. */
final class OsimContacts {
    private static final String OTHER_LAWS = "OpenSim's contacts have other laws; ";

    private final Original original;
    private final Osim osim;
    private final Set<Object> written = new HashSet<>();

    OsimContacts(Original original, Osim osim) {
        this.original = original;
        this.osim = osim;
    }

    void write() {
        for (Contact contact : original.model.contacts()) {
            Stream.of(contact.first(), contact.second())
                    .map(original::shape)
                    .filter(shape -> shape.isClosed() && written.add(shape.name()))
                    .forEach(shape -> add("ContactMesh", shape.name() + "_contact", Placement.of(shape.body()))
                            .put("filename", shape.file()));
            original.ledger.omit(contact, OTHER_LAWS + "closed meshes are there as contact geometry");
        }
        for (EllipsoidContact contact : original.model.ellipsoidContacts()) {
            solid(contact.ellipsoid());
            halfSpace(contact.name() + "_floor", contact.floor(), contact.normal());
            original.ledger.omit(contact, OTHER_LAWS + "its shapes are there as contact geometry");
        }
        for (PointContact contact : original.model.pointContacts()) {
            Optional.ofNullable(contact.plane())
                    .ifPresent(plane -> halfSpace(plane.name(), plane.origin(), plane.normal()));
            Optional.ofNullable(contact.solid()).ifPresent(this::solid);
            original.ledger.omit(contact, OTHER_LAWS + "what it touches is there as contact geometry");
        }
    }

    private void solid(WrapObject solid) {
        Vector3 radii = solid.radii();
        if (!written.add(solid)) {
            return;
        } else if (solid.shape() == WrapObject.Shape.CYLINDER) {
            add("ContactCylinder", solid.name(), solid.frame()).put("radius", radii.x());
        } else if (radii.x() == radii.y() && radii.x() == radii.z()) {
            add("ContactSphere", solid.name(), solid.frame()).put("radius", radii.x());
        } else {
            add("ContactEllipsoid", solid.name(), solid.frame()).put("radii", radii);
        }
    }

    /** OpenSim's is solid where x is positive. */
    private void halfSpace(String name, Station origin, Vector3 normal) {
        Placement plane = Frames.facing(origin, normal);
        if (written.add(plane)) {
            Transform X_BH =
                    Frames.product(Placements.transform(plane), Frames.step(true, new Vec3(0, 1, 0), Math.PI / 2));
            add("ContactHalfSpace", name, Frames.placement(origin.body(), X_BH));
        }
    }

    private Xml add(String type, String name, Placement frame) {
        return osim.members("ContactGeometrySet")
                .add(type, original.names.fresh(Names.Space.SHAPE, name))
                .put("socket_frame", osim.path(frame.body()))
                .put("location", frame.position())
                .put("orientation", frame.rotation());
    }
}
