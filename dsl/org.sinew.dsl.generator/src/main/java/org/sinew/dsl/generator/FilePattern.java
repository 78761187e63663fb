package org.sinew.dsl.generator;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.InputLimit;

/** Lists the files whose names fit a pattern with {@code *} and {@code ?}, in any part of the path. */
final class FilePattern {
    private FilePattern() {}

    /** Sorted by name, so that every system gives the same list. */
    static Value.Items matches(Value.Text pattern, Source at) {
        List<String> found = List.of("");
        String[] parts = pattern.text().replace('\\', '/').split("/", -1);
        for (int i = 0; i < parts.length; i++) {
            String part = parts[i];
            String end = i + 1 < parts.length ? "/" : "";
            found = found.stream()
                    .flatMap(start -> names(new Value.Text(start + ".", pattern.writtenIn()), part)
                            .map(name -> start + name + end))
                    .limit(InputLimit.LIST.most() + 1)
                    .toList();
            InputLimit.LIST.check(
                    found.size(), at, "what fits this pattern", "narrow it, and look for links that lead back");
        }
        List<Value> files = found.stream()
                .sorted()
                .map(name -> new Value.Text(name, pattern.writtenIn()))
                .filter(FilePattern::isFile)
                .map(Value.class::cast)
                .toList();
        if (files.isEmpty()) {
            throw new DiagnosticException(
                    Code.MISSING_FILE,
                    at,
                    "no file fits `" + pattern.text() + "`",
                    "the pattern is relative to this file; `*` stands for any characters within one name");
        }
        return new Value.Items(files);
    }

    private static boolean isFile(Value.Text name) {
        try {
            return Files.isRegularFile(name.path());
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static Stream<String> names(Value.Text folder, String part) {
        if (!part.contains("*") && !part.contains("?")) {
            return Stream.of(part);
        }
        List<String> names = new ArrayList<>();
        try (DirectoryStream<Path> entries =
                Files.newDirectoryStream(folder.path(), part.replaceAll("[\\[\\]{}]", "\\\\$0"))) {
            entries.forEach(entry -> names.add(String.valueOf(entry.getFileName())));
        } catch (IOException | InvalidPathException notAFolder) {
            return Stream.of();
        }
        return names.stream().filter(name -> !name.startsWith(".") || part.startsWith("."));
    }
}
