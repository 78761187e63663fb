package org.sinew.export;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.sinew.config.Axis;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Route;
import org.sinew.config.SiUnits;
import org.sinew.config.Station;
import org.sinew.config.WrapObject;
import org.sinew.config.diagnostic.Wording;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Vec3;

/** Writes measures as tendons, along which MuJoCo has springs, actuators and constraints. */
final class MjcfTendons {
    /** {@code measure} gives the measure from the tendon's length, which is {@code start} in the start pose. */
    record Tendon(Xml element, Term measure, double start) {}

    private final Original original;
    private final Mjcf mjcf;
    private final MjcfJoints joints;

    /** For each obstacle, the attributes that name its shape and its side. */
    private final Map<WrapObject, Xml> obstacles = new HashMap<>();

    MjcfTendons(Original original, Mjcf mjcf, MjcfJoints joints) {
        this.original = original;
        this.mjcf = mjcf;
        this.joints = joints;
    }

    Formula resolved(Formula measure) {
        return joints.resolved(measure);
    }

    /** Empty if no tendon has this measure, and then nothing is written or accounted for. */
    Optional<Tendon> add(Element part, Formula measure, Supplier<String> name) {
        Sum sum = Sum.of(resolved(measure));
        Term term = Term.of(sum.formula());
        if (sum.isOfCoordinates() && !sum.terms().isEmpty()) {
            Xml fixed = mjcf.root.section("tendon").add("fixed", name.get());
            sum.terms()
                    .forEach((coordinate, weight) -> fixed.add("joint")
                            .set("joint", original.coordinate(coordinate))
                            .set("coef", weight));
            Formula length = new Sum(sum.terms(), 0).formula();
            return Optional.of(
                    new Tendon(fixed, new Term(1, length, sum.constant()), original.stances.atStart(length)));
        } else if (term.part() instanceof Formula.Position position) {
            original.ledger.approximate(part, Term.FAR_POINT);
            Term far = term.asLength(position, original.stances);
            Tendon tendon = spatial(part, name.get(), far, (Formula.Length) far.part());
            tendon.element().set("group", 3);
            return Optional.of(tendon);
        }
        return term.part() instanceof Formula.Length length
                ? Optional.of(spatial(part, name.get(), term, length))
                : Optional.empty();
    }

    /** Under the part's own name. */
    Optional<Tendon> add(Element part, Formula measure) {
        return add(part, measure, () -> original.hold(Names.Space.FORCE, part));
    }

    private Tendon spatial(Element part, String name, Term measure, Formula.Length given) {
        PlainPath plain = PlainPath.of(given, original.stances);
        if (plain.gap() >= 0) {
            original.ledger.approximate(
                    part,
                    "MuJoCo has no conditional points, and between two points wraps one sphere or endless cylinder, by rules of its own",
                    "by about " + Wording.quantity(Math.rint(plain.gap() * 1e5) / 1e5, SiUnits.LENGTH));
        }
        Route route = Objects.requireNonNullElse(plain.length().route(), Route.STRAIGHT);
        Xml tendon = mjcf.root.section("tendon").add("spatial", name);
        for (int i = 0; i < plain.length().path().size(); i++) {
            int index = i;
            Station station = plain.length().path().get(i);
            String wanted = name + "-P" + (i + 1);
            tendon.add("site")
                    .set(
                            "site",
                            route.moving().stream()
                                    .filter(point -> point.point() == index)
                                    .findFirst()
                                    .map(point -> moving(part, wanted, station, point.shift()))
                                    .orElseGet(() -> mjcf.site(wanted, station)));
            route.wraps().stream()
                    .filter(wrap -> wrap.first() == index)
                    .forEach(wrap -> tendon.with(obstacles.computeIfAbsent(wrap.object(), this::obstacle)));
        }
        return new Tendon(tendon, measure, original.stances.atStart(plain.length()));
    }

    /** A site on a body of its own, with sliders that follow the coordinates. */
    private String moving(Element part, String wanted, Station station, List<Formula> shift) {
        Vec3 start = new Vec3()
                .load(shift.stream().mapToDouble(original.stances::atStart).toArray(), 0);
        Xml body = mjcf.body(station.body())
                .add("body", original.names.fresh(Names.Space.BODY, wanted))
                .set("pos", start.add(Placements.vector(station.position())));
        for (Axis axis : Axis.values()) {
            Formula amount = shift.get(axis.index());
            if (!Formulas.hasOnly(amount, Formula.Coordinate.class)) {
                original.ledger.approximate(
                        part, "MuJoCo moves a point only with coordinates, so one stays where it starts");
            } else if (!Formulas.variables(amount).isEmpty()) {
                joints.slide(body, part, axis, amount);
            }
        }
        return body.add("site", original.names.fresh(Names.Space.POINT, wanted)).name();
    }

    private Xml obstacle(WrapObject object) {
        String name = mjcf.geom(object);
        Xml wrap = new Xml("geom").set("geom", name);
        // A side site inside the shape would make the path pass through it.
        Vec3 side = Placements.vector(object.quadrant().direction())
                .scale(2 * object.radii().x());
        return side.norm() == 0
                ? wrap
                : wrap.set("sidesite", mjcf.site(name + "_side", Frames.station(object.frame(), side)));
    }
}
