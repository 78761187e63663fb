package org.sinew.mechanics;

import org.sinew.config.SiUnits;
import org.sinew.numerics.Vec3;

/**
 * One coordinate: a turn about or a slide along {@code axis}, a unit vector in the frame reached so far. {@code parent}
 * is the next link towards ground, which has a lower index, or -1.
 */
public record Link(String name, int parent, boolean turns, Vec3 axis, double reference) {
    public String unit() {
        return turns ? SiUnits.ANGLE : SiUnits.LENGTH;
    }
}
