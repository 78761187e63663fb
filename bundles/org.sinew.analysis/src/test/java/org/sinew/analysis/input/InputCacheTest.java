package org.sinew.analysis.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.sinew.config.Source;
import org.sinew.config.Table;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;

class InputCacheTest {
    private final InputCache cache = new InputCache();
    private int readings;

    private Diagnostics read(String name, int version) {
        Source at = Source.ofLine(Path.of("model.sinew"), 1);
        Diagnostics diagnostics = new Diagnostics();
        cache.get(
                new Table(name, at, Path.of(version + ".csv"), null, List.of()),
                Integer.class,
                found -> {
                    found.warning(Code.SUSPECT_UNITS, at, "odd", "check");
                    return readings++;
                },
                diagnostics);
        return diagnostics;
    }

    @Test
    void keepsWhatEveryRunUsesAndForgetsWhatIsSwept() {
        for (int run = 0; run < 100; run++) {
            assertThat(read("shared", 0).list()).hasSize(1);
            read("swept", run);
        }
        assertThat(readings).isEqualTo(101);
        read("swept", 0);
        assertThat(readings).isEqualTo(102);
    }
}
