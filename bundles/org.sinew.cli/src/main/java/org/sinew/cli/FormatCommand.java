package org.sinew.cli;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.generator.TextFormatter;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.io.TextRewriter;
import org.sinew.run.Loader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "format", mixinStandardHelpOptions = true, description = "Lay out models in the standard style.")
final class FormatCommand implements Callable<Integer> {
    private final Console console;
    private int alreadyFormatted;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE_OR_FOLDER",
            description = "A .sinew file, or a folder to search for them.")
    List<Path> paths = new ArrayList<>();

    @Option(names = "--check", description = "Change nothing, and exit with 1 if a file is not formatted.")
    boolean check;

    FormatCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ExitStatus status = ExitStatus.DONE;
        Set<Path> files = new LinkedHashSet<>();
        for (Path path : paths) {
            status = status.worse(attempt(() -> files.addAll(filesOf(path))));
        }
        TextFormatter formatter = new TextFormatter();
        for (Path file : files) {
            status = status.worse(attempt(() -> format(formatter, file)));
        }
        if (alreadyFormatted > 0) {
            console.say(Wording.count(alreadyFormatted, "file") + " already formatted");
        }
        return status.code;
    }

    /** A fault of one file does not stop the others. */
    private ExitStatus attempt(Runnable work) {
        try {
            work.run();
            return ExitStatus.DONE;
        } catch (RuntimeException e) {
            return console.failure(e);
        }
    }

    private static List<Path> filesOf(Path path) {
        if (!Files.isDirectory(path)) {
            if (Loader.isConfiguration(path)) {
                throw new UsageException("only `.sinew` files can be formatted, and `" + path + "` is not one");
            }
            return List.of(path);
        }
        List<Path> found = modelsBelow(path);
        if (found.isEmpty()) {
            throw new DiagnosticException(
                    Code.MISSING_FILE,
                    Source.ofLine(path, 1),
                    "there is no `.sinew` file in the folder `" + path + "` or below it",
                    "name a model, or a folder that holds one");
        }
        return found;
    }

    /** Leaves out what is hidden, and what links lead to: it may lie outside the folder. */
    private static List<Path> modelsBelow(Path folder) {
        List<Path> found = new ArrayList<>();
        for (Path entry : Folders.entriesOf(folder)) {
            if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
                found.addAll(modelsBelow(entry));
            } else if (InputFile.of(entry).hasExtension("sinew")
                    && Files.isRegularFile(entry, LinkOption.NOFOLLOW_LINKS)) {
                found.add(entry);
            }
        }
        return found;
    }

    private void format(TextFormatter formatter, Path file) {
        String text = InputFile.of(file).text();
        Diagnostics diagnostics = new Diagnostics();
        String formatted = formatter.format(text, file, diagnostics).orElseThrow(() -> {
            Diagnostic fault = diagnostics.list().get(0);
            return new DiagnosticException(fault.code(), fault.at(), fault.message(), fault.help());
        });
        if (formatted.equals(text)) {
            alreadyFormatted++;
        } else if (check) {
            throw firstDifference(file, text, formatted);
        } else {
            TextRewriter.rewrite(file, formatted);
            console.say("formatted " + Folders.shown(file));
        }
    }

    private static DiagnosticException firstDifference(Path file, String text, String formatted) {
        int offset = Arrays.mismatch(text.toCharArray(), formatted.toCharArray());
        String[] lines = text.substring(0, offset).split("\r\n?|\n", -1);
        return new DiagnosticException(
                Code.NOT_FORMATTED,
                new Source(file, lines.length, lines[lines.length - 1].length() + 1, 1),
                "the file is not formatted; this is the first place that differs",
                "run `sinew format` on it, without `--check`");
    }
}
