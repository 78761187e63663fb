package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;

/** Writes a study's outcome for programs to read. */
public final class SummaryJson {
    public static final String FILE_NAME = "summary.json";

    public static final String CYCLE_TIMES = "cycle_times";

    private static final Pattern INPUTS = Pattern.compile("(?s)\n  \"" + Inputs.KEY + "\": \\[(?:]|.*?\n  ])");

    private SummaryJson() {}

    public static void write(Writer out, Study study, List<ResultColumn> columns, RunSummary summary)
            throws IOException {
        write(out, study, columns, summary, null, null, Path.of(""));
    }

    /** With what tells which model gave the results in {@code folder}. A sweep has one origin for all its runs. */
    public static void write(
            Writer out,
            Study study,
            List<ResultColumn> columns,
            RunSummary summary,
            @Nullable String fingerprint,
            @Nullable Origin origin,
            Path folder)
            throws IOException {
        write(out, study, columns, summary, new Pedigree(origin, fingerprint, Inputs.NONE), folder, List.of());
    }

    /** {@code files} are those that were written beside it. */
    public static void write(
            Writer out,
            Study study,
            List<ResultColumn> columns,
            RunSummary summary,
            Pedigree pedigree,
            Path folder,
            List<String> files)
            throws IOException {
        try (JsonGenerator json = indented(out)) {
            json.writeStartObject();
            writeOutcome(json, study, summary);
            pedigree.write(json, folder, files);
            json.writeObjectFieldStart("units");
            json.writeStringField("time", "s");
            for (ResultColumn column : columns) {
                json.writeStringField(column.name(), column.unit());
            }
            json.writeEndObject();
            writeGroups(json, columns);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** The summary of a {@code report}. */
    public static void writeOfReport(Writer out, String name, Pedigree pedigree, Path folder, List<String> files)
            throws IOException {
        try (JsonGenerator json = indented(out)) {
            json.writeStartObject();
            json.writeStringField("report", name);
            pedigree.write(json, folder, files);
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    /** The text of a summary as it would have been written with other inputs. */
    public static String withInputs(String summary, Inputs inputs) throws IOException {
        StringWriter object = new StringWriter();
        try (JsonGenerator json = indented(object)) {
            json.writeStartObject();
            inputs.write(json);
            json.writeEndObject();
        }
        String field = object.toString().substring(1, object.getBuffer().length() - "\n}".length());
        return INPUTS.matcher(summary).replaceFirst(Matcher.quoteReplacement(field));
    }

    private static void writeGroups(JsonGenerator json, List<ResultColumn> columns) throws IOException {
        Map<ResultColumn.Group, List<String>> groups = new EnumMap<>(ResultColumn.Group.class);
        columns.forEach(column -> groups.computeIfAbsent(column.group(), unused -> new ArrayList<>())
                .add(column.name()));
        json.writeObjectFieldStart("groups");
        for (Map.Entry<ResultColumn.Group, List<String>> group : groups.entrySet()) {
            json.writeFieldName(group.getKey().id());
            json.writeArray(
                    group.getValue().toArray(String[]::new), 0, group.getValue().size());
        }
        json.writeEndObject();
    }

    static JsonGenerator indented(Writer out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        Separators separators = Separators.createDefaultInstance()
                .withObjectFieldValueSpacing(Separators.Spacing.AFTER)
                .withArrayEmptySeparator("");
        return new JsonFactory()
                .createGenerator(out)
                .setPrettyPrinter(new DefaultPrettyPrinter(separators)
                        .withObjectIndenter(indenter)
                        .withArrayIndenter(indenter));
    }

    /** Adds all fields but the units to the object that is open. */
    public static void writeOutcome(JsonGenerator json, Study study, RunSummary summary) throws IOException {
        json.writeStringField("study", study.name());
        json.writeStringField("model", study.model().name());
        json.writeNumberField("frames", summary.frames());
        json.writeNumberField("frames_failed", summary.framesFailed());
        json.writeNumberField("solve_seconds", summary.solveSeconds());
        RunSummary.Fdk fdk = summary.fdk();
        if (fdk != null) {
            json.writeObjectField("max_fdk_residual", fdk.maxResidual());
            json.writeNumberField("residual_evaluations", fdk.residualEvaluations());
        }
        RunSummary.CycleCuts cycles = summary.cycles();
        if (cycles != null) {
            json.writeFieldName(CYCLE_TIMES);
            json.writeArray(
                    cycles.times().stream().mapToDouble(Double::doubleValue).toArray(),
                    0,
                    cycles.times().size());
        }
        json.writeArrayFieldStart("failures");
        for (Diagnostic failure : summary.failures()) {
            json.writeStartObject();
            json.writeStringField("code", failure.code().id());
            json.writeStringField("message", failure.message());
            json.writeStringField("help", failure.help());
            json.writeStringField("file", String.valueOf(failure.at().file().getFileName()));
            json.writeNumberField("line", failure.at().line());
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
