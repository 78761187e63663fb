package org.sinew.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.generator.extract.Extractor;
import org.sinew.dsl.generator.extract.Request;
import org.sinew.dsl.generator.extract.RequestException;
import org.sinew.io.TextRewriter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "extract", mixinStandardHelpOptions = true, description = "Make a template from parts of a model.")
final class ExtractCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "FILE", description = "A .sinew model.")
    Path file = Path.of("");

    @Parameters(
            index = "1..*",
            arity = "1..*",
            paramLabel = "PART",
            description = "A part's name; * stands for any characters.")
    List<String> parts = new ArrayList<>();

    @Option(names = "--name", required = true, paramLabel = "NAME", description = "The template's name.")
    String name = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "X.sinew",
            description = "The file to write, which must not exist.")
    Path out = Path.of("");

    @Option(names = "--crossing", description = "With each joint, take all that acts across it.")
    boolean crossing;

    @Option(
            names = "--parameter",
            paramLabel = "NAME=PART.PROPERTY",
            description = "Make this value a parameter with a default.")
    Map<String, String> values = new LinkedHashMap<>();

    @Option(names = "--model", paramLabel = "NAME", description = "The model, if the file has several.")
    @Nullable
    String model;

    @Option(names = "--rewrite", description = "Make FILE use the template in place of the parts.")
    boolean rewrite;

    ExtractCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Diagnostics diagnostics = new Diagnostics();
        Extractor.Extraction made;
        try {
            made = new Extractor()
                    .extract(new Request(file, model, parts, crossing, values, name, out), diagnostics)
                    .orElse(null);
        } catch (RequestException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
        console.report(diagnostics.list());
        if (made == null) {
            return ExitStatus.FAULT.code;
        }
        console.say("wrote " + out + ": the template `" + name + "`, with "
                + Wording.count(made.parameters().size(), "parameter") + ", makes " + Wording.allOf(made.parts()));
        if (rewrite) {
            TextRewriter.rewrite(file, made.source());
            console.say(file + " now includes it");
        }
        return ExitStatus.DONE.code;
    }
}
