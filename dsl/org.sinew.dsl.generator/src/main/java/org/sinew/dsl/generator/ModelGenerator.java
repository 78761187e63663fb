package org.sinew.dsl.generator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Condition;
import org.sinew.config.Contact;
import org.sinew.config.Filter;
import org.sinew.config.Inertia;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.config.Ligament;
import org.sinew.config.Load;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.Quantity;
import org.sinew.config.Reserve;
import org.sinew.config.Spring;
import org.sinew.config.Surface;
import org.sinew.config.Table;
import org.sinew.config.TableColumn;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.dsl.scoping.Builtins;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.syntax.Spelling;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.dsl.units.Unit;
import org.sinew.dsl.units.Units;
import org.sinew.model.Attachment;
import org.sinew.model.Column;
import org.sinew.model.Constraint;
import org.sinew.model.Damper;
import org.sinew.model.ElasticFoundation;
import org.sinew.model.Expression;
import org.sinew.model.FdkDof;
import org.sinew.model.Force;
import org.sinew.model.MeasurePart;
import org.sinew.model.Named;
import org.sinew.model.NamedMeasure;
import org.sinew.model.Parameter;
import org.sinew.model.Part;
import org.sinew.model.Point;
import org.sinew.model.Recording;

/** Turns parts into the configuration's records, and holds the defaults of their properties. */
final class ModelGenerator {
    private static final Vector3 GRAVITY = new Vector3(0, -9.81, 0);
    private static final double LINEAR_STRAIN = 0.03;
    private static final int FILTER_ORDER = 2;

    private final List<Part> parts;
    private final Evaluator values;
    private final Measures measures;
    private final Sources sources;

    ModelGenerator(List<Part> parts, Evaluator values, TypeChecker types, Sources sources) {
        this.parts = parts;
        this.values = values;
        this.measures = new Measures(values, types);
        this.sources = sources;
    }

    Model generate(org.sinew.model.Model model) {
        // Values that nothing uses yet must be sound as well.
        all(Parameter.class).forEach(values::valueOf);
        Visibility.attachments(parts, Point.class).forEach(values::placement);
        return new Model(
                model.getName(),
                sources.of(model),
                values.vector(model.getGravity(), GRAVITY),
                all(org.sinew.model.Body.class).map(this::body).toList(),
                all(org.sinew.model.Joint.class).map(this::joint).toList(),
                Visibility.attachments(parts, org.sinew.model.Marker.class).stream()
                        .map(this::marker)
                        .toList(),
                Visibility.attachments(parts, org.sinew.model.Surface.class).stream()
                        .map(this::surface)
                        .toList(),
                all(org.sinew.model.Table.class).map(this::table).toList(),
                all(Constraint.class).flatMap(this::constraint).toList(),
                all(FdkDof.class).flatMap(this::quantities).toList(),
                all(NamedMeasure.class).flatMap(this::quantities).toList(),
                all(org.sinew.model.Muscle.class).map(this::muscle).toList(),
                all(org.sinew.model.Reserve.class).map(this::reserve).toList(),
                all(org.sinew.model.Ligament.class).map(this::ligament).toList(),
                all(MeasurePart.class).flatMap(this::springOrDamper).toList(),
                all(ElasticFoundation.class).map(this::contact).toList(),
                all(org.sinew.model.Load.class).map(this::load).toList());
    }

    private <T extends Part> Stream<T> all(Class<T> kind) {
        return EcoreUtil2.typeSelect(parts, kind).stream();
    }

    private Body body(org.sinew.model.Body body) {
        double[] tensor =
                body.getInertia() == null ? new double[6] : Arrays.copyOf(values.numbers(body.getInertia()), 6);
        return new Body(
                body.getName(),
                sources.of(body),
                values.number(body.getMass()),
                values.vector(body.getCenter(), Vector3.ZERO),
                new Inertia(tensor[0], tensor[1], tensor[2], tensor[3], tensor[4], tensor[5]));
    }

    private Joint joint(org.sinew.model.Joint joint) {
        JointKind kind = Builtins.kindOf(joint);
        Map<String, Double> settings = new HashMap<>();
        joint.getSettings()
                .forEach(setting -> settings.put(setting.getCoordinate(), values.number(setting.getValue())));
        return new Joint(
                joint.getName(),
                sources.of(joint),
                kind,
                values.placement(joint.getParent()),
                values.placement(joint.getChild()),
                values.vector(joint.getAxis(), (kind == JointKind.PRISMATIC ? Axis.X : Axis.Z).direction()),
                kind.coordinateNames().stream()
                        .map(name -> settings.getOrDefault(name, 0.0))
                        .toList());
    }

    private Marker marker(org.sinew.model.Marker marker) {
        return new Marker(
                marker.getName(), sources.of(marker), values.placement(marker).origin());
    }

    private Surface surface(org.sinew.model.Surface surface) {
        return new Surface(
                nameOfSurface(surface),
                sources.of(surface, surface.getFile()),
                Evaluator.carrierOf(surface),
                values.file(surface.getFile()),
                unit(surface.getUnit()).toSi(1),
                values.number(surface.getOffset(), 0));
    }

    /** As it is written, quotes and all, so that two surfaces never share it. */
    private static String nameOfSurface(Named surface) {
        return Spelling.ofName(Evaluator.carrierOf((Attachment) surface)) + "." + Spelling.ofName(surface.getName());
    }

    private Table table(org.sinew.model.Table table) {
        return new Table(
                table.getName(),
                sources.of(table, table.getFile()),
                values.file(table.getFile()),
                filter(table),
                table.getColumns().stream().map(this::column).toList());
    }

    private TableColumn column(Column column) {
        Unit unit = unit(column.getUnit());
        return new TableColumn(
                column.getName(),
                sources.of(column),
                Objects.requireNonNullElse(column.getHeading(), column.getName()),
                unit.toSi(1),
                unit.dimension().siUnit());
    }

    static Unit unit(@Nullable String text) {
        return text == null ? Unit.ONE : Units.parse(text).orElseThrow();
    }

    @Nullable
    Filter filter(Recording recording) {
        if (recording.getLowpass() == null) {
            return null;
        }
        double order = values.number(recording.getOrder(), FILTER_ORDER);
        if (order != Math.rint(order)) {
            throw new DiagnosticException(
                    Code.BAD_VALUE,
                    sources.of(recording.getOrder()),
                    "the filter's order must be a whole number",
                    "2 is usual");
        }
        return new Filter(values.number(recording.getLowpass()), (int) order);
    }

    private Stream<Condition> constraint(Constraint constraint) {
        return measures.conditions(
                constraint.getName(), sources.of(constraint), constraint.getMeasure(), constraint.getValue());
    }

    private Stream<Quantity> quantities(MeasurePart part) {
        return measures.quantities(part, sources.of(part));
    }

    private Muscle muscle(org.sinew.model.Muscle muscle) {
        return new Muscle(
                muscle.getName(),
                sources.of(muscle),
                values.stations(muscle.getPath().getPoints()),
                values.number(muscle.getStrength()),
                values.numberIfGiven(muscle.getVolume()));
    }

    private Reserve reserve(org.sinew.model.Reserve reserve) {
        return new Reserve(
                reserve.getName(),
                sources.of(reserve),
                values.formula(reserve.getMeasure()),
                measures.unitOf(reserve.getMeasure()),
                values.number(reserve.getStrength()));
    }

    private Ligament ligament(org.sinew.model.Ligament ligament) {
        return new Ligament(
                ligament.getName(),
                sources.of(ligament),
                values.stations(ligament.getPath().getPoints()),
                values.number(ligament.getStiffness()),
                values.number(ligament.getLinearStrain(), LINEAR_STRAIN),
                values.numberIfGiven(ligament.getSlackLength()),
                values.numberIfGiven(ligament.getReferenceStrain()));
    }

    private Stream<Spring> springOrDamper(MeasurePart part) {
        if (part instanceof org.sinew.model.Spring spring) {
            return Stream.of(spring(
                    part,
                    values.number(spring.getStiffness()),
                    values.number(spring.getRest()),
                    values.number(spring.getDamping(), 0)));
        }
        return part instanceof Damper damper
                ? Stream.of(spring(part, 0, 0, values.number(damper.getDamping())))
                : Stream.of();
    }

    private Spring spring(MeasurePart part, double stiffness, double rest, double damping) {
        Expression measure = part.getMeasure();
        return new Spring(
                part.getName(),
                sources.of(part),
                values.formula(measure),
                measures.unitOf(measure),
                stiffness,
                rest,
                damping);
    }

    private Contact contact(ElasticFoundation contact) {
        return new Contact(
                contact.getName(),
                sources.of(contact),
                nameOfSurface(Evaluator.named(contact.getFirst())),
                nameOfSurface(Evaluator.named(contact.getSecond())),
                values.number(contact.getPressureModulus()));
    }

    private Load load(org.sinew.model.Load load) {
        return new Load(
                load.getName(),
                sources.of(load),
                load instanceof Force ? Load.Kind.FORCE : Load.Kind.TORQUE,
                values.placement(load.getTarget()).origin(),
                values.entries(load.getValue()));
    }
}
