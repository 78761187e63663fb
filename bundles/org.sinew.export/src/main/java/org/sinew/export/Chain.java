package org.sinew.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sinew.config.Formula;
import org.sinew.config.Joint;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.SiUnits;
import org.sinew.config.Vector3;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** A joint as hinges and sliders in a row, from one body's frame to another's. {@code X_end} follows the last axle. */
record Chain(List<Axle> axles, Transform X_end) {
    static final String WRITTEN_OUT =
            "its coordinate only feeds formulas, so it has no joint and is written out in those";
    /**
     * A hinge or a slider that starts at {@code X_before} in the frame which the one before it reached. It is a
     * coordinate itself, or else it {@code follows} its {@code amount}.
     */
    record Axle(Transform X_before, boolean turns, Vec3 axis, Formula amount, boolean follows) {
        /** Of a follower, after its joint's name. */
        String ending() {
            int along = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparing(i -> Math.abs(axis.get(i))))
                    .orElseThrow();
            return (turns ? "_turn_" : "_slide_") + "xyz".charAt(along);
        }

        String unit() {
            return turns ? SiUnits.ANGLE : SiUnits.LENGTH;
        }
    }

    /** From the parent's body to the child's, or else {@code reversed}. */
    static Chain of(Joint joint, boolean reversed) {
        List<Joint.Step> steps = stepsOf(joint);
        if (reversed) {
            Collections.reverse(steps);
        }
        return of(
                Placements.transform(end(joint, !reversed)),
                steps,
                reversed ? -1 : 1,
                Placements.transform(end(joint, reversed)).inverse());
    }

    static Placement end(Joint joint, boolean parent) {
        return parent ? joint.parent() : joint.child();
    }

    /** Mirrored, and with unit axes. */
    static List<Joint.Step> stepsOf(Joint joint) {
        List<Joint.Step> steps = new ArrayList<>();
        for (Joint.Step step : joint.allSteps()) {
            Vector3 axis = step.turns()
                    ? joint.mirror().turn(step.axis())
                    : joint.mirror().vector(step.axis());
            steps.add(new Joint.Step(
                    step.turns(), Frames.tidy(Placements.vector(axis).normalize()), step.amount()));
        }
        return steps;
    }

    /** The parts of one step's amount share its axis, so they may be taken in turn. */
    private static Chain of(Transform X_first, List<Joint.Step> steps, int sense, Transform X_last) {
        List<Axle> axles = new ArrayList<>();
        Set<Formula> owned = new HashSet<>();
        Transform X = X_first;
        for (Joint.Step step : steps) {
            Vec3 axis = Placements.vector(step.axis()).scale(sense);
            Sum amount = Sum.of(step.amount());
            X = Frames.product(X, Frames.step(step.turns(), axis, amount.constant()));
            Map<List<Formula>, Formula> followed = new LinkedHashMap<>();
            for (Map.Entry<Formula, Double> term : amount.terms().entrySet()) {
                Formula part = term.getKey();
                if (part instanceof Formula.Coordinate && Math.abs(term.getValue()) == 1 && owned.add(part)) {
                    axles.add(new Axle(X, step.turns(), new Vec3().addScaled(term.getValue(), axis), part, false));
                    X = new Transform();
                } else {
                    followed.merge(
                            Formulas.variables(part),
                            Formulas.times(term.getValue(), part),
                            (a, b) -> Formulas.apply(Operation.ADD, a, b));
                }
            }
            for (Formula formula : followed.values()) {
                axles.add(new Axle(X, step.turns(), axis, formula, true));
                X = new Transform();
            }
        }
        return new Chain(axles, Frames.product(X, X_last));
    }

    /** The joint's coordinates that are no axle, since they only feed formulas. */
    static List<Formula.Coordinate> hiddenIn(Joint joint) {
        List<Axle> axles = of(joint, false).axles;
        return Original.coordinatesOf(joint).stream()
                .filter(coordinate -> axles.stream().noneMatch(axle -> !axle.follows && axle.amount.equals(coordinate)))
                .toList();
    }
}
