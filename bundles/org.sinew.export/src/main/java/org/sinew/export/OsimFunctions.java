package org.sinew.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.sinew.config.Curve;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.mechanics.measure.Curves;
import org.sinew.numerics.Spline;

/** Writes a part's formulas, whose values have this {@code unit}, as OpenSim's functions of their variables in order. */
record OsimFunctions(Original original, Element owner, String unit) {
    private static final int INTERVALS = 360;

    /** Whether {@link #smooth} gives the formula's values. */
    static boolean canHold(Formula formula) {
        return Formulas.variables(formula).size() < 2 || expression(formula).isPresent();
    }

    /** With the second derivatives that joints and constraints need, which OpenSim's expressions lack. */
    Xml smooth(Formula formula) {
        Optional<Xml> exact = exact(formula);
        if (exact.isPresent()) {
            return exact.get();
        } else if (Formulas.variables(formula).size() == 1) {
            return sampled(formula, Curve.Kind.QUINTIC, 1);
        }
        Optional<Xml> expression = expression(formula);
        if (expression.isPresent()) {
            original.ledger.approximate(
                    owner,
                    "OpenSim has no second derivatives of a formula of several coordinates, so its poses are right but not its forces in motion");
            return expression.get();
        }
        Map<Formula, Double> slopes = new Fit(original, owner, unit)
                .slopes(formula, "a curve of several coordinates became a linear function");
        double intercept = original.stances.atStart(formula) - original.stances.atStart(new Sum(slopes, 0).formula());
        return linear(new Sum(slopes, intercept), Formulas.variables(formula));
    }

    /** For a force, of at most one variable. The function's argument is that variable in units of {@code scale}. */
    Xml plain(Formula formula, double scale) {
        Formula scaled = Formulas.replace(formula, variable -> Formulas.times(scale, variable));
        return exact(scaled).or(() -> expression(scaled)).orElseGet(() -> sampled(formula, Curve.Kind.SIMM, scale));
    }

    private static Optional<Xml> expression(Formula formula) {
        Map<Formula, String> names = new LinkedHashMap<>();
        Formulas.variables(formula).forEach(variable -> names.put(variable, "x" + names.size()));
        return Lepton.of(formula, names)
                .map(text -> new Xml("ExpressionBasedFunction")
                        .put("expression", text)
                        .put("variables", List.copyOf(names.values())));
    }

    private static Optional<Xml> exact(Formula formula) {
        List<Formula> variables = Formulas.variables(formula);
        Sum sum = Sum.of(formula);
        if (variables.isEmpty()) {
            return Optional.of(
                    new Xml("Constant").put("value", Formulas.function(formula).applyAsDouble(0)));
        } else if (variables.containsAll(sum.terms().keySet())) {
            return Optional.of(linear(sum, variables));
        } else if (variables.size() > 1) {
            return Optional.empty();
        }
        return sum.sole()
                .flatMap(term -> named(term, variables.get(0)))
                .or(() -> Formulas.polynomial(formula).map(polynomial -> {
                    double[] rising = polynomial.getCoefficients();
                    return new Xml("PolynomialFunction")
                            .put(
                                    "coefficients",
                                    IntStream.range(0, rising.length)
                                            .mapToObj(i -> rising[rising.length - 1 - i])
                                            .toList());
                }));
    }

    private static Xml linear(Sum sum, List<Formula> variables) {
        return new Xml("LinearFunction")
                .put("coefficients", variables.stream().map(sum::weight).toList(), sum.constant());
    }

    /** A curve or a sine, stretched and shifted both ways. */
    private static Optional<Xml> named(Term value, Formula variable) {
        if (value.part() instanceof Formula.Interpolate interpolate) {
            Term argument = Term.of(interpolate.argument());
            Curve curve = interpolate.curve();
            if (!argument.part().equals(variable) || (argument.factor() < 0 && curve.kind() == Curve.Kind.STEPS)) {
                return Optional.empty();
            }
            List<Double> x =
                    new ArrayList<>(curve.x().stream().map(argument::partAt).toList());
            List<Double> y = new ArrayList<>(curve.y().stream()
                    .map(at -> value.factor() * at + value.offset())
                    .toList());
            if (argument.factor() < 0) {
                Collections.reverse(x);
                Collections.reverse(y);
            }
            return curve(new Curve(curve.kind(), x, y));
        } else if (value.part() instanceof Formula.Apply wave
                && List.of(Operation.SIN, Operation.COS).contains(wave.operation())) {
            return Optional.of(Term.of(wave.arguments().get(0)))
                    .filter(phase -> phase.part().equals(variable))
                    .map(phase -> new Xml("Sine")
                            .put("amplitude", value.factor())
                            .put("omega", phase.factor())
                            .put("phase", phase.offset() + (wave.operation() == Operation.COS ? Math.PI / 2 : 0))
                            .put("offset", value.offset()));
        }
        return Optional.empty();
    }

    /** Empty if it has too few points for OpenSim. */
    private static Optional<Xml> curve(Curve curve) {
        int halfOrder =
                List.of(Curve.Kind.CUBIC, Curve.Kind.QUINTIC, Curve.Kind.SEPTIC).indexOf(curve.kind()) + 2;
        Xml function =
                switch (curve.kind()) {
                    case STEPS -> new Xml("PiecewiseConstantFunction");
                    case LINEAR -> new Xml("PiecewiseLinearFunction");
                    case SIMM -> new Xml("SimmSpline");
                    case CUBIC, QUINTIC, SEPTIC ->
                        new Xml("GCVSpline")
                                .put("half_order", halfOrder)
                                .put("error_variance", 0)
                                .put("weights", Collections.nCopies(curve.x().size(), 1))
                                .put(
                                        "coefficients",
                                        Collections.nCopies(curve.x().size(), 0));
                };
        return curve.x().size() < 2 * halfOrder
                ? Optional.empty()
                : Optional.of(function.put("x", curve.x()).put("y", curve.y()));
    }

    private Xml sampled(Formula formula, Curve.Kind kind, double scale) {
        Formula variable = Formulas.variables(formula).get(0);
        DoubleUnaryOperator function = Formulas.function(formula);
        Span span = original.stances.spanOf(variable, formula, 2 * Math.PI);
        List<Double> x = Arrays.stream(span.points(INTERVALS, function)).boxed().toList();
        List<Double> y = x.stream().map(function::applyAsDouble).toList();
        Xml written = curve(new Curve(kind, x.stream().map(at -> at / scale).toList(), y))
                .orElseThrow(() -> new DiagnosticException(
                        Code.UNDEFINED,
                        owner.source(),
                        "a formula of `" + owner.name() + "` is undefined near the reference pose",
                        "give its coordinate a `range` in which it is defined"));
        Spline spline = Curves.spline(new Curve(kind, x, y));
        original.ledger.approximate(
                owner,
                "a formula became a spline through its values",
                span.described(
                        span.largestGap(function, at -> spline.evaluate(at, 0)),
                        unit,
                        original.stances.unitOf(variable)));
        return written;
    }
}
