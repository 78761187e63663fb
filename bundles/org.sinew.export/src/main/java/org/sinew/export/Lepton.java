package org.sinew.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.sinew.config.Curve;
import org.sinew.config.Formula;
import org.sinew.config.Operation;

/** Writes a formula in the syntax of OpenSim's expressions. */
final class Lepton {
    private static final int TIGHTEST = 4;

    private Lepton() {}

    /** Empty if it has a smooth curve, or a variable without a name here. */
    static Optional<String> of(Formula formula, Map<Formula, String> names) {
        if (formula instanceof Formula.Constant constant) {
            return Optional.of(Xml.number(constant.value()));
        } else if (formula instanceof Formula.Interpolate curve) {
            return curve.curve().kind() == Curve.Kind.LINEAR ? of(ramps(curve), names) : Optional.empty();
        } else if (formula instanceof Formula.Apply apply) {
            List<String> parts = new ArrayList<>();
            for (Formula argument : apply.arguments()) {
                int least = binding(apply) == TIGHTEST
                        ? 0
                        : binding(apply)
                                + (parts.isEmpty()
                                                && apply.operation() != Operation.POWER
                                                && apply.operation() != Operation.NEGATE
                                        ? 0
                                        : 1);
                of(argument, names).ifPresent(text -> parts.add(binding(argument) < least ? "(" + text + ")" : text));
            }
            return parts.size() < apply.arguments().size()
                    ? Optional.empty()
                    : Optional.of(applied(apply.operation(), parts));
        }
        return Optional.ofNullable(names.get(formula));
    }

    /** How tightly its outermost operator binds. */
    private static int binding(Formula formula) {
        if (formula instanceof Formula.Apply apply) {
            return switch (apply.operation()) {
                case ADD, SUBTRACT, NEGATE -> 1;
                case MULTIPLY, DIVIDE -> 2;
                case POWER -> 3;
                default -> TIGHTEST;
            };
        }
        return formula instanceof Formula.Interpolate
                        || (formula instanceof Formula.Constant constant && constant.value() < 0)
                ? 1
                : TIGHTEST;
    }

    private static String applied(Operation operation, List<String> parts) {
        return switch (operation) {
            case ADD -> String.join("+", parts);
            case SUBTRACT -> String.join("-", parts);
            case MULTIPLY -> String.join("*", parts);
            case DIVIDE -> String.join("/", parts);
            case POWER -> String.join("^", parts);
            case NEGATE -> "-" + parts.get(0);
            case ATAN2 ->
                String.format(
                        Locale.ROOT, "(2*atan((%1$s)/(sqrt((%1$s)^2+(%2$s)^2)+(%2$s))))", parts.get(0), parts.get(1));
            case MIN, MAX, SIN, COS, TAN, ASIN, ACOS, ATAN, SQRT, EXP, LOG, TANH, ABS ->
                operation.name().toLowerCase(Locale.ROOT) + "(" + String.join(",", parts) + ")";
        };
    }

    /** A polyline is its first line, plus a ramp for each change of slope. */
    private static Formula ramps(Formula.Interpolate polyline) {
        List<Double> x = polyline.curve().x();
        List<Double> y = polyline.curve().y();
        Formula sum = new Formula.Constant(y.get(0));
        double before = 0;
        for (int i = 0; i + 1 < x.size(); i++) {
            double slope = (y.get(i + 1) - y.get(i)) / (x.get(i + 1) - x.get(i));
            Formula beyond = Formulas.plus(polyline.argument(), -x.get(i));
            Formula ramp = i == 0 ? beyond : Formulas.apply(Operation.MAX, beyond, new Formula.Constant(0));
            sum = Formulas.apply(Operation.ADD, sum, Formulas.times(slope - before, ramp));
            before = slope;
        }
        return sum;
    }
}
