package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.Configuration;
import org.sinew.config.Model;
import org.sinew.config.ReportPlan;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.limits.Memory;
import org.sinew.config.rules.ReportRules;
import org.sinew.config.rules.SweepRules;
import org.sinew.config.rules.TopologyRules;
import org.sinew.config.rules.ValueRules;
import org.sinew.dsl.scoping.Imports;
import org.sinew.dsl.scoping.Inheritance;
import org.sinew.dsl.types.Faults;
import org.sinew.dsl.types.TypeChecker;
import org.sinew.io.InputFile;
import org.sinew.model.Declaration;
import org.sinew.model.ModelFile;
import org.sinew.model.Template;
import org.sinew.opensim.text.Script;

/**
 * Takes a {@code .sinew} file to a configuration that has passed every check that needs no other file. The runs
 * of a sweep are generated and checked only when they are asked for.
 */
public final class ModelCompiler {
    private final TextReader reader = new TextReader();
    private final Consumer<Path> reading;
    private final Path workingFolder;

    public ModelCompiler() {
        this(file -> {});
    }

    /** {@code reading} is told of each data file whose contents go into the configuration, such as a reference trial. */
    public ModelCompiler(Consumer<Path> reading) {
        this(reading, Path.of(""));
    }

    /** A file that an override names is looked for in {@code workingFolder}, and then beside the model. */
    public ModelCompiler(Consumer<Path> reading, Path workingFolder) {
        this.reading = reading;
        this.workingFolder = workingFolder;
    }

    /**
     * Empty if there was an error. {@code overrides} maps names of parameters to the text of new values.
     *
     * @throws OverrideException if an override does not fit a file that is otherwise sound
     */
    public Optional<Compilation> compile(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        try {
            return compile(InputFile.of(file).text(), file, overrides, diagnostics);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    /** The same for text that need not be saved, such as an editor's. Paths in it are relative to {@code file}. */
    public Optional<Compilation> compile(
            String text, Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        return guarded(
                file,
                diagnostics,
                () -> reader.read(text, file, diagnostics).flatMap(root -> compile(root, overrides, diagnostics)));
    }

    /** The same for text that was translated from the XML in {@code file}. Each place in the result is in such XML. */
    public Optional<Compilation> compile(
            Script script, Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        return guarded(
                file,
                diagnostics,
                () -> reader.read(script, file, diagnostics).flatMap(root -> compile(root, overrides, diagnostics)));
    }

    private static Optional<Compilation> guarded(
            Path file, Diagnostics diagnostics, Supplier<Optional<Compilation>> work) {
        try {
            return Memory.guard(Source.ofLine(file, 1), "this model", work);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    /** The same for a file that a {@link TextReader} has read without error. */
    public Optional<Compilation> compile(ModelFile root, Map<String, String> overrides, Diagnostics diagnostics) {
        Map<String, Value> fixed =
                new CommandLineValues(reader, root.getDeclarations(), workingFolder).evaluate(overrides);
        return new Run(fixed, reading, diagnostics).compile(root);
    }

    /**
     * Compiles only one study, as a sweep that has the {@code given} lines too.
     *
     * @throws OverrideException if they or an override do not fit a file that is otherwise sound
     */
    public Optional<Compilation> sweep(
            Path file, Map<String, String> overrides, GivenSweep given, Diagnostics diagnostics) {
        return guarded(
                file,
                diagnostics,
                () -> reader.read(file, diagnostics).flatMap(root -> sweep(root, overrides, given, diagnostics)));
    }

    private Optional<Compilation> sweep(
            ModelFile root, Map<String, String> overrides, GivenSweep given, Diagnostics diagnostics) {
        org.sinew.model.Study study = GivenLines.studyOf(given, root);
        CommandLineValues values = new CommandLineValues(reader, List.of(study), workingFolder);
        Map<String, Value> fixed = values.evaluate(overrides);
        return new Run(fixed, reading, diagnostics).compile(study, GivenLines.of(given, values, fixed.keySet()));
    }

    /**
     * The models of a sound file as they are declared, with nothing from any study: first those that its studies are of, then
     * its others from the last up. One that only a study or another model finishes is not among them.
     */
    public List<Model> models(Path file, Map<String, String> overrides) {
        return reader.read(file, new Diagnostics()).stream()
                .flatMap(root -> {
                    List<Declaration> declarations = root.getDeclarations();
                    Run run = new Run(
                            new CommandLineValues(reader, declarations, workingFolder).evaluate(overrides),
                            reading,
                            new Diagnostics());
                    List<org.sinew.model.Model> own =
                            new ArrayList<>(EcoreUtil2.typeSelect(declarations, org.sinew.model.Model.class));
                    Collections.reverse(own);
                    return Stream.concat(
                                    EcoreUtil2.typeSelect(declarations, org.sinew.model.Study.class).stream()
                                            .flatMap(study -> Inheritance.basesOf(study).stream()),
                                    own.stream())
                            .distinct()
                            .flatMap(written -> run.finished(written).stream());
                })
                .toList();
    }

    private static final class Run {
        private final Map<String, Value> fixed;
        private final Diagnostics diagnostics;
        private final Sources sources;
        private final TypeChecker types = new TypeChecker(Faults.IGNORED);
        private final List<Study> studies = new ArrayList<>();
        private final List<Sweep> sweeps = new ArrayList<>();
        private final List<ReportPlan> reports = new ArrayList<>();
        private final List<Model> unstudied = new ArrayList<>();

        /** A model that another one of its file extends may be unfinished, and is checked as part of that. */
        private final Set<org.sinew.model.Model> bases = new HashSet<>();

        /** The data files that have been read, or those of one run while that is being made. */
        private Set<Path> absorbed = new LinkedHashSet<>();

        Run(Map<String, Value> fixed, Consumer<Path> reading, Diagnostics diagnostics) {
            this.fixed = fixed;
            this.sources = new Sources(reading.andThen(file -> absorbed.add(file)));
            this.diagnostics = diagnostics;
        }

        Optional<Compilation> compile(ModelFile root) {
            root.getDeclarations().forEach(declaration -> bases.addAll(Inheritance.basesOf(declaration)));
            List<Template> templates = EcoreUtil2.typeSelect(root.getDeclarations(), Template.class);
            boolean sound = diagnostics.passes(() ->
                            templates.forEach(template -> TemplateValues.check(template, types, sources, diagnostics)))
                    && diagnostics.passes(
                            () -> root.getDeclarations().forEach(declaration -> generate(declaration, GivenLines.NONE)))
                    && diagnostics.passes(() -> root.getReports().forEach(this::generate));
            return sound ? Optional.of(compilationOf(root)) : Optional.empty();
        }

        private Compilation compilationOf(ModelFile root) {
            Stream<Path> texts = Imports.closure(root).keySet().stream()
                    .flatMap(file -> Stream.ofNullable(file.eResource()))
                    .flatMap(Sources::filesOf);
            return new Compilation(
                    new Configuration(studies, sweeps, reports),
                    List.copyOf(unstudied),
                    Stream.concat(texts, absorbed.stream()).distinct().toList());
        }

        Optional<Compilation> compile(org.sinew.model.Study written, GivenLines given) {
            return diagnostics.passes(() -> generate(written, given))
                    ? Optional.of(compilationOf((ModelFile) written.eContainer()))
                    : Optional.empty();
        }

        private void generate(org.sinew.model.Report written) {
            try {
                ReportPlan report = new ReportGenerator(sources).generate(written);
                ReportRules.check(report, new Configuration(studies, sweeps), diagnostics);
                reports.add(report);
            } catch (DiagnosticException e) {
                diagnostics.add(e.diagnostic());
            }
        }

        private void generate(Declaration declaration, GivenLines given) {
            try {
                if (declaration instanceof org.sinew.model.Study written) {
                    if (written.getSweeps().isEmpty() && given.equals(GivenLines.NONE)) {
                        study(written, fixed, diagnostics).ifPresent(studies::add);
                    } else {
                        Sweep sweep = new SweepGenerator(written, Expansion.of(written, fixed, types, sources), given)
                                .generate((values, found) -> study(written, values, found));
                        SweepRules.check(sweep, diagnostics);
                        sweeps.add(new Sweep(
                                sweep.name(),
                                sweep.source(),
                                sweep.parameters(),
                                sweep.summaries(),
                                Sweep.onDemand(sweep.runs().size(), index -> withAbsorbed(sweep, index))));
                    }
                } else if (declaration instanceof org.sinew.model.Model written && !bases.contains(written)) {
                    unstudied.add(model(written, diagnostics));
                }
            } catch (DiagnosticException e) {
                diagnostics.add(e.diagnostic());
            }
        }

        private synchronized Sweep.Run withAbsorbed(Sweep sweep, int index) {
            Set<Path> others = absorbed;
            absorbed = new LinkedHashSet<>();
            try {
                Sweep.Run run = sweep.runs().get(index);
                return new Sweep.Run(run.settings(), run.study(), run.diagnostics(), List.copyOf(absorbed));
            } finally {
                absorbed = others;
            }
        }

        /** The runs of a sweep are asked for later and by several threads, but EMF serves one at a time. */
        private synchronized Optional<Study> study(
                org.sinew.model.Study written, Map<String, Value> values, Diagnostics found) {
            try {
                Study study = new StudyGenerator(Expansion.of(written, values, types, sources)).generate(written);
                boolean sound = found.passes(() -> {
                    check(study.model(), found);
                    new ValueRules(sources, found).check(study);
                });
                return sound ? Optional.of(study) : Optional.empty();
            } catch (DiagnosticException e) {
                found.add(e.diagnostic());
                return Optional.empty();
            }
        }

        private Model model(org.sinew.model.Model written, Diagnostics found) {
            Scope root = Expansion.of(written, fixed, types, sources);
            Model model = ModelGenerator.generate(written, root, new Contents(root));
            check(model, found);
            return model;
        }

        Optional<Model> finished(org.sinew.model.Model written) {
            Diagnostics found = new Diagnostics();
            try {
                return Optional.of(model(written, found)).filter(model -> !found.hasErrors());
            } catch (DiagnosticException unfinished) {
                return Optional.empty();
            }
        }

        private void check(Model model, Diagnostics found) {
            new ValueRules(sources, found).check(model);
            TopologyRules.check(model, found);
        }
    }
}
