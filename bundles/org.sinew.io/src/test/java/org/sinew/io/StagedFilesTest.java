package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StagedFilesTest {
    @TempDir
    Path folder;

    private static void stage(StagedFiles files, String name, String text) throws IOException {
        try (Writer out = files.stage(name)) {
            out.write(text);
        }
    }

    @Test
    void replacesItsOwnFilesAtTheCommitAndNoOthers() throws IOException {
        Fixtures.write(folder, "a", "old");
        Fixtures.write(folder, "notes.partial", "mine");
        try (StagedFiles files = new StagedFiles(folder)) {
            stage(files, "a", "new");
            stage(files, "b", "new");
            assertThat(folder.resolve("a")).hasContent("old");
            assertThat(folder.resolve("b")).doesNotExist();
            files.commit();
        }
        assertThat(folder.resolve("a")).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b", "notes.partial");
    }

    @Test
    void leavesTheFolderAsItWasWithoutACommit() throws IOException {
        Fixtures.write(folder, "a", "old");
        try (StagedFiles files = new StagedFiles(folder)) {
            stage(files, "a", "new");
        }
        assertThat(folder.toFile().list()).containsExactly("a");
        assertThat(folder.resolve("a")).hasContent("old");
    }

    @Test
    void aCommitThatFailsHalfwayLeavesNoLastFile() throws IOException {
        Fixtures.write(folder, "report", "old");
        Fixtures.write(folder, "summary", "old");
        try (StagedFiles files = new StagedFiles(folder)) {
            for (String name : List.of("table", "report", "summary")) {
                stage(files, name, "new");
            }
            Files.createDirectories(folder.resolve("table/obstacle"));
            assertThatThrownBy(files::commit).isInstanceOf(IOException.class);
        }
        assertThat(folder.toFile().list()).containsExactly("table");
    }

    @Test
    void removesWhatADeadProcessLeftButNotWhatALiveOneIsWriting() throws IOException {
        String live = ".sinew-" + ProcessHandle.current().pid() + "-x.partial";
        Fixtures.write(folder, live, "");
        Fixtures.write(folder, ".sinew-999999999-x.partial", "");
        new StagedFiles(folder).close();
        assertThat(folder.toFile().list()).containsExactly(live);
    }
}
