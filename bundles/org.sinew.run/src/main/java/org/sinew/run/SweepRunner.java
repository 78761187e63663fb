package org.sinew.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.sweep.InOrder;
import org.sinew.config.Sweep;
import org.sinew.dsl.ide.check.SweepCheck;
import org.sinew.dsl.ide.check.SweepMessages;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.Pedigree;
import org.sinew.io.results.RunRow;
import org.sinew.io.results.SummaryJson;
import org.sinew.io.results.SweepTable;
import org.sinew.io.results.SweepTotals;
import org.sinew.report.Report;
import org.sinew.report.SweepReport;

/** Solves a sweep into its folder. Runs are gathered in their order, so no result depends on the number of threads. */
final class SweepRunner {
    private final Sweep sweep;
    private final Workload workload;
    private final Path folder;
    private final RunListener listener;
    private final SweepTotals totals;
    private final SweepReport report;
    private final SweepMessages messages;
    private final Set<Inputs.Entry> inputs = new LinkedHashSet<>();
    private int reused;
    private double solveSeconds;
    private boolean crashShown;

    SweepRunner(Sweep sweep, Workload workload, Path folder, RunListener listener) {
        this.workload = workload;
        this.sweep = sweep;
        this.folder = folder;
        this.listener = listener;
        totals = new SweepTotals(sweep);
        report = new SweepReport(sweep);
        messages = new SweepMessages(sweep, listener::report);
    }

    /** Empty if the sweep could not start. */
    Optional<Completion> run(Solver solver, boolean force) {
        if (!new SweepCheck(sweep, new InputCache(), listener).canStart()) {
            listener.sweepNotStarted(sweep.name());
            return Optional.empty();
        }
        long start = System.nanoTime();
        try {
            solveAndWrite(solver, force);
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(folder, sweep.source(), e);
        } catch (UncheckedIOException e) {
            throw StagedFiles.cannotWrite(folder, sweep.source(), Objects.requireNonNull(e.getCause()));
        }
        messages.heldBack().forEach(listener::note);
        int failed = totals.runs(RunRow.Status.FAILED);
        int unsolved = totals.runs(RunRow.Status.UNSOLVED_FRAMES);
        double seconds = (System.nanoTime() - start) / 1e9;
        listener.sweepSolved(new RunListener.SweepSolved(
                sweep.name(), folder, sweep.runs().size(), reused, unsolved, failed, seconds));
        if (failed > 0) {
            return Optional.of(Completion.FAULT);
        }
        return Optional.of(unsolved > 0 ? Completion.UNSOLVED_FRAMES : Completion.DONE);
    }

    /** Of all the runs so far. */
    Inputs inputs() {
        return new Inputs(List.copyOf(inputs));
    }

    private void solveAndWrite(Solver solver, boolean force) throws IOException {
        try (StagedFiles files = new StagedFiles(folder)) {
            EarlierRuns earlierRuns = new EarlierRuns(
                    folder,
                    files,
                    () -> listener.note(sweep.name() + ": waiting for another command that writes to " + folder));
            RunSolver runs = new RunSolver(sweep, workload.lineage(), earlierRuns, solver, force);
            Runnable progress = listener.progress(sweep.runs().size(), "runs");
            try (SweepTable table = new SweepTable(files.stage(SweepTable.FILE_NAME), sweep)) {
                InOrder.run(sweep.runs().size(), solver::capacity, runs::solve, outcome -> {
                    table.add(outcome.row());
                    gather(outcome);
                    progress.run();
                });
            }
            try (Writer out = files.stage(Report.FILE_NAME)) {
                report.write(out, totals);
            }
            List<String> names = files.names();
            try (Writer out = files.stage(SummaryJson.FILE_NAME)) {
                totals.writeSummary(
                        out, solveSeconds, new Pedigree(workload.originOf(sweep), null, inputs()), folder, names);
            }
            earlierRuns.replace();
        }
    }

    private void gather(RunSolver.Outcome outcome) {
        inputs.addAll(outcome.inputs().entries());
        RunRow row = outcome.row();
        RunSolver.Results results = outcome.results();
        totals.add(row);
        report.add(row, results == null ? null : results.trace());
        messages.add(row.number() - 1, row.settings(), outcome.diagnostics());
        if (results != null) {
            totals.learn(results.model(), results.columns());
            reused += results.reused() ? 1 : 0;
            solveSeconds += results.solveSeconds();
        }
        if (outcome.crash() != null && !crashShown) {
            crashShown = true;
            listener.runCrashed(sweep.name(), sweep.describe(row.number() - 1, row.settings()), outcome.crash());
        }
    }
}
