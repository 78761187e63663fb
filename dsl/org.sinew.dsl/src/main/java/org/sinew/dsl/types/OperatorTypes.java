package org.sinew.dsl.types;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.sinew.config.diagnostic.Code;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.Type.Numeric;
import org.sinew.dsl.units.Dimension;
import org.sinew.model.Binary;
import org.sinew.model.Call;
import org.sinew.model.Expression;
import org.sinew.model.NumberLiteral;
import org.sinew.model.Operator;
import org.sinew.model.Signed;
import org.sinew.model.Tuple;

/** The types of vectors, sums, products and powers. */
final class OperatorTypes {
    private final Demands demands;
    private final Faults faults;

    OperatorTypes(Demands demands, Faults faults) {
        this.demands = demands;
        this.faults = faults;
    }

    Type vector(Tuple tuple) {
        List<Expression> entries = tuple.getEntries();
        String user = "each entry of this vector";
        if (entries.stream()
                        .filter(entry -> demands.sized(entry, user, 1).isEmpty())
                        .count()
                > 0) {
            return Type.FAULTY;
        }
        return TypeChecker.orFaulty(demands.alike(entries, user)
                .map(each -> new Numeric(each.dimension(), entries.size(), each.zero(), each.onTime(), each.onPose())));
    }

    Optional<Numeric> binary(Binary binary) {
        Optional<Numeric> left = demands.numeric(binary.getLeft(), "arithmetic");
        Optional<Numeric> right = demands.numeric(binary.getRight(), "arithmetic");
        if (left.isEmpty() || right.isEmpty()) {
            return Optional.empty();
        }
        return switch (binary.getOperator()) {
            case PLUS, MINUS -> sum(binary, left.get(), right.get());
            case TIMES -> product(binary, left.get(), right.get());
            case DIVIDE ->
                demands.sized(binary.getRight(), "a divisor", 1)
                        .map(divisor -> Numeric.from(
                                List.of(left.get(), divisor),
                                left.get().dimension().over(divisor.dimension()),
                                left.get().size()));
            case POWER -> power(binary);
        };
    }

    private Optional<Numeric> sum(Binary sum, Numeric left, Numeric right) {
        boolean phase = isPhase(sum.getLeft(), left, right) || isPhase(sum.getRight(), right, left);
        if (phase && isInsideSine(sum)) {
            return Optional.of(Numeric.from(List.of(left, right), Dimension.ANGLE, 1));
        }
        return demands.alike(List.of(sum.getLeft(), sum.getRight()), "each term of this sum");
    }

    /** In `sin(2 * pi * 1 Hz * t + 30 deg)` the first term is plainly in radians. A bare `30` there would not be. */
    private static boolean isPhase(Expression term, Numeric type, Numeric other) {
        return type.dimension().isNumber()
                && other.dimension().equals(Dimension.ANGLE)
                && type.size() == 1
                && other.size() == 1
                && literal(term).isEmpty();
    }

    private static boolean isInsideSine(Binary sum) {
        EObject around = sum.eContainer();
        while (around instanceof Binary || around instanceof Tuple || around instanceof Signed) {
            around = around.eContainer();
        }
        return around instanceof Call call
                && BuiltinFunction.named(call.getFunction())
                        .filter(BuiltinFunction::takesAngle)
                        .isPresent();
    }

    private Optional<Numeric> product(Binary product, Numeric left, Numeric right) {
        if (left.size() > 1 && right.size() > 1) {
            faults.error(
                    Code.WRONG_KIND, product, "`*` cannot multiply two vectors", "write `dot(a, b)` or `cross(a, b)`");
            return Optional.empty();
        }
        Dimension dimension = left.dimension().times(right.dimension());
        return Optional.of(Numeric.from(List.of(left, right), dimension, Math.max(left.size(), right.size())));
    }

    private Optional<Numeric> power(Binary power) {
        Optional<Numeric> base = demands.sized(power.getLeft(), "`^`", 1);
        Optional<Numeric> exponent = demands.quantity(power.getRight(), "an exponent", Dimension.NUMBER, 1);
        if (base.isEmpty() || exponent.isEmpty()) {
            return Optional.empty();
        }
        Dimension dimension = base.get().dimension();
        Optional<Dimension> raised = dimension.isNumber()
                ? Optional.of(dimension)
                : literal(power.getRight()).flatMap(dimension::power);
        if (raised.isEmpty()) {
            faults.error(
                    Code.WRONG_DIMENSION,
                    power,
                    Spelling.quotation(power.getLeft()) + " is " + dimension.noun()
                            + ", so its exponent must be a written number that leaves whole powers of units",
                    "divide it by a value of its own kind first, as in `(t / 1 s)^1.5`");
        }
        return raised.map(result -> Numeric.from(List.of(base.get(), exponent.get()), result, 1));
    }

    /** The value of a written number or fraction, with any signs and brackets. */
    static Optional<Double> literal(Expression expression) {
        if (expression instanceof NumberLiteral number) {
            return Optional.of(number.getValue());
        } else if (expression instanceof Signed signed) {
            return literal(signed.getOperand()).map(value -> signed.isNegative() ? -value : value);
        } else if (expression instanceof Tuple group && group.getEntries().size() == 1) {
            return literal(group.getEntries().get(0));
        } else if (expression instanceof Binary fraction && fraction.getOperator() == Operator.DIVIDE) {
            return literal(fraction.getLeft())
                    .flatMap(above -> literal(fraction.getRight()).map(below -> above / below));
        }
        return Optional.empty();
    }
}
