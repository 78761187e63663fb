package org.sinew.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.scene.Playback;
import org.sinew.analysis.scene.Provenance;
import org.sinew.analysis.scene.Scene;
import org.sinew.analysis.scene.VtkSeries;
import org.sinew.config.Body;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.Origin;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.SavedRun;
import org.sinew.run.Loader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "vtk",
        mixinStandardHelpOptions = true,
        description = "Write a run's meshes with their pressure maps and strains as VTK files, for ParaView.")
final class VtkCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "RESULTS", description = "The folder of a study, or of one run of a sweep.")
    Path results = Path.of("");

    @Option(names = "--out", paramLabel = "DIR", description = "Write to this folder (default: RESULTS/vtk).")
    @Nullable
    Path out;

    @Option(names = "--every", paramLabel = "N", description = "Take every Nth frame.")
    int every = 1;

    @Option(
            names = "--on",
            paramLabel = "BODY",
            description = "Give positions in this body's frame, so that it stands still.")
    String body = Body.GROUND;

    @Option(names = "--all", description = "Write every surface, not only those that are in contact or have a map.")
    boolean all;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "The file that was run, if it is not where the results say.")
    @Nullable
    Path file;

    VtkCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (every < 1) {
            throw new UsageException("--every must be 1 or more, not " + every);
        }
        SavedRun run = SavedRun.read(results);
        Diagnostics diagnostics = new Diagnostics();
        Optional<Playback> playback = studyOf(run, diagnostics).flatMap(study -> play(study, run, diagnostics));
        // The run has told the warnings.
        console.report(diagnostics.list().stream().filter(Diagnostic::isError).toList());
        playback.ifPresent(this::write);
        return (playback.isPresent() ? ExitStatus.DONE : ExitStatus.FAULT).code;
    }

    private Optional<Study> studyOf(SavedRun run, Diagnostics diagnostics) {
        Origin origin = run.origin();
        Path source = file != null || origin == null ? file : origin.file();
        if (source == null) {
            throw UsageException.of("the results do not say which file they came from", "name it with --model");
        }
        Map<String, String> overrides =
                origin == null || Loader.isConfiguration(source) ? Map.of() : origin.overrides();
        return new Loader(run.folder().getParent())
                .read(source, overrides, diagnostics)
                .map(compiled -> Provenance.studyOf(run, compiled.configuration())
                        .orElseThrow(() -> new DiagnosticException(
                                Code.UNREADABLE_FILE,
                                Source.ofLine(source, 1),
                                "this file or its data have changed since they gave the results of `" + run.title()
                                        + "`",
                                "run the study again, or name the file that gave them with --model")));
    }

    private Optional<Playback> play(Study written, SavedRun run, Diagnostics diagnostics) {
        return new Preflight(diagnostics, new InputCache()).prepare(written).map(prepared -> {
            Model model = prepared.study().model();
            List<String> bodies = Stream.concat(
                            Stream.of(Body.GROUND), model.bodies().stream().map(Body::name))
                    .toList();
            if (!bodies.contains(body)) {
                throw new UsageException("the model has no body `" + body + "`" + Wording.suggestion(body, bodies));
            }
            return new Playback(new Scene(model, prepared.data(), Integer.MAX_VALUE), run.table());
        });
    }

    private void write(Playback playback) {
        VtkSeries series = new VtkSeries(playback, all);
        if (series.meshCount() == 0) {
            throw all
                    ? UsageException.of("the model has no surface", "give a body a `surface`, and run the study again")
                    : UsageException.of(
                            "the model has no contact between surfaces, and no body that deforms",
                            "add --all to write its surfaces alone");
        }
        Path folder = out == null ? results.resolve("vtk") : out;
        try {
            int frames = series.write(folder, every, body);
            console.say("wrote " + Wording.count(series.meshCount(), "surface") + " at "
                    + Wording.count(frames, "solved frame") + "; open " + folder.resolve(VtkSeries.FILE_NAME));
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(folder, Source.ofLine(results.resolve(ResultTable.FILE_NAME), 1), e);
        }
    }
}
