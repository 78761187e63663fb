package org.sinew.export;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sinew.config.Body;
import org.sinew.config.Condition;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Inertia;
import org.sinew.config.Joint;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.Spring;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Mount;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Writes a tree of links. Each body is a link with the body's own frame; massless links carry a joint's further axes. */
final class UrdfWriter {
    /** URDF demands bounds on effort and speed, and on a slider's travel. This stands for none. */
    private static final double UNBOUNDED = 1e6;

    private static final String LINEAR = "URDF couples a joint to one other, along a straight line";

    private final Original original;
    private final Stances stances;
    private final Ledger ledger;
    private final Xml robot;
    private final Map<String, Xml> links = new HashMap<>();

    /** By coordinate. */
    private final Map<Formula, Xml> joints = new HashMap<>();

    UrdfWriter(Original original) {
        this.original = original;
        stances = original.stances;
        ledger = original.ledger;
        robot = new Xml("robot", original.names.legal(Names.Space.BODY, original.model.name()));
    }

    Xml write() {
        Model model = original.model;
        Xml mujoco = robot.add("mujoco");
        mujoco.add("compiler")
                .set("boundmass", Inertias.LEAST)
                .set("boundinertia", Inertias.LEAST)
                .set("inertiafromgeom", false)
                .set("fusestatic", false)
                .set("strippath", false)
                .set("discardvisual", original.shapes.values().stream().anyMatch(Shape::isFlat));
        mujoco.add("option").set("gravity", model.gravity());
        ledger.approximateIf(
                !model.gravity().equals(new Vector3(0, 0, -9.81)),
                model,
                "URDF has no gravity; only MuJoCo reads it from this file");
        links.put(Body.GROUND, robot.add("link", original.body(Body.GROUND)));
        stances.tree.mounts().forEach(this::mount);
        for (Marker marker : model.markers()) {
            String name = original.hold(Names.Space.BODY, marker);
            Transform X_BM = new Transform();
            X_BM.origin.set(Placements.vector(marker.point().position()));
            robot.add("link", name);
            joint(
                    original.names.fresh(Names.Space.COORDINATE, name + "_marker"),
                    "fixed",
                    original.body(marker.point().body()),
                    name,
                    X_BM);
        }
        original.shapes.forEach(this::shape);
        model.springs().forEach(this::damper);
        motors();
        return robot;
    }

    private void mount(Mount mount) {
        Joint joint = mount.joint();
        if (original.loops.isClosedBy(joint)) {
            ledger.omit(joint, "it closes a loop, and URDF holds only a tree");
            return;
        }
        ledger.hold(joint);
        Body body = original.bodyCalled(Chain.end(joint, mount.reversed()).body());
        String parent = original.body(Chain.end(joint, !mount.reversed()).body());
        String child = original.hold(Names.Space.BODY, body);
        for (Formula.Coordinate hidden : Chain.hiddenIn(joint)) {
            if (isFree(hidden)) {
                String dial = link(original.coordinate(hidden) + "_dial");
                axle(
                        joint,
                        new Chain.Axle(new Transform(), stances.link(hidden).turns(), new Vec3(0, 0, 1), hidden, false),
                        parent,
                        dial);
            } else {
                Condition constraint =
                        Objects.requireNonNull(stances.couplings.get(hidden)).constraint();
                ledger.hold(constraint);
                ledger.approximate(constraint, Chain.WRITTEN_OUT);
            }
        }
        Chain chain = Chain.of(joint, mount.reversed());
        boolean endsAtBody = !chain.axles().isEmpty() && Frames.isIdentity(chain.X_end());
        for (int i = 0; i < chain.axles().size(); i++) {
            String next = endsAtBody && i == chain.axles().size() - 1 ? child : link(joint.name() + "_link" + (i + 1));
            axle(joint, chain.axles().get(i), parent, next);
            parent = next;
        }
        if (!endsAtBody) {
            joint(
                    original.names.fresh(
                            Names.Space.COORDINATE,
                            joint.name() + (chain.axles().isEmpty() ? "" : "_end")),
                    "fixed",
                    parent,
                    child,
                    chain.X_end());
        }
        Xml link = robot.add("link", child);
        links.put(body.name(), link);
        if (body.mass() > 0) {
            Inertia inertia = Inertias.possible(body.inertia(), body, ledger);
            Xml inertial = link.add("inertial");
            inertial.add("origin").set("xyz", body.center());
            inertial.add("mass").set("value", body.mass());
            inertial.add("inertia")
                    .set("ixx", inertia.xx())
                    .set("ixy", inertia.xy())
                    .set("ixz", inertia.xz())
                    .set("iyy", inertia.yy())
                    .set("iyz", inertia.yz())
                    .set("izz", inertia.zz());
        }
    }

    private String link(String wanted) {
        return robot.add("link", original.names.fresh(Names.Space.BODY, wanted)).name();
    }

    private boolean isFree(Formula coordinate) {
        Coupling coupling = stances.couplings.get(coordinate);
        return coupling == null || coupling.isPrescribed();
    }

    /** A joint that mimics names one that does not, as ROS demands. */
    private void axle(Joint joint, Chain.Axle axle, String parent, String child) {
        boolean free = !axle.follows() && isFree(axle.amount());
        Element owner = axle.follows() || free
                ? joint
                : Objects.requireNonNull(stances.couplings.get(axle.amount())).constraint();
        ledger.hold(owner);
        String name = axle.follows()
                ? original.names.fresh(Names.Space.COORDINATE, joint.name() + axle.ending())
                : original.coordinate(axle.amount());
        Formula amount = stances.resolved(axle.amount(), coupling -> !coupling.isPrescribed());
        List<Formula> leaders =
                Formulas.variables(amount).stream().filter(this::isInTree).toList();
        ledger.approximateIf(Formulas.variables(amount).size() > Math.min(1, leaders.size()), owner, LINEAR);
        double start = stances.atStart(amount);
        if (leaders.isEmpty()) {
            joint(
                    name,
                    "fixed",
                    parent,
                    child,
                    Frames.product(axle.X_before(), Frames.step(axle.turns(), axle.axis(), start)));
            return;
        }
        Link own = axle.follows() ? null : stances.link((Formula.Coordinate) axle.amount());
        double low = own == null ? -UNBOUNDED : Math.max(own.min(), -UNBOUNDED);
        double high = own == null ? UNBOUNDED : Math.min(own.max(), UNBOUNDED);
        boolean endless = axle.turns() && high - low == 2 * UNBOUNDED;
        Xml written = joint(
                name, endless ? "continuous" : axle.turns() ? "revolute" : "prismatic", parent, child, axle.X_before());
        written.add("axis").set("xyz", axle.axis());
        if (!endless) {
            written.add("limit")
                    .set("lower", low)
                    .set("upper", high)
                    .set("effort", UNBOUNDED)
                    .set("velocity", UNBOUNDED);
        }
        if (free) {
            joints.put(axle.amount(), written);
            ledger.approximateIf(start != 0, joint, "URDF has no reference pose, so each coordinate starts at 0");
        } else {
            Fit fit = new Fit(original, owner, axle.unit());
            Formula leader = leaders.get(0);
            double slope = fit.polynomial(fit.alone(amount, leader), 1, LINEAR)[0];
            written.add("mimic")
                    .set("joint", original.coordinate(leader))
                    .set("multiplier", slope)
                    .set("offset", start - slope * stances.atStart(leader));
        }
    }

    private boolean isInTree(Formula variable) {
        return variable instanceof Formula.Coordinate coordinate
                && stances.tree.closures().stream()
                        .noneMatch(closure -> closure.joint().name().equals(coordinate.joint()));
    }

    private Xml joint(String name, String type, String parent, String child, Transform X_PC) {
        Xml joint = robot.add("joint", name).set("type", type);
        joint.add("parent").set("link", parent);
        joint.add("child").set("link", child);
        joint.add("origin").set("xyz", X_PC.origin).set("rpy", Frames.rollPitchYaw(X_PC));
        return joint;
    }

    private void shape(String surface, Shape shape) {
        boolean touches = original.model.contacts().stream()
                .anyMatch(contact -> List.of(contact.first(), contact.second()).contains(surface));
        for (String use : touches && !shape.isFlat() ? List.of("visual", "collision") : List.of("visual")) {
            Objects.requireNonNull(links.get(shape.body()))
                    .add(use, shape.name() + "_" + use)
                    .add("geometry")
                    .add("mesh")
                    .set("filename", shape.file());
        }
    }

    /** The dampers of one joint add up. */
    private void damper(Spring spring) {
        Formula coordinate = Term.of(spring.measure()).part();
        Xml joint = joints.get(coordinate);
        if (joint != null && spring.damping() != 0) {
            joint.section("dynamics")
                    .set(
                            "damping",
                            original.model.springs().stream()
                                    .filter(other ->
                                            Term.of(other.measure()).part().equals(coordinate))
                                    .mapToDouble(other -> other.damping()
                                            * Math.pow(Term.of(other.measure()).factor(), 2))
                                    .sum());
            ledger.hold(spring);
            ledger.approximateIf(spring.stiffness() != 0, spring, "URDF has its damping, but no stiffness");
        }
    }

    /** The actuators of one joint are one motor, as strong as they are together in their stronger direction. */
    private void motors() {
        Map<Formula, List<Effort>> byCoordinate = Effort.allOf(original.model).stream()
                .filter(effort -> joints.containsKey(Term.of(effort.measure()).part()))
                .collect(Collectors.groupingBy(
                        effort -> Term.of(effort.measure()).part(), LinkedHashMap::new, Collectors.toList()));
        byCoordinate.forEach((coordinate, efforts) -> {
            double up = 0;
            double down = 0;
            for (Effort effort : efforts) {
                double strength = effort.strength() * Term.of(effort.measure()).factor();
                up += strength == 0 ? 0 : Math.max(strength * effort.low(), strength * effort.high());
                down -= strength == 0 ? 0 : Math.min(strength * effort.low(), strength * effort.high());
                ledger.hold(effort.part());
                ledger.approximate(effort.part(), "URDF has one motor for a joint, and only its greatest effort");
            }
            Xml joint = Objects.requireNonNull(joints.get(coordinate));
            joint.section("limit")
                    .set("effort", Math.min(UNBOUNDED, Math.max(up, down)))
                    .set("velocity", UNBOUNDED);
            Xml transmission = robot.add("transmission", joint.name() + "_transmission")
                    .put("type", "transmission_interface/SimpleTransmission");
            transmission.add("joint", joint.name()).put("hardwareInterface", "hardware_interface/EffortJointInterface");
            transmission.add("actuator", joint.name() + "_motor").put("mechanicalReduction", 1);
        });
    }
}
