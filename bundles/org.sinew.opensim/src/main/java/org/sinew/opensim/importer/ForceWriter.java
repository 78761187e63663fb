package org.sinew.opensim.importer;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sinew.config.SiUnits;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Wording;
import org.sinew.opensim.model.Family;
import org.sinew.opensim.model.Offset;
import org.sinew.opensim.text.Literals;
import org.sinew.opensim.text.Script;
import org.sinew.opensim.xml.Node;

/** Writes the forces that are not muscles. */
final class ForceWriter {
    private static final List<String> XYZ = List.of("x", "y", "z");

    /** OpenSim has no damper between two points but as this formula, which Sinew's export writes. */
    private static final Pattern DAMPED_SPRING = Pattern.compile(
            "#\\*\\(d-\\(#\\)\\)\\+#\\*ddot".replace("#", "(-?\\d{1,20}(?:\\.\\d{1,20})?(?:e-?\\d{1,2})?)"));

    private final Translation shared;
    private final PathWriter paths;
    private final Script text;
    private final Node force;
    private final String name;

    /** It writes one force, into {@code text}. */
    ForceWriter(Translation shared, PathWriter paths, Script text, Node force) {
        this.shared = shared;
        this.paths = paths;
        this.text = text;
        this.force = force;
        this.name = shared.names.of(force);
    }

    void write() {
        switch (force.tag()) {
            case "CoordinateActuator", "ActivationCoordinateActuator" ->
                reserve(shared.coordinate(force, "coordinate"));
            case "PointToPointActuator" -> pointToPointActuator();
            case "PointActuator" -> pointActuator();
            case "TorqueActuator" -> torqueActuator();
            case "PathActuator" -> pathActuator();
            case "SpringGeneralizedForce" ->
                spring(shared.coordinate(force, "coordinate"), force.number("stiffness", 0));
            case "PointToPointSpring" ->
                spring(distance("socket_body1", "point1", "socket_body2", "point2"), force.number("stiffness", 1));
            case "CoordinateLimitForce" -> limit(shared.model.follow(force, "coordinate", Family.COORDINATE));
            case "BushingForce", "FunctionBasedBushingForce", "ExpressionBasedBushingForce" -> bushing();
            case "Blankevoort1991Ligament" ->
                alongPath(
                        "ligament " + name,
                        List.of(
                                "stiffness = " + Literals.of("N", force.number("linear_stiffness", 1)),
                                "slack_length = " + Literals.length(force.number("slack_length")),
                                "linear_strain = " + Literals.percent(force.number("transition_strain", 0.06) / 2),
                                "damping = " + Literals.of("N*s", force.number("damping_coefficient", 0.003))));
            case "PathSpring" ->
                alongPath(
                        "ligament " + name,
                        List.of(
                                "stiffness = " + Literals.of("N/m", force.number("stiffness")) + " * "
                                        + Literals.length(force.number("resting_length")),
                                "slack_length = " + Literals.length(force.number("resting_length")),
                                "linear_strain = 0",
                                "dissipation = " + Literals.of("s/m", force.number("dissipation", 0))));
            case "Ligament" -> curveLigament();
            case "PrescribedForce" -> prescribed();
            case "ExpressionBasedCoordinateForce" -> formula(shared.coordinate(force, "coordinate"), "q", 1);
            case "ExpressionBasedPointToPointForce" -> alongDistance(distance("body1", "point1", "body2", "point2"));
            default -> throw Notes.lacking(force);
        }
    }

    private Variable distance(String body, String point, String otherBody, String otherPoint) {
        return new Variable(
                "distance(" + shared.point(force, body, point) + ", " + shared.point(force, otherBody, otherPoint)
                        + ")",
                SiUnits.LENGTH);
    }

    /** The name of a further part that this force needs. */
    private String extra(String ending) {
        return Literals.name(shared.names.part(shared.names.bare(force) + "_" + ending, "part"));
    }

    private List<String> effort(String unit) {
        List<String> properties =
                new ArrayList<>(List.of("strength = " + Literals.of(unit, force.number("optimal_force", 1))));
        for (String end : List.of("min", "max")) {
            double bound = force.number(end + "_control", Double.POSITIVE_INFINITY);
            if (Double.isFinite(bound)) {
                properties.add(end + "_activity = " + Literals.number(bound));
            }
        }
        return properties;
    }

    private void reserve(Variable measure) {
        text.block(force.source(), "reserve " + name + " on " + measure.text(), effort(measure.conjugate()));
    }

    private void pointToPointActuator() {
        if (force.flag("points_are_global", false)) {
            throw Notes.lacking(force, "an actuator between points that are fixed in ground, which Sinew lacks");
        }
        reserve(distance("bodyA", "pointA", "bodyB", "pointB"));
    }

    private void pointActuator() {
        Offset body = shared.model.frame(force, "body");
        boolean fixedInGround = force.flag("point_is_global", false);
        List<String> properties =
                direction(force.vector("direction", new Vector3(1, 0, 0)), body, force.flag("force_is_global", false));
        if (fixedInGround) {
            properties.add("through = at(ground, " + Literals.length(force.vector("point")) + ")");
        }
        properties.addAll(effort(SiUnits.FORCE));
        String target = fixedInGround ? shared.names.of(body.body()) : shared.point(body, force.vector("point"));
        text.block(force.source(), "actuator " + name + ": force on " + target, properties);
    }

    private void torqueActuator() {
        Offset body = shared.model.frame(force, "bodyA");
        List<String> properties =
                direction(force.vector("axis", new Vector3(0, 0, 1)), body, force.flag("torque_is_global", true));
        String against = force.has("bodyB")
                ? shared.names.of(shared.model.frame(force, "bodyB").body())
                : "ground";
        if (!against.equals("ground")) {
            properties.add("against = " + against);
        }
        properties.addAll(effort(SiUnits.MOMENT));
        text.block(force.source(), "actuator " + name + ": torque on " + shared.names.of(body.body()), properties);
    }

    private List<String> direction(Vector3 direction, Offset frame, boolean inGround) {
        Vector3 turned =
                inGround ? direction : new Offset(frame.body(), Vector3.ZERO, frame.rotation()).point(direction);
        List<String> properties = new ArrayList<>(List.of("direction = " + Literals.of("", turned)));
        if (!inGround) {
            properties.add("axes = " + shared.names.of(frame.body()));
        }
        return properties;
    }

    /** One that may also push is no muscle, so it acts along the length of a ligament that has no force. */
    private void pathActuator() {
        if (force.number("min_control", -1) >= 0
                && Double.isFinite(force.number("max_control", Double.POSITIVE_INFINITY))) {
            List<String> properties = effort(SiUnits.FORCE);
            MuscleWriter.volume(force).ifPresent(properties::add);
            alongPath("muscle " + name, properties);
        } else {
            String carrier = extra("path");
            alongPath("ligament " + carrier, List.of("tension = 0 N"));
            reserve(new Variable("-" + carrier + ".length", SiUnits.LENGTH));
        }
    }

    private void alongPath(String head, List<String> properties) {
        text.open(force.source(), head).append(paths.of(force));
        properties.forEach(property -> text.line(force.source(), property));
        text.close();
    }

    /** It gives no force below its resting length, whatever its curve says. */
    private void curveLigament() {
        Node curve = force.object("force_length_curve")
                .orElseThrow(() -> force.badValue("force_length_curve", "no function", "give it one"));
        String stretch = name + ".length / " + Literals.length(force.number("resting_length"));
        alongPath(
                "ligament " + name,
                List.of("tension = " + Literals.of("N", force.number("pcsa_force")) + " * stairs(" + stretch
                        + ", [0, 1], [0, 1]) * ("
                        + shared.functions(new Variable(stretch, ""), "").write(curve) + ")"));
    }

    private void spring(Variable measure, double stiffness) {
        List<String> properties = new ArrayList<>(List.of(
                "stiffness = " + Literals.of(measure.conjugate() + "/" + measure.unit(), stiffness),
                "rest = " + Literals.quantity(force.number("rest_length", 0), measure.unit())));
        if (force.number("viscosity", 0) != 0) {
            properties.add("damping = "
                    + Literals.of(measure.conjugate() + "*s/" + measure.unit(), force.number("viscosity")));
        }
        text.block(force.source(), "spring " + name + " on " + measure.text(), properties);
    }

    /** This class alone has its angles in degrees. */
    private void limit(Node limited) {
        Variable coordinate = shared.coordinate(limited);
        String unit = JointWriter.isInDegrees(limited, shared.names.holderOf(limited)) ? "deg" : coordinate.unit();
        String stiffness = coordinate.conjugate() + "/" + unit;
        List<String> properties = new ArrayList<>(List.of(
                "range = " + Literals.of(unit, force.number("lower_limit", 0)) + " to "
                        + Literals.of(unit, force.number("upper_limit", 0)),
                "stiffness = " + Literals.of(stiffness, force.number("lower_stiffness", 1))));
        if (force.number("upper_stiffness", 1) != force.number("lower_stiffness", 1)) {
            properties.add("upper_stiffness = " + Literals.of(stiffness, force.number("upper_stiffness", 1)));
        }
        properties.add(
                "damping = " + Literals.of(coordinate.conjugate() + "*s/" + unit, force.number("damping", 0.001)));
        properties.add("transition = " + Literals.of(unit, force.number("transition", 0.1)));
        text.block(force.source(), "limit " + name + " on " + coordinate.text(), properties);
    }

    private void bushing() {
        String first = shared.frame(force, "socket_frame1");
        String second = shared.frame(force, "socket_frame2");
        List<String> properties = new ArrayList<>();
        for (List<String> property : List.of(
                List.of("translational_stiffness", "stiffness", "N/m"),
                List.of("translational_damping", "damping", "N*s/m"),
                List.of("rotational_stiffness", "rotational_stiffness", "N*m/rad"),
                List.of("rotational_damping", "rotational_damping", "N*m*s/rad"))) {
            if (force.vector(property.get(0)).norm() != 0) {
                properties.add(property.get(1) + " = " + Literals.of(property.get(2), force.vector(property.get(0))));
            }
        }
        if (force.is("BushingForce") || !properties.isEmpty()) {
            text.block(force.source(), "bushing " + name + " between " + first + " and " + second, properties);
        }
        if (force.is("BushingForce")) {
            return;
        }
        String turn = extra("turn");
        String shift = extra("shift");
        text.line(force.source(), "measure " + turn + " = rotation(" + second + ", " + first + ")");
        text.line(force.source(), "measure " + shift + " = position(" + second + ", " + first + ")");
        Map<String, Variable> deflections = new LinkedHashMap<>();
        XYZ.forEach(axis -> deflections.put("theta_" + axis, new Variable(turn + "." + axis, SiUnits.ANGLE)));
        XYZ.forEach(axis -> deflections.put("delta_" + axis, new Variable(shift + "." + axis, SiUnits.LENGTH)));
        deflections.forEach((word, deflection) -> resistance(word, deflection, deflections)
                .ifPresent(value -> text.line(
                        force.source(),
                        "force " + extra(word) + " on " + deflection.text() + " = " + Functions.scaled(-1, value))));
    }

    /** What a bushing's function or formula sets against the deflection of this name. */
    private Optional<String> resistance(String word, Variable deflection, Map<String, Variable> deflections) {
        String axis = word.substring(word.length() - 1);
        boolean turns = word.startsWith("theta");
        String formula = (turns ? "M" : "F") + axis + "_expression";
        if (force.has(formula) && !force.text(formula).matches("0*\\.?0*")) {
            return Optional.of(new Functions(shared, List.copyOf(deflections.values()), deflection.conjugate())
                    .expression(force, formula, List.copyOf(deflections.keySet())));
        }
        return force.object((turns ? "m_" : "f_") + axis + "_" + word + "_function")
                .filter(function -> Functions.constantOf(function).orElse(1) != 0)
                .map(shared.functions(deflection, deflection.conjugate())::write);
    }

    private void alongDistance(Variable distance) {
        Matcher spring = DAMPED_SPRING.matcher(force.text("expression"));
        if (!spring.matches()) {
            formula(distance, "d", -1);
            return;
        }
        double[] numbers = IntStream.rangeClosed(1, 3)
                .mapToDouble(i -> Double.parseDouble(spring.group(i)))
                .toArray();
        text.block(
                force.source(),
                "spring " + name + " on " + distance.text(),
                List.of(
                        "stiffness = " + Literals.of("N/m", numbers[0]),
                        "rest = " + Literals.length(numbers[1]),
                        "damping = " + Literals.of("N*s/m", numbers[2])));
    }

    private void formula(Variable measure, String variable, int sign) {
        String value =
                shared.functions(measure, measure.conjugate()).expression(force, "expression", List.of(variable));
        text.line(
                force.sourceOf("expression"),
                "force " + name + " on " + measure.text() + " = " + Functions.scaled(sign, value));
    }

    private void prescribed() {
        Offset frame = shared.model.frame(force, "socket_frame");
        if (!frame.isBody()) {
            throw Notes.lacking(force, "a prescribed force on an offset frame, which Sinew lacks");
        }
        String body = shared.names.of(frame.body());
        List<String> axes = force.flag("forceIsGlobal", true) ? List.of() : List.of("axes = " + body);
        ofTime("forceFunctions", SiUnits.FORCE).ifPresent(value -> {
            List<String> properties = new ArrayList<>(axes);
            ofTime("pointFunctions", SiUnits.LENGTH).ifPresent(point -> {
                properties.add("at = " + point);
                properties.add("at_axes = " + (force.flag("pointIsGlobal", false) ? "ground" : body));
            });
            text.statement(force.source(), "force " + name + " on " + body + " = " + value, properties);
        });
        ofTime("torqueFunctions", SiUnits.MOMENT)
                .ifPresent(value -> text.statement(
                        force.source(), "torque " + extra("torque") + " on " + body + " = " + value, axes));
    }

    private Optional<String> ofTime(String property, String unit) {
        List<Node> functions = force.object(property).map(Node::members).orElse(List.of());
        if (!functions.isEmpty() && functions.size() != 3) {
            throw force.badValue(property, Wording.count(functions.size(), "function"), "give three, or none");
        }
        return Optional.of(functions)
                .filter(given -> !given.isEmpty())
                .map(given -> given.stream()
                        .map(shared.functions(Variable.TIME, unit)::write)
                        .collect(Collectors.joining(", ", "(", ")")));
    }
}
