package org.sinew.config.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WordingTest {
    private static final List<String> NAMES = List.of("tuberosity", "lat", "rat", "x", "Elbow");

    @ParameterizedTest
    @CsvSource({
        "tuberocity, tuberosity",
        "tuberostiy, tuberosity",
        "ELBOW, Elbow",
        "lta, lat",
        "X, x",
        "y,",
        "knee,",
        "lip,"
    })
    void suggestsOnlyCloseNames(String typed, String meant) {
        assertThat(Wording.closest(typed, NAMES)).isEqualTo(Optional.ofNullable(meant));
    }

    @Test
    void listsReadAsEnglish() {
        assertThat(Wording.oneOf(List.of())).isEqualTo("none");
        assertThat(Wording.oneOf(List.of("a"))).isEqualTo("`a`");
        assertThat(Wording.oneOf(List.of("a", "b", "c"))).isEqualTo("`a`, `b` or `c`");
        assertThat(Wording.allOf(Collections.nCopies(100, "a"))).endsWith("`a` and 88 more");
    }

    @ParameterizedTest
    @CsvSource({
        "0.0123456, m, 12.35 mm",
        "2.5, m, 2.5 m",
        "3.14159265, rad, 180 deg",
        "12345.6, N, 12350 N",
        "0, 1, 0",
        "2e-9, N, 2e-9 N"
    })
    void quantitiesAreRoundedAndInUsualUnits(double value, String unit, String expected) {
        assertThat(Wording.quantity(value, unit)).isEqualTo(expected);
    }
}
