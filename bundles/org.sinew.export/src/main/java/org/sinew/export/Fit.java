package org.sinew.export;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.analysis.polynomials.PolynomialFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.sinew.config.Element;
import org.sinew.config.Formula;

/** A formula of coordinates in the forms that MJCF and URDF have. Each is exact at the start. */
final class Fit {
    private static final double EXACT = 1e-12;

    private final Original original;
    private final Element owner;
    private final String unit;

    /** What is lost goes into the ledger, for {@code owner}. The formulas' values have this unit. */
    Fit(Original original, Element owner, String unit) {
        this.original = original;
        this.owner = owner;
        this.unit = unit;
    }

    /** For a formula of one variable: the coefficients of the powers of its change since the start, from the first up. */
    double[] polynomial(Formula formula, int degree, String reason) {
        Stances stances = original.stances;
        Formula variable = Formulas.variables(formula).get(0);
        double x0 = stances.atStart(variable);
        Optional<PolynomialFunction> exact = Formulas.polynomial(Formulas.replace(formula, x -> Formulas.plus(x, x0)))
                .filter(polynomial -> polynomial.degree() <= degree);
        if (exact.isPresent()) {
            return Arrays.copyOfRange(exact.get().getCoefficients(), 1, degree + 1);
        }
        DoubleUnaryOperator function = Formulas.function(formula);
        double y0 = function.applyAsDouble(x0);
        Span span = stances.spanOf(variable, formula, Math.PI / 2);
        double[] x = span.points(200, function);
        double width = span.high() - span.low();
        DMatrixRMaj powers = new DMatrixRMaj(Math.max(x.length, degree), degree);
        DMatrixRMaj changes = new DMatrixRMaj(powers.numRows, 1);
        for (int i = 0; i < x.length; i++) {
            for (int k = 0; k < degree; k++) {
                powers.set(i, k, Math.pow((x[i] - x0) / width, k + 1));
            }
            changes.set(i, function.applyAsDouble(x[i]) - y0);
        }
        DMatrixRMaj found = new DMatrixRMaj(degree, 1);
        boolean solved = x.length > degree && CommonOps_DDRM.solve(powers, changes, found);
        double[] all = new double[degree + 1];
        Arrays.setAll(
                all,
                k -> k == 0 || !solved || Math.abs(found.get(k - 1)) < 1e-15
                        ? 0
                        : found.get(k - 1) / Math.pow(width, k));
        PolynomialFunction fitted = new PolynomialFunction(all);
        double gap = span.largestGap(function, at -> y0 + fitted.value(at - x0));
        if (gap > EXACT || !solved) {
            original.ledger.approximate(owner, reason, span.described(gap, unit, stances.unitOf(variable)));
        }
        return Arrays.copyOfRange(all, 1, degree + 1);
    }

    /** For a formula of several variables: a slope for each, fitted while the others stay at the start. */
    Map<Formula, Double> slopes(Formula formula, String reason) {
        Sum sum = Sum.of(formula);
        if (sum.isOfCoordinates()) {
            return sum.terms();
        }
        original.ledger.approximate(owner, reason);
        Map<Formula, Double> slopes = new LinkedHashMap<>();
        for (Formula variable : Formulas.variables(formula)) {
            slopes.put(variable, polynomial(alone(formula, variable), 1, reason)[0]);
        }
        return slopes;
    }

    Formula alone(Formula formula, Formula variable) {
        return Formulas.replace(
                formula,
                other -> other.equals(variable) ? other : new Formula.Constant(original.stances.atStart(other)));
    }
}
