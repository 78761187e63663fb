package org.sinew.dsl.generator;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Axis;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.dsl.scoping.Builtins;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.BuiltinFunction;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.dsl.units.Unit;
import org.sinew.dsl.units.Units;
import org.sinew.model.Attachment;
import org.sinew.model.Binary;
import org.sinew.model.Builtin;
import org.sinew.model.Call;
import org.sinew.model.Carrier;
import org.sinew.model.Column;
import org.sinew.model.Expression;
import org.sinew.model.Frame;
import org.sinew.model.MeasurePart;
import org.sinew.model.MemberAccess;
import org.sinew.model.Named;
import org.sinew.model.NumberLiteral;
import org.sinew.model.Operator;
import org.sinew.model.Parameter;
import org.sinew.model.ParameterOverride;
import org.sinew.model.PathElement;
import org.sinew.model.Point;
import org.sinew.model.Reference;
import org.sinew.model.Signed;
import org.sinew.model.TextLiteral;
import org.sinew.model.Tuple;
import org.sinew.model.WithUnit;

/** Evaluates expressions that have passed validation, with the parameter values of one study. */
final class Evaluator {
    private final Sources sources;
    private final Arithmetic arithmetic;
    private final Map<Named, Value> known;
    private final Map<Parameter, Expression> overridden = new HashMap<>();
    private final List<Named> beingDefined = new ArrayList<>();
    private int depth;

    /** The {@code fixed} values win over the study's {@code overrides}. */
    Evaluator(Map<Parameter, Value> fixed, List<ParameterOverride> overrides, Sources sources) {
        this.sources = sources;
        this.arithmetic = new Arithmetic(sources);
        this.known = new HashMap<>(fixed);
        overrides.forEach(override -> overridden.put(override.getParameter(), override.getValue()));
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    List<Formula> entries(Expression expression) {
        return ((Value.Numbers) value(expression)).entries();
    }

    Formula formula(Expression expression) {
        return entries(expression).get(0);
    }

    double[] numbers(Expression expression) {
        return entries(expression).stream()
                .mapToDouble(entry -> ((Formula.Constant) entry).value())
                .toArray();
    }

    double number(Expression expression) {
        return numbers(expression)[0];
    }

    double number(@Nullable Expression expression, double absent) {
        return expression == null ? absent : number(expression);
    }

    @Nullable
    Double numberIfGiven(@Nullable Expression expression) {
        return expression == null ? null : number(expression);
    }

    Vector3 vector(@Nullable Expression expression, Vector3 absent) {
        if (expression == null) {
            return absent;
        }
        double[] entries = numbers(expression);
        return new Vector3(entries[0], entries[1], entries[2]);
    }

    Path file(Expression expression) {
        return ((Value.File) value(expression)).path();
    }

    static Named named(Expression expression) {
        return Visibility.named(expression).orElseThrow();
    }

    static String carrierOf(Attachment attachment) {
        return ((Carrier) attachment.eContainer()).getName();
    }

    Placement placement(Named element) {
        if (element instanceof Point point) {
            Vector3 rotation = point instanceof Frame frame ? vector(frame.getRotation(), Vector3.ZERO) : Vector3.ZERO;
            return new Placement(carrierOf(point), vector(point.getPosition(), Vector3.ZERO), rotation);
        }
        return Placement.of(element.getName());
    }

    Placement placement(Expression expression) {
        return placement(named(expression));
    }

    List<Station> stations(List<Expression> points) {
        return points.stream().map(point -> placement(point).origin()).toList();
    }

    private Value value(Expression expression) {
        // The validator has the same limit, but a study's `set` lines can make a longer chain.
        if (++depth > TypeChecker.MAX_DEPTH) {
            throw new DiagnosticException(
                    Code.BAD_VALUE, sources.of(expression), TypeChecker.TOO_DEEP, TypeChecker.TOO_DEEP_CURE);
        }
        Value value;
        if (expression instanceof TextLiteral text) {
            value = fileNamed(text);
        } else if (expression instanceof Reference reference) {
            value = valueOf(reference.getTarget());
        } else if (expression instanceof Tuple group && group.getEntries().size() == 1) {
            value = value(group.getEntries().get(0));
        } else {
            value = new Value.Numbers(calculate(expression));
        }
        depth--;
        return value;
    }

    private Value fileNamed(TextLiteral text) {
        try {
            return new Value.File(pathBeside(text, text.getValue()));
        } catch (InvalidPathException e) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    sources.of(text),
                    "this system cannot have a file called " + Spelling.quotation(text.getValue()),
                    "rename the file, or check that the locale allows its characters");
        }
    }

    /** A model written on Windows keeps working elsewhere. */
    static Path pathBeside(EObject element, String name) {
        return Sources.fileOf(element.eResource()).resolveSibling(name.replace('\\', '/'));
    }

    /** Of a parameter, a measure, an FDK DOF, {@code t} or {@code pi}. */
    Value valueOf(Named element) {
        if (element instanceof Builtin) {
            return new Value.Numbers(
                    List.of(element.equals(Builtins.TIME) ? new Formula.Time() : new Formula.Constant(Math.PI)));
        }
        Value value = known.get(element);
        if (value == null) {
            refuseCircle(element);
            beingDefined.add(element);
            value = value(
                    element instanceof Parameter parameter
                            ? overridden.getOrDefault(parameter, parameter.getValue())
                            : ((MeasurePart) element).getMeasure());
            beingDefined.remove(element);
            known.put(element, value);
        }
        return value;
    }

    /** The model's own definitions have no circle, so one of the study's `set` lines closes this one. */
    private void refuseCircle(Named element) {
        if (beingDefined.contains(element)) {
            List<Named> cycle = beingDefined.subList(beingDefined.indexOf(element), beingDefined.size());
            Expression closing = cycle.stream()
                    .map(overridden::get)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .orElseThrow();
            throw new DiagnosticException(
                    Code.CIRCULAR_DEFINITION,
                    sources.of(closing),
                    "in this study, " + TypeChecker.circle(cycle),
                    "`set` replaces the old value; to scale it, give the model a parameter for the factor");
        }
    }

    private List<Formula> calculate(Expression expression) {
        if (expression instanceof NumberLiteral number) {
            return List.of(arithmetic.constant(number, number.getValue()));
        } else if (expression instanceof Tuple tuple) {
            return tuple.getEntries().stream().map(this::formula).toList();
        } else if (expression instanceof WithUnit scaled) {
            Unit unit = Units.parse(scaled.getUnit()).orElseThrow();
            return entries(scaled.getOperand()).stream()
                    .map(entry -> arithmetic.scaled(scaled, entry, unit))
                    .toList();
        } else if (expression instanceof Signed signed) {
            return entries(signed.getOperand()).stream()
                    .map(entry -> signed.isNegative() ? arithmetic.apply(signed, Operation.NEGATE, entry) : entry)
                    .toList();
        } else if (expression instanceof Binary binary) {
            return arithmetic.zip(
                    binary, operation(binary.getOperator()), entries(binary.getLeft()), entries(binary.getRight()));
        } else if (expression instanceof MemberAccess access) {
            return List.of(member(access));
        }
        return call((Call) expression);
    }

    private static Operation operation(Operator operator) {
        return switch (operator) {
            case PLUS -> Operation.ADD;
            case MINUS -> Operation.SUBTRACT;
            case TIMES -> Operation.MULTIPLY;
            case DIVIDE -> Operation.DIVIDE;
            case POWER -> Operation.POWER;
        };
    }

    private Formula member(MemberAccess access) {
        Named member = access.getMember();
        if (Builtins.COMPONENTS.contains(member)) {
            return entries(access.getReceiver()).get(Builtins.COMPONENTS.indexOf(member));
        }
        Named owner = named(access.getReceiver());
        if (owner instanceof PathElement element) {
            return new Formula.Length(stations(element.getPath().getPoints()));
        }
        return member instanceof Column
                ? new Formula.Column(owner.getName(), member.getName())
                : new Formula.Coordinate(owner.getName(), member.getName());
    }

    private List<Formula> call(Call call) {
        List<Expression> arguments = call.getArguments();
        Expression first = arguments.get(0);
        BuiltinFunction function = BuiltinFunction.named(call.getFunction()).orElseThrow();
        return switch (function) {
            case POSITION ->
                byAxis(axis -> new Formula.Position(placement(first).origin(), frameOf(arguments), axis));
            case ROTATION -> byAxis(axis -> new Formula.Rotation(placement(first), frameOf(arguments), axis));
            case DISTANCE -> List.of(new Formula.Length(stations(arguments)));
            case NORM -> {
                List<Formula> vector = entries(first);
                yield List.of(arithmetic.apply(call, Operation.SQRT, arithmetic.dot(call, vector, vector)));
            }
            case DOT -> List.of(arithmetic.dot(call, entries(first), entries(arguments.get(1))));
            case CROSS -> arithmetic.cross(call, entries(first), entries(arguments.get(1)));
            case MIN, MAX, ATAN2 ->
                List.of(arithmetic.fold(
                        call,
                        Operation.valueOf(function.name()),
                        arguments.stream().map(this::formula).toList()));
            case SIN, COS, TAN, ASIN, ACOS, ATAN, SQRT, EXP, LOG, TANH, ABS ->
                List.of(arithmetic.apply(call, Operation.valueOf(function.name()), formula(first)));
        };
    }

    private Placement frameOf(List<Expression> arguments) {
        return arguments.size() > 1 ? placement(arguments.get(1)) : placement(Builtins.GROUND);
    }

    private static List<Formula> byAxis(Function<Axis, Formula> component) {
        return Arrays.stream(Axis.values()).map(component).toList();
    }
}
