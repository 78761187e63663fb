package org.sinew.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.MeanCycle;
import org.sinew.config.CycleRule;
import org.sinew.config.Study;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.Pedigree;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.ScaledText;
import org.sinew.io.results.StudyFindings;
import org.sinew.io.results.SummaryJson;
import org.sinew.opensim.setup.Setup;
import org.sinew.report.Report;

/** Solves one study into its folder. The summary comes last, and marks the folder as whole. */
final class StudyRunner {
    private final PreparedStudy prepared;
    private final @Nullable String settings;
    private final Pedigree pedigree;
    private final List<String> reports;
    private final Runnable whenStaged;

    private StudyRunner(
            PreparedStudy prepared,
            @Nullable String settings,
            Pedigree pedigree,
            List<String> reports,
            Runnable whenStaged) {
        this.reports = reports;
        this.prepared = prepared;
        this.settings = settings;
        this.pedigree = pedigree;
        this.whenStaged = whenStaged;
    }

    /**
     * {@code reports} names those that compare it, for its page to link to. {@code watcher} sees every frame. If {@code
     * whenStaged} fails, which writes what belongs elsewhere, the folder stays as it was.
     */
    static RunSummary run(
            PreparedStudy prepared,
            Pedigree pedigree,
            List<String> reports,
            Path folder,
            int threads,
            FrameSink watcher,
            Runnable whenStaged) {
        return new StudyRunner(prepared, null, pedigree, reports, whenStaged).into(folder, threads, watcher);
    }

    /** {@code settings} gives the swept values, for its report. */
    static RunSummary runOfSweep(
            PreparedStudy prepared, String settings, Pedigree pedigree, Path folder, FrameSink watcher) {
        return new StudyRunner(prepared, settings, pedigree, List.of(), () -> {}).into(folder, 1, watcher);
    }

    /** A setup's model is in no file that could be imported, so the setup writes it whole. */
    static boolean writesModel(PreparedStudy prepared) {
        return prepared.written().kind() == Study.Kind.SCALING
                && !Setup.matches(prepared.written().source().file());
    }

    private RunSummary into(Path folder, int threads, FrameSink watcher) {
        try {
            return solveAndWrite(folder, threads, watcher);
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(folder, prepared.study().source(), e);
        } catch (UncheckedIOException e) {
            throw StagedFiles.cannotWrite(folder, prepared.study().source(), Objects.requireNonNull(e.getCause()));
        }
    }

    private void writeFindings(@Nullable StudyFindings findings, StagedFiles files, Path folder) throws IOException {
        if (findings != null) {
            for (String name : findings.files()) {
                try (Writer out = files.stage(name)) {
                    findings.write(
                            name, out, new StudyFindings.Context(prepared.written(), prepared.scalings(), folder));
                }
            }
        }
    }

    private RunSummary solveAndWrite(Path folder, int threads, FrameSink watcher) throws IOException {
        Report report = new Report(prepared, settings != null);
        reports.forEach(report::linkTo);
        CycleRule rule = prepared.study().cycles();
        MeanCycle.Recorder recorder =
                rule == null ? null : new MeanCycle.Recorder(prepared.columns(), prepared.frames());
        try (StagedFiles files = new StagedFiles(folder)) {
            RunSummary summary;
            try (ResultTable table = new ResultTable(files.stage(ResultTable.FILE_NAME), prepared.columns())) {
                summary = prepared.run(
                        (time, values, status) -> {
                            table.accept(time, values, status);
                            report.accept(time, values, status);
                            watcher.accept(time, values, status);
                            if (recorder != null) {
                                recorder.accept(time, values, status);
                            }
                        },
                        threads);
            }
            MeanCycle mean = null;
            if (rule != null && recorder != null) {
                MeanCycle found = recorder.average(rule);
                summary = summary.with(new RunSummary.CycleCuts(
                        found.cycles().cuts(), found.cycles().doubts(rule)));
                mean = found.cycles().count() == 0 ? null : found;
            }
            if (mean != null) {
                mean.write(files.stage(MeanCycle.FILE_NAME));
            }
            if (writesModel(prepared)) {
                try (Writer out = files.stage(ScaledText.FILE_NAME)) {
                    out.write(ScaledText.of(prepared.written().model(), prepared.scalings(), folder));
                }
            }
            writeFindings(summary.findings(), files, folder);
            try (Writer out = files.stage(Report.FILE_NAME)) {
                report.write(out, prepared.written(), settings, summary, mean);
            }
            List<String> names = files.names();
            try (Writer out = files.stage(SummaryJson.FILE_NAME)) {
                SummaryJson.write(out, prepared.study(), prepared.columns(), summary, pedigree, folder, names);
            }
            EarlierRuns earlier = new EarlierRuns(folder, files, () -> {});
            whenStaged.run();
            earlier.replace();
            return summary;
        }
    }
}
