package org.sinew.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.sinew.config.Source;
import org.sinew.dsl.generator.OpenSimImport;
import org.sinew.io.InputFile;
import org.sinew.io.StagedFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        mixinStandardHelpOptions = true,
        description = "Write an OpenSim model as a .sinew file, and list what could not be carried over.")
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "MODEL.osim", description = "A model of OpenSim 1.6 or later.")
    Path model = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "X.sinew", description = "The file to write.")
    Path out = Path.of("");

    @Mixin
    GeometryFolders geometry = new GeometryFolders();

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!InputFile.of(out).hasExtension("sinew")) {
            throw new UsageException("--out must name a file that ends in `.sinew`, and `" + out + "` does not");
        }

        OpenSimImport result = OpenSimImport.of(model, out, geometry.folders());
        console.report(result.diagnostics());
        if (result.text().isPresent()) {
            write(result.text().get());
            console.say("wrote " + out + ": " + result.summary()
                    + (result.hasErrors() ? "; it will not run until the errors are dealt with" : ""));
        }
        return (result.hasErrors() ? ExitStatus.FAULT : ExitStatus.DONE).code;
    }

    private void write(String text) {
        try (StagedFiles folder = new StagedFiles(out.toAbsolutePath().resolveSibling(""))) {
            try (Writer file = folder.stage(String.valueOf(out.getFileName()))) {
                file.write(text);
            }
            folder.commit();
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(out, Source.ofLine(model, 1), e);
        }
    }
}
