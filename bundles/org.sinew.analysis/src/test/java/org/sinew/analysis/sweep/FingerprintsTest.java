package org.sinew.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.config.Omissible;

class FingerprintsTest {
    private static final class Before {
        record Part(String name, double size) {}
    }

    private static final class After {
        record Part(
                String name,
                @Omissible @Nullable Double low,
                double size,
                @Omissible @Nullable Double high,
                @Omissible List<String> tags) {}
    }

    private record Meshed(Path file) {}

    private static String of(Record part) {
        return new Fingerprints().of(part, Recipe.PRESENT);
    }

    @Test
    void aNewKeyCountsOnlyOnceItHasAValue() {
        String before = of(new Before.Part("a", 2));
        assertThat(of(new After.Part("a", null, 2, null, List.of()))).isEqualTo(before);
        assertThat(List.of(
                        before,
                        of(new After.Part("a", 0.0, 2, null, List.of())),
                        of(new After.Part("a", null, 2, 0.0, List.of())),
                        of(new After.Part("a", null, 2, null, List.of("")))))
                .doesNotHaveDuplicates();
    }

    @Test
    void aFileThatAMeshIncludesCountsAtAnyDepth(@TempDir Path folder) throws IOException {
        Meshed body =
                new Meshed(Files.writeString(folder.resolve("a.inp"), "** *INCLUDE, INPUT=no\n*Include, input=b"));
        Path middle = Files.writeString(folder.resolve("b"), "*INCLUDE,INPUT=a.inp\n*NODE, NSET=all, INPUT=\"c d\"\n");
        Path nodes = Files.writeString(folder.resolve("c d"), "1, 0, 0, 0");
        Files.writeString(folder.resolve("no"), "");
        String before = of(body);
        Files.writeString(nodes, "1, 0, 0, 1");
        assertThat(of(body)).isNotEqualTo(before);
        assertThat(new Fingerprints().filesOf(body).keySet()).containsExactly(body.file(), middle, nodes);
    }
}
