package org.sinew.export;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.mechanics.measure.Curves;
import org.sinew.numerics.Spline;

/** Takes formulas apart and puts them together. A variable is a coordinate, time, a column or a measure of bodies. */
final class Formulas {
    private static final int HIGHEST_DEGREE = 12;

    private Formulas() {}

    /** Folds constants. */
    static Formula apply(Operation operation, Formula... arguments) {
        return arguments[0] instanceof Formula.Constant a
                        && arguments[arguments.length - 1] instanceof Formula.Constant b
                ? new Formula.Constant(operation.apply(a.value(), b.value()))
                : new Formula.Apply(operation, List.of(arguments));
    }

    static Formula times(double factor, Formula formula) {
        return factor == 1 ? formula : apply(Operation.MULTIPLY, new Formula.Constant(factor), formula);
    }

    static Formula plus(Formula formula, double constant) {
        return constant == 0 ? formula : apply(Operation.ADD, formula, new Formula.Constant(constant));
    }

    /** Each once, in the order of the text. */
    static List<Formula> variables(Formula formula) {
        if (formula instanceof Formula.Apply apply) {
            return apply.arguments().stream()
                    .flatMap(argument -> variables(argument).stream())
                    .distinct()
                    .toList();
        } else if (formula instanceof Formula.Interpolate curve) {
            return variables(curve.argument());
        }
        return formula instanceof Formula.Constant ? List.of() : List.of(formula);
    }

    static boolean hasOnly(Formula formula, Class<? extends Formula> kind) {
        return variables(formula).stream().allMatch(kind::isInstance);
    }

    static Formula replace(Formula formula, UnaryOperator<Formula> ofVariable) {
        if (formula instanceof Formula.Apply apply) {
            return apply(
                    apply.operation(),
                    apply.arguments().stream()
                            .map(argument -> replace(argument, ofVariable))
                            .toArray(Formula[]::new));
        } else if (formula instanceof Formula.Interpolate curve) {
            Formula argument = replace(curve.argument(), ofVariable);
            return argument instanceof Formula.Constant at
                    ? new Formula.Constant(Curves.spline(curve.curve()).evaluate(at.value(), 0))
                    : new Formula.Interpolate(curve.curve(), argument);
        }
        return formula instanceof Formula.Constant ? formula : ofVariable.apply(formula);
    }

    /** For a formula of at most one variable. */
    static DoubleUnaryOperator function(Formula formula) {
        if (formula instanceof Formula.Apply apply) {
            List<DoubleUnaryOperator> parts =
                    apply.arguments().stream().map(Formulas::function).toList();
            return x -> apply.operation()
                    .apply(
                            parts.get(0).applyAsDouble(x),
                            parts.size() > 1 ? parts.get(1).applyAsDouble(x) : 0);
        } else if (formula instanceof Formula.Interpolate curve) {
            Spline spline = Curves.spline(curve.curve());
            return function(curve.argument()).andThen(x -> spline.evaluate(x, 0));
        }
        return formula instanceof Formula.Constant constant ? x -> constant.value() : x -> x;
    }

    /** The same as a polynomial, if it is one. */
    static Optional<PolynomialFunction> polynomial(Formula formula) {
        if (formula instanceof Formula.Constant constant) {
            return Optional.of(new PolynomialFunction(new double[] {constant.value()}));
        } else if (formula instanceof Formula.Apply apply) {
            List<PolynomialFunction> parts = apply.arguments().stream()
                    .flatMap(part -> polynomial(part).stream())
                    .toList();
            return parts.size() < apply.arguments().size()
                    ? Optional.empty()
                    : combined(apply.operation(), parts.get(0), parts.get(parts.size() - 1))
                            .filter(result -> result.degree() <= HIGHEST_DEGREE);
        }
        return formula instanceof Formula.Interpolate
                ? Optional.empty()
                : Optional.of(new PolynomialFunction(new double[] {0, 1}));
    }

    private static Optional<PolynomialFunction> combined(
            Operation operation, PolynomialFunction a, PolynomialFunction b) {
        double constant = b.degree() == 0 ? b.value(0) : Double.NaN;
        return Optional.ofNullable(
                switch (operation) {
                    case ADD -> a.add(b);
                    case SUBTRACT -> a.subtract(b);
                    case MULTIPLY -> a.multiply(b);
                    case NEGATE -> a.negate();
                    case DIVIDE ->
                        b.degree() == 0 ? a.multiply(new PolynomialFunction(new double[] {1 / constant})) : null;
                    case POWER ->
                        constant >= 1 && constant <= HIGHEST_DEGREE && constant == Math.rint(constant)
                                ? Collections.nCopies((int) constant, a).stream()
                                        .reduce(PolynomialFunction::multiply)
                                        .orElseThrow()
                                : null;
                    default -> null;
                });
    }
}
