package org.sinew.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.config.Model;
import org.sinew.config.NamedPose;
import org.sinew.config.Placement;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Mount;
import org.sinew.mechanics.Placements;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;
import org.sinew.numerics.Vectors;

/**
 * Writes the bodies in their start pose, with a hinge or a slider for each axle. Each has the start as its {@code ref}, so
 * MuJoCo's {@code qpos} holds the coordinates themselves.
 */
final class MjcfJoints {
    private static final int MOST_JOINTS = 6;

    /**
     * A soft constraint cannot hold a joint that moves no mass of its own, so such a one gets this much: in kg m² for a
     * hinge, and in kg for a slider.
     */
    private static final double HINGE_ARMATURE = 1e-5;

    private static final double SLIDER_ARMATURE = 0.01;

    private final Original original;
    private final Stances stances;
    private final Mjcf mjcf;

    /** Coordinates that are no axle and that a constraint gives. Their formulas stand in for them. */
    private final Set<Coupling> writtenOut = new HashSet<>();

    private final IdentityHashMap<Xml, Formula> amounts = new IdentityHashMap<>();

    MjcfJoints(Original original, Mjcf mjcf) {
        this.original = original;
        this.mjcf = mjcf;
        stances = original.stances;
        original.model.joints().stream()
                .flatMap(joint -> Chain.hiddenIn(joint).stream())
                .flatMap(hidden -> Stream.ofNullable(stances.couplings.get(hidden)))
                .filter(coupling -> !coupling.isPrescribed())
                .forEach(writtenOut::add);
    }

    /** In terms of the coordinates that the file has. */
    Formula resolved(Formula formula) {
        return stances.resolved(formula, writtenOut::contains);
    }

    void write() {
        stances.tree.mounts().forEach(this::mount);
        for (Coupling coupling : stances.couplings.values()) {
            if (coupling.isPrescribed()) {
                original.ledger.omit(coupling.constraint(), "MJCF has no functions of time");
            } else if (writtenOut.contains(coupling)) {
                original.ledger.hold(coupling.constraint());
                original.ledger.approximate(coupling.constraint(), Chain.WRITTEN_OUT);
            } else {
                couple(
                        coupling.constraint(),
                        original.hold(Names.Space.CONSTRAINT, coupling.constraint()),
                        original.coordinate(coupling.dependent()),
                        coupling.value(),
                        stances.unitOf(coupling.dependent()));
            }
        }
    }

    private void mount(Mount mount) {
        Joint joint = mount.joint();
        original.ledger.hold(joint);
        boolean closes = original.loops.isClosedBy(joint);
        if (closes && joint.kind() == JointKind.WELD) {
            weld(
                    joint,
                    mjcf.site(joint.name() + "_parent", joint.parent()),
                    mjcf.site(joint.name() + "_child", joint.child()));
            return;
        }
        boolean reversed = closes ? Loops.cutsParent(joint) : mount.reversed();
        Chain chain = Chain.of(joint, reversed);
        List<Transform> axleFrames = new ArrayList<>();
        Transform X_IA = new Transform();
        for (Chain.Axle axle : chain.axles()) {
            X_IA = Frames.product(
                    Frames.product(X_IA, axle.X_before()),
                    Frames.step(axle.turns(), axle.axis(), stances.atStart(axle.amount())));
            axleFrames.add(X_IA);
        }
        Transform X_IB = Frames.product(X_IA, chain.X_end());
        Xml holder =
                Mjcf.place(mjcf.body(Chain.end(joint, !reversed).body()).add("body", ""), Frames.placement("", X_IB));
        List<double[]> screws = new ArrayList<>();
        for (int i = 0; i < axleFrames.size(); i++) {
            if (i > 0 && i % MOST_JOINTS == 0) {
                holder = holder.set("name", original.names.fresh(Names.Space.BODY, joint.name() + "_link"))
                        .add("body", "");
            }
            Chain.Axle axle = chain.axles().get(i);
            Transform X_BA = new Transform().setRelative(X_IB, axleFrames.get(i));
            Vec3 axis = X_BA.rotate(axle.axis(), new Vec3());
            Xml written = axle(
                    holder,
                    joint,
                    joint.name() + axle.ending(),
                    new Chain.Axle(X_BA, axle.turns(), axis, axle.amount(), axle.follows()));
            if (!addsFreedom(screws, axle.turns(), axis, X_BA.origin)) {
                steady(written, joint, axle.turns());
            }
        }
        Body body = original.bodyCalled(Chain.end(joint, reversed).body());
        Body share = original.loops.shareOf(body);
        holder.add("inertial")
                .set("pos", share.center())
                .set("mass", share.mass())
                .set("fullinertia", Inertias.entries(Inertias.possible(share.inertia(), body, original.ledger)));
        if (closes) {
            holder.set("name", original.names.fresh(Names.Space.BODY, body.name() + "_twin"));
            weld(
                    joint,
                    holder.add("site", original.names.fresh(Names.Space.POINT, holder.name()))
                            .name(),
                    mjcf.site(body.name() + "_origin", Placement.of(body.name())));
        } else {
            mjcf.register(body.name(), holder.set("name", original.hold(Names.Space.BODY, body)));
        }
        Chain.hiddenIn(joint).stream()
                .filter(hidden -> resolved(hidden).equals(hidden))
                .forEach(hidden -> dial(joint, hidden));
    }

    /** Gram and Schmidt's test of whether the axles before it can already move the body that way. */
    private static boolean addsFreedom(List<double[]> basis, boolean turns, Vec3 axis, Vec3 point) {
        double[] screw = new double[6];
        axis.store(screw, turns ? 0 : 1);
        if (turns) {
            new Vec3().setCross(point, axis).store(screw, 1);
        }
        for (double[] known : basis) {
            double along = Vectors.dot(known, screw, 6);
            Arrays.setAll(screw, i -> screw[i] - along * known[i]);
        }
        double norm = Vectors.norm(screw, 6);
        return norm > 1e-9
                && basis.add(Arrays.stream(screw).map(entry -> entry / norm).toArray());
    }

    private void weld(Joint joint, String firstSite, String secondSite) {
        mjcf.addEquality("weld", original.names.fresh(Names.Space.CONSTRAINT, joint.name()))
                .set("site1", firstSite)
                .set("site2", secondSite);
    }

    /** A body of its own for a coordinate that only feeds formulas. */
    private void dial(Joint joint, Formula.Coordinate coordinate) {
        boolean turns = stances.link(coordinate).turns();
        Xml body = mjcf.body(Body.GROUND)
                .add("body", original.names.fresh(Names.Space.BODY, original.coordinate(coordinate) + "_dial"));
        steady(
                axle(body, joint, "", new Chain.Axle(new Transform(), turns, new Vec3(0, 0, 1), coordinate, false)),
                joint,
                turns);
    }

    /** A slider that follows a formula, in a body that has no mass. */
    void slide(Xml body, Element owner, Axis axis, Formula amount) {
        Chain.Axle axle = new Chain.Axle(new Transform(), false, Placements.vector(axis.direction()), amount, true);
        steady(axle(body, owner, body.name() + axle.ending(), axle), owner, false);
    }

    private void steady(Xml joint, Element owner, boolean turns) {
        joint.set("armature", turns ? HINGE_ARMATURE : SLIDER_ARMATURE);
        original.ledger.approximate(
                owner,
                "an axis that moves no mass of its own has an armature of 10 g or 0.1 kg*cm^2, so that MuJoCo's constraints can hold it");
    }

    /** The axle is given in the body's frame. {@code wanted} is a name for it if it follows. */
    private Xml axle(Xml body, Element owner, String wanted, Chain.Axle axle) {
        String name = axle.follows()
                ? original.names.fresh(Names.Space.COORDINATE, wanted)
                : original.coordinate(axle.amount());
        Xml joint = body.add("joint", name)
                .set("type", axle.turns() ? "hinge" : "slide")
                .set("axis", axle.axis());
        amounts.put(joint, axle.amount());
        if (axle.turns()) {
            Mjcf.place(joint, new Placement("", Frames.tidy(axle.X_before().origin), Vector3.ZERO));
        }
        double start = stances.atStart(axle.amount());
        if (start != 0) {
            joint.set("ref", start);
        }
        if (axle.follows()) {
            couple(
                    owner,
                    original.names.fresh(Names.Space.CONSTRAINT, name + "_follows"),
                    name,
                    axle.amount(),
                    axle.unit());
        } else {
            Link link = stances.link((Formula.Coordinate) axle.amount());
            if (link.max() > link.min() && (Double.isFinite(link.min()) || Double.isFinite(link.max()))) {
                joint.set("range", Math.max(link.min(), -Mjcf.UNBOUNDED), Math.min(link.max(), Mjcf.UNBOUNDED));
            }
        }
        return joint;
    }

    /** MuJoCo's equalities are of the changes since the start. */
    private void couple(Element owner, String name, String joint, Formula given, String unit) {
        Formula value = resolved(given);
        List<Formula> leaders = Formulas.variables(value);
        Fit fit = new Fit(original, owner, unit);
        if (leaders.isEmpty()) {
            mjcf.addEquality("joint", name).set("joint1", joint);
        } else if (leaders.size() == 1) {
            mjcf.addEquality("joint", name)
                    .set("joint1", joint)
                    .set("joint2", original.coordinate(leaders.get(0)))
                    .set(
                            "polycoef",
                            0,
                            fit.polynomial(value, 4, "MuJoCo follows a coordinate along a polynomial of degree 4"));
        } else {
            Xml sum = mjcf.root.section("tendon").add("fixed", original.names.fresh(Names.Space.FORCE, name));
            sum.add("joint").set("joint", joint).set("coef", 1);
            fit.slopes(value, "MuJoCo follows several coordinates only linearly")
                    .forEach((leader, slope) -> sum.add("joint")
                            .set("joint", original.coordinate(leader))
                            .set("coef", -slope));
            mjcf.addEquality("tendon", name).set("tendon1", sum.name());
        }
    }

    /** Keyframes. They come last, when all joints are there. */
    void writePoses() {
        Model model = original.model;
        if (amounts.isEmpty()) {
            return;
        }
        model.poses().forEach(pose -> key(original.hold(Names.Space.POSE, pose), stances.assembled(pose)));
        if (!stances.tree.closures().isEmpty() || model.constraints().size() > stances.couplings.size()) {
            try {
                Pose assembled = stances.assembled(new NamedPose("assembled", model.source(), List.of()));
                key(original.names.fresh(Names.Space.POSE, "assembled"), assembled);
            } catch (DiagnosticException unreachable) {
                original.ledger.approximate(
                        model,
                        "its loops and constraints cannot be met from the reference pose, so it has no keyframe that meets them");
            }
        }
    }

    private void key(String name, Pose pose) {
        mjcf.root
                .section("keyframe")
                .add("key", name)
                .set(
                        "qpos",
                        jointsIn(mjcf.body(Body.GROUND))
                                .map(joint -> stances.in(pose, Objects.requireNonNull(amounts.get(joint))))
                                .toList());
    }

    private static Stream<Xml> jointsIn(Xml body) {
        return Stream.concat(body.all("joint"), body.all("body").flatMap(MjcfJoints::jointsIn));
    }
}
