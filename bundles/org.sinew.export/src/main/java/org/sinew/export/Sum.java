package org.sinew.export;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.sinew.config.Condition;
import org.sinew.config.Formula;
import org.sinew.config.Operation;

/** A formula as a constant plus weighted parts, none of which is a sum or a multiple. */
record Sum(Map<Formula, Double> terms, double constant) {
    static Sum of(Formula formula) {
        Map<Formula, Double> terms = new LinkedHashMap<>();
        double constant = collect(formula, 1, terms);
        terms.values().removeIf(weight -> weight == 0);
        return new Sum(terms, constant);
    }

    /** Of a constraint: what must be zero. */
    static Sum errorOf(Condition condition) {
        return of(Formulas.apply(Operation.SUBTRACT, condition.measure(), condition.value()));
    }

    /** Returns the constant. */
    private static double collect(Formula formula, double factor, Map<Formula, Double> terms) {
        if (formula instanceof Formula.Constant constant) {
            return factor * constant.value();
        } else if (formula instanceof Formula.Apply apply) {
            Operation operation = apply.operation();
            Formula a = apply.arguments().get(0);
            Formula b = apply.arguments().get(operation.arity() - 1);
            if (operation == Operation.ADD || operation == Operation.SUBTRACT) {
                return collect(a, factor, terms) + collect(b, operation == Operation.ADD ? factor : -factor, terms);
            } else if (operation == Operation.NEGATE) {
                return collect(a, -factor, terms);
            } else if (operation == Operation.MULTIPLY && a instanceof Formula.Constant by) {
                return collect(b, factor * by.value(), terms);
            } else if ((operation == Operation.MULTIPLY || operation == Operation.DIVIDE)
                    && b instanceof Formula.Constant by) {
                return collect(a, operation.apply(factor, by.value()), terms);
            }
        }
        terms.merge(formula, factor, Double::sum);
        return 0;
    }

    double weight(Formula part) {
        return terms.getOrDefault(part, 0.0);
    }

    Sum without(Formula part) {
        Map<Formula, Double> others = new LinkedHashMap<>(terms);
        others.remove(part);
        return new Sum(others, constant);
    }

    boolean isOfCoordinates() {
        return terms.keySet().stream().allMatch(Formula.Coordinate.class::isInstance);
    }

    Formula formula() {
        return terms.entrySet().stream()
                .map(term -> Formulas.times(term.getValue(), term.getKey()))
                .reduce((a, b) -> Formulas.apply(Operation.ADD, a, b))
                .map(parts -> Formulas.plus(parts, constant))
                .orElse(new Formula.Constant(constant));
    }

    /** Present if it has just one part. */
    Optional<Term> sole() {
        return terms.entrySet().stream()
                .filter(term -> terms.size() == 1)
                .map(term -> new Term(term.getValue(), term.getKey(), constant))
                .findFirst();
    }
}
