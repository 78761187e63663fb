package org.sinew.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.scaling.Records;
import org.sinew.config.Configuration;
import org.sinew.config.Element;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.generator.Compilation;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.io.InputFile;
import org.sinew.opensim.importer.ModelImport;
import org.sinew.opensim.model.OsimModel;
import org.sinew.run.Loader;

/** The models that a file offers for export: those that it declares, and those of its studies. */
final class ModelChoices {
    record Choice(String title, Model model) {}

    /** The file, and those that it imports. */
    final List<Path> inputs;

    private final Path file;
    private final Configuration configuration;
    private final Map<String, Model> declared = new LinkedHashMap<>();
    private final Diagnostics diagnostics;

    private ModelChoices(Path file, Map<String, String> overrides, Compilation compilation, Diagnostics diagnostics) {
        this.file = file;
        this.diagnostics = diagnostics;
        configuration = compilation.configuration();
        inputs = Stream.concat(Stream.of(file), compilation.sources().stream()).toList();
        boolean hasMore = InputFile.of(file).hasExtension("sinew");
        (hasMore ? new ModelCompiler().models(file, overrides) : compilation.modelsWithoutStudy())
                .forEach(model -> declared.put(model.name(), model));
    }

    /** Empty after an error. */
    static Optional<ModelChoices> read(
            Path file, Map<String, String> overrides, List<Path> geometry, Diagnostics diagnostics) {
        boolean isOpenSims = InputFile.of(file).hasExtension("osim");
        if (isOpenSims && !overrides.isEmpty()) {
            throw new UsageException("--set needs a `.sinew` file: an `.osim` model has no parameters");
        } else if (!isOpenSims && !geometry.isEmpty()) {
            throw new UsageException("--geometry needs an `.osim` model: other files name their meshes in full");
        }
        return (isOpenSims ? translate(file, geometry, diagnostics) : new Loader().read(file, overrides, diagnostics))
                .map(compilation -> new ModelChoices(file, overrides, compilation, diagnostics));
    }

    /** Unlike a run, an export must also tell of the parts that no result depends on. */
    private static Optional<Compilation> translate(Path file, List<Path> geometry, Diagnostics diagnostics) {
        ModelImport model = ModelImport.of(OsimModel.read(InputFile.of(file)), file.resolveSibling(""), geometry);
        model.differences().forEach(diagnostics::add);
        model.omissions().forEach(diagnostics::add);
        return new ModelCompiler().compile(model.script(), file, Map.of(), diagnostics);
    }

    private List<String> studies() {
        return configuration.all().stream().map(Element::name).toList();
    }

    /** With no name: the model of the first study, or else the last that is declared. */
    Optional<Choice> declared(@Nullable String name) {
        if (name != null && !declared.containsKey(name)) {
            throw UsageException.of(
                    "there is no finished model `" + name + "`" + Wording.suggestion(name, declared.keySet()),
                    declared.isEmpty()
                            ? "choose a study's model with --study"
                            : "write " + Wording.oneOf(declared.keySet()));
        }
        Optional<Model> model = declared.values().stream()
                .filter(each -> name == null || each.name().equals(name))
                .findFirst();
        if (model.isPresent()) {
            return Optional.of(new Choice("the model `" + model.get().name() + "`", model.get()));
        } else if (!studies().isEmpty()) {
            return ofStudy(studies().get(0), null);
        }
        diagnostics.error(
                Code.NO_STUDY,
                Source.ofLine(file, 1),
                "this file has no model, so there is nothing to export",
                "name a file that declares one");
        return Optional.empty();
    }

    Optional<Choice> ofStudy(String name, @Nullable Integer run) {
        Optional<Study> plain = configuration.studies().stream()
                .filter(study -> study.name().equals(name))
                .findFirst();
        if (plain.isPresent() && run != null) {
            throw UsageException.of("`" + name + "` is no sweep, so it has no runs", "leave out --run");
        } else if (plain.isPresent()) {
            return scaled(plain.get(), "the model of the study `" + name + "`");
        }
        Sweep sweep = configuration.sweeps().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new UsageException("there is no study `" + name + "`"
                        + (studies().isEmpty() ? "" : ", only " + Wording.allOf(studies()))
                        + Wording.suggestion(name, studies())));
        int index = Objects.requireNonNullElse(run, 1) - 1;
        if (index < 0 || index >= sweep.runs().size()) {
            throw UsageException.of(
                    "`" + name + "` has no run " + run,
                    "write 1 to " + sweep.runs().size());
        }
        Sweep.Run chosen = sweep.runs().get(index);
        chosen.diagnostics().forEach(diagnostics::add);
        return Optional.ofNullable(chosen.study())
                .flatMap(study ->
                        scaled(study, "the model of `" + name + "`, " + sweep.describe(index, chosen.settings())));
    }

    private Optional<Choice> scaled(Study study, String title) {
        return study.scalings().isEmpty()
                ? Optional.of(new Choice(title, study.model()))
                : new Preflight(diagnostics)
                        .prepare(study)
                        .map(prepared ->
                                new Choice(title + ", scaled", prepared.study().model()));
    }

    private static boolean haveSameParts(Model first, Model second) {
        return Records.with(Records.with(first, "name", second.name()), "source", second.source())
                .equals(second);
    }

    /** A hint, if an option would export something else. */
    Optional<String> others(Choice chosen) {
        List<String> models = declared.keySet().stream()
                .filter(name -> !name.equals(chosen.model().name()))
                .toList();
        List<String> changing = Stream.concat(
                        configuration.studies().stream()
                                .filter(study ->
                                        !study.scalings().isEmpty() || !haveSameParts(study.model(), chosen.model())),
                        configuration.sweeps().stream())
                .map(Element::name)
                .toList();
        List<String> hints = new ArrayList<>();
        if (!models.isEmpty()) {
            hints.add("--model " + Wording.oneOf(models));
        }
        if (!changing.isEmpty()) {
            hints.add("--study " + Wording.oneOf(changing));
        }
        return hints.isEmpty()
                ? Optional.empty()
                : Optional.of("for another model, or one that a study scales or adds to, give "
                        + String.join("; or ", hints));
    }
}
