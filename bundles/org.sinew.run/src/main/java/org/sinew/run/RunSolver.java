package org.sinew.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.analysis.sweep.Summaries;
import org.sinew.config.Study;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.Pedigree;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.RunRow;
import org.sinew.io.results.RunSummary;
import org.sinew.report.Trace;

/** Brings the folder of one run of a sweep up to date. Several threads use it at once. */
final class RunSolver {
    /** What the sweep needs of a run that has results. */
    record Results(String model, List<ResultColumn> columns, Trace trace, boolean reused, double solveSeconds) {}

    /** A {@code crash} is a fault that is not the input's. */
    record Outcome(
            RunRow row,
            Inputs inputs,
            List<Diagnostic> diagnostics,
            @Nullable Results results,
            @Nullable Throwable crash) {}

    private final Sweep sweep;
    private final Lineage lineage;
    private final EarlierRuns earlierRuns;
    private final Solver solver;
    private final boolean force;
    private final String build;
    private final InputCache inputs = new InputCache();
    private final Fingerprints fingerprints = new Fingerprints();

    RunSolver(Sweep sweep, Lineage lineage, EarlierRuns earlierRuns, Solver solver, boolean force) throws IOException {
        this.solver = solver;
        this.lineage = lineage;
        this.sweep = sweep;
        this.earlierRuns = earlierRuns;
        this.force = force;
        this.build = Build.identity();
    }

    /**
     * A run that fails gets no folder, so that its earlier results cannot pass for its present ones. A write that fails
     * ends the sweep instead, since a full disk is no reason to give those up.
     */
    Outcome solve(int index) {
        Sweep.Run run = sweep.runs().get(index);
        Study study = run.study();
        Map<Path, String> files = study == null ? Map.of() : fingerprints.filesOf(study);
        Map<Path, String> digests = new LinkedHashMap<>(fingerprints.filesOf(run.absorbed()));
        digests.putAll(files);
        Inputs read = lineage.inputsWith(digests);
        Diagnostics diagnostics = new Diagnostics();
        run.diagnostics().forEach(diagnostics::add);
        Throwable crash = null;
        try {
            if (study != null) {
                Pedigree pedigree = new Pedigree(null, fingerprints.of(study), read);
                Path folder = earlierRuns.folderOf(index + 1).path;
                Job job = new Job(study, files, pedigree, folder, sweep.describe(run.settings()), List.of(), 1);
                Optional<Outcome> outcome = update(index + 1, run.settings(), job, diagnostics);
                if (outcome.isPresent()) {
                    return outcome.get();
                }
            }
        } catch (ClusterException | CancellationException e) {
            throw e;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (DiagnosticException e) {
            if (e.diagnostic().code() == Code.CANNOT_WRITE) {
                throw e;
            }
            diagnostics.add(e.diagnostic());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            crash = e;
        }
        if (StagedFiles.isInterrupted()) {
            throw new CancellationException();
        }
        List<Double> none = Collections.nCopies(sweep.summaries().size(), Double.NaN);
        String message = crash == null ? firstError(diagnostics) : "stopped by " + crash;
        return new Outcome(
                new RunRow(index + 1, run.settings(), RunRow.Status.FAILED, 0, 0, none, message),
                read,
                diagnostics.list(),
                null,
                crash);
    }

    private boolean hasRoom(int number, Diagnostics diagnostics) {
        RunFolder target = earlierRuns.folderOf(number);
        try {
            target.requireRoom();
            return true;
        } catch (IOException e) {
            diagnostics.add(
                    StagedFiles.cannotWrite(target.path, sweep.source(), e).diagnostic());
            return false;
        }
    }

    /** Empty if the run has an error. */
    private Optional<Outcome> update(int number, List<Sweep.Setting> settings, Job job, Diagnostics diagnostics)
            throws IOException {
        String key = Fingerprints.ofText(
                build + " " + job.settings() + " " + job.pedigree().fingerprint());
        Optional<RunFolder> offered = force ? Optional.empty() : earlierRuns.take(key, number);
        Optional<List<Diagnostic>> earlier = offered.flatMap(folder -> folder.finished(key, job.study()));
        // A run that is kept is only checked, which needs no cluster.
        Optional<Solver.Work> work = (earlier.isPresent() ? new ThreadSolver(1) : solver)
                .begin(job, found -> new Preflight(found, inputs).prepare(job.study()), diagnostics);
        if (work.isEmpty() || !hasRoom(number, diagnostics)) {
            return Optional.empty();
        }
        Solver.Layout layout = work.get().layout();
        Summaries summaries = new Summaries(sweep.summaries(), layout.columns());
        Trace trace = new Trace(layout.columns(), layout.frames());
        int[] failed = {0};
        FrameSink sink = (time, values, status) -> {
            summaries.accept(time, values, status);
            trace.accept(time, values, status);
            failed[0] += status == FrameStatus.OK ? 0 : 1;
        };
        double seconds = 0;
        if (earlier.isPresent()) {
            ResultTable.replay(offered.orElseThrow().path.resolve(ResultTable.FILE_NAME), sink);
            earlier.get().forEach(diagnostics::add);
            earlierRuns.keep(offered.orElseThrow(), number);
            earlierRuns.restate(offered.orElseThrow(), number, job.pedigree().inputs());
        } else {
            RunFolder target = earlierRuns.vacantFor(number);
            RunSummary summary = new StudyFolder(target.path, job.study().source()).fill(work.get(), sink, () -> {});
            target.finish(key, job.study(), summary.diagnostics());
            earlierRuns.keep(target, number);
            summary.diagnostics().forEach(diagnostics::add);
            seconds = summary.solveSeconds();
        }
        RunRow.Status status = failed[0] == 0 ? RunRow.Status.OK : RunRow.Status.UNSOLVED_FRAMES;
        return Optional.of(new Outcome(
                new RunRow(
                        number,
                        settings,
                        status,
                        layout.frames(),
                        failed[0],
                        summaries.results(),
                        firstError(diagnostics)),
                job.pedigree().inputs(),
                diagnostics.list(),
                new Results(layout.model(), layout.columns(), trace, earlier.isPresent(), seconds),
                null));
    }

    private static String firstError(Diagnostics diagnostics) {
        return diagnostics.list().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .findFirst()
                .orElse("");
    }
}
