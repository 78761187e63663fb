package org.sinew.export;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Route;
import org.sinew.config.SiUnits;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.WrapObject;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Vec3;

/** Writes paths, and the objects that they go round. */
final class OsimPaths {
    private final Original original;
    private final Osim osim;
    private final OsimJoints joints;
    private final Map<WrapObject, String> objects = new HashMap<>();

    OsimPaths(Original original, Osim osim, OsimJoints joints) {
        this.original = original;
        this.osim = osim;
        this.joints = joints;
    }

    /** Adds a force that acts along a path. */
    Xml addForce(String type, Element part, Formula.Length length) {
        Xml force = osim.addForce(type, part);
        Route route = Objects.requireNonNullElse(length.route(), Route.STRAIGHT);
        Xml path = force.add("GeometryPath", "geometrypath");
        Xml points = path.add("PathPointSet").add("objects");
        for (int i = 0; i < length.path().size(); i++) {
            points.with(point(part, length.path().get(i), i, route).set("name", force.name() + "-P" + (i + 1)));
        }
        int count = 0;
        for (Route.Wrap wrap : route.wraps()) {
            boolean anywhere = wrap.first() == 0 && wrap.last() == length.path().size() - 1;
            path.section("PathWrapSet")
                    .section("objects")
                    .add("PathWrap", "wrap" + ++count)
                    .put("wrap_object", objects.computeIfAbsent(wrap.object(), this::object))
                    .put("method", "hybrid")
                    .put("range", anywhere ? List.of(-1, -1) : List.of(wrap.first() + 1, wrap.last() + 1));
            original.ledger.approximate(part, "OpenSim finds the way round an obstacle by approximations of its own");
        }
        return force;
    }

    private Xml point(Element part, Station station, int index, Route route) {
        String body = osim.path(station.body());
        List<Route.Conditional> conditions = route.conditional().stream()
                .filter(condition -> condition.point() == index)
                .toList();
        Optional<Route.Moving> moving =
                route.moving().stream().filter(point -> point.point() == index).findFirst();
        Optional<Route.Conditional> held = conditions.stream()
                .filter(condition ->
                        moving.isEmpty() && Term.of(condition.measure()).part() instanceof Formula.Coordinate)
                .findFirst();
        original.ledger.approximateIf(
                conditions.size() > (held.isPresent() ? 1 : 0),
                part,
                "OpenSim switches only a fixed point, and by one coordinate, so a point is always on the path");
        if (moving.isPresent()) {
            return moving(part, station, moving.get());
        } else if (held.isEmpty()) {
            return new Xml("PathPoint").put("socket_parent_frame", body).put("location", station.position());
        }
        Term measure = Term.of(held.get().measure());
        double end = measure.partAt(held.get().lower());
        Span range = new Span(end, end).holding(measure.partAt(held.get().upper()));
        return new Xml("ConditionalPathPoint")
                .put("socket_parent_frame", body)
                .put("socket_coordinate", joints.path(measure.part()))
                .put("location", station.position())
                .put("range", range.low(), range.high());
    }

    private Xml moving(Element part, Station station, Route.Moving moving) {
        List<Formula> leaders = moving.shift().stream()
                .flatMap(shift -> Formulas.variables(shift).stream())
                .distinct()
                .toList();
        Optional<Formula> first =
                leaders.stream().filter(Formula.Coordinate.class::isInstance).findFirst();
        original.ledger.approximateIf(
                leaders.size() > (first.isPresent() ? 1 : 0),
                part,
                "OpenSim moves a point properly with one coordinate only");
        Vec3 place = Placements.vector(station.position());
        Xml point = new Xml(first.isPresent() ? "MovingPathPoint" : "PathPoint")
                .put("socket_parent_frame", osim.path(station.body()));
        if (first.isEmpty()) {
            return point.put(
                    "location",
                    IntStream.range(0, 3)
                            .mapToObj(i -> place.get(i)
                                    + original.stances.atStart(moving.shift().get(i)))
                            .toList());
        }
        for (int i = 0; i < 3; i++) {
            Formula shift = moving.shift().get(i);
            Formula leader = Formulas.variables(shift).stream()
                    .filter(Formula.Coordinate.class::isInstance)
                    .findFirst()
                    .orElse(first.get());
            Formula location =
                    Formulas.plus(new Fit(original, part, SiUnits.LENGTH).alone(shift, leader), place.get(i));
            point.put("socket_" + "xyz".charAt(i) + "_coordinate", joints.path(leader));
            point.add("xyz".charAt(i) + "_location")
                    .with(new OsimFunctions(original, part, SiUnits.LENGTH).smooth(location));
        }
        return point;
    }

    private String object(WrapObject object) {
        Vector3 radii = object.radii();
        Xml written =
                switch (object.shape()) {
                    case CYLINDER ->
                        new Xml("WrapCylinder").put("radius", radii.x()).put("length", 2 * radii.z());
                    case SPHERE -> new Xml("WrapSphere").put("radius", radii.x());
                    case ELLIPSOID -> new Xml("WrapEllipsoid").put("dimensions", radii);
                };
        String quadrant = object.quadrant()
                .name()
                .toLowerCase(Locale.ROOT)
                .replace("plus_", "+")
                .replace("minus_", "-");
        written.set("name", original.obstacle(object))
                .put("xyz_body_rotation", object.frame().rotation())
                .put("translation", object.frame().position())
                .put("quadrant", quadrant);
        osim.body(object.frame().body())
                .section("WrapObjectSet")
                .set("name", "wrapobjectset")
                .section("objects")
                .with(written);
        return written.name();
    }
}
