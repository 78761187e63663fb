package org.sinew.tests;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The files that a command left in a folder. */
final class Written {
    private Written() {}

    /** At any depth; none if there is no such folder. */
    static List<Path> below(Path folder) throws IOException {
        try (Stream<Path> entries = Files.exists(folder) ? Files.walk(folder) : Stream.empty()) {
            return entries.filter(Files::isRegularFile).sorted().toList();
        }
    }

    static void remove(Path folder) throws IOException {
        for (Path file : below(folder)) {
            Files.delete(file);
        }
    }
}
