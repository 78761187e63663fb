package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Finds the project's files, and the shared material beside it. */
final class Checkout {
    static final Path ROOT =
            Path.of(System.getProperty("sinew.root")).toAbsolutePath().normalize();

    private Checkout() {}

    /** Skips the calling test if the material is absent, except in CI. */
    static Path shared(String path) {
        Path file = ROOT.resolveSibling("shared").resolve(path);
        if (!Files.exists(file) && !"true".equals(System.getenv("CI"))) {
            System.err.println("Skipped: this test needs " + file);
            assumeTrue(false, "needs " + file);
        }
        assertThat(file).exists();
        return file;
    }

    static Path resource(String name) {
        return ROOT.resolve("releng/tests/src/test/resources").resolve(name);
    }

    /** All models below a folder but those that are wrong on purpose. */
    static List<Path> models(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            return files.filter(file -> file.toString().endsWith(".sinew")
                            && !file.toString().endsWith(".bad.sinew"))
                    .sorted()
                    .toList();
        }
    }

    static Path onPath(String command) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> Path.of(folder, command))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseThrow(() -> new AssertionError(command + " is not on the PATH; releng/test installs it"));
    }
}
