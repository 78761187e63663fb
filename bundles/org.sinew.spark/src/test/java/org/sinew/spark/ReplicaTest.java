package org.sinew.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Source;

class ReplicaTest {
    private static Path pathIn(Replica replica, String path) throws IOException {
        String json = "{\"file\": \"" + path.replace("\\", "\\\\") + "\", \"line\": 1}";
        return replica.wire
                .read(json.getBytes(StandardCharsets.UTF_8), Source.class)
                .file();
    }

    @ParameterizedTest
    @CsvSource({"/home/ada, models/../é.trc, /home/ada/é.trc", "D:\\lab, models\\..\\a.trc, D:\\lab\\a.trc"})
    void aPathMeansWhatItDoesForTheCommand(String workingFolder, String path, String absolute) throws IOException {
        Replica replica = new Replica(workingFolder);
        Path file = pathIn(replica, path);
        try (Replica.Loan loan = replica.lend()) {
            loan.add(Map.of(file, "digest"), digest -> new byte[] {7});
            assertThat(file.toString()).isEqualTo(path);
            assertThat(Files.readAllBytes(file)).containsExactly(7);
            assertThat(Files.readAllBytes(pathIn(replica, absolute))).containsExactly(7);
        }
    }

    @Test
    void itHasNoneOfTheExecutorsOwnFiles() throws IOException {
        Path real = Outcome.ROOT.resolve("pom.xml");
        assertThat(Files.exists(real)).isTrue();
        assertThat(Files.exists(pathIn(new Replica(Outcome.ROOT.toString()), real.toString())))
                .isFalse();
    }

    @Test
    void oldContentsNeverPassForNew() throws IOException {
        Replica replica = new Replica("/");
        Path file = pathIn(replica, "/a.trc");
        try (Replica.Loan loan = replica.lend()) {
            loan.add(Map.of(file, "old"), digest -> new byte[] {1});
            assertThatIOException()
                    .isThrownBy(() -> loan.add(Map.of(file, "new"), digest -> new byte[] {2}))
                    .withMessageContaining("changed");
        }
    }
}
