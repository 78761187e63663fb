package org.sinew.dsl.generator;

import java.util.List;
import java.util.stream.DoubleStream;
import org.sinew.config.Curve;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.diagnostic.Code;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.BuiltinFunction;
import org.sinew.model.Call;
import org.sinew.model.Expression;
import org.sinew.numerics.Spline;
import org.sinew.numerics.Splines;

/** Evaluates the functions that are given by lists: curves through points, and polynomials. */
final class Curves {
    private final Evaluator values;

    Curves(Evaluator values) {
        this.values = values;
    }

    Formula through(Call call, BuiltinFunction function) {
        List<Expression> arguments = call.getArguments();
        double[] x = numbers(arguments.get(1));
        double[] y = numbers(arguments.get(2));
        if (x.length != y.length) {
            throw values.site.fault(
                    Code.BAD_VALUE,
                    arguments.get(2),
                    "this curve has " + x.length + " x but " + y.length + " y",
                    "give one y for each x");
        }
        for (int i = 1; i < x.length; i++) {
            if (x[i] <= x[i - 1]) {
                throw values.site.fault(
                        Code.BAD_VALUE,
                        arguments.get(1),
                        "the x of a curve must rise, but entry " + (i + 1) + " is not above entry " + i,
                        "sort the points, and give each x once");
            }
        }
        int degree = arguments.size() > 3 ? degree(arguments.get(3)) : 3;
        Curve.Kind kind =
                switch (function) {
                    case STAIRS -> Curve.Kind.STEPS;
                    case POLYLINE -> Curve.Kind.LINEAR;
                    case SPLINE -> Curve.Kind.SIMM;
                    default ->
                        List.of(Curve.Kind.CUBIC, Curve.Kind.QUINTIC, Curve.Kind.SEPTIC)
                                .get(degree / 2 - 1);
                };
        Formula argument = values.formula(arguments.get(0));
        if (!(argument instanceof Formula.Constant constant)) {
            return values.arithmetic()
                    .interpolate(
                            call,
                            new Curve(
                                    kind,
                                    DoubleStream.of(x).boxed().toList(),
                                    DoubleStream.of(y).boxed().toList()),
                            argument);
        }
        Spline spline =
                switch (kind) {
                    case STEPS -> Splines.steps(x, y);
                    case LINEAR -> Splines.lines(x, y);
                    case SIMM -> Splines.simm(x, y);
                    default -> Splines.natural(x, y, degree);
                };
        return values.arithmetic().constant(call, spline.evaluate(constant.value(), 0));
    }

    private int degree(Expression given) {
        long degree = values.whole(given, "the degree");
        if (degree != 3 && degree != 5 && degree != 7) {
            throw values.site.fault(
                    Code.BAD_VALUE,
                    given,
                    "a natural spline cannot have the degree " + degree,
                    "give 3, 5 or 7; straight lines are a `polyline`");
        }
        return (int) degree;
    }

    Formula polynomial(Call call) {
        return horner(
                call,
                values.formula(call.getArguments().get(0)),
                numbers(call.getArguments().get(1)));
    }

    /** 10 s³ - 15 s⁴ + 6 s⁵, where s goes from 0 to 1 between the start and the end. */
    Formula minimumJerk(Call call) {
        Arithmetic arithmetic = values.arithmetic();
        double start = values.number(call.getArguments().get(1));
        double span = values.number(call.getArguments().get(2)) - start;
        if (!(span > 0)) {
            throw values.site.fault(
                    Code.BAD_VALUE,
                    call.getArguments().get(2),
                    "`minimum_jerk` must end after it starts",
                    "put the lower value first; to go down, subtract it from 1");
        }
        Formula share = arithmetic.combination(
                call, -start / span, List.of(values.formula(call.getArguments().get(0))), 1 / span);
        Formula begun = arithmetic.apply(call, Operation.MAX, share, arithmetic.constant(call, 0));
        return horner(
                call, arithmetic.apply(call, Operation.MIN, begun, arithmetic.constant(call, 1)), 0, 0, 0, 10, -15, 6);
    }

    /** The coefficients start with the constant. */
    private Formula horner(Call call, Formula x, double... coefficients) {
        Arithmetic arithmetic = values.arithmetic();
        Formula sum = arithmetic.constant(call, coefficients[coefficients.length - 1]);
        for (int power = coefficients.length - 2; power >= 0; power--) {
            sum = arithmetic.combination(
                    call, coefficients[power], List.of(arithmetic.apply(call, Operation.MULTIPLY, sum, x)), 1);
        }
        return sum;
    }

    private double[] numbers(Expression list) {
        List<Value> entries = values.everyItem(list);
        if (entries.isEmpty()) {
            throw values.site.fault(
                    Code.BAD_VALUE, list, Spelling.quotation(list) + " is empty", "give at least one entry");
        }
        return entries.stream().mapToDouble(Value::number).toArray();
    }
}
