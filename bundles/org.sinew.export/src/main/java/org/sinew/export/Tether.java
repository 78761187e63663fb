package org.sinew.export;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Axis;
import org.sinew.config.Condition;
import org.sinew.config.Formula;
import org.sinew.config.Model;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Station;
import org.sinew.numerics.Vec3;

/** Constraints that hold one {@code point} along axes of one {@code frame}: at these {@code values}, from {@code other} if there is one. */
record Tether(
        Station point,
        Placement frame,
        @Nullable Station other,
        Map<Axis, Double> values,
        List<Condition> constraints) {
    static List<Tether> allOf(Model model) {
        List<Tether> all = new ArrayList<>();
        for (Condition constraint : model.constraints()) {
            Sum error = Sum.errorOf(constraint);
            List<Formula> parts = List.copyOf(error.terms().keySet());
            if (parts.isEmpty() || !(parts.get(0) instanceof Formula.Position first)) {
                continue;
            }
            Station other = parts.size() == 2
                            && parts.get(1) instanceof Formula.Position second
                            && second.frame().equals(first.frame())
                            && second.axis() == first.axis()
                            && error.weight(second) == -error.weight(first)
                    ? second.point()
                    : null;
            if (parts.size() == 1 || other != null) {
                Tether tether = all.stream()
                        .filter(known -> known.takes(first, other))
                        .findFirst()
                        .orElse(null);
                if (tether == null) {
                    tether = new Tether(
                            first.point(), first.frame(), other, new EnumMap<>(Axis.class), new ArrayList<>());
                    all.add(tether);
                }
                tether.values.put(first.axis(), -error.constant() / error.weight(first));
                tether.constraints.add(constraint);
            }
        }
        return all;
    }

    private boolean takes(Formula.Position position, @Nullable Station from) {
        return point.equals(position.point())
                && frame.equals(position.frame())
                && Objects.equals(other, from)
                && !values.containsKey(position.axis());
    }

    /** That of its constraints, less the axis. */
    String name() {
        return constraints.get(0).name().replaceFirst("[._][xyz]$", "");
    }

    /** The point that it is pinned to, if the axes that it leaves free are ones along which the joints cannot move it. */
    Optional<Station> pin(Stances stances) {
        double[] place = new double[3];
        for (Axis axis : Axis.values()) {
            Formula along = new Formula.Position(point, frame, axis);
            double[] seen = stances.sampled(
                    other == null
                            ? along
                            : Formulas.apply(Operation.SUBTRACT, along, new Formula.Position(other, frame, axis)));
            if (!values.containsKey(axis)
                    && !Arrays.stream(seen).allMatch(value -> Math.abs(value - seen[0]) < 1e-12)) {
                return Optional.empty();
            }
            place[axis.index()] = values.getOrDefault(axis, seen[0]);
        }
        Vec3 p_F = new Vec3().load(place, 0);
        return other == null
                ? Optional.of(Frames.station(frame, p_F))
                : Optional.of(other).filter(same -> p_F.norm() < 1e-12);
    }
}
