package org.sinew.export;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Ligament;
import org.sinew.config.Limit;
import org.sinew.config.Load;
import org.sinew.config.Model;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.SiUnits;
import org.sinew.config.Spring;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Placements;

/** Writes the forces that need no control: ligaments, springs, limits and loads. */
final class OsimForces {
    /** A {@code Ligament} has no force below its resting length, and its curve is of its length over that. */
    private static final double RESTING_LENGTH = 1e-3;

    /** OpenSim's limit divides by both. */
    private static final double LEAST_STIFFNESS = 1e-15;

    private static final double LEAST_TRANSITION = 1e-9;

    private final Original original;
    private final Ledger ledger;
    private final Osim osim;
    private final OsimPaths paths;
    private final OsimJoints joints;

    OsimForces(Original original, Osim osim, OsimPaths paths, OsimJoints joints) {
        this.original = original;
        this.osim = osim;
        this.paths = paths;
        this.joints = joints;
        ledger = original.ledger;
    }

    void write() {
        Model model = original.model;
        model.ligaments().forEach(this::ligament);
        model.measureLoads().forEach(load -> along(load, Term.of(load.measure()), load.force()));
        model.springs().stream()
                .collect(Collectors.groupingBy(OsimForces::bushingOf, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::springs);
        model.limits().forEach(this::limit);
        model.loads().forEach(this::load);
    }

    private void ligament(Ligament ligament) {
        double slack = original.stances.slackLength(ligament);
        double damping = Objects.requireNonNullElse(ligament.damping(), 0.0);
        double dissipation = Objects.requireNonNullElse(ligament.dissipation(), 0.0);
        if (ligament.linearStrain() == 0 && damping == 0) {
            paths.addForce("PathSpring", ligament, ligament.length())
                    .put("resting_length", slack)
                    .put("stiffness", ligament.stiffness() / slack)
                    .put("dissipation", dissipation);
        } else {
            paths.addForce("Blankevoort1991Ligament", ligament, ligament.length())
                    .put("linear_stiffness", ligament.stiffness())
                    .put("transition_strain", 2 * ligament.linearStrain())
                    .put("damping_coefficient", damping)
                    .put("slack_length", slack);
            ledger.approximateIf(
                    dissipation != 0, ligament, "OpenSim has no dissipation in a ligament with a toe or damping");
        }
    }

    /** The same for the springs of one bushing, and for no others. */
    private static Object bushingOf(Spring spring) {
        boolean relative = spring.measure() instanceof Formula.Position || spring.measure() instanceof Formula.Rotation;
        return relative && spring.rest() == 0 && spring.name().matches(".+\\.[tr][xyz]")
                ? List.of(spring.name().substring(0, spring.name().length() - 3), spring.source())
                : spring.name();
    }

    private void springs(List<Spring> springs) {
        Spring spring = springs.get(0);
        Term term = Term.of(spring.measure());
        double square = term.factor() * term.factor();
        double rest = term.partAt(spring.rest());
        Formula elastic = Formulas.times(-spring.stiffness(), Formulas.plus(spring.measure(), -spring.rest()));
        if (term.part() instanceof Formula.Coordinate) {
            osim.addForce("SpringGeneralizedForce", spring)
                    .put("coordinate", original.coordinate(term.part()))
                    .put("stiffness", square * spring.stiffness())
                    .put("rest_length", rest)
                    .put("viscosity", square * spring.damping());
        } else if (term.part() instanceof Formula.Length length && Term.isDistance(length)) {
            boolean damped = spring.damping() != 0;
            String socket = damped ? "body" : "socket_body";
            Xml written = osim.addForce(damped ? "ExpressionBasedPointToPointForce" : "PointToPointSpring", spring);
            for (int i = 0; i < 2; i++) {
                Station end = length.path().get(i);
                written.put(socket + (i + 1), damped ? original.body(end.body()) : osim.path(end.body()))
                        .put("point" + (i + 1), end.position());
            }
            if (damped) {
                written.put(
                        "expression",
                        Xml.number(square * spring.stiffness()) + "*(d-(" + Xml.number(rest) + "))+"
                                + Xml.number(square * spring.damping()) + "*ddot");
            } else {
                written.put("stiffness", square * spring.stiffness()).put("rest_length", rest);
            }
        } else if (term.part() instanceof Formula.Position || (term.part() instanceof Formula.Rotation && rest == 0)) {
            bushing(springs);
        } else if (along(spring, term, elastic)) {
            ledger.approximateIf(spring.damping() != 0, spring, "OpenSim has no damping along this measure");
        }
    }

    private void bushing(List<Spring> springs) {
        double[][] rates = new double[4][3];
        Placement first = Placement.of(Body.GROUND);
        Placement second = first;
        boolean turned = false;
        for (Spring spring : springs) {
            Term term = Term.of(spring.measure());
            int row = 0;
            Axis axis;
            if (term.part() instanceof Formula.Position position) {
                axis = position.axis();
                Station origin = Frames.station(
                        position.frame(), Placements.vector(axis.direction()).scale(term.partAt(spring.rest())));
                first = new Placement(
                        origin.body(), origin.position(), position.frame().rotation());
                second = turned
                        ? second
                        : new Placement(
                                position.point().body(), position.point().position(), Vector3.ZERO);
            } else {
                Formula.Rotation rotation = (Formula.Rotation) term.part();
                axis = rotation.axis();
                first = rotation.frame();
                second = rotation.of();
                turned = true;
                row = 2;
            }
            rates[row][axis.index()] = term.factor() * term.factor() * spring.stiffness();
            rates[row + 1][axis.index()] = term.factor() * term.factor() * spring.damping();
            ledger.hold(spring);
        }
        String name =
                original.names.fresh(Names.Space.FORCE, springs.get(0).name().replaceFirst("\\.[tr][xyz]$", ""));
        Osim.connect(
                        osim.members("ForceSet").add("BushingForce", name),
                        "socket_frame1",
                        osim.located(first),
                        "socket_frame2",
                        osim.located(second))
                .put("translational_stiffness", rates[0])
                .put("translational_damping", rates[1])
                .put("rotational_stiffness", rates[2])
                .put("rotational_damping", rates[3]);
    }

    private void limit(Limit limit) {
        Term term = Term.of(limit.measure());
        boolean linear = limit.growth() == null;
        if (!(term.part() instanceof Formula.Coordinate)) {
            if (along(limit, term, lawOf(limit))) {
                ledger.approximateIf(limit.damping() != 0, limit, "OpenSim has no damping along this measure");
            }
            return;
        } else if (!linear && along(limit, term, lawOf(limit)) && limit.damping() == 0) {
            return;
        }
        Xml written = linear
                ? osim.addForce("CoordinateLimitForce", limit)
                : osim.members("ForceSet")
                        .add(
                                "CoordinateLimitForce",
                                original.names.fresh(Names.Space.FORCE, limit.name() + "_damping"));
        // This class alone has its angles in degrees.
        double unit = joints.isInDegrees(term.part()) ? Math.toRadians(1) : 1;
        double rate = term.factor() * term.factor() * unit;
        String low = term.factor() > 0 ? "lower" : "upper";
        String high = term.factor() > 0 ? "upper" : "lower";
        written.put("coordinate", original.coordinate(term.part()))
                .put(low + "_limit", term.partAt(limit.lower()) / unit)
                .put(low + "_stiffness", Math.max(LEAST_STIFFNESS, linear ? rate * limit.lowerStiffness() : 0))
                .put(high + "_limit", term.partAt(limit.upper()) / unit)
                .put(high + "_stiffness", Math.max(LEAST_STIFFNESS, linear ? rate * limit.upperStiffness() : 0))
                .put("damping", rate * limit.damping())
                .put("transition", Math.max(LEAST_TRANSITION, limit.transition() / Math.abs(term.factor()) / unit));
    }

    /** A limit's force but for its damping. */
    private static Formula lawOf(Limit limit) {
        return Formulas.apply(
                Operation.SUBTRACT,
                stop(limit, Formulas.plus(Formulas.times(-1, limit.measure()), limit.lower()), limit.lowerStiffness()),
                stop(limit, Formulas.plus(limit.measure(), -limit.upper()), limit.upperStiffness()));
    }

    private static Formula stop(Limit limit, Formula past, double stiffness) {
        Formula beyond = Formulas.apply(Operation.MAX, past, new Formula.Constant(0));
        Double growth = limit.growth();
        Formula force = Formulas.times(
                stiffness,
                growth == null
                        ? beyond
                        : Formulas.times(
                                growth,
                                Formulas.plus(Formulas.apply(Operation.EXP, Formulas.times(1 / growth, beyond)), -1)));
        if (limit.transition() == 0) {
            return force;
        }
        Formula x =
                Formulas.apply(Operation.MIN, Formulas.times(1 / limit.transition(), beyond), new Formula.Constant(1));
        Formula rise =
                Formulas.plus(Formulas.apply(Operation.MULTIPLY, x, Formulas.plus(Formulas.times(6, x), -15)), 10);
        Formula engaged =
                Formulas.apply(Operation.MULTIPLY, Formulas.apply(Operation.POWER, x, new Formula.Constant(3)), rise);
        return Formulas.apply(Operation.MULTIPLY, engaged, force);
    }

    /** Writes a force that pushes a measure up and depends on it alone. False if OpenSim has none such. */
    private boolean along(Element part, Term measure, Formula force) {
        Formula variable = measure.part();
        Formula against = Formulas.times(-measure.factor(), force);
        if (!List.of(variable).containsAll(Formulas.variables(force))) {
            return false;
        } else if (variable instanceof Formula.Length length) {
            Xml curve = new OsimFunctions(original, part, SiUnits.FORCE).plain(against, RESTING_LENGTH);
            paths.addForce("Ligament", part, length)
                    .put("resting_length", RESTING_LENGTH)
                    .put("pcsa_force", 1)
                    .with(curve.set("name", "force_length_curve"));
            return true;
        } else if (variable instanceof Formula.Coordinate) {
            return Lepton.of(Formulas.times(measure.factor(), force), Map.of(variable, "q"))
                    .map(text -> osim.addForce("ExpressionBasedCoordinateForce", part)
                            .put("coordinate", original.coordinate(variable))
                            .put("expression", text))
                    .isPresent();
        } else if (variable instanceof Formula.Position position) {
            Placement point =
                    new Placement(position.point().body(), position.point().position(), Vector3.ZERO);
            return resistance(part, position.frame(), point, "F", position.axis(), variable, against);
        }
        return variable instanceof Formula.Rotation rotation
                && resistance(part, rotation.frame(), rotation.of(), "M", rotation.axis(), variable, against);
    }

    private boolean resistance(
            Element part,
            Placement first,
            Placement second,
            String load,
            Axis axis,
            Formula variable,
            Formula against) {
        String letter = axis.name().toLowerCase(Locale.ROOT);
        return Lepton.of(against, Map.of(variable, (load.equals("F") ? "delta_" : "theta_") + letter))
                .map(text -> Osim.connect(
                                osim.addForce("ExpressionBasedBushingForce", part),
                                "socket_frame1",
                                osim.located(first),
                                "socket_frame2",
                                osim.located(second))
                        .put(load + letter + "_expression", text))
                .isPresent();
    }

    private void load(Load load) {
        String body = load.point().body();
        String axes = Objects.requireNonNullElse(load.axes(), Body.GROUND);
        Load.Centre centre = Objects.requireNonNullElseGet(load.at(), () -> {
            Vector3 point = load.point().position();
            return new Load.Centre(
                    body,
                    Stream.of(point.x(), point.y(), point.z())
                            .<Formula>map(Formula.Constant::new)
                            .toList());
        });
        if (!load.formulas().allMatch(formula -> Formulas.hasOnly(formula, Formula.Time.class))) {
            ledger.omit(
                    load,
                    "OpenSim's models hold only loads that are formulas of time; give it measured ones as external loads");
        } else if (Stream.of(axes, centre.body()).allMatch(frame -> frame.equals(body) || frame.equals(Body.GROUND))) {
            Xml written = osim.addForce("PrescribedForce", load)
                    .put("socket_frame", osim.path(body))
                    .put("forceIsGlobal", axes.equals(Body.GROUND));
            boolean force = load.kind() == Load.Kind.FORCE;
            functions(
                    written,
                    force ? "force" : "torque",
                    load.components(),
                    new OsimFunctions(original, load, force ? SiUnits.FORCE : SiUnits.MOMENT));
            if (force) {
                written.put("pointIsGlobal", centre.body().equals(Body.GROUND));
                functions(written, "point", centre.position(), new OsimFunctions(original, load, SiUnits.LENGTH));
            }
        }
    }

    private static void functions(Xml force, String what, List<Formula> components, OsimFunctions functions) {
        Xml set = force.add("FunctionSet", what + "Functions").add("objects");
        for (Axis axis : Axis.values()) {
            set.with(functions.plain(components.get(axis.index()), 1).set("name", what + axis));
        }
    }
}
