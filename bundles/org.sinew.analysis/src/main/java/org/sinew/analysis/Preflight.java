package org.sinew.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.sinew.analysis.compare.Cycles;
import org.sinew.analysis.elastic.ElasticBody;
import org.sinew.analysis.elastic.ElasticStudy;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.input.ModelData;
import org.sinew.analysis.input.MotionData;
import org.sinew.analysis.input.StudyData;
import org.sinew.analysis.kinematics.RankCheck;
import org.sinew.analysis.scaling.Scaler;
import org.sinew.analysis.torque.FitRun;
import org.sinew.analysis.torque.GivenSeries;
import org.sinew.config.Condition;
import org.sinew.config.Formula;
import org.sinew.config.Ligament;
import org.sinew.config.Load;
import org.sinew.config.MeasureLoad;
import org.sinew.config.Model;
import org.sinew.config.MuscleAnalysis;
import org.sinew.config.Quantity;
import org.sinew.config.Simulation;
import org.sinew.config.Study;
import org.sinew.config.TorqueFit;
import org.sinew.config.Track;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.config.limits.Memory;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.RunSummary;
import org.sinew.io.table.MarkerTrial;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.measure.Measures;

/**
 * Checks all that can be known before solving and that needs files or mechanics. What it is given must have passed the
 * configuration's rules. Studies share the meshes and tables that they have in common.
 */
public final class Preflight {

    private final Diagnostics diagnostics;
    private final InputCache inputs;

    /** Of the study for which this one chooses modes. */
    private final List<ElasticBody> reduced;

    public Preflight(Diagnostics diagnostics) {
        this(diagnostics, new InputCache());
    }

    /** One of several, perhaps on other threads, that share what they read. */
    public Preflight(Diagnostics diagnostics, InputCache inputs) {
        this(diagnostics, inputs, List.of());
    }

    Preflight(Diagnostics diagnostics, InputCache inputs, List<ElasticBody> reduced) {
        this.reduced = reduced;
        this.diagnostics = diagnostics;
        this.inputs = inputs;
    }

    /** Reads and checks the files that a model names. */
    public void check(Model model) {
        dataOf(model);
    }

    /** Empty if the study has an error, which is then among the diagnostics. */
    public Optional<PreparedStudy> prepare(Study study) {
        try {
            return Memory.guard(study.source(), "the study `" + study.name() + "`", () -> readAndCheck(study));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    private Optional<PreparedStudy> readAndCheck(Study study) {
        Optional<ModelData> data = dataOf(study.model());
        Optional<Study> weighed = data.flatMap(meshes -> ElasticStudy.weighed(study, meshes));
        if (weighed.isPresent()) {
            return prepare(weighed.get()).map(prepared -> prepared.scaled(study, prepared.scalings()));
        }
        if (!study.scalings().isEmpty()) {
            return data.flatMap(generic -> prepareScaled(study, generic));
        }
        if (study.kind() == Study.Kind.MODAL) {
            return data.map(meshes -> ElasticPreflight.modal(study, meshes, diagnostics));
        }
        if (study.torqueFit() != null && study.torqueFit().hasSeries()) {
            return data.flatMap(tables -> prepareSeries(study, tables));
        }
        StudyData studyData = new StudyData(study, diagnostics);
        return data.flatMap(modelData -> prepare(study, modelData, studyData));
    }

    private Optional<PreparedStudy> prepareSeries(Study written, ModelData tables) {
        Study bare = GivenSeries.studyOf(written);
        return prepare(bare, tables, new StudyData(bare, tables, diagnostics))
                .map(prepared -> prepared.scaled(written, List.of()));
    }

    private Optional<PreparedStudy> prepareScaled(Study written, ModelData generic) {
        Scaler scaler = new Scaler(
                written, generic, (study, markers) -> fit(study, markers, written.kind() != Study.Kind.SCALING));
        if (written.kind() != Study.Kind.SCALING) {
            return prepare(scaler.study()).map(prepared -> prepared.scaled(written, scaler.steps()));
        }
        Scaler.StaticPose pose = scaler.staticPose();
        return prepare(pose.study(), pose.markers()).map(prepared -> prepared.scaled(written, scaler.steps()));
    }

    private Optional<PreparedStudy> prepare(Study study, Optional<MarkerTrial> markers) {
        StudyData studyData = new StudyData(study, track -> markers.orElseThrow(), diagnostics);
        return dataOf(study.model()).flatMap(modelData -> prepare(study, modelData, studyData));
    }

    /** A scaling study fits again when it runs, and {@code warns} only then. */
    private Map<String, Double> fit(Study study, MarkerTrial markers, boolean warns) {
        Map<String, Double> results = new HashMap<>();
        prepare(study, Optional.of(markers)).ifPresent(prepared -> {
            RunSummary summary = prepared.run((time, values, status) -> {
                for (int i = 0; i < values.length && status == FrameStatus.OK; i++) {
                    results.put(prepared.columns().get(i).name(), values[i]);
                }
            });
            summary.failures().stream()
                    .filter(found -> warns || found.isError())
                    .forEach(diagnostics::add);
        });
        if (results.isEmpty()) {
            throw new DiagnosticException(
                    Code.NOT_CONVERGED,
                    study.tracks().get(0).source(),
                    "no pose was found for the static trial, so the markers cannot be placed",
                    "mend the fault that is reported with this one");
        }
        return results;
    }

    private Optional<ModelData> dataOf(Model model) {
        return ModelData.read(model, inputs, diagnostics);
    }

    private Optional<PreparedStudy> prepare(Study study, ModelData modelData, StudyData studyData) {
        formulas(study).flatMap(Formula::parts).distinct().forEach(part -> {
            if (part instanceof Formula.Column column) {
                modelData.checkCovers(column, studyData.frames(), study.source());
            }
        });
        Tree tree = new Tree(study.model().joints());
        Measures measures = MotionDrives.measures(tree, modelData, studyData);
        MotionData motion = studyData.motion();
        Study driven = motion == null
                ? study
                : new MotionDrives(study, motion, tree, diagnostics).complete(measures, studyData.frames());
        return ElasticStudy.flexes(study)
                ? new ElasticPreflight(study, driven, modelData, studyData).prepare(reduced, inputs, diagnostics)
                : checked(study, driven, modelData, studyData, measures, tree);
    }

    Optional<PreparedStudy> checked(
            Study study, Study driven, ModelData modelData, StudyData studyData, Measures measures, Tree tree) {
        return diagnostics.passes(() -> check(driven, studyData, tree, measures))
                        && diagnostics.passes(() -> ForwardPreflight.check(driven, modelData, studyData, diagnostics))
                ? Optional.of(withFit(
                        new PreparedStudy(study, driven, modelData, studyData, columns(driven, modelData, studyData))))
                : Optional.empty();
    }

    private static PreparedStudy withFit(PreparedStudy motion) {
        TorqueFit fit = motion.study().torqueFit();
        return fit == null
                ? motion
                : motion.runBy((sink, threads) -> new FitRun(motion.study(), fit, motion.columns())
                        .run(frames -> motion.run(frames, threads), sink));
    }

    private void check(Study study, StudyData studyData, Tree tree, Measures measures) {
        for (Ligament ligament : study.model().ligaments()) {
            if (ligament.slackLength() == null
                    && measures.length(ligament.length()).update(new Pose(tree)) < 1e-9) {
                diagnostics.error(
                        Code.BAD_VALUE,
                        ligament.source(),
                        "the ligament `" + ligament.name()
                                + "` has no length in the reference pose, so its strain there means nothing",
                        "move its ends apart, or give a `slack_length`");
            }
        }
        new RankCheck(study, studyData.markers(), tree, measures, diagnostics)
                .check(studyData.frames()[0]);
    }

    /** Those that can depend on time. */
    private static Stream<Formula> formulas(Study study) {
        Model model = study.model();
        return Stream.of(
                        Stream.concat(study.drives().stream(), model.constraints().stream())
                                .map(Condition::value),
                        model.measures().stream().map(Quantity::formula),
                        Stream.ofNullable(study.simulation())
                                .flatMap(simulation -> simulation.excitations().stream())
                                .map(Simulation.Excitation::value),
                        Stream.ofNullable(study.muscleAnalysis())
                                .flatMap(analysis -> analysis.activities().stream())
                                .map(MuscleAnalysis.Activity::value),
                        model.loads().stream().flatMap(Load::formulas),
                        model.measureLoads().stream().map(MeasureLoad::force),
                        Stream.ofNullable(study.torqueFit())
                                .flatMap(fit -> fit.targets().stream())
                                .flatMap(TorqueFit.Target::formulas),
                        study.goals().stream().flatMap(goal -> Stream.ofNullable(goal.value())),
                        study.tracks().stream()
                                .flatMap(track -> track.weights().stream())
                                .map(Track.Weight::value))
                .flatMap(Function.identity());
    }

    private static void checkSize(Study study, int frames, int columns) {
        String subject = "the study `" + study.name() + "`, with " + Wording.count(frames, "frame") + " of "
                + Wording.count(columns, "column") + ",";
        double cells = (double) frames * columns;
        // With `time` and `status`.
        InputLimit.COLUMNS.check(columns + 2, study.source(), subject, "split the model");
        InputLimit.RESULT_CELLS.check(
                cells, study.source(), subject, "take a longer step, or split the time among studies");
        if (study.cycles() != null || study.torqueFit() != null) {
            // These keep every frame.
            Memory.require(Double.BYTES * cells, study.source(), subject);
        }
    }

    private static List<ResultColumn> columns(Study study, ModelData modelData, StudyData studyData) {
        List<Outputs.Output> outputs = new Outputs(new Rig(study, modelData, studyData)).list();
        Set<String> names = new HashSet<>(Set.of("time", "status"));
        for (Outputs.Output output : outputs) {
            if (!names.add(output.column().name())) {
                throw new DiagnosticException(
                        Code.DUPLICATE_NAME,
                        output.source(),
                        "the results would have two columns called `"
                                + output.column().name() + "`",
                        "give this part another name");
            }
        }
        List<ResultColumn> columns =
                outputs.stream().map(Outputs.Output::column).toList();
        Cycles.check(study, columns);
        checkSize(study, studyData.frames().length, columns.size());
        return columns;
    }
}
