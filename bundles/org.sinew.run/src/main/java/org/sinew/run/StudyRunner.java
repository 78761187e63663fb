package org.sinew.run;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.MeanCycle;
import org.sinew.config.CycleRule;
import org.sinew.config.Study;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.ScaledText;
import org.sinew.io.results.StudyFindings;
import org.sinew.io.results.SummaryJson;
import org.sinew.opensim.setup.Setup;
import org.sinew.report.Report;

/** Solves one study, and makes its files. The summary comes last, and marks their folder as whole. */
final class StudyRunner implements Solver.Work {
    private final Job job;
    private final PreparedStudy prepared;
    private final List<String> names = new ArrayList<>();

    StudyRunner(Job job, PreparedStudy prepared) {
        this.job = job;
        this.prepared = prepared;
    }

    /** A setup's model is in no file that could be imported, so the setup writes it whole. */
    static boolean writesModel(PreparedStudy prepared) {
        return prepared.written().kind() == Study.Kind.SCALING
                && !Setup.matches(prepared.written().source().file());
    }

    @Override
    public Solver.Layout layout() {
        return new Solver.Layout(prepared.study().model().name(), prepared.columns(), prepared.frames());
    }

    @Override
    public RunSummary finish(FrameSink watcher, Solver.Output output) throws IOException {
        Report report = new Report(prepared, job.settings() != null);
        job.reports().forEach(report::linkTo);
        CycleRule rule = prepared.study().cycles();
        MeanCycle.Recorder recorder =
                rule == null ? null : new MeanCycle.Recorder(prepared.columns(), prepared.frames());
        RunSummary summary;
        try (ResultTable table = new ResultTable(open(output, ResultTable.FILE_NAME), prepared.columns())) {
            summary = prepared.run(
                    (time, values, status) -> {
                        table.accept(time, values, status);
                        report.accept(time, values, status);
                        watcher.accept(time, values, status);
                        if (recorder != null) {
                            recorder.accept(time, values, status);
                        }
                    },
                    job.threads());
        }
        MeanCycle mean = null;
        if (rule != null && recorder != null) {
            MeanCycle found = recorder.average(rule);
            summary = summary.with(new RunSummary.CycleCuts(
                    found.cycles().cuts(), found.cycles().doubts(rule)));
            mean = found.cycles().count() == 0 ? null : found;
        }
        if (mean != null) {
            mean.write(open(output, MeanCycle.FILE_NAME));
        }
        if (writesModel(prepared)) {
            try (Writer out = open(output, ScaledText.FILE_NAME)) {
                out.write(ScaledText.of(prepared.written().model(), prepared.scalings(), job.folder()));
            }
        }
        writeFindings(summary.findings(), output);
        try (Writer out = open(output, Report.FILE_NAME)) {
            report.write(out, prepared.written(), job.settings(), summary, mean);
        }
        List<String> beside = List.copyOf(names);
        try (Writer out = open(output, SummaryJson.FILE_NAME)) {
            SummaryJson.write(out, prepared.study(), prepared.columns(), summary, job.pedigree(), job.folder(), beside);
        }
        return summary;
    }

    private void writeFindings(@Nullable StudyFindings findings, Solver.Output output) throws IOException {
        if (findings != null) {
            for (String name : findings.files()) {
                try (Writer out = open(output, name)) {
                    findings.write(
                            name,
                            out,
                            new StudyFindings.Context(prepared.written(), prepared.scalings(), job.folder()));
                }
            }
        }
    }

    private Writer open(Solver.Output output, String name) throws IOException {
        names.add(name);
        return new BufferedWriter(new OutputStreamWriter(output.open(name), StandardCharsets.UTF_8));
    }
}
