package org.sinew.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.analysis.compare.Verdict;
import org.sinew.config.ReportPlan;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.Pedigree;
import org.sinew.io.results.SummaryJson;
import org.sinew.report.ComparisonReport;
import org.sinew.report.Report;

/** Writes a {@code report} into its folder, from the results of its studies. */
final class ReportRunner {
    private final PreparedReport report;
    private final ReportPlan plan;
    private final Workload workload;
    private final Path out;
    private final RunListener listener;

    ReportRunner(PreparedReport report, Workload workload, Path out, RunListener listener) {
        this.workload = workload;
        this.report = report;
        this.plan = report.plan();
        this.out = out;
        this.listener = listener;
    }

    /** Only the studies in {@code fresh} have results: what other folders hold is from another model. */
    Completion run(Map<String, Inputs> fresh, int threads) {
        List<String> missing = plan.studies().stream()
                .filter(study -> !fresh.containsKey(study))
                .toList();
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
            List<Inputs.Entry> inputs =
                    new ArrayList<>(workload.lineage().inputsOf(plan).entries());
            plan.studies()
                    .forEach(study ->
                            inputs.addAll(fresh.getOrDefault(study, Inputs.NONE).entries()));
            write(verdicts, new Pedigree(workload.originOf(plan), null, new Inputs(inputs)), folder);
            listener.reportWritten(plan.name(), folder, verdicts.size());
            return Completion.DONE;
        } catch (RuntimeException e) {
            listener.stopped(plan.name(), e);
            return Completion.FAULT;
        }
    }

    private void write(List<Verdict> verdicts, Pedigree pedigree, Path folder) {
        try (StagedFiles files = new StagedFiles(folder)) {
            Verdict.write(files.stage(Verdict.FILE_NAME), verdicts);
            try (Writer page = files.stage(Report.FILE_NAME)) {
                ComparisonReport.write(page, plan, verdicts);
            }
            List<String> names = files.names();
            try (Writer summary = files.stage(SummaryJson.FILE_NAME)) {
                SummaryJson.writeOfReport(summary, plan.name(), pedigree, folder, names);
            }
            new EarlierRuns(folder, files, () -> {}).replace();
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(folder, plan.source(), e);
        } catch (UncheckedIOException e) {
            throw StagedFiles.cannotWrite(folder, plan.source(), Objects.requireNonNull(e.getCause()));
        }
    }
}
