package org.sinew.export;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.sinew.config.Activation;
import org.sinew.config.Body;
import org.sinew.config.BodyActuator;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Load;
import org.sinew.config.MeasureLoad;
import org.sinew.config.MillardShape;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.MuscleTendon;
import org.sinew.config.Placement;
import org.sinew.config.Station;
import org.sinew.config.ThelenShape;
import org.sinew.config.TorqueGenerator;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Placements;
import org.sinew.mechanics.force.MuscleTendonLaw;
import org.sinew.numerics.Vec3;

/** Writes muscles and other actuators, whose controls are their activities, and loads, which are actuators with no gain. */
final class MjcfActuators {
    private final Original original;
    private final Ledger ledger;
    private final Mjcf mjcf;
    private final MjcfTendons tendons;

    MjcfActuators(Original original, Mjcf mjcf, MjcfTendons tendons) {
        this.original = original;
        this.mjcf = mjcf;
        this.tendons = tendons;
        ledger = original.ledger;
    }

    void write() {
        Model model = original.model;
        model.muscles().forEach(this::muscle);
        for (Effort effort : Effort.allOf(model)) {
            effort.onBody().ifPresentOrElse(actuator -> onBody(effort.part(), actuator), () -> along(effort));
        }
        model.bodyActuators().forEach(actuator -> onBody(actuator, actuator));
        model.loads().forEach(this::load);
        model.measureLoads().forEach(this::load);
    }

    private Xml add(String type, Element part) {
        return mjcf.root.section("actuator").add(type, original.hold(Names.Space.FORCE, part));
    }

    private static void bound(Xml actuator, double low, double high) {
        if (low >= high) {
            actuator.set("ctrlrange", low, low + 1e-9);
        } else if (Double.isFinite(low) || Double.isFinite(high)) {
            actuator.set("ctrlrange", Math.max(low, -Mjcf.UNBOUNDED), Math.min(high, Mjcf.UNBOUNDED));
        }
    }

    private void muscle(Muscle muscle) {
        String tendon = tendons.add(muscle, muscle.length())
                .orElseThrow()
                .element()
                .set("class", "muscle")
                .name();
        Xml actuator = add("general", muscle).set("tendon", tendon);
        bound(actuator, muscle.lowestActivity(), muscle.highestActivity());
        ledger.approximateIf(muscle.volume() != null, muscle, "MJCF has no volume");
        Activation lag = muscle.activationTimes();
        if (!lag.equals(Activation.INSTANT)) {
            actuator.set("dyntype", "muscle").set("dynprm", lag.rise(), lag.fall());
        }
        MuscleTendon unit = muscle.muscleTendon();
        if (unit == null) {
            actuator.set("gainprm", -muscle.strength());
            return;
        }
        ledger.approximate(
                muscle,
                "MuJoCo's muscle has a rigid tendon, no pennation and curves of its own; it has the same peak force at the same length");
        double cosine = Math.cos(unit.pennation());
        // Calibration is linear in the path's length, so two values invert it.
        double atZero = MuscleTendonLaw.calibratedTendon(unit, 0);
        double best = (original.stances.tendonLength(muscle, unit) - atZero)
                / (MuscleTendonLaw.calibratedTendon(unit, 1) - atZero);
        // Pennate fibres lengthen by the cosine of what the path does.
        double fibre = unit.fibreLength() / cosine;
        List<Double> shape = shapeOf(unit);
        double longest = shape.get(1);
        // MuJoCo's passive force is a parabola up to halfway to the longest length, and then straight.
        double stretch = 2 * unit.passiveStrain() / (longest - 1);
        double passive = 1 / (stretch <= 1 ? stretch * stretch / 2 : stretch - 0.5);
        List<Double> parameters = List.of(
                0.5,
                1.5,
                muscle.strength() * cosine,
                1.0,
                shape.get(0),
                longest,
                unit.maxSpeed() / unit.fibreLength(),
                passive,
                shape.get(2));
        actuator.set("gaintype", "muscle")
                .set("biastype", "muscle")
                .set("gainprm", parameters)
                .set("biasprm", parameters)
                .set("lengthrange", best - fibre / 2, best + fibre / 2);
    }

    /** The fibres' shortest and longest length with an active force, and their greatest eccentric force. */
    private static List<Double> shapeOf(MuscleTendon unit) {
        MillardShape millard = Objects.requireNonNullElse(unit.millard(), MillardShape.DEFAULT);
        ThelenShape thelen = Objects.requireNonNullElse(unit.thelen(), ThelenShape.DEFAULT);
        // MuJoCo's bell is at half height halfway to its ends.
        double reach = 2 * Math.sqrt(thelen.activeWidth() * Math.log(2));
        return switch (unit.kind()) {
            case HILL -> List.of(0.3, 1.7, 1.4);
            case THELEN, THELEN_DEPRECATED -> List.of(Math.max(0.01, 1 - reach), 1 + reach, thelen.eccentricForce());
            case MILLARD ->
                List.of(
                        millard.active().shortest(),
                        millard.active().longest(),
                        millard.velocity().eccentricForce());
        };
    }

    private void along(Effort effort) {
        transmission("motor", effort.part(), effort.measure(), effort.strength())
                .ifPresent(motor -> {
                    bound(motor, effort.low(), effort.high());
                    ledger.approximateIf(effort.part() instanceof TorqueGenerator, effort.part(), Effort.NO_CURVES);
                });
    }

    /** An actuator whose unit force is {@code gear} along the measure. */
    private Optional<Xml> transmission(String type, Element part, Formula measure, double gear) {
        Term term = Term.of(tendons.resolved(measure));
        if (term.part() instanceof Formula.Coordinate) {
            return Optional.of(add(type, part)
                    .set("joint", original.coordinate(term.part()))
                    .set("gear", gear * term.factor()));
        }
        return tendons.add(part, measure)
                .map(tendon -> add(type, part)
                        .set("tendon", tendon.element().name())
                        .set("gear", gear * tendon.measure().factor()));
    }

    private void onBody(Element part, BodyActuator actuator) {
        boolean force = actuator.kind() == Load.Kind.FORCE;
        Vec3 wrench = Placements.vector(actuator.direction()).normalize().scale(actuator.strength());
        if (actuator.against().equals(Body.GROUND)
                && (!force || actuator.point().body().equals(actuator.body()))) {
            atSite(
                            "motor",
                            part,
                            force ? actuator.point() : new Station(actuator.body(), Vector3.ZERO),
                            actuator.axes(),
                            force,
                            wrench)
                    .ifPresent(motor ->
                            bound(motor, Effort.lowOf(actuator.minActivity()), Effort.highOf(actuator.maxActivity())));
        }
    }

    /** A force or a torque against ground, in its axes or in those of the point's body. */
    private Optional<Xml> atSite(String type, Element part, Station point, String axes, boolean force, Vec3 vector) {
        if (!List.of(Body.GROUND, point.body()).contains(axes)) {
            return Optional.empty();
        }
        Xml actuator = add(type, part);
        actuator.set("site", mjcf.site(actuator.name(), point))
                .set("gear", force ? List.of(vector, Vector3.ZERO) : List.of(Vector3.ZERO, vector));
        return Optional.of(
                axes.equals(point.body())
                        ? actuator
                        : actuator.set("refsite", mjcf.site(actuator.name() + "_axes", Placement.of(Body.GROUND))));
    }

    private void load(Load load) {
        if (load.at() != null || !load.formulas().allMatch(Formula.Constant.class::isInstance)) {
            ledger.omit(load, "MJCF holds only a constant load on a fixed point");
            return;
        }
        Vec3 vector = new Vec3()
                .load(
                        load.components().stream()
                                .mapToDouble(original.stances::atStart)
                                .toArray(),
                        0);
        atSite(
                        "general",
                        load,
                        load.point(),
                        Objects.requireNonNullElse(load.axes(), Body.GROUND),
                        load.kind() == Load.Kind.FORCE,
                        vector)
                .ifPresent(MjcfActuators::makeConstant);
    }

    private void load(MeasureLoad load) {
        if (load.force() instanceof Formula.Constant force) {
            transmission("general", load, load.measure(), force.value()).ifPresent(MjcfActuators::makeConstant);
        } else {
            ledger.omit(load, "MJCF has no formulas");
        }
    }

    private static void makeConstant(Xml actuator) {
        actuator.set("gainprm", 0).set("biastype", "affine").set("biasprm", 1);
    }
}
