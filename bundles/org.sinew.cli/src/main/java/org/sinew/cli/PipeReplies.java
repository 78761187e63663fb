package org.sinew.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.sinew.api.Check;
import org.sinew.api.Diagnostic;
import org.sinew.api.OptionException;
import org.sinew.api.Result;
import org.sinew.api.Results;
import org.sinew.api.Sinew;
import org.sinew.api.SinewException;
import org.sinew.api.Table;

/** The answers of {@link PipeCommand}. Each is a line of JSON: an object whose one key tells its kind. */
final class PipeReplies {
    private static final long NANOS_BETWEEN_PROGRESS = 100_000_000;

    private final ObjectMapper mapper = new ObjectMapper().disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET);
    private final PrintStream out;
    private long lastProgress = System.nanoTime();

    PipeReplies(PrintStream out) {
        this.out = out;
    }

    void ready() {
        send("ready", Sinew.version());
    }

    synchronized void progress(long done, long total, String things) {
        if (done == total || System.nanoTime() - lastProgress >= NANOS_BETWEEN_PROGRESS) {
            lastProgress = System.nanoTime();
            send("progress", List.of(done, total, things));
        }
    }

    void check(Check check) {
        send(
                "value",
                Map.of(
                        "studies",
                        check.studies(),
                        "reports",
                        check.reports(),
                        "diagnostics",
                        diagnostics(check.diagnostics()),
                        "notes",
                        check.notes()));
    }

    void results(Results results) {
        send(
                "value",
                Map.of(
                        "results",
                                results.all().stream().map(PipeReplies::result).toList(),
                        "shortfalls", results.shortfalls(),
                        "diagnostics", diagnostics(results.diagnostics()),
                        "notes", results.notes()));
    }

    void failure(Throwable cause) {
        if (cause instanceof SinewException fault) {
            send("fault", diagnostics(fault.diagnostics()));
        } else if (cause instanceof OptionException || cause instanceof InvalidPathException) {
            send("usage", String.valueOf(cause.getMessage()));
        } else if (cause instanceof OutOfMemoryError) {
            send(
                    "crash",
                    "Java ran out of memory\n  help: use fewer frames or threads, or allow more, as in SINEW_JAVA_OPTIONS=-Xmx8g");
        } else {
            StringWriter trace = new StringWriter();
            cause.printStackTrace(new PrintWriter(trace));
            send("crash", "this is a fault in Sinew; report it with the model\n" + trace);
        }
    }

    private static Map<String, Object> result(Result result) {
        Map<String, Object> extras = new LinkedHashMap<>();
        result.extras().forEach((name, table) -> extras.put(name, columns(table)));
        return Map.of(
                "name", result.name(),
                "kind", result.kind().name().toLowerCase(Locale.ROOT),
                "folder", result.folder().orElseThrow().toString(),
                "table", columns(result.table()),
                "extras", extras,
                "summary", result.summary());
    }

    /** Numbers go as their bytes, big-endian, in Base64. */
    private static List<Map<String, Object>> columns(Table table) {
        List<Map<String, Object>> columns = new ArrayList<>();
        for (String name : table.columns()) {
            if (table.isText(name)) {
                columns.add(Map.of("name", name, "text", table.text(name)));
            } else {
                ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES * table.rows());
                bytes.asDoubleBuffer().put(table.numbers(name));
                columns.add(Map.of("name", name, "unit", table.unit(name).orElse(""), "numbers", bytes.array()));
            }
        }
        return columns;
    }

    private static List<Map<String, Object>> diagnostics(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(found -> Map.<String, Object>of(
                        "severity", found.isError() ? "error" : "warning",
                        "code", found.code(),
                        "file", found.file().toString(),
                        "line", found.line(),
                        "column", found.column(),
                        "message", found.message(),
                        "help", found.help(),
                        "text", found.toString()))
                .toList();
    }

    /** It starts on a new line, after anything that Java itself has printed. */
    private synchronized void send(String kind, Object value) {
        try {
            out.write('\n');
            mapper.writeValue(out, Map.of(kind, value));
            out.write('\n');
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
