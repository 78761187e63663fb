package org.sinew.run;

import java.io.InputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.input.InputCache;
import org.sinew.config.Configuration;
import org.sinew.config.Element;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.json.ConfigurationJson;
import org.sinew.config.rules.ReferenceRules;
import org.sinew.config.rules.ReportRules;
import org.sinew.config.rules.StudyRules;
import org.sinew.config.rules.SweepRules;
import org.sinew.dsl.generator.Compilation;
import org.sinew.dsl.generator.GivenSweep;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.dsl.generator.OverrideException;
import org.sinew.dsl.ide.check.FileCheck;
import org.sinew.dsl.ide.check.Findings;
import org.sinew.io.InputFile;
import org.sinew.opensim.importer.ModelImport;
import org.sinew.opensim.model.OsimModel;
import org.sinew.opensim.setup.Setup;

/**
 * Turns a model, a configuration or an OpenSim setup into studies that are ready to solve. Faults go to the diagnostics. A
 * study with a fault is left out, and the others are still returned.
 */
public final class Loader {
    /** Made on first use: it starts Xtext, which a compiled configuration does without. */
    private @Nullable ModelCompiler compiler;

    private final @Nullable Path outputs;
    private final Path workingFolder;
    private @Nullable Setup setup;

    public Loader() {
        this(null);
    }

    /** {@code outputs} is the folder in which an OpenSim setup is to write, and to find what earlier ones wrote. */
    public Loader(@Nullable Path outputs) {
        this(outputs, Path.of(""));
    }

    /** A file that an override names is looked for in {@code workingFolder}, and then beside the model. */
    public Loader(@Nullable Path outputs, Path workingFolder) {
        this.outputs = outputs;
        this.workingFolder = workingFolder;
    }

    public static boolean isConfiguration(Path file) {
        return InputFile.of(file).hasExtension("json");
    }

    /**
     * The studies and reports called {@code names}, or all if that is empty. A file with no study is a fault.
     *
     * @throws RequestException if an override or a name does not fit the file
     */
    public Workload load(Path file, Map<String, String> overrides, List<String> names, Diagnostics diagnostics) {
        Optional<Compilation> contents = read(file, overrides, diagnostics);
        if (contents.isEmpty()) {
            return nothing(file, overrides);
        }
        if (contents.get().configuration().all().isEmpty()) {
            Optional<Model> model = contents.get().modelsWithoutStudy().stream().findFirst();
            diagnostics.error(
                    Code.NO_STUDY,
                    model.map(Model::source).orElse(Source.ofLine(file, 1)),
                    "this file has no study, so there is nothing to solve",
                    (InputFile.of(file).hasExtension("osim")
                                    ? "run a setup, or `import` this file in a `.sinew` file and "
                                    : "")
                            + "add one, as in `study first: inverse_dynamics of "
                            + model.map(Model::name).orElse("MODEL") + " { time = 0 s to 1 s step 10 ms }`");
            return nothing(file, overrides);
        }
        Configuration chosen = select(contents.get().configuration(), names);
        return prepare(chosen, new Lineage(file, contents.get().sources(), chosen), overrides, diagnostics);
    }

    /**
     * Only one study of a model, as a sweep that has the {@code given} lines too.
     *
     * @throws RequestException if they or an override do not fit the file
     */
    public Workload loadSweep(Path file, Map<String, String> overrides, GivenSweep given, Diagnostics diagnostics) {
        if (!InputFile.of(file).hasExtension("sinew")) {
            throw new RequestException("a sweep needs a `.sinew` file, since only that has parameters");
        }
        setup = null;
        return requested(() -> compiler().sweep(file, overrides, given, diagnostics))
                .map(swept -> prepare(
                        swept.configuration(),
                        new Lineage(file, swept.sources(), swept.configuration()),
                        overrides,
                        diagnostics))
                .orElseGet(() -> nothing(file, overrides));
    }

    /** Like {@link #load}, for all studies; it also checks the models that have none. */
    public Workload loadAll(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        Optional<Compilation> contents = read(file, overrides, diagnostics);
        if (contents.isEmpty()) {
            return nothing(file, overrides);
        }
        FileCheck check = new FileCheck(new InputCache(), diagnostics::add);
        Configuration configuration = contents.get().configuration();
        Lineage lineage = new Lineage(file, contents.get().sources(), configuration);
        List<PreparedStudy> studies = check.prepare(contents.get(), diagnostics);
        return new Workload(
                studies,
                configuration.sweeps(),
                check.prepareReports(configuration, studies, diagnostics),
                overrides,
                setup,
                lineage);
    }

    /** Tells all that is wrong with a file, the runs of its sweeps included. Empty if it does not compile. */
    public Optional<Configuration> check(Path file, Map<String, String> overrides, Findings findings) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Compilation> compilation = read(file, overrides, diagnostics);
        Optional.ofNullable(setup).ifPresent(read -> read.notes().forEach(findings::note));
        new FileCheck(new InputCache(), findings).run(compilation, diagnostics);
        return compilation.map(Compilation::configuration);
    }

    private Workload nothing(Path file, Map<String, String> overrides) {
        Lineage none = new Lineage(file, List.of(), new Configuration(List.of(), List.of()));
        return new Workload(List.of(), List.of(), List.of(), overrides, setup, none);
    }

    private Workload prepare(
            Configuration configuration, Lineage lineage, Map<String, String> overrides, Diagnostics diagnostics) {
        InputCache inputs = new InputCache();
        Preflight preflight = new Preflight(diagnostics, inputs);
        List<PreparedStudy> studies = configuration.studies().stream()
                .flatMap(study -> preflight.prepare(study).stream())
                .toList();
        return new Workload(
                studies,
                configuration.sweeps(),
                new FileCheck(inputs, diagnostics::add).prepareReports(configuration, studies, diagnostics),
                overrides,
                setup,
                lineage);
    }

    private static Configuration select(Configuration configuration, List<String> names) {
        List<String> known = Stream.concat(configuration.all().stream(), configuration.reports().stream())
                .map(Element::name)
                .toList();
        for (String name : names) {
            if (!known.contains(name)) {
                throw new RequestException("there is no study `" + name + "`, only " + Wording.allOf(known)
                        + Wording.suggestion(name, known));
            }
        }
        Set<String> wanted = new HashSet<>(names.isEmpty() ? known : names);
        configuration.reports().stream()
                .filter(report -> names.contains(report.name()))
                .forEach(report -> wanted.addAll(report.studies()));
        Predicate<Element> chosen = study -> wanted.contains(study.name());
        return new Configuration(
                configuration.studies().stream().filter(chosen).toList(),
                configuration.sweeps().stream().filter(chosen).toList(),
                configuration.reports().stream().filter(chosen).toList());
    }

    /** Empty after an error. No file that it names has been read yet. */
    public Optional<Compilation> read(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        InputFile input = InputFile.of(file);
        setup = null;
        try {
            if (Setup.matches(file)) {
                return translate(file, overrides, diagnostics);
            }
            if (isConfiguration(file)) {
                return readConfiguration(input, overrides, diagnostics);
            }
            // Fails for a missing file or a folder, before Xtext is started.
            input.readBytes(InputStream::read);
            if (input.hasExtension("osim")) {
                ModelImport model = ModelImport.of(OsimModel.read(input), file.resolveSibling(""), diagnostics);
                return compiler().compile(model.script(), file, Map.of(), diagnostics);
            }
            if (!input.hasExtension("sinew")) {
                throw input.fault(
                        "is neither a model nor a solver configuration",
                        "name a file that ends in `.sinew` or `.json`, or an OpenSim setup in `.xml`");
            }
            return requested(() -> compiler().compile(file, overrides, diagnostics));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    private Optional<Compilation> translate(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        if (compiler == null) {
            // Xtext takes about as long to start as the XML takes to read.
            ForkJoinPool.commonPool().execute(ModelCompiler::new);
        }
        Setup read = Setup.read(file, outputs, overrides, diagnostics);
        setup = read;
        return diagnostics.hasErrors()
                ? Optional.empty()
                : compiler()
                        .compile(read.script(), file, Map.of(), diagnostics)
                        .map(whole -> new Compilation(
                                select(whole.configuration(), read.studies()), List.of(), whole.sources()));
    }

    private ModelCompiler compiler() {
        if (compiler == null) {
            compiler = new ModelCompiler(file -> {}, workingFolder);
        }
        return compiler;
    }

    private static Optional<Compilation> requested(Supplier<Optional<Compilation>> compiling) {
        try {
            return compiling.get();
        } catch (OverrideException e) {
            throw new RequestException(String.valueOf(e.getMessage()));
        }
    }

    private static Optional<Compilation> readConfiguration(
            InputFile input, Map<String, String> overrides, Diagnostics diagnostics) {
        if (!overrides.isEmpty()) {
            throw new RequestException("--set needs a `.sinew` file: a compiled configuration has no parameters left");
        }
        Configuration configuration = ConfigurationJson.read(input.text(), input.path());
        if (!diagnostics.passes(() -> ReferenceRules.checkNames(configuration, diagnostics))) {
            return Optional.empty();
        }
        Configuration sound = new Configuration(
                configuration.studies().stream()
                        .filter(study -> StudyRules.pass(study, diagnostics))
                        .toList(),
                configuration.sweeps().stream()
                        .filter(sweep -> diagnostics.passes(() -> SweepRules.check(sweep, diagnostics)))
                        .toList(),
                configuration.reports().stream()
                        .filter(report ->
                                diagnostics.passes(() -> ReportRules.check(report, configuration, diagnostics)))
                        .toList());
        boolean allFaulty = sound.all().isEmpty() && !configuration.all().isEmpty();
        return allFaulty ? Optional.empty() : Optional.of(new Compilation(sound, List.of()));
    }
}
