package org.sinew.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.export.Format;
import org.sinew.export.ModelExport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        mixinStandardHelpOptions = true,
        description = "Write a model for OpenSim, as URDF or as MJCF, and list what the format cannot hold.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "FILE",
            description = "A .sinew model, a compiled .json, an .osim model or an OpenSim setup.")
    Path file = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "X",
            description = "The file to write: X.osim, X.urdf, or X.xml for MJCF.")
    Path out = Path.of("");

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "Export this model as it is declared. The default is the model of the first study, or else the last one.")
    @Nullable
    String model;

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Export the model as this study has it: scaled, and with the study's values and parts.")
    @Nullable
    String study;

    @Option(names = "--run", paramLabel = "N", description = "With --study, the run of a sweep. The default is 1.")
    @Nullable
    Integer run;

    @Mixin
    Overrides overrides = new Overrides();

    @Mixin
    GeometryFolders geometry = new GeometryFolders();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Format format = Format.of(out)
                .orElseThrow(() -> new UsageException(
                        "--out must name a file that ends in `.osim`, `.urdf`, or `.xml` for MJCF, and `" + out
                                + "` does not"));
        if (model != null && study != null) {
            throw UsageException.of("--model and --study both choose what to export", "give one of them");
        } else if (run != null && study == null) {
            throw UsageException.of("--run chooses among the runs of one sweep", "name that with --study");
        }
        Diagnostics diagnostics = new Diagnostics();
        Optional<ModelChoices> choices = ModelChoices.read(file, overrides.values, geometry.folders(), diagnostics);
        Optional<ModelChoices.Choice> choice =
                choices.flatMap(all -> study != null ? all.ofStudy(study, run) : all.declared(model));
        Optional<ModelExport> export =
                choice.flatMap(chosen -> ModelExport.of(chosen.model(), format, out, diagnostics));
        console.report(diagnostics.list());
        if (export.isEmpty() || diagnostics.hasErrors()) {
            return ExitStatus.FAULT.code;
        }
        export.get().write(choices.orElseThrow().inputs);
        console.report(export.get().warnings());
        console.say("wrote " + out + ": " + choice.orElseThrow().title() + "; "
                + export.get().summary());
        if (model == null && study == null) {
            choices.flatMap(all -> all.others(choice.orElseThrow())).ifPresent(console::say);
        }
        return ExitStatus.DONE.code;
    }
}
