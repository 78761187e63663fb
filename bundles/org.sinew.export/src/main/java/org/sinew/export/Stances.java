package org.sinew.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sinew.analysis.dynamics.Calibration;
import org.sinew.analysis.input.ModelData;
import org.sinew.analysis.kinematics.NamedPoses;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Ligament;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.MuscleTendon;
import org.sinew.config.NamedPose;
import org.sinew.config.RoutedPath;
import org.sinew.config.SiUnits;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.force.LigamentLaw;
import org.sinew.mechanics.measure.Measures;

/** A model's tree, and the poses in which the export looks at it. */
final class Stances {
    private static final int SAMPLES = 48;

    /** How far the samples are from the start: in radians, and in metres. */
    private static final double TURN = Math.PI / 4;

    private static final double SLIDE = 0.01;

    final Tree tree;
    final Map<Formula, Coupling> couplings;

    /** The reference pose, with each locked or coupled coordinate at its constraint's value. */
    final Pose start;

    private final Model model;
    private final Measures measures;
    private final Pose reference;
    private final Calibration calibration;
    private final List<Pose> samples = new ArrayList<>();

    /** Throws a {@link DiagnosticException} if a joint or a path is undefined at the start. */
    Stances(Model model, ModelData data) {
        this.model = model;
        tree = new Tree(model.joints());
        measures = new Measures(tree, data::column);
        couplings = Coupling.allOf(model);
        reference = new Pose(tree);
        start = coupled(new Pose(tree));
        couplings.values().forEach(coupling -> requireDefined(coupling.constraint(), coupling.value()));
        model.joints().forEach(joint -> joint.allSteps().forEach(step -> requireDefined(joint, step.amount())));
        RoutedPath.allOf(model)
                .forEach(path -> path.route().formulas().forEach(part -> requireDefined(path.owner(), part)));
        calibration = new Calibration(model, tree, measures);
        Random random = new Random(1);
        for (int sample = 0; sample < SAMPLES; sample++) {
            Pose pose = new Pose(tree);
            for (int i = 0; i < tree.size(); i++) {
                Span span = spanOf(i, start.q[i], tree.link(i).turns() ? TURN : SLIDE);
                pose.q[i] = span.at(random.nextDouble());
            }
            samples.add(coupled(pose));
        }
    }

    private void requireDefined(Element part, Formula formula) {
        if (!Double.isFinite(atStart(formula))) {
            throw undefined(part);
        }
    }

    private static DiagnosticException undefined(Element part) {
        return new DiagnosticException(
                Code.UNDEFINED,
                part.source(),
                "`" + part.name() + "` has no defined value in the reference pose",
                "give the coordinates values at which its formulas are defined");
    }

    private Pose coupled(Pose pose) {
        double[] values = couplings.values().stream()
                .mapToDouble(coupling -> in(pose, independent(coupling.value())))
                .toArray();
        int next = 0;
        for (Coupling coupling : couplings.values()) {
            pose.q[index(coupling.dependent())] = values[next++];
        }
        pose.update();
        return pose;
    }

    private Formula independent(Formula formula) {
        return resolved(formula, coupling -> true);
    }

    /** With the dependent coordinates of these couplings written out. */
    Formula resolved(Formula formula, Predicate<Coupling> which) {
        return Formulas.replace(formula, variable -> {
            Coupling coupling = couplings.get(variable);
            return coupling != null && which.test(coupling) ? resolved(coupling.value(), which) : variable;
        });
    }

    private int index(Formula.Coordinate coordinate) {
        return tree.coordinate(coordinate.joint(), coordinate.coordinate());
    }

    Link link(Formula.Coordinate coordinate) {
        return tree.link(index(coordinate));
    }

    double in(Pose pose, Formula formula) {
        return measures.of(formula).update(pose);
    }

    double atStart(Formula formula) {
        return in(start, formula);
    }

    /** At the start, and in seeded random poses around it that obey the ranges and the couplings. */
    double[] sampled(Formula formula) {
        return Stream.concat(Stream.of(start), samples.stream())
                .mapToDouble(pose -> in(pose, formula))
                .toArray();
    }

    /** Throws a {@link DiagnosticException} if it cannot be reached. */
    Pose assembled(NamedPose pose) {
        return NamedPoses.assemble(pose, model, tree, measures);
    }

    private Span spanOf(int coordinate, double middle, double reach) {
        Link link = tree.link(coordinate);
        return new Span(Math.max(middle - reach, link.min()), Math.min(middle + reach, link.max())).holding(middle);
    }

    /** Where a formula of this variable matters: over its curves' points, or else within {@code reach} radians, or a quarter as many metres. */
    Span spanOf(Formula variable, Formula formula, double reach) {
        double middle = atStart(variable);
        Optional<Span> curves = formula.parts()
                .flatMap(part ->
                        part instanceof Formula.Interpolate curve ? pointsOf(curve, variable) : Stream.<Span>empty())
                .reduce((a, b) -> a.holding(b.low()).holding(b.high()))
                .map(span -> span.holding(middle))
                .filter(span -> span.high() > span.low());
        if (variable instanceof Formula.Coordinate coordinate) {
            Link link = link(coordinate);
            boolean bounded = link.max() - link.min() <= 2 * Math.PI;
            Span own = spanOf(
                    index(coordinate),
                    middle,
                    bounded || curves.isPresent() ? 2 * Math.PI : link.turns() ? reach : reach / 4);
            return curves.map(span -> new Span(Math.max(span.low(), own.low()), Math.min(span.high(), own.high())))
                    .filter(span -> span.high() > span.low())
                    .orElse(own.high() > own.low() ? own : new Span(middle - SLIDE, middle + SLIDE));
        }
        return curves.orElse(
                variable instanceof Formula.Time ? new Span(0, 10) : new Span(middle / 2, 2 * middle + SLIDE));
    }

    private static Stream<Span> pointsOf(Formula.Interpolate curve, Formula variable) {
        Term argument = Term.of(curve.argument());
        List<Double> x = curve.curve().x();
        double first = argument.partAt(x.get(0));
        return argument.part().equals(variable)
                ? Stream.of(new Span(first, first).holding(argument.partAt(x.get(x.size() - 1))))
                : Stream.of();
    }

    String unitOf(Formula variable) {
        if (variable instanceof Formula.Coordinate coordinate) {
            return link(coordinate).unit();
        }
        return variable instanceof Formula.Time ? "s" : SiUnits.LENGTH;
    }

    double slackLength(Ligament ligament) {
        double slack =
                LigamentLaw.of(ligament, in(reference, ligament.length())).slackLength();
        if (!(slack > 0)) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    ligament.source(),
                    "the ligament `" + ligament.name() + "` has no length in the reference pose",
                    "move its ends apart, or give a `slack_length`");
        }
        return slack;
    }

    /** As it is given, or as calibration finds it. Throws a {@link DiagnosticException} if the fibres do not fit. */
    double tendonLength(Muscle muscle, MuscleTendon unit) {
        return calibration.tendonLength(muscle, unit);
    }
}
