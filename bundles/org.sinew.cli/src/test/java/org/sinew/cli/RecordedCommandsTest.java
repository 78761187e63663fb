package org.sinew.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** Users' scripts name these commands and options, so none may go, or take other values. */
class RecordedCommandsTest {
    private static final Path ROOT = Path.of(System.getProperty("sinew.root"));
    private static final Path RECORDED = ROOT.resolve("releng/api/commands.txt");

    @Test
    void commandsAndOptionsAreAsRecorded() throws IOException {
        PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
        Set<String> lines = new TreeSet<>();
        describe(Main.commands(new Main(), new Console(nowhere, nowhere, false, () -> false), nowhere, nowhere), lines);
        Path current =
                Files.write(Files.createDirectories(ROOT.resolve("target/api")).resolve("commands.txt"), lines);

        List<String> recorded = Files.readAllLines(RECORDED);
        assertThat(recorded.stream().filter(line -> !lines.contains(line)))
                .as("gone or changed, which breaks users' scripts")
                .isEmpty();
        assertThat(lines.stream().filter(line -> !recorded.contains(line)))
                .as("new; to promise them, copy %s to %s", current, RECORDED)
                .isEmpty();
    }

    private static void describe(CommandLine command, Set<String> lines) {
        CommandSpec spec = command.getCommandSpec();
        if (spec.usageMessage().hidden()) {
            return;
        }
        String name = spec.qualifiedName();
        lines.add(name);
        for (OptionSpec option : spec.options()) {
            for (String word : option.names()) {
                lines.add(name + " " + word + valuesOf(option));
            }
        }
        for (PositionalParamSpec parameter : spec.positionalParameters()) {
            lines.add(name + " argument " + parameter.index() + valuesOf(parameter));
        }
        command.getSubcommands().values().forEach(below -> describe(below, lines));
    }

    private static String valuesOf(ArgSpec argument) {
        return (argument.arity().max() == 0 ? "" : ", takes " + argument.arity())
                + (argument.isMultiValue() ? ", repeats" : "")
                + (argument.required() ? ", required" : "");
    }
}
