package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Sweep;

/** Adds up the runs of a sweep, for its {@code summary.json} and its report. */
public final class SweepTotals {
    private final Sweep sweep;
    private final Map<RunRow.Status, Integer> runs = new EnumMap<>(RunRow.Status.class);
    private final Map<Sweep.Summary, ResultColumn> summarised = new HashMap<>();
    private String model = "";
    private long frames;
    private long framesFailed;

    public SweepTotals(Sweep sweep) {
        this.sweep = sweep;
    }

    public void add(RunRow row) {
        runs.merge(row.status(), 1, Integer::sum);
        frames += row.frames();
        framesFailed += row.framesFailed();
    }

    /** Only a run that has results can tell the model's name and the summaries' units. */
    public void learn(String modelName, List<ResultColumn> columns) {
        model = modelName;
        for (Sweep.Summary summary : sweep.summaries()) {
            columns.stream()
                    .filter(column -> column.name().equals(summary.column()))
                    .forEach(column -> summarised.putIfAbsent(summary, column));
        }
    }

    public int runs(RunRow.Status status) {
        return runs.getOrDefault(status, 0);
    }

    /** Empty if no run had it. */
    public Optional<ResultColumn> columnOf(Sweep.Summary summary) {
        return Optional.ofNullable(summarised.get(summary));
    }

    /** Adds the fields that do not depend on timing, units aside, to the object that is open. */
    public void writeOutcome(JsonGenerator json) throws IOException {
        json.writeStringField("study", sweep.name());
        json.writeStringField("model", model);
        json.writeNumberField("runs", sweep.runs().size());
        for (RunRow.Status status : RunRow.Status.values()) {
            json.writeNumberField("runs_" + status.id(), runs(status));
        }
        json.writeNumberField("frames", frames);
        json.writeNumberField("frames_failed", framesFailed);
    }

    public void writeSummary(Writer out, double solveSeconds) throws IOException {
        writeSummary(out, solveSeconds, null, Path.of(""));
    }

    /** With the origin of the results in {@code folder}. */
    public void writeSummary(Writer out, double solveSeconds, @Nullable Origin origin, Path folder) throws IOException {
        writeSummary(out, solveSeconds, new Pedigree(origin, null, Inputs.NONE), folder, List.of());
    }

    /** {@code files} are those that were written beside it. */
    public void writeSummary(Writer out, double solveSeconds, Pedigree pedigree, Path folder, List<String> files)
            throws IOException {
        try (JsonGenerator json = SummaryJson.indented(out)) {
            json.writeStartObject();
            writeOutcome(json);
            json.writeNumberField("solve_seconds", solveSeconds);
            pedigree.write(json, folder, files);
            json.writeObjectFieldStart("units");
            for (Sweep.Parameter parameter : sweep.parameters()) {
                json.writeStringField(parameter.name(), parameter.unit());
            }
            for (Sweep.Summary summary : sweep.summaries()) {
                json.writeStringField(
                        summary.name(),
                        columnOf(summary).map(ResultColumn::unit).orElse(null));
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }
}
