package org.sinew.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Maven repository here is made up. */
class NoticesTest {
    @TempDir
    Path folder;

    private Path publish(String artifact, String pom, String... entries) throws IOException {
        Path place = Files.createDirectories(folder.resolve("repository/org/example/" + artifact + "/2"));
        Files.writeString(
                place.resolve(artifact + "-2.pom"),
                "<project xmlns='http://maven.apache.org/POM/4.0.0'>" + pom + "</project>");
        Path jar = place.resolve(artifact + "-2.jar");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
            for (String entry : entries) {
                zip.putNextEntry(new ZipEntry(entry));
                zip.write(entry.getBytes(StandardCharsets.UTF_8));
            }
        }
        return jar;
    }

    @Test
    void aLibraryInheritsItsLicencesAndBringsItsTexts() throws IOException {
        publish("family", """
                <groupId>org.example</groupId><url>https://example.org</url>
                <licenses>
                  <license><name>First
                    Licence</name><url>https://example.org/1</url></license>
                  <license><name>Second</name></license>
                </licenses>""");
        Path child = publish(
                "child",
                "<parent><groupId>org.example</groupId><artifactId>family</artifactId><version>2</version></parent>",
                "META-INF/NOTICE.txt",
                "org/example/License.class");
        Notices.write(child + File.pathSeparator + folder.resolve("org.sinew.io-1.jar"), folder);

        assertThat(folder.resolve("THIRD-PARTY-NOTICES.txt")).content().endsWith("""

                org.example:child:2
                  address: https://example.org
                  licence: First Licence https://example.org/1
                  licence: Second
                  texts:   licenses/org.example_child_2
                """);
        assertThat(folder.resolve("licenses/org.example_child_2").toFile().list())
                .containsExactly("NOTICE.txt");
    }

    @Test
    void aLibraryWithNoKnownLicenceIsNotShipped() throws IOException {
        Path bare = publish("bare", "<groupId>org.example</groupId>", "org/example/Bare.class");
        assertThatIOException()
                .isThrownBy(() -> Notices.write(bare.toString(), folder))
                .withMessageContaining("org.example:bare:2");
    }
}
