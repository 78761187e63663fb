package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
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
    void removesWhatADeadProcessLeftButNotWhatALiveOneIsWriting() throws IOException {
        String live = ".sinew-" + ProcessHandle.current().parent().orElseThrow().pid() + "-x.partial";
        Fixtures.write(folder, live, "");
        Fixtures.write(folder, ".sinew-999999999-x.partial", "");
        Fixtures.write(folder, FolderLock.FILE_NAME, "");
        Fixtures.write(
                Files.createDirectory(
                        folder.resolve(".sinew-" + ProcessHandle.current().pid() + "-0-1.partial")),
                "by an earlier process with our number",
                "");
        try (StagedFiles first = new StagedFiles(folder)) {
            stage(first, "a", "new");
            new StagedFiles(folder).close();
            first.commit();
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder(live, "a");
    }

    @Test
    void aNameCannotLeadOutOfTheFolder() throws IOException {
        try (StagedFiles files = new StagedFiles(folder.resolve("inner"))) {
            assertThatThrownBy(() -> files.stage("../a")).hasMessageContaining("not the name of a file");
        }
    }
}
