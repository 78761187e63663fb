package org.sinew.tests;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.cli.Main;

/** Runs many command lines in one process of their own, for tests that need another working folder or limit. */
final class Batch {
    /** Starts a line that moves the file of its next word to that of its last, in place of a command. */
    static final String MOVE = "move ";

    private static final Pattern WORD = Pattern.compile("'([^']*)'|\\S+");
    private static final String END = "\u0000";

    private Batch() {}

    /** Each argument is a command line without {@code sinew}, in which single quotes keep words together. */
    public static void main(String[] lines) throws IOException {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        for (String line : lines) {
            String[] words = WORD.matcher(line)
                    .results()
                    .map(word -> word.group(word.group(1) == null ? 0 : 1))
                    .toArray(String[]::new);
            if (line.startsWith(MOVE)) {
                Files.move(Path.of(words[1]), Path.of(words[2]), StandardCopyOption.REPLACE_EXISTING);
            }
            out.print(END + (line.startsWith(MOVE) ? 0 : Main.execute(out, out, words)) + END);
            out.flush();
        }
    }

    /** The shell runs {@code before} first. Each outcome has its line as {@code out}, and all that was printed as {@code err}. */
    static List<Invocation> run(Path folder, String before, List<String> lines)
            throws IOException, InterruptedException {
        List<String> java = Invocation.process("-XX:-UsePerfData").command();
        List<String> command = new ArrayList<>(List.of("sh", "-c", before + " && exec \"$@\"", "sh"));
        command.addAll(java.subList(0, java.size() - 1));
        command.add(Batch.class.getName());
        command.addAll(lines);
        Process process = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .start();
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        String[] parts = said.split(END, -1);
        if (process.waitFor() != 0 || parts.length != 2 * lines.size() + 1) {
            throw new AssertionError(said);
        }
        return IntStream.range(0, lines.size())
                .mapToObj(i -> new Invocation(
                        Integer.parseInt(parts[2 * i + 1]), "sinew " + lines.get(i) + "\n", parts[2 * i]))
                .toList();
    }
}
