package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextRewriterTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8, 0",
        "UTF-8, 1",
        "UTF-8, 2",
        "UTF-16LE, 0",
        "UTF-16LE, 1",
        "UTF-16BE, 0",
        "UTF-16BE, 1",
        "UTF-32LE, 1",
        "UTF-32BE, 1",
        "windows-1252, 0"
    })
    void keepsTheEncodingTheMarkAndTheLineEndings(Charset charset, int marks) {
        String mark = "\uFEFF".repeat(marks);
        for (String ending : List.of("\n", "\r\n", "\r")) {
            Path file = Fixtures.write(folder, "a.txt", (mark + "old µ" + ending).getBytes(charset));
            TextRewriter.rewrite(file, "new °\nµ\r\n");
            assertThat(file).hasBinaryContent((mark + "new °" + ending + "µ" + ending).getBytes(charset));
        }
    }

    @Test
    void writesThroughALinkAndKeepsPermissions() throws IOException {
        Path file = Fixtures.write(folder, "a.txt", "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rwxr-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.txt"), Path.of("a.txt"));
        TextRewriter.rewrite(link, "new");
        assertThat(link).isSymbolicLink();
        assertThat(file).hasContent("new");
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
                .isEqualTo("rwxr-----");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.txt", "link.txt");
    }

    @Test
    void touchesTheFileOnlyToChangeIt() throws IOException {
        Path file = Fixtures.write(folder, "a.txt", "same\r\n");
        FileTime past = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(file, past);
        TextRewriter.rewrite(file, "same\n");
        assertThat(Files.getLastModifiedTime(file)).isEqualTo(past);
        TextRewriter.rewrite(file, "other\n");
        assertThat(Files.getLastModifiedTime(file)).isGreaterThan(past);
    }

    @Test
    void refusesToLoseACharacter() {
        byte[] western = {'a', (byte) 0xB5};
        Path file = Fixtures.write(folder, "a.txt", western);
        assertThat(Fixtures.faultOf(() -> TextRewriter.rewrite(file, "π")).message())
                .contains("windows-1252", "lacks");
        assertThat(file).hasBinaryContent(western);

        byte[] otherCodePage = {'a', (byte) 0x81};
        Fixtures.write(folder, "a.txt", otherCodePage);
        assertThat(Fixtures.faultOf(() -> TextRewriter.rewrite(file, "b")).help())
                .contains("UTF-8");
        assertThat(file).hasBinaryContent(otherCodePage);
    }
}
