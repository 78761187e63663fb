package org.sinew.dsl.units;

import java.math.BigDecimal;
import java.math.MathContext;

/** {@code scale} is the unit's size in SI units. It is decimal, so that 45 mm and 0.045 m are the same double. */
public record Unit(BigDecimal scale, Dimension dimension) {
    public static final Unit ONE = new Unit(BigDecimal.ONE, Dimension.NUMBER);

    /** A finite {@code value} of this unit, in SI units. */
    public double toSi(double value) {
        return BigDecimal.valueOf(value).multiply(scale).doubleValue();
    }

    Unit times(Unit other, int power) {
        return new Unit(
                scale.multiply(other.scale.pow(power, MathContext.DECIMAL128), MathContext.DECIMAL128),
                dimension.times(other.dimension.power(power).orElseThrow()));
    }
}
