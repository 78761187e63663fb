package org.sinew.distribution;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Copies and deletes whole folders. */
final class FileTrees {
    private FileTrees() {}

    /** Copies the files whose relative paths are wanted, with their permissions. */
    static void copy(Path folder, Path place, Predicate<Path> wanted) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile)
                    .map(folder::relativize)
                    .filter(wanted)
                    .toList()) {
                Files.createDirectories(place.resolve(file).resolveSibling(""));
                Files.copy(folder.resolve(file), place.resolve(file), StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    static void delete(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
