package org.sinew.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.sinew.cli.Main;

/** Runs many commands in one Java of its own, so that they can have a small heap and share its start. */
final class Commands {
    private static final String NEXT = "\0";

    private Commands() {}

    /** The words of each line are separated by spaces. A command that hangs ends them all, and has no outcome. */
    static List<Invocation> run(String heap, Path folder, List<String> lines) throws IOException, InterruptedException {
        Path said = folder.resolve("said.txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx" + heap,
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Commands.class.getName()));
        command.addAll(lines);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(said.toFile())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        if (!process.waitFor(5, TimeUnit.MINUTES)) {
            process.destroyForcibly().waitFor();
        }
        String[] parts = Files.readString(said).split(NEXT, -1);
        return IntStream.range(0, parts.length / 2)
                .mapToObj(i -> new Invocation(Integer.parseInt(parts[2 * i + 1]), "", parts[2 * i]))
                .toList();
    }

    public static void main(String[] lines) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String line : lines) {
            int status = Main.execute(out, out, line.split(" ", -1));
            out.append(NEXT + status + NEXT).flush();
        }
    }
}
