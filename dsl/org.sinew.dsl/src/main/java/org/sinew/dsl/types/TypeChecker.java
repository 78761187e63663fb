package org.sinew.dsl.types;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.dsl.scoping.Blocks;
import org.sinew.dsl.scoping.Builtins;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.Type.Numeric;
import org.sinew.dsl.units.Dimension;
import org.sinew.dsl.units.Unit;
import org.sinew.dsl.units.Units;
import org.sinew.model.Binary;
import org.sinew.model.Block;
import org.sinew.model.Builtin;
import org.sinew.model.Call;
import org.sinew.model.Column;
import org.sinew.model.Comparison;
import org.sinew.model.Coordinate;
import org.sinew.model.Element;
import org.sinew.model.Expression;
import org.sinew.model.FdkDof;
import org.sinew.model.Indexing;
import org.sinew.model.Joint;
import org.sinew.model.ListLiteral;
import org.sinew.model.Loop;
import org.sinew.model.LoopVariable;
import org.sinew.model.MeasurePart;
import org.sinew.model.MemberAccess;
import org.sinew.model.Named;
import org.sinew.model.NamedMeasure;
import org.sinew.model.NumberLiteral;
import org.sinew.model.Parameter;
import org.sinew.model.Reference;
import org.sinew.model.Signed;
import org.sinew.model.SinewPackage;
import org.sinew.model.Template;
import org.sinew.model.TemplateParameter;
import org.sinew.model.Tuple;
import org.sinew.model.VectorColumn;
import org.sinew.model.Waypoint;
import org.sinew.model.WithUnit;

/** Finds the type of each expression once, and reports the faults inside it. */
public final class TypeChecker {
    /** Expressions inside expressions, through any names: far above real use, and well within a thread's stack. */
    public static final int MAX_DEPTH = (int) InputLimit.DEFINITIONS.most();

    public static final String TOO_DEEP = "this value is reached through too long a chain of definitions";
    public static final String TOO_DEEP_CURE = "define it in fewer steps";

    private final Faults faults;
    private final Demands demands;
    private final OperatorTypes operators;
    private final CallTypes calls;
    private final ListTypes lists;
    private final Map<EObject, Type> known = new HashMap<>();
    private final List<Named> beingDefined = new ArrayList<>();
    private int depth;

    public TypeChecker(Faults faults) {
        this.faults = faults;
        this.demands = new Demands(this, faults);
        this.operators = new OperatorTypes(demands, faults);
        this.lists = new ListTypes(this, demands, faults);
        this.calls = new CallTypes(demands, lists, faults);
    }

    public Demands demands() {
        return demands;
    }

    public Type typeOf(Expression expression) {
        Type type = known.get(expression);
        if (type == null) {
            depth++;
            type = depth > MAX_DEPTH ? tooDeep(expression) : infer(expression);
            depth--;
            known.put(expression, type);
        }
        return type;
    }

    private Type tooDeep(Expression expression) {
        faults.error(Code.BAD_VALUE, expression, TOO_DEEP, TOO_DEEP_CURE);
        return Type.FAULTY;
    }

    private Type infer(Expression expression) {
        if (expression instanceof NumberLiteral number) {
            return new Numeric(Dimension.NUMBER, 1, number.getValue() == 0, false, false);
        } else if (expression instanceof Reference reference) {
            return Visibility.isAmbiguous(reference) ? Type.FAULTY : typeOfName(reference.getTarget());
        } else if (expression instanceof MemberAccess access) {
            return member(access);
        } else if (expression instanceof WithUnit scaled) {
            return withUnit(scaled);
        } else if (expression instanceof Tuple tuple) {
            return tuple.getEntries().size() == 1 ? typeOf(tuple.getEntries().get(0)) : operators.vector(tuple);
        } else if (expression instanceof Signed signed) {
            return orFaulty(demands.numeric(signed.getOperand(), "a sign"));
        } else if (expression instanceof Binary binary) {
            return orFaulty(operators.binary(binary));
        } else if (expression instanceof Call call) {
            return calls.call(call);
        } else if (expression instanceof ListLiteral list) {
            return lists.list(list);
        } else if (expression instanceof Indexing indexing) {
            return lists.entry(indexing);
        } else if (expression instanceof Comparison comparison) {
            return lists.comparison(comparison);
        } else if (expression instanceof Waypoint) {
            return new Type.Thing(SinewPackage.Literals.WAYPOINT);
        }
        return Type.TEXT;
    }

    static Type orFaulty(Optional<Numeric> type) {
        return type.isPresent() ? type.get() : Type.FAULTY;
    }

    /** The type that the element's name has in an expression. */
    public Type typeOfName(Named element) {
        Type type = typeOfEach(element);
        for (int i = 0;
                element instanceof Element indexed && i < indexed.getIndices().size() && !(type instanceof Type.Faulty);
                i++) {
            type = new Type.Family(type);
        }
        return type;
    }

    /** The same, with all its indices given. */
    public Type typeOfEach(Named element) {
        if (element.eIsProxy()) {
            return Type.FAULTY;
        } else if (element instanceof Builtin) {
            return element.equals(Builtins.TIME)
                    ? Numeric.ofTime(Dimension.TIME)
                    : element.equals(Builtins.PI) ? Type.NUMBER : Type.TRUTH;
        } else if (element instanceof Parameter parameter) {
            return definition(parameter, () -> parameterType(parameter));
        } else if (element instanceof TemplateParameter parameter) {
            return definition(parameter, () -> TypeNames.read(parameter.getType(), this, faults));
        } else if (element instanceof LoopVariable) {
            return definition(element, () -> lists.variable((Loop) element.eContainer()));
        } else if (element instanceof NamedMeasure || element instanceof FdkDof) {
            return definition(
                    element, () -> orFaulty(demands.numeric(((MeasurePart) element).getMeasure(), "a measure")));
        } else if (element instanceof Column column) {
            return columnType(column);
        } else if (element instanceof Coordinate coordinate) {
            return definition(element, () -> coordinateType(coordinate));
        }
        return new Type.Thing(element.eClass());
    }

    /** In a custom joint, only the unit of its value tells an angle from a travel. */
    private Type coordinateType(Coordinate coordinate) {
        Joint joint = (Joint) coordinate.eContainer();
        List<String> ofKind = Builtins.kindOf(joint).coordinateNames();
        int index = joint.getCoordinates().indexOf(coordinate);
        if (index < ofKind.size()) {
            return Numeric.ofPose(dimensionOfBuiltin(ofKind.get(index)), 1);
        }
        Expression value = coordinate.getValue();
        return orFaulty(demands.sized(value, "a coordinate", 1)
                .filter(type -> Set.of(Dimension.ANGLE, Dimension.LENGTH).contains(type.dimension())
                        || demands.mismatch(
                                value,
                                "a coordinate",
                                "an angle or a length",
                                "write `0 deg` or `0 mm`: the unit tells which it is"))
                .map(type -> Numeric.ofPose(type.dimension(), 1)));
    }

    private Type columnType(Column column) {
        if (!known.containsKey(column)) {
            Optional<Unit> unit =
                    column.getUnit() == null ? Optional.of(Unit.ONE) : unit(column, SinewPackage.Literals.COLUMN__UNIT);
            known.put(
                    column,
                    orFaulty(unit.map(found -> new Numeric(
                            found.dimension(), column instanceof VectorColumn ? 3 : 1, false, true, false))));
        }
        return known.getOrDefault(column, Type.FAULTY);
    }

    private Type definition(Named element, Supplier<Type> inference) {
        Type type = known.get(element);
        if (type != null) {
            return type;
        }
        if (beingDefined.contains(element)) {
            List<Named> cycle = beingDefined.subList(beingDefined.indexOf(element), beingDefined.size());
            faults.error(Code.CIRCULAR_DEFINITION, element, circle(cycle), "give one of them a value of its own");
            cycle.forEach(member -> known.put(member, Type.FAULTY));
            return Type.FAULTY;
        }
        beingDefined.add(element);
        type = inference.get();
        beingDefined.remove(element);
        // A name has one dimension, whatever value it is given later.
        type = type instanceof Numeric numeric ? numeric.with(numeric.dimension()) : type;
        known.put(element, type);
        return type;
    }

    /** The message for definitions that each use the next, and the last the first. */
    public static String circle(List<? extends Named> cycle) {
        List<String> others = cycle.stream().skip(1).map(Named::getName).toList();
        return "`" + cycle.get(0).getName() + "` is defined in terms of itself"
                + (others.isEmpty() ? "" : ", through " + Wording.allOf(others));
    }

    /** One that no study can set may also name a point, a frame, a body or a surface. */
    private Type parameterType(Parameter parameter) {
        Expression value = parameter.getValue();
        Type given = typeOf(value);
        Block home = Blocks.home(parameter);
        if (given instanceof Type.Thing
                && TypeNames.write(given).isPresent()
                && (home instanceof Template || home instanceof Loop)) {
            return given;
        }
        if (given.equals(Type.EMPTY_LIST)) {
            faults.error(
                    Code.WRONG_KIND,
                    value,
                    "an empty list does not tell the parameter's type",
                    "give it at least one entry");
            return Type.FAULTY;
        } else if (given instanceof Type.Text || given instanceof Type.Truth || given instanceof Type.Items) {
            return given;
        }
        return orFaulty(demands.numeric(value, "a parameter").filter(type -> demands.constant(value, "a parameter")));
    }

    private Type member(MemberAccess access) {
        Type receiver = typeOf(access.getReceiver());
        Named member = access.getMember();
        if (receiver instanceof Type.Faulty || member.eIsProxy()) {
            return Type.FAULTY;
        }
        if (receiver instanceof Type.Family) {
            demands.mismatch(access.getReceiver(), "`." + member.getName() + "`", "one element", Demands.ADD_INDEX);
            return Type.FAULTY;
        }
        if (!(member instanceof Builtin)) {
            return typeOfName(member);
        }
        if (!Builtins.COMPONENTS.contains(member)) {
            return Numeric.ofPose(dimensionOfBuiltin(member.getName()), 1);
        }
        return orFaulty(demands.sized(access.getReceiver(), "`." + member.getName() + "`", 3)
                .map(vector -> Numeric.from(List.of(vector), vector.dimension(), 1)));
    }

    /** Of a joint's coordinate, whether it declares it or has it by its kind. */
    public Type typeOfCoordinate(Named coordinate) {
        return coordinate instanceof Builtin
                ? Numeric.ofPose(dimensionOfBuiltin(coordinate.getName()), 1)
                : typeOfName(coordinate);
    }

    /** Of a coordinate, or of a path's length. */
    public static Dimension dimensionOfBuiltin(String member) {
        boolean turns = Arrays.stream(org.sinew.config.JointKind.values())
                .flatMap(kind -> kind.freedoms().stream())
                .anyMatch(freedom -> freedom.name().equals(member) && freedom.turns());
        return turns ? Dimension.ANGLE : Dimension.LENGTH;
    }

    private Type withUnit(WithUnit scaled) {
        if (typeOf(scaled.getOperand()) instanceof Type.Items list) {
            return unit(scaled, SinewPackage.Literals.WITH_UNIT__UNIT)
                    .map(unit -> lists.scaled(scaled.getOperand(), list, unit.dimension()))
                    .orElse(Type.FAULTY);
        }
        Optional<Numeric> operand = demands.numeric(scaled.getOperand(), "a unit");
        Optional<Unit> unit = unit(scaled, SinewPackage.Literals.WITH_UNIT__UNIT);
        return orFaulty(operand.flatMap(
                type -> unit.map(factor -> type.with(type.dimension().times(factor.dimension())))));
    }

    /** Reads the unit that is the value of {@code feature}, and reports it if it is unknown. */
    public Optional<Unit> unit(EObject owner, EStructuralFeature feature) {
        String text = (String) owner.eGet(feature);
        Optional<Unit> unit = Units.parse(text);
        if (unit.isEmpty()) {
            boolean isName = Stream.of(Builtins.GLOBALS, Visibility.localsAround(owner), Visibility.partsAround(owner))
                    .flatMap(List::stream)
                    .anyMatch(element -> text.equals(element.getName()));
            Optional<String> meant = isName ? Optional.empty() : Units.correction(text);
            faults.error(
                    Code.UNKNOWN_UNIT,
                    Nodes.of(owner, feature),
                    Spelling.quotation(text) + " is not a unit"
                            + meant.map(symbol -> "; did you mean `" + symbol + "`?")
                                    .orElse(""),
                    isName
                            ? "to multiply by it, write `* " + text + "`"
                            : "units are written like mm, kg, s, deg, N, MPa, N*m or m/s^2, and case matters");
        }
        return unit;
    }
}
