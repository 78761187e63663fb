package org.sinew.export;

import java.util.List;
import org.sinew.config.Body;
import org.sinew.config.BodyActuator;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Load;
import org.sinew.config.TorqueGenerator;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Vec3;

/** Writes the actuators that are no muscles. */
final class OsimActuators {
    private final Original original;
    private final Osim osim;
    private final OsimPaths paths;

    OsimActuators(Original original, Osim osim, OsimPaths paths) {
        this.original = original;
        this.osim = osim;
        this.paths = paths;
    }

    void write() {
        for (Effort effort : Effort.allOf(original.model)) {
            effort.onBody()
                    .ifPresentOrElse(
                            actuator -> onBody(effort.part(), actuator),
                            () -> along(effort, Term.of(effort.measure())));
        }
        original.model.bodyActuators().forEach(actuator -> onBody(actuator, actuator));
    }

    private void along(Effort effort, Term measure) {
        Element part = effort.part();
        double strength = measure.factor() * effort.strength();
        Xml written;
        if (measure.part() instanceof Formula.Position position) {
            original.ledger.approximate(part, Term.FAR_POINT);
            along(effort, measure.asLength(position, original.stances));
            return;
        } else if (measure.part() instanceof Formula.Coordinate) {
            written = osim.addForce("CoordinateActuator", part).put("coordinate", original.coordinate(measure.part()));
        } else if (measure.part() instanceof Formula.Length length
                && Term.isDistance(length)
                && strength > 0
                && length.bodies().noneMatch(Body.GROUND::equals)) {
            written = osim.addForce("PointToPointActuator", part);
            for (int i = 0; i < 2; i++) {
                written.put(
                                "body" + "AB".charAt(i),
                                original.body(length.path().get(i).body()))
                        .put("point" + "AB".charAt(i), length.path().get(i).position());
            }
        } else if (measure.part() instanceof Formula.Length length) {
            // A path actuator's force shortens its path.
            written = paths.addForce("PathActuator", part, length);
            strength = -strength;
        } else {
            return;
        }
        original.ledger.approximateIf(part instanceof TorqueGenerator, part, Effort.NO_CURVES);
        original.ledger.approximateIf(
                strength < 0, part, "OpenSim's optimal force is positive, so its control has the opposite sign");
        controls(written, strength, effort.low(), effort.high());
    }

    private static void controls(Xml actuator, double strength, double low, double high) {
        actuator.put("min_control", strength < 0 ? -high : low)
                .put("max_control", strength < 0 ? -low : high)
                .put("optimal_force", Math.abs(strength));
    }

    private void onBody(Element part, BodyActuator actuator) {
        boolean global = actuator.axes().equals(Body.GROUND);
        Vec3 direction = Placements.vector(actuator.direction()).normalize();
        String through = actuator.point().body();
        Xml written;
        if (actuator.kind() == Load.Kind.TORQUE
                && (global
                        || actuator.axes().equals(actuator.body())
                        || actuator.axes().equals(actuator.against()))) {
            boolean swapped = !global && !actuator.axes().equals(actuator.body());
            written = osim.addForce("TorqueActuator", part)
                    .put("bodyA", osim.path(swapped ? actuator.against() : actuator.body()))
                    .put("bodyB", osim.path(swapped ? actuator.body() : actuator.against()))
                    .put("torque_is_global", global)
                    .put("axis", direction.scale(swapped ? -1 : 1));
        } else if (actuator.kind() == Load.Kind.FORCE
                && actuator.against().equals(Body.GROUND)
                && !actuator.body().equals(Body.GROUND)
                && List.of(Body.GROUND, actuator.body()).containsAll(List.of(actuator.axes(), through))) {
            written = osim.addForce("PointActuator", part)
                    .put("body", original.body(actuator.body()))
                    .put("point", actuator.point().position())
                    .put("point_is_global", through.equals(Body.GROUND))
                    .put("direction", direction)
                    .put("force_is_global", global);
        } else {
            return;
        }
        controls(
                written,
                actuator.strength(),
                Effort.lowOf(actuator.minActivity()),
                Effort.highOf(actuator.maxActivity()));
    }
}
