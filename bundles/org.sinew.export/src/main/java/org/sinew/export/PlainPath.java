package org.sinew.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.analysis.scaling.Records;
import org.sinew.config.Formula;
import org.sinew.config.Route;
import org.sinew.config.Vector3;
import org.sinew.config.WrapObject;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/**
 * The path nearest to a given one that MuJoCo can have: no point is conditional, and between two points it goes round at
 * most one sphere or endless cylinder. {@code gap} is the largest difference in length over the sample poses, or -1 if
 * the two are the same in every pose.
 */
record PlainPath(Formula.Length length, double gap) {
    private static final double ENDLESS = 1000;

    /** Settles each conditional point and each wrap in turn, twice over. */
    static PlainPath of(Formula.Length given, Stances stances) {
        Route route = Objects.requireNonNullElse(given.route(), Route.STRAIGHT);
        if (route.conditional().isEmpty() && route.wraps().isEmpty()) {
            return new PlainPath(given, -1);
        }
        List<Integer> conditional = route.conditional().stream()
                .map(Route.Conditional::point)
                .distinct()
                .toList();
        List<List<Route.Wrap>> ways =
                route.wraps().stream().map(PlainPath::waysRound).toList();
        double[] wanted = stances.sampled(given);
        // For a point, 0 keeps it and 1 drops it. For a wrap, this is the index of its way; one past the last drops it.
        int[] choices = new int[conditional.size() + ways.size()];
        Arrays.setAll(
                choices,
                i -> i < conditional.size()
                        ? 0
                        : ways.get(i - conditional.size()).size());
        for (int turn = 0; turn < 2 * choices.length; turn++) {
            int i = turn % choices.length;
            int count = i < conditional.size()
                    ? 2
                    : ways.get(i - conditional.size()).size() + 1;
            int best = choices[i];
            double least = Double.POSITIVE_INFINITY;
            for (choices[i] = 0; choices[i] < count; choices[i]++) {
                double miss = chosen(given, conditional, ways, choices)
                        .map(path -> gaps(path, wanted, stances).average().orElse(0))
                        .orElse(Double.POSITIVE_INFINITY);
                if (miss < least - 1e-9) {
                    least = miss;
                    best = choices[i];
                }
            }
            choices[i] = best;
        }
        Formula.Length plain = chosen(given, conditional, ways, choices).orElseThrow();
        double gap = gaps(plain, wanted, stances).max().orElse(0);
        boolean same = gap < 1e-9
                && conditional.isEmpty()
                && Objects.requireNonNull(plain.route()).wraps().equals(route.wraps())
                && route.wraps().stream()
                        .allMatch(wrap -> wrap.object().shape() == WrapObject.Shape.CYLINDER
                                || wrap.object().quadrant() == WrapObject.Quadrant.ALL);
        return new PlainPath(plain, same ? -1 : gap);
    }

    private static DoubleStream gaps(Formula.Length path, double[] wanted, Stances stances) {
        Formula.Length endless = Records.rewrite(
                path,
                Formula.Length.class,
                part -> part instanceof WrapObject object && object.shape() == WrapObject.Shape.CYLINDER
                        ? Records.with(
                                object,
                                "radii",
                                new Vector3(object.radii().x(), object.radii().y(), ENDLESS))
                        : part);
        double[] found = stances.sampled(endless);
        return IntStream.range(0, wanted.length)
                .mapToDouble(i -> Math.abs(found[i] - wanted[i]))
                .filter(Double::isFinite);
    }

    /** Empty if it has too few points, or two wraps on one line. */
    private static Optional<Formula.Length> chosen(
            Formula.Length given, List<Integer> conditional, List<List<Route.Wrap>> ways, int[] choices) {
        List<Integer> kept = IntStream.range(0, given.path().size())
                .filter(point -> !conditional.contains(point) || choices[conditional.indexOf(point)] == 0)
                .boxed()
                .toList();
        List<Route.Wrap> wraps = new ArrayList<>();
        for (int i = 0; i < ways.size(); i++) {
            int choice = choices[conditional.size() + i];
            if (choice < ways.get(i).size()) {
                Route.Wrap way = ways.get(i).get(choice);
                int line = (int) kept.stream()
                                .filter(point -> point <= way.first())
                                .count()
                        - 1;
                if (line < 0 || line >= kept.size() - 1 || wraps.stream().anyMatch(other -> other.first() == line)) {
                    return Optional.empty();
                }
                wraps.add(new Route.Wrap(way.object(), line, line + 1));
            }
        }
        List<Route.Moving> moving = Objects.requireNonNull(given.route()).moving().stream()
                .filter(point -> kept.contains(point.point()))
                .map(point -> new Route.Moving(kept.indexOf(point.point()), point.shift()))
                .toList();
        return kept.size() < 2
                ? Optional.empty()
                : Optional.of(new Formula.Length(
                        kept.stream().map(given.path()::get).toList(), new Route(moving, List.of(), wraps)));
    }

    private static List<Route.Wrap> waysRound(Route.Wrap wrap) {
        return standIns(wrap.object()).stream()
                .flatMap(object -> IntStream.range(wrap.first(), wrap.last())
                        .mapToObj(line -> new Route.Wrap(object, line, line + 1)))
                .toList();
    }

    /** For an ellipsoid: a sphere of each radius, and cylinders about each axis with each of the two other radii. */
    private static List<WrapObject> standIns(WrapObject object) {
        if (object.shape() != WrapObject.Shape.ELLIPSOID) {
            return List.of(object);
        }
        List<WrapObject> all = new ArrayList<>();
        Vec3 radii = Placements.vector(object.radii());
        Transform X_BE = Placements.transform(object.frame());
        Vec3 side = Placements.vector(object.quadrant().direction());
        for (int z = 0; z < 3; z++) {
            double r = radii.get(z);
            all.add(new WrapObject(
                    object.name(),
                    object.source(),
                    WrapObject.Shape.SPHERE,
                    object.frame(),
                    new Vector3(r, r, r),
                    object.quadrant()));
            int x = (z + 1) % 3;
            int y = (z + 2) % 3;
            Transform X_BC = new Transform().set(X_BE);
            X_BC.x.set(X_BE.axis(x));
            X_BC.y.set(X_BE.axis(y));
            X_BC.z.set(X_BE.axis(z));
            Vector3 across = new Vector3(side.get(x), side.get(y), 0);
            WrapObject.Quadrant quadrant = Stream.of(WrapObject.Quadrant.values())
                    .filter(each -> each.direction().equals(across))
                    .findFirst()
                    .orElseThrow();
            for (double radius : List.of(radii.get(x), radii.get(y))) {
                all.add(new WrapObject(
                        object.name(),
                        object.source(),
                        WrapObject.Shape.CYLINDER,
                        Frames.placement(object.frame().body(), X_BC),
                        new Vector3(radius, radius, r),
                        quadrant));
            }
        }
        return all.stream().distinct().toList();
    }
}
