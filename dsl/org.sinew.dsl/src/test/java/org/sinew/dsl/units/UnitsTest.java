package org.sinew.dsl.units;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UnitsTest {
    @ParameterizedTest
    @CsvSource({
        "mm, 1e-3, m",
        "µm, 1e-6, m",
        "μm, 1e-6, m",
        "inch, 0.0254, m",
        "kg, 1, kg",
        "lb, 0.45359237, kg",
        "ms, 1e-3, s",
        "min, 60, s",
        "kHz, 1e3, s^-1",
        "%, 0.01, 1",
        "kN, 1e3, N",
        "J, 1, N*m",
        "W, 1, N*m/s",
        "MPa, 1e6, Pa",
        "N/mm^2, 1e6, Pa",
        "GN/m^3, 1e9, N/m^3",
        "MPa/mm, 1e9, N/m^3",
        "kg*cm^2, 1e-4, kg*m^2",
        "mL, 1e-6, m^3",
        "m/s/s, 1, m/s^2",
        "N/m*s, 1, N*s/m",
        "mm*s^-2, 1e-3, m/s^2"
    })
    void readsUnits(String text, double scale, String siUnit) {
        Unit unit = Units.parse(text).orElseThrow();
        assertThat(unit.toSi(1)).isEqualTo(scale);
        assertThat(unit.dimension().siUnit()).isEqualTo(siUnit);
    }

    @Test
    void derivedUnitsFollowFromTheirDefinitions() {
        assertThat(Units.parse("deg").orElseThrow().toSi(180)).isEqualTo(Math.PI);
        assertThat(Units.parse("lbf").orElseThrow().toSi(1)).isCloseTo(0.45359237 * 9.80665, within(1e-15));
        assertThat(Units.parse("ft").orElseThrow().toSi(1))
                .isEqualTo(Units.parse("inch").orElseThrow().toSi(12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "Kg", "Mm", "Nm", "m^", "m^0.5", "m^12", "m/", "*m", "m//s", "t", "in", "m s"})
    void refusesWhatIsNoUnit(String text) {
        assertThat(Units.parse(text)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "Kg, kg",
        "Nm, N*m",
        "degrees, deg",
        "mpa, MPa",
        "hz, Hz",
        "in, inch",
        "cm3, cm^3",
        "kgm^2, kg*m^2",
        "Mm, mm"
    })
    void suggestsTheUnitThatWasMeant(String text, String meant) {
        assertThat(Units.correction(text)).contains(meant);
    }

    @Property(seed = "1")
    void aDimensionsSiUnitReadsBackAsThatDimension(
            @ForAll @IntRange(min = -3, max = 3) int mass,
            @ForAll @IntRange(min = -3, max = 3) int length,
            @ForAll @IntRange(min = -3, max = 3) int time,
            @ForAll @IntRange(min = -3, max = 3) int angle) {
        Dimension dimension = new Dimension(mass, length, time, angle);
        Assume.that(!dimension.isNumber());
        Unit unit = Units.parse(dimension.siUnit()).orElseThrow();
        assertThat(unit.dimension()).isEqualTo(dimension);
        assertThat(unit.toSi(1)).isEqualTo(1);
        assertThat(dimension.usualUnits())
                .allSatisfy(usual ->
                        assertThat(Units.parse(usual).map(Unit::dimension)).contains(dimension));
    }

    @Property(seed = "2")
    void millimetresAndMetresGiveTheSameDouble(@ForAll @IntRange(min = -1_000_000, max = 1_000_000) int tenths) {
        assertThat(Units.parse("mm").orElseThrow().toSi(Double.parseDouble(tenths + "e-1")))
                .isEqualTo(Double.parseDouble(tenths + "e-4"));
    }
}
