package org.sinew.dsl.generator;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Placement;
import org.sinew.config.Source;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.dsl.scoping.Blocks;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.dsl.types.TypeNames;
import org.sinew.model.Argument;
import org.sinew.model.Attachment;
import org.sinew.model.BodyExtension;
import org.sinew.model.Carrier;
import org.sinew.model.Declaration;
import org.sinew.model.Expression;
import org.sinew.model.FdkDof;
import org.sinew.model.Frame;
import org.sinew.model.Ground;
import org.sinew.model.Landmark;
import org.sinew.model.MeasurePart;
import org.sinew.model.Named;
import org.sinew.model.NamedMeasure;
import org.sinew.model.Parameter;
import org.sinew.model.Point;
import org.sinew.model.Registration;
import org.sinew.model.TemplateParameter;
import org.sinew.model.TemplateUse;
import org.sinew.model.TypeName;

/** One element as it is made: a loop or a template makes many members of one element. */
final class Member {
    final Named element;
    /** Where its expressions are read. */
    final Scope scope;
    /** Its own name with its indices: {@code fibre[3]}. */
    final String key;

    boolean removed;

    private @Nullable Value value;
    private @Nullable Scope inner;
    private @Nullable RegisteredCluster cluster;

    Member(Named element, Scope scope, String key) {
        this.element = element;
        this.scope = scope;
        this.key = key;
    }

    static Member ofValue(Named element, Scope scope, Value value) {
        Member member = new Member(element, scope, element.getName());
        member.value = value;
        return member;
    }

    /** As results have it: {@code band.fibre[3]}. */
    String name() {
        return element instanceof Attachment ? scope.carrier().name() + "." + key : scope.site.prefix() + key;
    }

    Source source() {
        return scope.site.source(element);
    }

    Evaluator values() {
        return scope.values();
    }

    /** The names inside an instance or a body. */
    Scope inner() {
        if (inner == null) {
            inner = scope.inside(this);
        }
        return inner;
    }

    Value value() {
        if (value == null) {
            List<Member> beingDefined = scope.site.expansion().beingDefined;
            if (beingDefined.contains(this)) {
                throw circle(beingDefined.subList(beingDefined.indexOf(this), beingDefined.size()));
            }
            beingDefined.add(this);
            value = define();
            beingDefined.remove(beingDefined.size() - 1);
        }
        return value;
    }

    private Value define() {
        if (element instanceof Parameter parameter) {
            Value fixed = canBeSet() ? scope.site.expansion().fixed.get(key) : null;
            return fixed != null ? fixed : values().value(override().orElse(parameter.getValue()));
        } else if (element instanceof TemplateParameter parameter) {
            return argument(parameter);
        } else if (element instanceof NamedMeasure || element instanceof FdkDof) {
            Value measure = values().value(((MeasurePart) element).getMeasure());
            if (measure instanceof Value.Numbers numbers) {
                scope.site.spend(
                        numbers.entries().stream()
                                .mapToLong(values().arithmetic()::terms)
                                .sum(),
                        element);
            }
            return measure;
        } else if (element instanceof BodyExtension extension) {
            return values().value(extension.getHost());
        } else if (element instanceof Carrier) {
            return new Value.Place(Placement.of(element instanceof Ground ? org.sinew.config.Body.GROUND : name()));
        } else if (element instanceof Point point) {
            Vector3 rotation = values().vector(point instanceof Frame frame ? frame.getRotation() : null, Vector3.ZERO);
            Member carrier = scope.carrier();
            boolean inCluster = carrier.element instanceof Registration && !(point instanceof Landmark);
            return new Value.Place(new Placement(
                    carrier.placement().body(),
                    inCluster ? carrier.cluster().onBody(position()) : position(),
                    scope.site.mirror().turn(rotation)));
        }
        return new Value.Thing(this);
    }

    /** Of a point, in the axes that it is written in. */
    Vector3 position() {
        return scope.site.mirror().vector(values().vector(((Point) element).getPosition(), Vector3.ZERO));
    }

    RegisteredCluster cluster() {
        if (cluster == null) {
            cluster = new RegisteredCluster(this);
        }
        return cluster;
    }

    /** Of an attachment that has a place and axes of its own. */
    Placement placed(@Nullable Expression position, @Nullable Expression rotation) {
        return new Placement(
                scope.carrier().placement().body(),
                scope.site.mirror().vector(values().vector(position, Vector3.ZERO)),
                scope.site.mirror().turn(values().vector(rotation, Vector3.ZERO)));
    }

    Placement placement() {
        return ((Value.Place) value()).placement();
    }

    private boolean canBeSet() {
        return element instanceof Parameter
                && scope.site.instances().isEmpty()
                && Blocks.home(element) instanceof Declaration;
    }

    private Optional<Expression> override() {
        return Optional.ofNullable(canBeSet() ? scope.site.expansion().overrides.get(key) : null);
    }

    private Value argument(TemplateParameter parameter) {
        List<TemplateUse> uses = scope.site.instances();
        if (uses.isEmpty()) {
            return TemplateValues.standIn(this);
        }
        Optional<Expression> given = uses.get(uses.size() - 1).getArguments().stream()
                .filter(argument -> argument.getParameter().equals(parameter))
                .map(Argument::getValue)
                .findFirst();
        Evaluator reader = given.isPresent() ? scope.caller().values() : values();
        Expression expression = given.orElse(parameter.getValue());
        Value argument = reader.value(expression);
        TypeName type = parameter.getType();
        while (type.getEntry() != null) {
            type = type.getEntry();
        }
        if (type.getKind().equals(TypeNames.INTEGER)) {
            reader.requireWhole(argument, expression, "`" + key + "`");
        }
        return argument;
    }

    /** What is written in one place has no circle, so a `set`, a replacement or an argument closes this one. */
    private DiagnosticException circle(List<Member> cycle) {
        String message =
                TypeChecker.circle(cycle.stream().map(member -> member.element).toList());
        return cycle.stream()
                .flatMap(member -> member.override().stream())
                .findFirst()
                .map(closing -> scope.site.fault(
                        Code.CIRCULAR_DEFINITION,
                        closing,
                        "in this study, " + message,
                        "`set` replaces the old value; to scale it, give the model a parameter for the factor"))
                .orElseGet(() -> scope.site.fault(
                        Code.CIRCULAR_DEFINITION, element, message, "give one of them a value of its own"));
    }
}
