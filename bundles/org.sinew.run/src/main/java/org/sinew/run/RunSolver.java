package org.sinew.run;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.analysis.sweep.Summaries;
import org.sinew.config.Study;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;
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
            List<Diagnostic> diagnostics,
            @Nullable Results results,
            @Nullable Throwable crash) {}

    private final Sweep sweep;
    private final EarlierRuns earlierRuns;
    private final boolean force;
    private final String build;
    private final InputCache inputs = new InputCache();
    private final Fingerprints fingerprints = new Fingerprints();

    RunSolver(Sweep sweep, EarlierRuns earlierRuns, boolean force) throws IOException {
        this.sweep = sweep;
        this.earlierRuns = earlierRuns;
        this.force = force;
        this.build = Build.identity();
    }

    /** A run that fails loses its earlier results, which would otherwise pass for its present ones. */
    Outcome solve(int index) {
        Sweep.Run run = sweep.runs().get(index);
        RunFolder target = earlierRuns.folderOf(index + 1);
        Diagnostics diagnostics = new Diagnostics();
        run.diagnostics().forEach(diagnostics::add);
        Throwable crash = null;
        try {
            Study study = run.study();
            if (study != null) {
                String fingerprint = fingerprints.of(study);
                String key = Fingerprints.ofText(build + " " + sweep.describe(run.settings()) + " " + fingerprint);
                Optional<PreparedStudy> prepared = new Preflight(diagnostics, inputs).prepare(study);
                if (prepared.isPresent()) {
                    return update(index, run.settings(), prepared.get(), key, fingerprint, diagnostics);
                }
            }
        } catch (IOException e) {
            diagnostics.add(
                    StagedFiles.cannotWrite(target.path, sweep.source(), e).diagnostic());
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
        } catch (RuntimeException | OutOfMemoryError | StackOverflowError e) {
            crash = e;
        }
        if (StagedFiles.isInterrupted()) {
            throw new CancellationException();
        }
        try {
            earlierRuns.vacate(index + 1);
            target.remove();
        } catch (IOException e) {
            diagnostics.add(
                    StagedFiles.cannotWrite(target.path, sweep.source(), e).diagnostic());
        }
        List<Double> none = Collections.nCopies(sweep.summaries().size(), Double.NaN);
        String message = crash == null ? firstError(diagnostics) : "stopped by " + crash;
        return new Outcome(
                new RunRow(index + 1, run.settings(), RunRow.Status.FAILED, 0, 0, none, message),
                diagnostics.list(),
                null,
                crash);
    }

    private Outcome update(
            int index,
            List<Sweep.Setting> settings,
            PreparedStudy prepared,
            String key,
            String fingerprint,
            Diagnostics diagnostics)
            throws IOException {
        earlierRuns.bring(key, index + 1);
        RunFolder target = earlierRuns.folderOf(index + 1);
        Summaries summaries = new Summaries(sweep.summaries(), prepared.columns());
        Trace trace = new Trace(prepared.columns(), prepared.frames());
        int[] failed = {0};
        FrameSink sink = (time, values, status) -> {
            summaries.accept(time, values, status);
            trace.accept(time, values, status);
            failed[0] += status == FrameStatus.OK ? 0 : 1;
        };
        Optional<List<Diagnostic>> earlier = force ? Optional.empty() : target.finished(key, prepared.study());
        double seconds = 0;
        if (earlier.isPresent()) {
            ResultTable.replay(target.path.resolve(ResultTable.FILE_NAME), sink);
            earlier.get().forEach(diagnostics::add);
        } else {
            target.claim();
            RunSummary summary =
                    StudyRunner.runOfSweep(prepared, sweep.describe(settings), fingerprint, target.path, sink);
            target.finish(key, prepared.study(), summary.diagnostics());
            summary.diagnostics().forEach(diagnostics::add);
            seconds = summary.solveSeconds();
        }
        RunRow.Status status = failed[0] == 0 ? RunRow.Status.OK : RunRow.Status.UNSOLVED_FRAMES;
        return new Outcome(
                new RunRow(
                        index + 1,
                        settings,
                        status,
                        prepared.frames(),
                        failed[0],
                        summaries.results(),
                        firstError(diagnostics)),
                diagnostics.list(),
                new Results(prepared.study().model().name(), prepared.columns(), trace, earlier.isPresent(), seconds),
                null);
    }

    private static String firstError(Diagnostics diagnostics) {
        return diagnostics.list().stream()
                .filter(Diagnostic::isError)
                .map(Diagnostic::message)
                .findFirst()
                .orElse("");
    }
}
