package org.sinew.config.diagnostic;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sinew.config.Source;

class DiagnosticsTest {
    private final Diagnostics diagnostics = new Diagnostics();

    private void errorAt(int line) {
        diagnostics.error(Code.SYNTAX, Source.ofLine(Path.of("a.sinew"), line), "fault", "cure");
    }

    @Test
    void listsEachFaultOnceInTheOrderOfTheText() {
        IntStream.of(7, 2, 7).forEach(this::errorAt);
        assertThat(diagnostics.list()).extracting(fault -> fault.at().line()).containsExactly(2, 7);
    }

    @Test
    void aRepeatedErrorStillFailsACheckAndAWarningDoesNot() {
        errorAt(1);
        assertThat(diagnostics.passes(() -> errorAt(1))).isFalse();
        assertThat(diagnostics.passes(
                        () -> diagnostics.warning(Code.NO_EFFECT, Source.ofLine(Path.of("a"), 1), "fault", "cure")))
                .isTrue();
    }
}
