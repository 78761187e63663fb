package org.sinew.cli;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.InputFile;

/** Lists a folder, or says why it cannot be listed. */
final class Folders {
    private Folders() {}

    /** Sorted, without the hidden ones. */
    static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(entry -> !InputFile.of(entry).name().startsWith("."))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw unreadable(folder, e);
        }
    }

    static DiagnosticException unreadable(Path path, IOException cause) {
        return cause instanceof FileSystemLoopException
                ? InputFile.of(path).fault("links to a folder that holds it", "remove the link")
                : InputFile.of(path).fault("cannot be read: " + InputFile.reason(cause), "check its permissions");
    }
}
