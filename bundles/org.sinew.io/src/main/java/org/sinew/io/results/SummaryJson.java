package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;

/** Writes a study's outcome for programs to read. */
public final class SummaryJson {
    public static final String FILE_NAME = "summary.json";

    private SummaryJson() {}

    public static void write(Writer out, Study study, List<ResultColumn> columns, RunSummary summary)
            throws IOException {
        try (JsonGenerator json = indented(out)) {
            json.writeStartObject();
            writeOutcome(json, study, summary);
            json.writeObjectFieldStart("units");
            json.writeStringField("time", "s");
            for (ResultColumn column : columns) {
                json.writeStringField(column.name(), column.unit());
            }
            json.writeEndObject();
            json.writeEndObject();
            json.writeRaw('\n');
        }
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
