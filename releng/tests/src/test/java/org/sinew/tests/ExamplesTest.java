package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExamplesTest {
    static Stream<Path> models() throws IOException {
        return Stream.concat(
                Checkout.models(Checkout.ROOT.resolve("examples")).stream(),
                Stream.of("warm-up.sinew", "warm-up-setup.xml")
                        .map(Checkout.ROOT.resolve("releng/launcher/lib/warm-up")::resolve));
    }

    @ParameterizedTest
    @MethodSource("models")
    void solvesEveryFrameWithoutAWarning(Path model, @TempDir Path out) throws IOException {

        assertThat(sinew("run", model, "--out", out).endsWith(0).err()).isEmpty();
        try (Stream<Path> files = Files.walk(out)) {
            assertThat(files.filter(file -> file.endsWith("results.csv")))
                    .isNotEmpty()
                    .allSatisfy(table -> assertThat(
                                    Files.readAllLines(table).stream().skip(1))
                            .isNotEmpty()
                            .allMatch(row -> row.endsWith(",ok")));
        }
    }
}
