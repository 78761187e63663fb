package org.sinew.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Study;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.SummaryJson;

/** Collects a run's frames, then writes the page. Its script builds everything from one block of JSON. */
public final class Report implements FrameSink {
    public static final String FILE_NAME = "report.html";

    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/";
    private static final Pattern SLOT = Pattern.compile("\\{\\{(.+?)}}");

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

    public void write(Writer out, Study study, RunSummary summary) throws IOException {
        String page = resource("report.html");
        Matcher slot = SLOT.matcher(page);
        int written = 0;
        while (slot.find()) {
            out.write(page, written, slot.start() - written);
            written = slot.end();
            if (slot.group(1).equals("data")) {
                writeData(out, study, summary);
            } else {
                out.write(resource(slot.group(1).replace("uplot/", UPLOT)));
            }
        }
        out.write(page, written, page.length() - written);
    }

    private void writeData(Writer out, Study study, RunSummary summary) throws IOException {
        JsonFactory factory = JsonFactory.builder()
                .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
                .build();
        try (JsonGenerator json = factory.createGenerator(out)) {
            json.setCharacterEscapes(new ScriptEscapes());
            json.writeStartObject();
            SummaryJson.writeOutcome(json, study, summary);
            json.writeNumberField("frames_per_stretch", frames.framesPerStretch());
            double[] times = frames.times();
            json.writeFieldName("times");
            json.writeArray(times, 0, times.length);
            json.writeArrayFieldStart("statuses");
            for (FrameStatus status : frames.statuses()) {
                json.writeString(status.id());
            }
            json.writeEndArray();
            json.writeArrayFieldStart("charts");
            for (Map.Entry<Chart, List<Integer>> chart : Chart.arrange(columns).entrySet()) {
                writeChart(json, chart.getKey(), chart.getValue());
            }
            json.writeEndArray();
            json.writeEndObject();
        }
    }

    private void writeChart(JsonGenerator json, Chart chart, List<Integer> members) throws IOException {
        json.writeStartObject();
        json.writeStringField("section", chart.heading().section().title);
        json.writeStringField("title", chart.heading().title());
        json.writeStringField("unit", chart.unit().symbol());
        json.writeNumberField("scale", chart.unit().perSi());
        json.writeArrayFieldStart("series");
        for (int column : members) {
            float[] values = frames.column(column);
            ByteBuffer bytes = ByteBuffer.allocate(Float.BYTES * values.length);
            bytes.asFloatBuffer().put(values);
            json.writeStartObject();
            json.writeStringField("name", columns.get(column).name());
            json.writeBinaryField("floats", bytes.array());
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(Report.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Keeps a name from closing the script element that holds it. */
    private static final class ScriptEscapes extends CharacterEscapes {
        private static final long serialVersionUID = 1;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] escapes = standardAsciiEscapesForJSON();
            escapes['<'] = ESCAPE_STANDARD;
            return escapes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int character) {
            return null;
        }
    }
}
