package org.sinew.export;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.Vec3;

/** Writes a model for MuJoCo. */
final class MjcfWriter {
    private final Original original;
    private final Mjcf mjcf;

    MjcfWriter(Original original) {
        this.original = original;
        mjcf = new Mjcf(original);
    }

    Xml write() {
        MjcfJoints joints = new MjcfJoints(original, mjcf);
        joints.write();
        for (Marker marker : original.model.markers()) {
            mjcf.body(marker.point().body())
                    .add("site", original.hold(Names.Space.POINT, marker))
                    .set("class", "marker")
                    .set("pos", marker.point().position());
        }
        original.shapes.values().forEach(this::shape);
        MjcfTendons tendons = new MjcfTendons(original, mjcf, joints);
        new MjcfActuators(original, mjcf, tendons).write();
        new MjcfForces(original, mjcf, tendons).write();
        new MjcfContacts(original, mjcf).write();
        joints.writePoses();
        frameView();
        return mjcf.root;
    }

    private void shape(Shape shape) {
        if (shape.mesh().vertices().length < 12) {
            original.model.surfaces().stream()
                    .filter(surface -> original.shape(surface.name()).equals(shape))
                    .forEach(surface -> original.ledger.omit(surface, "MuJoCo needs four vertices"));
            return;
        }
        mjcf.root
                .section("asset")
                .add("mesh", shape.name())
                .set("file", shape.file())
                .set("inertia", "shell");
        mjcf.body(shape.body()).add("geom", shape.name()).set("type", "mesh").set("mesh", shape.name());
    }

    /** MuJoCo would fit its camera to all sites, even those that stand for planes from far away. */
    private void frameView() {
        Pose start = original.stances.start;
        Model model = original.model;
        List<Vec3> points = Stream.of(
                        model.bodies().stream()
                                .flatMap(body -> Stream.of(
                                        new Station(body.name(), Vector3.ZERO),
                                        new Station(body.name(), body.center()))),
                        model.markers().stream().map(Marker::point),
                        model.muscles().stream().flatMap(muscle -> muscle.path().stream()))
                .flatMap(Function.identity())
                .map(station -> new Anchor(original.stances.tree, station).update(start))
                .toList();
        Vec3 middle = new Vec3();
        points.forEach(point -> middle.addScaled(1.0 / points.size(), point));
        double radius = Math.sqrt(
                points.stream().mapToDouble(middle::distanceSquared).max().orElse(0));
        double meshes = original.shapes.values().stream()
                .mapToDouble(shape -> shape.mesh().radius())
                .max()
                .orElse(0);
        mjcf.root
                .section("statistic")
                .set(
                        "center",
                        Stream.of(middle.x, middle.y, middle.z)
                                .map(MjcfWriter::toMillimetres)
                                .toList())
                .set("extent", toMillimetres(Math.max(0.1, 2 * Math.max(radius, meshes))));
    }

    private static double toMillimetres(double metres) {
        return Math.rint(1000 * metres) / 1000;
    }
}
