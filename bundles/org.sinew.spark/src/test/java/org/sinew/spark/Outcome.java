package org.sinew.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.sinew.cli.Main;

/** How a command in this process ended, and what it printed, without the timings. */
record Outcome(int status, String out, String err) {
    static final Path ROOT =
            Path.of(System.getProperty("sinew.root")).toAbsolutePath().normalize();
    static final Path SPARK = ROOT.resolve("releng/spark/target/spark");

    static Outcome of(Object... arguments) {
        return of(new StringWriter(), arguments);
    }

    static Outcome of(StringWriter err, Object... arguments) {
        StringWriter out = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out),
                new PrintWriter(err),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
        return new Outcome(status, out.toString().replaceAll("in [\\d.]+ s", "in some time"), err.toString());
    }

    /** Every file below the folder, hidden ones too, without the timings. */
    static Map<String, String> filesIn(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(
                        folder.relativize(file).toString(),
                        Files.readString(file).replaceAll("\"solve_seconds\":[^,]*", ""));
            }
        }
        return files;
    }

    /** File by file, so that a failure is short enough to read. */
    static void assertSameFiles(Map<String, String> found, Map<String, String> expected) {
        assertThat(found.keySet()).isNotEmpty().isEqualTo(expected.keySet());
        expected.forEach((name, text) -> assertThat(text.equals(found.get(name)))
                .as(name + " is the same")
                .isTrue());
    }
}
