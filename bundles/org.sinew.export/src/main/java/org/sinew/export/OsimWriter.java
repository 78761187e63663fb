package org.sinew.export;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinew.config.Body;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.MuscleGroup;

/** Writes a model in the format of OpenSim 4.0, which its later versions read too. */
final class OsimWriter {
    private final Original original;
    private final Osim osim;

    OsimWriter(Original original) {
        this.original = original;
        osim = new Osim(original);
    }

    Xml write() {
        Model model = original.model;
        for (Body body : model.bodies()) {
            osim.addBody(original.hold(Names.Space.BODY, body), original.loops.shareOf(body));
        }
        for (Shape shape : original.shapes.values()) {
            osim.body(shape.body())
                    .section("attached_geometry")
                    .add("Mesh", shape.name())
                    .put("socket_frame", "..")
                    .put("mesh_file", shape.file());
        }
        OsimJoints joints = new OsimJoints(original, osim);
        joints.write();
        new OsimConstraints(original, osim).write();
        OsimPaths paths = new OsimPaths(original, osim, joints);
        model.muscles().forEach(new OsimMuscles(original, paths)::write);
        new OsimForces(original, osim, paths, joints).write();
        new OsimActuators(original, osim, paths).write();
        new OsimContacts(original, osim).write();
        for (Marker marker : model.markers()) {
            osim.members("MarkerSet")
                    .add("Marker", original.hold(Names.Space.POINT, marker))
                    .put("socket_parent_frame", osim.path(marker.point().body()))
                    .put("location", marker.point().position())
                    .put("fixed", Boolean.TRUE.equals(marker.fixed()));
        }
        model.groups().forEach(this::group);
        return new Xml("OpenSimDocument").set("Version", 40000).with(osim.model);
    }

    private void group(MuscleGroup group) {
        Map<String, String> names = original.names.all();
        List<String> members = group.muscles().stream()
                .flatMap(muscle -> Stream.of(Kind.MUSCLE, Kind.TORQUE_GENERATOR)
                        .flatMap(kind -> Stream.ofNullable(names.get(kind.noun + " " + muscle))))
                .toList();
        osim.model
                .section("ForceSet")
                .section("groups")
                .add("ObjectGroup", original.hold(Names.Space.FORCE, group))
                .put("members", members);
    }
}
