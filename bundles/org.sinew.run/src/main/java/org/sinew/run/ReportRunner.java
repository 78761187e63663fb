package org.sinew.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.analysis.compare.Verdict;
import org.sinew.config.ReportPlan;
import org.sinew.io.StagedFiles;
import org.sinew.report.ComparisonReport;
import org.sinew.report.Report;

/** Writes a {@code report} into its folder, from the results of its studies. */
final class ReportRunner {
    private final PreparedReport report;
    private final ReportPlan plan;
    private final Path out;
    private final RunListener listener;

    ReportRunner(PreparedReport report, Path out, RunListener listener) {
        this.report = report;
        this.plan = report.plan();
        this.out = out;
        this.listener = listener;
    }

    /** Only the studies in {@code fresh} have results: what other folders hold is from another model. */
    Completion run(Set<String> fresh, int threads) {
        List<String> missing =
                plan.studies().stream().filter(study -> !fresh.contains(study)).toList();
        if (!missing.isEmpty()) {
            listener.reportSkipped(plan.name(), missing);
            return Completion.FAULT;
        }
        try {
            List<Verdict> verdicts = report.evaluate(out, threads);
            verdicts.stream()
                    .flatMap(verdict -> verdict.warnings().stream())
                    .distinct()
                    .forEach(listener::report);
            Path folder = out.resolve(plan.name());
            write(verdicts, folder);
            listener.reportWritten(plan.name(), folder, verdicts.size());
            return Completion.DONE;
        } catch (RuntimeException e) {
            listener.stopped(plan.name(), e);
            return Completion.FAULT;
        }
    }

    private void write(List<Verdict> verdicts, Path folder) {
        try (StagedFiles files = new StagedFiles(folder)) {
            Verdict.write(files.stage(Verdict.FILE_NAME), verdicts);
            try (Writer page = files.stage(Report.FILE_NAME)) {
                ComparisonReport.write(page, plan, verdicts);
            }
            files.commit();
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(folder, plan.source(), e);
        } catch (UncheckedIOException e) {
            throw StagedFiles.cannotWrite(folder, plan.source(), Objects.requireNonNull(e.getCause()));
        }
    }
}
