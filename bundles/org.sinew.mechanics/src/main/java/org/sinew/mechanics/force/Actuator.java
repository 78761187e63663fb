package org.sinew.mechanics.force;

import org.sinew.config.Element;
import org.sinew.config.Muscle;
import org.sinew.config.Reserve;
import org.sinew.mechanics.measure.Measure;
import org.sinew.mechanics.measure.Measures;

/**
 * Pushes {@code measure} up with {@code gain} times an activity between {@code lower} and {@code upper}. A muscle's
 * gain is negative, because it pulls its length down.
 */
public record Actuator(Element element, Measure measure, double gain, double lower, double upper) {
    public static Actuator of(Muscle muscle, Measures measures) {
        return new Actuator(muscle, measures.length(muscle.path()), -muscle.strength(), 0, 1);
    }

    public static Actuator of(Reserve reserve, Measures measures) {
        return new Actuator(
                reserve,
                measures.of(reserve.measure()),
                reserve.strength(),
                Double.NEGATIVE_INFINITY,
                Double.POSITIVE_INFINITY);
    }
}
