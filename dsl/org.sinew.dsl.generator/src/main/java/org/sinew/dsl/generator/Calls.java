package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sinew.config.Axis;
import org.sinew.config.Formula;
import org.sinew.config.Mirror;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.scoping.Builtins;
import org.sinew.dsl.types.BuiltinFunction;
import org.sinew.io.table.ColumnFile;
import org.sinew.model.Call;
import org.sinew.model.Expression;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Evaluates the functions of the language. */
final class Calls {

    private final Evaluator values;
    private final Arithmetic arithmetic;

    Calls(Evaluator values) {
        this.values = values;
        this.arithmetic = values.arithmetic();
    }

    Value call(Call call) {
        List<Expression> arguments = call.getArguments();
        Expression first = arguments.get(0);
        BuiltinFunction function = BuiltinFunction.named(call.getFunction()).orElseThrow();
        return switch (function) {
            case NOT -> new Value.Truth(!values.holds(first));
            case CHOOSE -> values.value(arguments.get(values.holds(first) ? 1 : 2));
            case COUNT -> Value.of(values.items(first).size());
            case CONTAINS -> {
                Value sought = values.value(arguments.get(1));
                yield new Value.Truth(
                        values.everyItem(first).stream().anyMatch(entry -> Value.order(entry, sought) == 0));
            }
            case STEPS -> steps(call);
            case FILES -> {
                Value.Items found = FilePattern.matches((Value.Text) values.value(first), values.site.source(first));
                values.site.spend(found.entries().size(), call);
                yield found;
            }
            case NUMBERS -> numbers(first, arguments.get(1));
            case BETWEEN -> between(call);
            case AT -> at(call);
            default -> new Value.Numbers(calculate(call, function));
        };
    }

    /** In a mirror image, a position or a rotation reads as its counterpart on the other side does. */
    private List<Formula> calculate(Call call, BuiltinFunction function) {
        List<Expression> arguments = call.getArguments();
        Expression first = arguments.get(0);
        Mirror mirror = values.site.mirror();
        return switch (function) {
            case POSITION ->
                arithmetic.signed(
                        call,
                        byAxis(axis ->
                                new Formula.Position(values.placement(first).origin(), frameOf(arguments), axis)),
                        mirror.vector(Vector3.ONES));
            case ROTATION ->
                arithmetic.signed(
                        call,
                        byAxis(axis -> new Formula.Rotation(values.placement(first), frameOf(arguments), axis)),
                        mirror.turn(Vector3.ONES));
            case DISTANCE -> List.of(new Formula.Length(values.stations(arguments)));
            case NORM -> {
                List<Formula> vector = values.entries(first);
                yield List.of(arithmetic.apply(call, Operation.SQRT, arithmetic.dot(call, vector, vector)));
            }
            case DOT -> List.of(arithmetic.dot(call, values.entries(first), values.entries(arguments.get(1))));
            case CROSS -> arithmetic.cross(call, values.entries(first), values.entries(arguments.get(1)));
            case SPLINE, NATURAL_SPLINE, POLYLINE, STAIRS -> List.of(new Curves(values).through(call, function));
            case MINIMUM_JERK -> List.of(new Curves(values).minimumJerk(call));
            case POLYNOMIAL -> List.of(new Curves(values).polynomial(call));
            case MIN, MAX, ATAN2 ->
                List.of(arithmetic.fold(
                        call,
                        Operation.valueOf(function.name()),
                        arguments.stream().map(values::formula).toList()));
            default -> List.of(arithmetic.apply(call, Operation.valueOf(function.name()), values.formula(first)));
        };
    }

    private Placement frameOf(List<Expression> arguments) {
        return arguments.size() > 1 ? values.placement(arguments.get(1)) : Placement.of(Builtins.GROUND.getName());
    }

    private static List<Formula> byAxis(Function<Axis, Formula> component) {
        return Arrays.stream(Axis.values()).map(component).toList();
    }

    private Value numbers(Expression file, Expression heading) {
        Path path = values.file(file);
        values.site.expansion().sources.reading.accept(path);
        double[] column = ColumnFile.read(path, values.site.source(file), values.text(heading));
        values.site.spend(column.length, file);
        return new Value.Items(Arrays.stream(column).mapToObj(Value::of).toList());
    }

    private Value steps(Call call) {
        double[] first = values.numbers(call.getArguments().get(0));
        double[] last = values.numbers(call.getArguments().get(1));
        long count = values.whole(call.getArguments().get(2), "the count");
        if (count < 2 || count > InputLimit.LIST.most()) {
            throw values.site.fault(
                    Code.BAD_VALUE,
                    call.getArguments().get(2),
                    "`steps` cannot make " + Wording.count(count, "value"),
                    "ask for 2 to " + InputLimit.LIST.most());
        }
        values.site.spend(count * first.length, call);
        return new Value.Items(IntStream.range(0, (int) count)
                .<Value>mapToObj(step -> new Value.Numbers(IntStream.range(0, first.length)
                        .mapToObj(i -> arithmetic.constant(call, mix(first[i], last[i], step / (count - 1.0))))
                        .toList()))
                .toList());
    }

    private Value at(Call call) {
        Placement frame = values.placement(call.getArguments().get(0));
        List<Formula> p_F = arithmetic.signed(
                call,
                values.entries(call.getArguments().get(1)),
                values.site.mirror().vector(Vector3.ONES));
        Transform R_BF = new Transform()
                .turn(new Vec3(0, 0, 1), frame.rotation().z())
                .turn(new Vec3(0, 1, 0), frame.rotation().y())
                .turn(new Vec3(1, 0, 0), frame.rotation().x());
        Vec3 origin = new Vec3(
                frame.position().x(), frame.position().y(), frame.position().z());
        List<Formula> p_B = byAxis(axis -> arithmetic.combination(
                call,
                origin.get(axis.index()),
                p_F,
                R_BF.x.get(axis.index()),
                R_BF.y.get(axis.index()),
                R_BF.z.get(axis.index())));
        return p_B.get(0) instanceof Formula.Constant x
                        && p_B.get(1) instanceof Formula.Constant y
                        && p_B.get(2) instanceof Formula.Constant z
                ? new Value.Place(
                        new Placement(frame.body(), new Vector3(x.value(), y.value(), z.value()), Vector3.ZERO))
                : new Value.Moving(frame.body(), p_B);
    }

    private Value between(Call call) {
        Placement from = values.placement(call.getArguments().get(0));
        Placement to = values.placement(call.getArguments().get(1));
        if (!from.body().equals(to.body())) {
            throw values.site.fault(
                    Code.BAD_VALUE,
                    call,
                    "`between` needs two points of one body, but these are on `" + from.body() + "` and `" + to.body()
                            + "`",
                    "name points of the same body");
        }
        double share = values.number(call.getArguments().get(2));
        Vector3 a = from.position();
        Vector3 b = to.position();
        return new Value.Place(new Placement(
                from.body(),
                new Vector3(mix(a.x(), b.x(), share), mix(a.y(), b.y(), share), mix(a.z(), b.z(), share)),
                Vector3.ZERO));
    }

    /** Exact at both ends. */
    private static double mix(double from, double to, double share) {
        return share == 1 ? to : from + share * (to - from);
    }
}
