package org.sinew.cli;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.PreparedStudy;
import org.sinew.config.Configuration;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.json.ConfigurationJson;
import org.sinew.config.rules.Places;
import org.sinew.config.rules.ReferenceRules;
import org.sinew.config.rules.TopologyRules;
import org.sinew.config.rules.ValueRules;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.dsl.generator.OverrideException;
import org.sinew.io.InputFile;

/**
 * Turns a {@code .sinew} or {@code .json} file into studies that are ready to solve. Faults go to the diagnostics. A
 * study with a fault is left out, and the others are still returned.
 */
public final class StudyLoader {
    /** Made on first use: it starts Xtext, which a compiled configuration does without. */
    private @Nullable ModelCompiler compiler;

    private record Contents(List<Study> studies, List<Model> modelsWithoutStudy) {}

    static boolean isConfiguration(Path file) {
        return InputFile.of(file).hasExtension("json");
    }

    /**
     * The studies called {@code names}, or all if that is empty. A file with no study is a fault.
     *
     * @throws UsageException if an override or a name does not fit the file
     */
    public List<PreparedStudy> load(
            Path file, Map<String, String> overrides, List<String> names, Diagnostics diagnostics) {
        Optional<Contents> contents = read(file, overrides, diagnostics);
        if (contents.isEmpty()) {
            return List.of();
        }
        if (contents.get().studies().isEmpty()) {
            Optional<Model> model = contents.get().modelsWithoutStudy().stream().findFirst();
            diagnostics.error(
                    Code.NO_STUDY,
                    model.map(Model::source).orElse(Source.ofLine(file, 1)),
                    "this file has no study, so there is nothing to solve",
                    "add one, as in `study first: inverse_dynamics of "
                            + model.map(Model::name).orElse("MODEL") + " { time = 0 s to 1 s step 10 ms }`");
            return List.of();
        }
        return prepare(select(contents.get().studies(), names), new Preflight(diagnostics));
    }

    /** Like {@link #load}, for all studies; it also checks the models that have none. */
    public List<PreparedStudy> check(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        Optional<Contents> contents = read(file, overrides, diagnostics);
        if (contents.isEmpty()) {
            return List.of();
        }
        Preflight preflight = new Preflight(diagnostics);
        contents.get().modelsWithoutStudy().forEach(preflight::check);
        return prepare(contents.get().studies(), preflight);
    }

    private static List<PreparedStudy> prepare(List<Study> studies, Preflight preflight) {
        return studies.stream()
                .flatMap(study -> preflight.prepare(study).stream())
                .toList();
    }

    private static List<Study> select(List<Study> studies, List<String> names) {
        List<String> known = studies.stream().map(Study::name).toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new UsageException("there is no study `" + name + "`, only " + Wording.allOf(known)
                        + Wording.suggestion(name, known));
            }
        }
        return studies.stream()
                .filter(study -> names.isEmpty() || names.contains(study.name()))
                .toList();
    }

    private Optional<Contents> read(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        InputFile input = InputFile.of(file);
        try {
            if (isConfiguration(file)) {
                return readConfiguration(input, overrides, diagnostics);
            }
            // Fails for a missing file or a folder, before Xtext is started.
            input.readBytes(InputStream::read);
            if (!input.hasExtension("sinew")) {
                throw input.fault(
                        "is neither a model nor a solver configuration",
                        "name a file that ends in `.sinew` or `.json`");
            }
            return compile(file, overrides, diagnostics);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    private Optional<Contents> compile(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        if (compiler == null) {
            compiler = new ModelCompiler();
        }
        try {
            return compiler.compile(file, overrides, diagnostics)
                    .map(compiled -> new Contents(compiled.configuration().studies(), compiled.modelsWithoutStudy()));
        } catch (OverrideException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }

    private static Optional<Contents> readConfiguration(
            InputFile input, Map<String, String> overrides, Diagnostics diagnostics) {
        if (!overrides.isEmpty()) {
            throw new UsageException("--set needs a `.sinew` file: a compiled configuration has no parameters left");
        }
        Configuration configuration = ConfigurationJson.read(input.text(), input.path());
        if (!diagnostics.passes(() -> ReferenceRules.check(configuration, diagnostics))) {
            return Optional.empty();
        }
        ValueRules values = new ValueRules(Places.ELEMENTS_ONLY, diagnostics);
        List<Study> sound = new ArrayList<>();
        for (Study study : configuration.studies()) {
            if (diagnostics.passes(() -> {
                values.check(study.model());
                values.check(study);
                TopologyRules.check(study.model(), diagnostics);
            })) {
                sound.add(study);
            }
        }
        boolean allFaulty = sound.isEmpty() && !configuration.studies().isEmpty();
        return allFaulty ? Optional.empty() : Optional.of(new Contents(sound, List.of()));
    }
}
