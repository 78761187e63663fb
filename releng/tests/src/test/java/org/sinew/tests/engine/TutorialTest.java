package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Holds the README and the tutorial to the examples that they quote. */
class TutorialTest {
    private static String read(String file) throws IOException {
        return Files.readString(Path.of(System.getProperty("sinew.root"), file));
    }

    private static List<String> blocks(String page, String language) {
        return Pattern.compile("^```(\\w*)\\n(.*?)^```$", Pattern.DOTALL | Pattern.MULTILINE)
                .matcher(page)
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    @Test
    void theReadmesModelSolves() throws IOException {
        assertThat(new Workbench().solve(blocks(read("README.md"), "sinew").get(0)).times)
                .isNotEmpty();
    }

    @Test
    void everyQuotationIsFromAnExample() throws IOException {
        String examples = read("examples/elbow/elbow.sinew") + read("examples/elbow/lax-elbow.sinew");
        assertThat(blocks(read("docs/tutorial.md"), ""))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(examples).contains(block));
    }

    @Test
    void theLevelForearmNeedsTheMomentWorkedOutByHand() throws IOException {
        Results results = new Workbench().solve(read("examples/elbow/elbow.sinew"));
        assertThat(results.column("elbow.angle.force")[results.times.indexOf(0.5)])
                .isCloseTo((1.5 * 0.16 + 3 * 0.33) * 9.81, within(1e-10));
    }
}
