package org.sinew.dsl.generator.extract;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.config.Station;
import org.sinew.config.Vector3;

class EssenceTest {
    private static List<Station> pathEndingOn(String body) {
        return IntStream.rangeClosed(1, 60)
                .mapToObj(i -> new Station(i < 60 ? "thigh" : body, Vector3.ZERO))
                .toList();
    }

    @Test
    void theLastPointOfALongPathCounts() {
        assertThat(Essence.of(pathEndingOn("shank")))
                .isEqualTo(Essence.of(pathEndingOn("shank")))
                .isNotEqualTo(Essence.of(pathEndingOn("foot")));
    }
}
