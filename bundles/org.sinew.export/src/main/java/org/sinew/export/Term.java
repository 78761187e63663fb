package org.sinew.export;

import java.util.List;
import java.util.stream.Stream;
import org.sinew.config.Axis;
import org.sinew.config.Formula;
import org.sinew.config.Route;
import org.sinew.config.Station;
import org.sinew.numerics.Vec3;

/** A measure that is {@code factor} times one {@code part}, plus {@code offset}. A force on it is {@code factor} times that on the part. */
record Term(double factor, Formula part, double offset) {
    /** A sphere of this radius, in metres, stands for a plane. */
    private static final double FAR = 1000;

    static final String FAR_POINT =
            "a position along an axis became the distance from a point 1 km away, which is 0.005 mm too long after 100 mm across that axis";

    /** One of several parts counts as a whole. */
    static Term of(Formula measure) {
        return Sum.of(measure).sole().orElse(new Term(1, measure, 0));
    }

    /** The part's value where the measure has this one. */
    double partAt(double measure) {
        return (measure - offset) / factor;
    }

    /** Nearly the same for a position, but of a length, which more formats can act along. */
    Term asLength(Formula.Position position, Stances stances) {
        double[] place = Stream.of(Axis.values())
                .mapToDouble(axis -> axis == position.axis()
                        ? -FAR
                        : stances.atStart(new Formula.Position(position.point(), position.frame(), axis)))
                .toArray();
        Station far = Frames.station(position.frame(), new Vec3().load(place, 0));
        return new Term(factor, new Formula.Length(List.of(far, position.point())), offset - factor * FAR);
    }

    /** Whether it is the distance between two fixed points. */
    static boolean isDistance(Formula.Length length) {
        return length.path().size() == 2
                && (length.route() == null || length.route().equals(Route.STRAIGHT));
    }
}
