package org.sinew.analysis;

import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.fdk.StiffnessTerm;
import org.sinew.analysis.frame.Fault;
import org.sinew.analysis.input.ModelData;
import org.sinew.analysis.input.StudyData;
import org.sinew.config.Study;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.Scaled;

/** A study that passed every check, with its files read. Each run has a workspace of its own, so runs may overlap. */
public final class PreparedStudy {
    private final Study study;
    /** With the drives that its motion file stands for. */
    private final Study driven;

    private final ModelData modelData;
    private final StudyData studyData;
    private final List<ResultColumn> columns;
    private final Study written;
    private final List<Scaled> scalings;

    /** What runs it, if that is more than to solve its frames. */
    private final @Nullable Runner runner;

    @FunctionalInterface
    interface Runner {
        RunSummary run(FrameSink sink, int threads);
    }

    PreparedStudy(Study study, Study driven, ModelData modelData, StudyData studyData, List<ResultColumn> columns) {
        this(study, driven, modelData, studyData, columns, study, List.of(), null);
    }

    private PreparedStudy(
            Study study,
            Study driven,
            ModelData modelData,
            StudyData studyData,
            List<ResultColumn> columns,
            Study written,
            List<Scaled> scalings,
            @Nullable Runner runner) {
        this.runner = runner;
        this.written = written;
        this.scalings = scalings;
        this.driven = driven;
        this.study = study;
        this.modelData = modelData;
        this.studyData = studyData;
        this.columns = columns;
    }

    PreparedStudy scaled(Study generic, List<Scaled> steps) {
        return new PreparedStudy(study, driven, modelData, studyData, columns, generic, steps, runner);
    }

    PreparedStudy runBy(Runner other) {
        return new PreparedStudy(study, driven, modelData, studyData, columns, written, scalings, other);
    }

    /** With its model scaled. For a scaling study, this is the fit to the static trial. */
    public Study study() {
        return study;
    }

    /** As the configuration has it. */
    public Study written() {
        return written;
    }

    /** What each of the written study's scalings did. */
    public List<Scaled> scalings() {
        return scalings;
    }

    /** The model's surfaces and tables. */
    public ModelData data() {
        return modelData;
    }

    /** Those between {@code time} and {@code status}. */
    public List<ResultColumn> columns() {
        return columns;
    }

    public int frames() {
        return studyData.frames().length;
    }

    /** Solves every frame, going on after one that fails. A fit throws a {@code DiagnosticException} if it has no solution. */
    public RunSummary run(FrameSink sink) {
        return run(sink, 1);
    }

    /**
     * The same on up to so many threads, which a study of FDK with contact between meshes can use. The sink is called on
     * this thread, in the order of time.
     */
    public RunSummary run(FrameSink sink, int threads) {
        return runner == null ? solveFrames(sink, threads, Set.of()) : runner.run(sink, threads);
    }

    /** Solves the frames of an FDK study on one thread, with a stiffness that lacks these terms. */
    public RunSummary runWithout(Set<StiffnessTerm> terms, FrameSink sink) {
        return solveFrames(sink, 1, terms);
    }

    private RunSummary solveFrames(FrameSink sink, int threads, Set<StiffnessTerm> omitted) {
        long begun = System.nanoTime();
        PassivePaths paths = new PassivePaths(driven, modelData);
        long nanoseconds = System.nanoTime() - begun;
        Supplier<FrameSolver> solvers = () -> new FrameSolver(
                new Rig(paths.study, modelData, studyData).without(omitted),
                driven.kind() == Study.Kind.FORWARD_DYNAMICS
                        ? List.of()
                        : driven.model().fdkDofs());
        Tally tally = new Tally(columns, sink);
        if (threads > 1 && gainsFromBlocks()) {
            FrameBlocks blocks =
                    new FrameBlocks(studyData.frames(), columns, driven.fdk().tolerance(), solvers, tally);
            blocks.run(threads);
            return tally.summary(blocks.lastSolvedAt - begun, paths.evaluations + blocks.evaluations, paths.warnings);
        }
        FrameSolver solver = solvers.get();
        for (double time : studyData.frames()) {
            long start = System.nanoTime();
            Fault fault = solver.solve(time);
            nanoseconds += System.nanoTime() - start;
            tally.accept(time, solver.values, fault);
        }
        return tally.summary(nanoseconds, paths.evaluations + solver.evaluations(), paths.warnings);
    }

    /** Other frames are solved faster than they are written. A group's work needs all frames in turn. */
    private boolean gainsFromBlocks() {
        return driven.kind() == Study.Kind.INVERSE_DYNAMICS
                && !driven.model().fdkDofs().isEmpty()
                && !driven.model().contacts().isEmpty()
                && driven.model().groups().isEmpty()
                && frames() >= 2 * FrameBlocks.SHORTEST;
    }
}
