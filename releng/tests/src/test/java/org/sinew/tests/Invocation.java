package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.cli.Main;

/** What a command line printed, and how it ended. */
record Invocation(int status, String out, String err) {
    /** Runs the command in this process. */
    static Invocation sinew(Object... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new PrintWriter(out), new PrintWriter(err), words(arguments).toArray(String[]::new));
        return new Invocation(status, out.toString(), err.toString());
    }

    /** The command as a process of its own. */
    static ProcessBuilder process(String javaOption, Object... arguments) {
        List<String> line = new ArrayList<>(words(
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-XX:TieredStopAtLevel=1",
                javaOption,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        line.addAll(words(arguments));
        return new ProcessBuilder(line);
    }

    static Invocation of(ProcessBuilder builder) throws IOException, InterruptedException {
        Path errors = Files.createTempFile("sinew", ".err");
        try {
            Process process = builder.redirectError(errors.toFile()).start();
            String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            return new Invocation(process.waitFor(), out, Files.readString(errors));
        } finally {
            Files.delete(errors);
        }
    }

    Invocation endsWith(int expected) {
        assertThat(status).as(out + err).isEqualTo(expected);
        assertThat(err).doesNotContain("\tat ", "internal error:");
        return this;
    }

    private static List<String> words(Object... arguments) {
        return Stream.of(arguments).map(String::valueOf).toList();
    }
}
