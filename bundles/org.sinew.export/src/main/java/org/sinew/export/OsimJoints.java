package org.sinew.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.analysis.scaling.Records;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Formula;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.config.Placement;
import org.sinew.config.SiUnits;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/**
 * Writes joints from parent to child as they are given: OpenSim itself reverses those that it must. Every speed is its
 * coordinate's rate, so there are no ball or free joints, whose speeds are angular velocities.
 */
final class OsimJoints {
    /** OpenSim refuses two axes of a custom joint that are nearer to parallel. */
    private static final double LEAST_SINE = 1e-3;

    private final Original original;
    private final Osim osim;
    private final Stances stances;
    private final Map<Formula, String> paths = new HashMap<>();
    private final Set<Formula> inDegrees = new HashSet<>();

    OsimJoints(Original original, Osim osim) {
        this.original = original;
        this.osim = osim;
        stances = original.stances;
    }

    String path(Formula coordinate) {
        return Objects.requireNonNull(paths.get(coordinate));
    }

    /** Whether OpenSim takes it for an angle: the last axis that it moves one for one turns. */
    boolean isInDegrees(Formula coordinate) {
        return inDegrees.contains(coordinate);
    }

    void write() {
        original.model.joints().forEach(this::write);
    }

    private void write(Joint joint) {
        String name = original.hold(Names.Space.JOINT, joint);
        Placement parent = osim.located(joint.parent());
        Placement child = osim.located(joint.child());
        if (!original.loops.isClosedBy(joint)) {
            write(joint, name, parent, child);
        } else if (joint.kind() == JointKind.WELD) {
            weld(name, parent, child);
        } else {
            Body cut = original.bodyCalled(Loops.cutBy(joint));
            String twin = osim.addBody(
                    original.names.fresh(Names.Space.BODY, cut.name() + "_twin"), original.loops.shareOf(cut));
            boolean ofParent = Loops.cutsParent(joint);
            write(
                    joint,
                    name,
                    ofParent ? Records.with(parent, "body", twin) : parent,
                    ofParent ? child : Records.with(child, "body", twin));
            weld(name + "_weld", Placement.of(osim.path(cut.name())), Placement.of(twin));
        }
    }

    private void weld(String name, Placement first, Placement second) {
        Xml weld =
                osim.members("ConstraintSet").add("WeldConstraint", original.names.fresh(Names.Space.CONSTRAINT, name));
        Osim.connect(weld, "socket_frame1", first, "socket_frame2", second);
    }

    private void write(Joint joint, String name, Placement parent, Placement child) {
        List<Joint.Step> steps = Chain.stepsOf(joint);
        List<Formula.Coordinate> coordinates = Original.coordinatesOf(joint);
        Optional<String> standard = standardType(joint, steps);
        Optional<List<Joint.Step>> axes =
                asSixAxes(steps).filter(fit -> !coordinates.isEmpty() && coordinates.size() <= fit.size());
        if (standard.isPresent()) {
            Xml written = add(standard.get(), name, parent, child);
            List<Integer> order = joint.kind() == JointKind.PLANAR
                    ? List.of(2, 0, 1)
                    : IntStream.range(0, steps.size()).boxed().toList();
            order.forEach(index -> coordinate(written, joint, coordinates.get(index)));
            steps.forEach(this::noteUnit);
        } else if (axes.isPresent()) {
            Xml written = add("CustomJoint", name, parent, child);
            coordinates.forEach(coordinate -> coordinate(written, joint, coordinate));
            transform(written, joint, axes.get(), original::coordinate);
            original.ledger.approximateIf(
                    sharesTurns(axes.get()),
                    joint,
                    "it is there as it is, but where one coordinate turns several axes, OpenSim's forces in motion can be a little wrong");
        } else {
            chain(joint, name, parent.body(), child.body());
        }
    }

    private static Optional<String> standardType(Joint joint, List<Joint.Step> steps) {
        List<JointKind.Freedom> freedoms = joint.kind().freedoms();
        Axis own = joint.kind() == JointKind.PRISMATIC ? Axis.X : Axis.Z;
        boolean usual = IntStream.range(0, freedoms.size())
                .allMatch(i -> steps.get(i)
                        .axis()
                        .equals(Objects.requireNonNullElse(freedoms.get(i).axis(), own)
                                .direction()));
        return Optional.ofNullable(
                        switch (joint.kind()) {
                            case WELD -> "WeldJoint";
                            case REVOLUTE -> "PinJoint";
                            case PRISMATIC -> "SliderJoint";
                            case UNIVERSAL -> "UniversalJoint";
                            case PLANAR -> "PlanarJoint";
                            case SPHERICAL -> "GimbalJoint";
                            case FREE, CUSTOM -> null;
                        })
                .filter(type -> usual);
    }

    /** Present if they are up to three slides and then up to three turns, no two of a kind being parallel. */
    private static Optional<List<Joint.Step>> asSixAxes(List<Joint.Step> steps) {
        List<Joint.Step> fit = new ArrayList<>();
        for (Joint.Step step : steps) {
            List<Joint.Step> alike =
                    fit.stream().filter(other -> other.turns() == step.turns()).toList();
            boolean clashes = alike.stream()
                    .anyMatch(other -> new Vec3()
                                    .setCross(Placements.vector(other.axis()), Placements.vector(step.axis()))
                                    .norm()
                            < LEAST_SINE);
            if (clashes
                    || alike.size() == 3
                    || (!step.turns() && alike.size() < fit.size())
                    || !OsimFunctions.canHold(step.amount())
                    || isSeparable(step.amount())) {
                return Optional.empty();
            }
            fit.add(step);
        }
        return Optional.of(fit);
    }

    /** OpenSim 4.6 then differs from both Sinew and MuJoCo in the terms that go with the square of the speeds. */
    private static boolean sharesTurns(List<Joint.Step> steps) {
        List<List<Formula>> turns = steps.stream()
                .filter(Joint.Step::turns)
                .map(step -> Formulas.variables(step.amount()))
                .toList();
        return turns.stream().anyMatch(variables -> variables.size() > 1)
                || (turns.size() == 3
                        && turns.get(2).stream()
                                .anyMatch(last -> turns.get(0).contains(last)
                                        || turns.get(1).contains(last)));
    }

    /** A sum of curved functions of single coordinates is exact as a chain, but not as one function. */
    private static boolean isSeparable(Formula amount) {
        Sum sum = Sum.of(amount);
        return Formulas.variables(amount).size() > 1
                && !sum.isOfCoordinates()
                && sum.terms().keySet().stream()
                        .allMatch(part -> Formulas.variables(part).size() == 1);
    }

    private Xml add(String type, String name, Placement parent, Placement child) {
        return Osim.connect(
                osim.members("JointSet").add(type, name), "socket_parent_frame", parent, "socket_child_frame", child);
    }

    private void coordinate(Xml written, Joint joint, Formula.Coordinate coordinate) {
        Link link = stances.link(coordinate);
        double value = stances.atStart(coordinate);
        Xml own = written.section("coordinates")
                .add("Coordinate", original.coordinate(coordinate))
                .put("default_value", value);
        paths.put(coordinate, "/jointset/" + written.name() + "/" + own.name());
        boolean bounded = Double.isFinite(link.min()) || Double.isFinite(link.max());
        boolean clamped = bounded && value >= link.min() && value <= link.max();
        original.ledger.approximateIf(
                bounded && !clamped, joint, "a coordinate starts outside its range, so it is not clamped");
        double reach = link.turns() ? Math.PI : 1;
        own.put("range", clamped ? List.of(link.min(), link.max()) : List.of(value - reach, value + reach))
                .put("clamped", clamped);
        Coupling coupling = stances.couplings.get(coordinate);
        if (coupling == null) {
            return;
        }
        original.ledger.hold(coupling.constraint());
        if (coupling.isLock()) {
            own.put("locked", true);
        } else if (coupling.isPrescribed()) {
            own.put("prescribed", true)
                    .add("prescribed_function")
                    .with(new OsimFunctions(original, coupling.constraint(), link.unit()).smooth(coupling.value()));
        } else {
            own.put("is_free_to_satisfy_constraints", true);
            coupler(
                    original.hold(Names.Space.CONSTRAINT, coupling.constraint()),
                    own.name(),
                    coupling.value(),
                    new OsimFunctions(original, coupling.constraint(), link.unit()));
        }
    }

    private void coupler(String name, String dependent, Formula value, OsimFunctions functions) {
        Xml coupler = osim.members("ConstraintSet").add("CoordinateCouplerConstraint", name);
        coupler.add("coupled_coordinates_function").with(functions.smooth(value));
        coupler.put(
                        "independent_coordinate_names",
                        Formulas.variables(value).stream()
                                .map(original::coordinate)
                                .toList())
                .put("dependent_coordinate_name", dependent);
    }

    private void transform(Xml written, Joint joint, List<Joint.Step> steps, Function<Formula, String> nameOf) {
        Xml transform = written.add("SpatialTransform");
        for (boolean turns : List.of(true, false)) {
            List<Joint.Step> own = completed(
                    steps.stream().filter(step -> step.turns() == turns).toList(), turns);
            for (int i = 0; i < 3; i++) {
                Formula amount = own.get(i).amount();
                transform
                        .add("TransformAxis", (turns ? "rotation" : "translation") + (i + 1))
                        .put(
                                "coordinates",
                                Formulas.variables(amount).stream().map(nameOf).toList())
                        .put("axis", own.get(i).axis())
                        .with(new OsimFunctions(original, joint, turns ? SiUnits.ANGLE : SiUnits.LENGTH)
                                .smooth(amount)
                                .set("name", "function"));
                noteUnit(own.get(i));
            }
        }
    }

    private void noteUnit(Joint.Step step) {
        Term term = Term.of(step.amount());
        if (Math.abs(term.factor()) == 1 && step.turns()) {
            inDegrees.add(term.part());
        } else if (Math.abs(term.factor()) == 1) {
            inDegrees.remove(term.part());
        }
    }

    /** With still axes across the others, to make three. */
    private static List<Joint.Step> completed(List<Joint.Step> steps, boolean turns) {
        List<Joint.Step> all = new ArrayList<>(steps);
        while (all.size() < 3) {
            Vector3 across = Stream.of(Axis.values())
                    .map(Axis::direction)
                    .min(Comparator.comparing(axis -> all.stream()
                            .mapToDouble(step ->
                                    Math.abs(Placements.vector(step.axis()).dot(Placements.vector(axis))))
                            .max()
                            .orElse(0)))
                    .orElseThrow();
            if (all.size() == 2) {
                across = Frames.tidy(new Vec3()
                        .setCross(
                                Placements.vector(all.get(0).axis()),
                                Placements.vector(all.get(1).axis()))
                        .normalize());
            }
            all.add(new Joint.Step(turns, across, new Formula.Constant(0)));
        }
        return all;
    }

    /** One joint for each axle. A follower has a coordinate of its own, which a constraint couples. */
    private void chain(Joint joint, String name, String firstBody, String lastBody) {
        Chain chain = Chain.of(joint, false);
        String parent = firstBody;
        Placement end = Frames.placement(lastBody, chain.X_end().inverse());
        for (Formula.Coordinate hidden : Chain.hiddenIn(joint)) {
            String dial = original.coordinate(hidden) + "_dial";
            axle(
                    joint,
                    original.names.fresh(Names.Space.JOINT, dial),
                    new Chain.Axle(new Transform(), stances.link(hidden).turns(), new Vec3(0, 0, 1), hidden, false),
                    "/ground",
                    Placement.of(osim.addLink(dial)));
        }
        for (int i = 0; i < chain.axles().size(); i++) {
            boolean last = i == chain.axles().size() - 1;
            Placement next = last ? end : Placement.of(osim.addLink(joint.name() + "_link" + (i + 1)));
            axle(
                    joint,
                    last ? name : original.names.fresh(Names.Space.JOINT, name + "_" + (i + 1)),
                    chain.axles().get(i),
                    parent,
                    next);
            parent = next.body();
        }
        if (chain.axles().isEmpty()) {
            add("WeldJoint", name, Placement.of(parent), end);
        }
    }

    private void axle(Joint joint, String name, Chain.Axle axle, String parent, Placement child) {
        Xml written = add("CustomJoint", name, Frames.placement(parent, axle.X_before()), child);
        String moved = axle.follows()
                ? original.names.fresh(Names.Space.COORDINATE, joint.name() + axle.ending())
                : original.coordinate(axle.amount());
        if (axle.follows()) {
            written.section("coordinates")
                    .add("Coordinate", moved)
                    .put("default_value", stances.atStart(axle.amount()))
                    .put("is_free_to_satisfy_constraints", true);
            coupler(
                    original.names.fresh(Names.Space.CONSTRAINT, moved + "_follows"),
                    moved,
                    axle.amount(),
                    new OsimFunctions(original, joint, axle.unit()));
        } else {
            coordinate(written, joint, (Formula.Coordinate) axle.amount());
        }
        Formula variable = axle.follows() ? new Formula.Coordinate(name, moved) : axle.amount();
        transform(
                written,
                joint,
                List.of(new Joint.Step(axle.turns(), Frames.tidy(axle.axis()), variable)),
                only -> moved);
    }
}
