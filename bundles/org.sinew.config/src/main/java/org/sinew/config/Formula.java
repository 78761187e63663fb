package org.sinew.config;

import java.util.List;
import java.util.stream.Stream;

/** A scalar function of the pose and of time. */
public sealed interface Formula {
    record Constant(double value) implements Formula {}

    record Time() implements Formula {}

    record Coordinate(String joint, String coordinate) implements Formula {}

    /** A component of {@code point} from the origin of {@code frame}, in that frame's axes. */
    record Position(Station point, Placement frame, Axis axis) implements Formula {}

    /** One of the body-fixed x, y, z angles that turn {@code frame} into {@code of}. */
    record Rotation(Placement of, Placement frame, Axis axis) implements Formula {}

    /** The length of straight lines through the points. */
    record Length(List<Station> path) implements Formula {}

    /** A table's column at the present time. */
    record Column(String table, String column) implements Formula {}

    record Apply(Operation operation, List<Formula> arguments) implements Formula {}

    /** This formula and all that it is made of. */
    default Stream<Formula> parts() {
        return this instanceof Apply apply
                ? Stream.concat(Stream.of(this), apply.arguments().stream().flatMap(Formula::parts))
                : Stream.of(this);
    }
}
