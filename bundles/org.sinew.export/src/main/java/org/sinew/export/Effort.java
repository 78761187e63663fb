package org.sinew.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Body;
import org.sinew.config.BodyActuator;
import org.sinew.config.Element;
import org.sinew.config.Formula;
import org.sinew.config.Load;
import org.sinew.config.Model;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Vec3;

/** A reserve, a support or a torque generator: it pushes a measure up with an activity from {@code low} to {@code high} times {@code strength}. */
record Effort(Element part, Formula measure, double strength, double low, double high) {
    static final String NO_CURVES = "it keeps its peak torque at any angle and speed, and has no passive torque or lag";

    static List<Effort> allOf(Model model) {
        List<Effort> all = new ArrayList<>();
        model.reserves()
                .forEach(reserve -> all.add(new Effort(
                        reserve,
                        reserve.measure(),
                        reserve.strength(),
                        lowOf(reserve.minActivity()),
                        highOf(reserve.maxActivity()))));
        model.supports().forEach(support -> all.add(new Effort(support, support.measure(), support.strength(), 0, 1)));
        model.torqueGenerators()
                .forEach(generator -> all.add(new Effort(
                        generator,
                        generator.measure(),
                        generator.direction() * generator.scaledStrength(),
                        generator.minActivity(),
                        generator.maxActivity())));
        return all;
    }

    static double lowOf(@Nullable Double bound) {
        return Objects.requireNonNullElse(bound, Double.NEGATIVE_INFINITY);
    }

    static double highOf(@Nullable Double bound) {
        return Objects.requireNonNullElse(bound, Double.POSITIVE_INFINITY);
    }

    /** The same as a force on a point, if its measure is a position in ground. */
    Optional<BodyActuator> onBody() {
        Term term = Term.of(measure);
        if (term.part() instanceof Formula.Position position
                && position.frame().body().equals(Body.GROUND)) {
            Vec3 direction = Placements.transform(position.frame())
                    .axis(position.axis().index())
                    .scale(Math.signum(term.factor() * strength));
            return Optional.of(new BodyActuator(
                    part.name(),
                    part.source(),
                    Load.Kind.FORCE,
                    position.point().body(),
                    Body.GROUND,
                    position.point(),
                    Body.GROUND,
                    Frames.tidy(direction),
                    Math.abs(term.factor() * strength),
                    low,
                    high));
        }
        return Optional.empty();
    }
}
