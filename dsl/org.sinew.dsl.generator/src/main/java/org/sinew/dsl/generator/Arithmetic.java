package org.sinew.dsl.generator;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.config.Curve;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.units.Unit;
import org.sinew.model.Expression;

/** Builds formulas. Constants are folded, and must stay finite; the rest must stay of a size that can be solved. */
final class Arithmetic {
    /** A measure that uses another twice doubles in size, so a few lines could ask for billions of operations. */
    private static final long MAX_SIZE = InputLimit.FORMULA_TERMS.most();

    private static final long MAX_DEPTH = InputLimit.FORMULA_DEPTH.most();

    private record Extent(int size, int depth) {}

    private static final Extent LEAF = new Extent(1, 1);

    /** The extents of the formulas made so far. A formula's own hash code would walk the whole of it. */
    static final class Extents {
        private final IdentityHashMap<Formula, Extent> known = new IdentityHashMap<>();
    }

    private final Site site;
    private final IdentityHashMap<Formula, Extent> extents;

    Arithmetic(Site site) {
        this.site = site;
        this.extents = site.expansion().extents.known;
    }

    Formula constant(Expression at, double value) {
        if (!Double.isFinite(value)) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    site.source(at),
                    Spelling.quotation(at) + (Double.isNaN(value) ? " has no defined value" : " is infinite"),
                    "look for a division by zero, a huge exponent, or a function outside its range");
        }
        // Adding zero turns -0.0, which would show in results, into 0.0.
        return new Formula.Constant(value + 0.0);
    }

    Formula scaled(Expression at, Formula formula, Unit unit) {
        if (formula instanceof Formula.Constant constant) {
            return constant(at, unit.toSi(constant.value()));
        }
        return unit.toSi(1) == 1 ? formula : apply(at, Operation.MULTIPLY, formula, constant(at, unit.toSi(1)));
    }

    Formula apply(Expression at, Operation operation, Formula... arguments) {
        if (arguments[arguments.length - 1] instanceof Formula.Constant last) {
            if (operation == Operation.DIVIDE && last.value() == 0) {
                throw new DiagnosticException(
                        Code.BAD_VALUE,
                        site.source(at),
                        Spelling.quotation(at) + " divides by zero",
                        "check the value after the `/`");
            }
            if (arguments[0] instanceof Formula.Constant first) {
                return constant(at, operation.apply(first.value(), last.value()));
            }
        }
        Formula result = new Formula.Apply(operation, List.of(arguments));
        extents.put(result, extentOf(at, arguments));
        return result;
    }

    private Extent extentOf(Expression at, Formula... arguments) {
        site.spend(1, at);
        int size = 1;
        int depth = 1;
        for (Formula argument : arguments) {
            Extent extent = extents.getOrDefault(argument, LEAF);
            size += extent.size();
            depth = Math.max(depth, extent.depth() + 1);
        }
        if (size > MAX_SIZE || depth > MAX_DEPTH) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    site.source(at),
                    "this formula is too large once the measures that it uses are written out",
                    "keep it to " + MAX_SIZE + " terms and " + MAX_DEPTH + " levels, or read it from a `table`");
        }
        return new Extent(size, depth);
    }

    /** Of a formula once the measures that it uses are written out. */
    int terms(Formula formula) {
        return extents.getOrDefault(formula, LEAF).size();
    }

    /** Entry by entry. A single value stands for each entry of a vector. */
    List<Formula> zip(Expression at, Operation operation, List<Formula> left, List<Formula> right) {
        return IntStream.range(0, Math.max(left.size(), right.size()))
                .mapToObj(i -> apply(at, operation, left.get(i % left.size()), right.get(i % right.size())))
                .toList();
    }

    /** Negates the entries of a vector of three whose {@code signs} are negative. */
    List<Formula> signed(Expression at, List<Formula> vector, Vector3 signs) {
        double[] sign = {signs.x(), signs.y(), signs.z()};
        return IntStream.range(0, 3)
                .mapToObj(i -> sign[i] < 0 ? apply(at, Operation.NEGATE, vector.get(i)) : vector.get(i))
                .toList();
    }

    /** A constant plus the weighted sum of the terms, without the parts that change nothing. */
    Formula combination(Expression at, double constant, List<Formula> terms, double... weights) {
        List<Formula> parts = new ArrayList<>();
        for (int i = 0; i < weights.length; i++) {
            if (weights[i] != 0) {
                parts.add(
                        weights[i] == 1
                                ? terms.get(i)
                                : apply(at, Operation.MULTIPLY, constant(at, weights[i]), terms.get(i)));
            }
        }
        if (constant != 0 || parts.isEmpty()) {
            parts.add(constant(at, constant));
        }
        return fold(at, Operation.ADD, parts);
    }

    Formula interpolate(Expression at, Curve curve, Formula argument) {
        Formula result = new Formula.Interpolate(curve, argument);
        extents.put(result, extentOf(at, argument));
        return result;
    }

    Formula fold(Expression at, Operation operation, List<Formula> operands) {
        return operands.stream().reduce((a, b) -> apply(at, operation, a, b)).orElseThrow();
    }

    Formula dot(Expression at, List<Formula> a, List<Formula> b) {
        return fold(at, Operation.ADD, zip(at, Operation.MULTIPLY, a, b));
    }

    List<Formula> cross(Expression at, List<Formula> a, List<Formula> b) {
        return zip(
                at,
                Operation.SUBTRACT,
                zip(at, Operation.MULTIPLY, shifted(a, 1), shifted(b, 2)),
                zip(at, Operation.MULTIPLY, shifted(a, 2), shifted(b, 1)));
    }

    private static List<Formula> shifted(List<Formula> vector, int by) {
        return List.of(vector.get(by), vector.get((by + 1) % 3), vector.get((by + 2) % 3));
    }
}
