package org.sinew.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.analysis.sweep.InOrder;
import org.sinew.config.ReportPlan;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.Pedigree;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.ScaledText;
import org.sinew.opensim.setup.Recording;

/** Solves the studies of a workload, then its sweeps, then its reports. A fault in one does not stop the others. */
public final class Runner {
    private final Workload workload;
    private final Path out;
    private final RunListener listener;

    /** The studies whose folders hold the results of this run, and what those were made from. */
    private final Map<String, Inputs> written = new HashMap<>();

    /** Each gets a folder of its name in {@code out}. */
    public Runner(Workload workload, Path out, RunListener listener) {
        this.workload = workload;
        this.out = out;
        this.listener = listener;
    }

    /** {@code force} solves even those runs of a sweep that are finished and unchanged. */
    public Completion run(int threads, boolean force) {
        return run(new ThreadSolver(threads), threads, force);
    }

    /** The {@code threads} write the reports, and tell how many the studies may use, wherever those are solved. */
    public Completion run(Solver solver, int threads, boolean force) {
        Completion completion = runStudies(solver, threads);
        for (Sweep sweep : workload.sweeps()) {
            completion = completion.worse(run(sweep, solver, force));
        }
        for (PreparedReport report : workload.reports()) {
            completion = completion.worse(new ReportRunner(report, workload, out, listener).run(written, threads));
        }
        return completion;
    }

    private Completion run(Sweep sweep, Solver solver, boolean force) {
        try {
            SweepRunner runner = new SweepRunner(sweep, workload, out.resolve(sweep.name()), listener);
            Optional<Completion> completion = runner.run(solver, force);
            completion.ifPresent(unused -> written.put(sweep.name(), runner.inputs()));
            return completion.orElse(Completion.FAULT);
        } catch (RuntimeException | Error e) {
            listener.sweepStopped(sweep.name(), e);
            return Completion.FAULT;
        }
    }

    private Completion runStudies(Solver solver, int threads) {
        List<PreparedStudy> studies = workload.studies();
        Runnable progress = listener.progress(
                studies.stream().mapToLong(PreparedStudy::frames).sum(), "frames");
        List<Completion> completions = new ArrayList<>();
        InOrder.run(
                studies.size(),
                solver::capacity,
                i -> solve(studies.get(i), solver, Math.max(1, threads / studies.size()), progress),
                outcome -> completions.add(outcome.get()));
        return completions.stream().reduce(Completion.DONE, Completion::worse);
    }

    /** Returns what tells the outcome, so that studies can be told in the order of the file. */
    private Supplier<Completion> solve(PreparedStudy study, Solver solver, int threads, Runnable progress) {
        String name = study.study().name();
        Path folder = out.resolve(name);
        List<String> comparedIn = workload.reports().stream()
                .map(PreparedReport::plan)
                .filter(report -> report.studies().contains(name))
                .map(ReportPlan::name)
                .toList();
        try {
            Optional<Recording> recording = Optional.ofNullable(workload.setup())
                    .map(setup -> setup.record(name, study.columns(), study.scalings()));
            Pedigree pedigree = workload.lineage().of(study.written(), workload.originOf(study.study()));
            List<Path> files = new ArrayList<>(
                    StudyRunner.writesModel(study) ? List.of(folder.resolve(ScaledText.FILE_NAME)) : List.of());
            Job job = new Job(
                    study.written(),
                    workload.lineage().filesOf(study.written()),
                    pedigree,
                    folder,
                    null,
                    comparedIn,
                    threads);
            // Its warnings were told when it was loaded.
            Solver.Work work = solver.begin(job, unused -> Optional.of(study), new Diagnostics())
                    .orElseThrow();
            RunSummary summary = new StudyFolder(folder, study.study().source())
                    .fill(
                            work,
                            (time, values, status) -> {
                                progress.run();
                                recording.ifPresent(own -> own.accept(time, values, status));
                            },
                            () -> recording.ifPresent(own -> files.addAll(own.write())));
            return () -> {
                written.put(name, pedigree.inputs());
                summary.diagnostics().forEach(listener::report);
                listener.studySolved(new RunListener.StudySolved(name, folder, summary, files));
                return summary.framesFailed() == 0 ? Completion.DONE : Completion.UNSOLVED_FRAMES;
            };
        } catch (RuntimeException | Error e) {
            return () -> {
                listener.stopped(name, e);
                return Completion.FAULT;
            };
        }
    }
}
