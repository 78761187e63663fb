package org.sinew.export;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.config.Axis;
import org.sinew.config.Condition;
import org.sinew.config.Formula;
import org.sinew.config.Station;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Vec3;

/** Writes the constraints on points and distances. Those on coordinates go with the joints. */
final class OsimConstraints {
    private final Original original;
    private final Osim osim;

    OsimConstraints(Original original, Osim osim) {
        this.original = original;
        this.osim = osim;
    }

    void write() {
        Tether.allOf(original.model).forEach(this::tether);
        for (Condition constraint : original.model.constraints()) {
            Sum.errorOf(constraint).sole().ifPresent(error -> distance(constraint, error));
        }
    }

    private void tether(Tether tether) {
        Optional<Station> pin = tether.pin(original.stances)
                .filter(point -> tether.other() != null || tether.values().size() == 3);
        if (pin.isPresent()) {
            between(add("PointConstraint", tether), pin.get(), tether.point());
        } else if (tether.other() == null && tether.values().size() == 2) {
            Map<Axis, Double> values = tether.values();
            Axis free = Stream.of(Axis.values())
                    .filter(axis -> !values.containsKey(axis))
                    .findFirst()
                    .orElseThrow();
            Vec3 onLine = new Vec3(
                    values.getOrDefault(Axis.X, 0.0),
                    values.getOrDefault(Axis.Y, 0.0),
                    values.getOrDefault(Axis.Z, 0.0));
            add("PointOnLineConstraint", tether)
                    .put("socket_line_body", osim.path(tether.frame().body()))
                    .put("socket_follower_body", osim.path(tether.point().body()))
                    .put(
                            "line_direction_vec",
                            Placements.transform(tether.frame()).axis(free.index()))
                    .put("point_on_line", Frames.station(tether.frame(), onLine).position())
                    .put("point_on_follower", tether.point().position());
        } else if (tether.other() == null) {
            Condition constraint = tether.constraints().get(0);
            Term error = Sum.errorOf(constraint).sole().orElseThrow();
            distance(constraint, error.asLength((Formula.Position) error.part(), original.stances));
            original.ledger.approximate(constraint, Term.FAR_POINT);
        }
    }

    private Xml add(String type, Tether tether) {
        tether.constraints().forEach(original.ledger::hold);
        return osim.members("ConstraintSet").add(type, original.names.fresh(Names.Space.CONSTRAINT, tether.name()));
    }

    private void distance(Condition constraint, Term error) {
        if (error.part() instanceof Formula.Length length && Term.isDistance(length)) {
            Xml rod = osim.members("ConstraintSet")
                    .add("ConstantDistanceConstraint", original.hold(Names.Space.CONSTRAINT, constraint));
            between(rod, length.path().get(0), length.path().get(1)).put("constant_distance", error.partAt(0));
        }
    }

    private Xml between(Xml constraint, Station first, Station second) {
        return constraint
                .put("socket_body_1", osim.path(first.body()))
                .put("socket_body_2", osim.path(second.body()))
                .put("location_body_1", first.position())
                .put("location_body_2", second.position());
    }
}
