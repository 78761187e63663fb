package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Holds the tutorial's figures to the examples that it runs. */
class TutorialTest {
    private static String read(String file) throws IOException {
        return Files.readString(Path.of(System.getProperty("sinew.root"), file));
    }

    @Test
    void theLevelForearmNeedsTheMomentWorkedOutByHand() throws IOException {
        Results results = new Workbench().solve(read("examples/elbow/elbow.sinew"));
        assertThat(results.column("elbow.angle.force")[results.times.indexOf(0.5)])
                .isCloseTo((1.5 * 0.16 + 3 * 0.33) * 9.81, within(1e-10));
    }
}
