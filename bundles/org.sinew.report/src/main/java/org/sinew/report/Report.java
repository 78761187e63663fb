package org.sinew.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Study;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.SummaryJson;

/** Collects a run's frames, then writes its page. */
public final class Report implements FrameSink {
    public static final String FILE_NAME = "report.html";

    private final List<ResultColumn> columns;
    private final ThinnedFrames frames;

    public Report(List<ResultColumn> columns, int frames) {
        this.columns = List.copyOf(columns);
        this.frames = new ThinnedFrames(frames, columns.size());
    }

    @Override
    public void accept(double time, double[] values, FrameStatus status) {
        frames.accept(time, values, status);
    }

    /** {@code runOfSweep} gives the swept values of this run, or is null for a study that has no sweep. */
    public void write(Writer out, Study study, @Nullable String runOfSweep, RunSummary summary) throws IOException {
        Page.write(out, ResultTable.FILE_NAME, List.of("page.js", "charts.js", "report.js"), json -> {
            SummaryJson.writeOutcome(json, study, summary);
            json.writeStringField("run_of_sweep", runOfSweep);
            json.writeNumberField("frames_per_stretch", frames.framesPerStretch());
            double[] times = frames.times();
            json.writeFieldName("times");
            json.writeArray(times, 0, times.length);
            json.writeArrayFieldStart("statuses");
            for (FrameStatus status : frames.statuses()) {
                json.writeString(status.id());
            }
            json.writeEndArray();
            Page.writeCharts(
                    json, columns, column -> series -> Page.writeFloats(series, "floats", frames.column(column)));
        });
    }
}
