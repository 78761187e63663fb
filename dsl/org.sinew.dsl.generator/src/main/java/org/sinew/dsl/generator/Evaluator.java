package org.sinew.dsl.generator;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Formula;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.scoping.Builtins;
import org.sinew.dsl.syntax.Nodes;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.dsl.units.Unit;
import org.sinew.dsl.units.Units;
import org.sinew.model.Binary;
import org.sinew.model.Call;
import org.sinew.model.Comparison;
import org.sinew.model.Expression;
import org.sinew.model.Indexing;
import org.sinew.model.Joint;
import org.sinew.model.ListLiteral;
import org.sinew.model.MemberAccess;
import org.sinew.model.Named;
import org.sinew.model.NumberLiteral;
import org.sinew.model.Operator;
import org.sinew.model.PathElement;
import org.sinew.model.Reference;
import org.sinew.model.Signed;
import org.sinew.model.Table;
import org.sinew.model.TextLiteral;
import org.sinew.model.Tuple;
import org.sinew.model.VectorColumn;
import org.sinew.model.Waypoint;
import org.sinew.model.WithUnit;

/** Evaluates, in one scope, expressions that have passed validation. */
final class Evaluator {
    /** Above this, a double cannot tell whole numbers apart. */
    private static final double LARGEST_WHOLE = 1e15;

    final Site site;

    private final Names names;
    private final Arithmetic arithmetic;

    Evaluator(Scope scope) {
        site = scope.site;
        names = new Names(scope);
        arithmetic = new Arithmetic(site);
    }

    Arithmetic arithmetic() {
        return arithmetic;
    }

    Names names() {
        return names;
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

    long whole(Expression expression, String user) {
        Value value = value(expression);
        requireWhole(value, expression, user);
        return Math.round(Value.number(value));
    }

    void requireWhole(Value value, Expression at, String user) {
        if (value instanceof Value.Items list) {
            site.spend(list.entries().size(), at);
            list.entries().forEach(entry -> requireWhole(entry, at, "each entry of " + user));
            return;
        }
        for (Formula entry : ((Value.Numbers) value).entries()) {
            double number = ((Formula.Constant) entry).value();
            if (Math.abs(number - Math.rint(number)) > 1e-9 || Math.abs(number) > LARGEST_WHOLE) {
                throw site.fault(
                        Code.BAD_VALUE,
                        at,
                        user + " must be a whole number of at most 15 digits, but is " + Wording.number(number),
                        "give one such as 3");
            }
        }
    }

    Vector3 vector(@Nullable Expression expression, Vector3 absent) {
        if (expression == null) {
            return absent;
        }
        double[] entries = numbers(expression);
        return new Vector3(entries[0], entries[1], entries[2]);
    }

    boolean holds(@Nullable Expression expression, boolean absent) {
        return expression == null ? absent : holds(expression);
    }

    /** The body that carries what the expression names; ground if there is no expression. */
    String body(@Nullable Expression expression) {
        return expression == null
                ? Builtins.GROUND.getName()
                : placement(expression).body();
    }

    boolean holds(Expression expression) {
        return ((Value.Truth) value(expression)).holds();
    }

    List<Value> items(Expression expression) {
        return ((Value.Items) value(expression)).entries();
    }

    /** For work on each of them, which counts against the limit. */
    List<Value> everyItem(Expression expression) {
        List<Value> entries = items(expression);
        site.spend(entries.size(), expression);
        return entries;
    }

    String text(Expression expression) {
        return ((Value.Text) value(expression)).text();
    }

    Path file(Expression expression) {
        try {
            return ((Value.Text) value(expression)).path();
        } catch (InvalidPathException e) {
            throw site.fault(
                    Code.BAD_VALUE,
                    expression,
                    "this system cannot have a file called " + Spelling.quotation(text(expression)),
                    "rename the file, or check that the locale allows its characters");
        }
    }

    Member thing(Expression expression) {
        return ((Value.Thing) value(expression)).member();
    }

    Placement placement(Expression expression) {
        return ((Value.Place) value(expression)).placement();
    }

    List<Station> stations(List<Expression> points) {
        return points.stream().map(point -> placement(point).origin()).toList();
    }

    Value value(Expression expression) {
        // The validator has the same limit, but `set` lines and arguments can make a longer chain.
        if (++site.expansion().depth > TypeChecker.MAX_DEPTH) {
            throw site.fault(Code.BAD_VALUE, expression, TypeChecker.TOO_DEEP, TypeChecker.TOO_DEEP_CURE);
        }
        Member member = names.member(expression).orElse(null);
        Value value = member == null ? unnamed(expression) : member.value();
        site.expansion().depth--;
        return value;
    }

    private Value unnamed(Expression expression) {
        if (expression instanceof TextLiteral text) {
            return new Value.Text(text.getValue(), Sources.fileOf(text.eResource()));
        } else if (expression instanceof Reference reference) {
            return reference.getTarget() instanceof org.sinew.model.Coordinate coordinate
                    ? new Value.Numbers(List.of(names.own(coordinate)))
                    : builtin(reference.getTarget());
        } else if (expression instanceof Waypoint conditional) {
            return value(conditional.getPoint());
        } else if (expression instanceof Tuple group && group.getEntries().size() == 1) {
            return value(group.getEntries().get(0));
        } else if (expression instanceof ListLiteral list) {
            site.spend(list.getEntries().size(), list);
            return new Value.Items(list.getEntries().stream().map(this::value).toList());
        } else if (expression instanceof Indexing indexing) {
            return entry(indexing);
        } else if (expression instanceof Comparison comparison) {
            return new Value.Truth(compare(comparison));
        } else if (expression instanceof WithUnit scaled) {
            return scale(
                    value(scaled.getOperand()),
                    scaled,
                    Units.parse(scaled.getUnit()).orElseThrow());
        } else if (expression instanceof Call call) {
            return new Calls(this).call(call);
        }
        return new Value.Numbers(calculate(expression));
    }

    private static Value builtin(Named name) {
        if (name.equals(Builtins.TIME)) {
            return new Value.Numbers(List.of(new Formula.Time()));
        } else if (name.equals(Builtins.GROUND)) {
            return new Value.Place(Placement.of(name.getName()));
        }
        return name.equals(Builtins.PI) ? Value.of(Math.PI) : new Value.Truth(name.equals(Builtins.TRUE));
    }

    private Value entry(Indexing indexing) {
        List<Value> entries = items(indexing.getReceiver());
        long index = whole(indexing.getIndex(), "an index");
        if (index < 1 || index > entries.size()) {
            throw site.fault(
                    Code.BAD_VALUE,
                    indexing,
                    Spelling.quotation(indexing.getReceiver()) + " has no entry " + index,
                    "it has " + entries.size() + ", counted from 1");
        }
        return entries.get((int) index - 1);
    }

    private boolean compare(Comparison comparison) {
        Expression left = comparison.getLeft();
        Expression right = comparison.getRight();
        return switch (comparison.getRelation()) {
            case AND -> holds(left) && holds(right);
            case OR -> holds(left) || holds(right);
            case EQUAL -> order(left, right) == 0;
            case UNEQUAL -> order(left, right) != 0;
            case LESS -> order(left, right) < 0;
            case AT_MOST -> order(left, right) <= 0;
            case GREATER -> order(left, right) > 0;
            case AT_LEAST -> order(left, right) >= 0;
        };
    }

    private int order(Expression left, Expression right) {
        return Value.order(value(left), value(right));
    }

    private Value scale(Value value, Expression at, Unit unit) {
        if (value instanceof Value.Items counted) {
            site.spend(counted.entries().size(), at);
        }
        return value instanceof Value.Items list
                ? new Value.Items(list.entries().stream()
                        .map(entry -> scale(entry, at, unit))
                        .toList())
                : new Value.Numbers(((Value.Numbers) value)
                        .entries().stream()
                                .map(entry -> arithmetic.scaled(at, entry, unit))
                                .toList());
    }

    private List<Formula> calculate(Expression expression) {
        if (expression instanceof NumberLiteral number) {
            return List.of(arithmetic.constant(number, number.getValue()));
        } else if (expression instanceof Tuple tuple) {
            return tuple.getEntries().stream().map(this::formula).toList();
        } else if (expression instanceof Signed signed) {
            return entries(signed.getOperand()).stream()
                    .map(entry -> signed.isNegative() ? arithmetic.apply(signed, Operation.NEGATE, entry) : entry)
                    .toList();
        } else if (expression instanceof Binary binary) {
            return arithmetic.zip(
                    binary, operation(binary.getOperator()), entries(binary.getLeft()), entries(binary.getRight()));
        }
        MemberAccess access = (MemberAccess) expression;
        Formula found = member(access);
        return access.getMember() instanceof VectorColumn && found instanceof Formula.Column vector
                ? Builtins.COMPONENTS.stream()
                        .<Formula>map(
                                axis -> new Formula.Column(vector.table(), vector.column() + "." + axis.getName()))
                        .toList()
                : List.of(found);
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
        Member owner = thing(access.getReceiver());
        TypeChecker types = site.expansion().types;
        TorqueGenerators.refuse(owner, access, this);
        if (owner.element instanceof PathElement element) {
            return PathGenerator.length(element, owner.values());
        } else if (owner.element instanceof Joint joint
                && Builtins.coordinatesOf(joint).stream()
                        .anyMatch(coordinate -> coordinate.getName().equals(member.getName())
                                && types.typeOfCoordinate(coordinate).equals(types.typeOfCoordinate(member)))) {
            return new Formula.Coordinate(owner.name(), member.getName());
        }
        if (owner.element instanceof Table table
                && table.getColumns().stream()
                        .anyMatch(column -> column.getName().equals(member.getName())
                                && types.typeOfName(column).equals(types.typeOfName(member)))) {
            return new Formula.Column(owner.name(), member.getName());
        }
        throw owner.scope.site.fault(
                Code.UNKNOWN_NAME,
                owner.element,
                "this `" + owner.key + "` has no `" + member.getName() + "` like the one that "
                        + Spelling.quotation(access) + " on line "
                        + Nodes.of(access).getStartLine() + " uses",
                "replace or remove what uses it too");
    }
}
