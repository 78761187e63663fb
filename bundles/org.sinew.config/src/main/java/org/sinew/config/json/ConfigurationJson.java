package org.sinew.config.json;

import com.fasterxml.jackson.annotation.JsonPropertyOrder;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.JsonMappingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.exc.InvalidFormatException;
import com.fasterxml.jackson.databind.exc.InvalidTypeIdException;
import com.fasterxml.jackson.databind.exc.MismatchedInputException;
import com.fasterxml.jackson.databind.exc.UnrecognizedPropertyException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.sinew.config.Configuration;
import org.sinew.config.Omissible;
import org.sinew.config.ReportPlan;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.limits.BoundedJson;
import org.sinew.config.limits.Memory;

/** Writes and reads configurations. Paths are stored relative to the JSON file, so a project can be moved whole. */
public final class ConfigurationJson {
    public static final String FORMAT = "sinew-configuration";
    public static final int VERSION = 1;

    static final String RECOMPILE = "correct it by the schema, or compile the model's text again";

    /** The whole file. */
    @JsonPropertyOrder({"format", "version"})
    public record Document(
            String format,
            int version,
            List<Study> studies,
            List<StoredSweep> sweeps,
            @Omissible List<ReportPlan> reports) {
        public Document(String format, int version, List<Study> studies, List<StoredSweep> sweeps) {
            this(format, version, studies, sweeps, List.of());
        }
    }

    private ConfigurationJson() {}

    /** The text that {@code file} should hold. No run of a sweep may have an error. */
    public static String write(Configuration configuration, Path file) {
        DefaultPrettyPrinter printer = new DefaultPrettyPrinter(
                        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER))
                .withObjectIndenter(new DefaultIndenter(" ", "\n"));
        ObjectMapper mapper = Mappers.relativeTo(file);
        List<StoredSweep> sweeps = configuration.sweeps().stream()
                .map(sweep -> StoredSweep.of(sweep, mapper))
                .toList();
        try {
            return mapper.writer(printer)
                            .writeValueAsString(new Document(
                                    FORMAT, VERSION, configuration.studies(), sweeps, configuration.reports()))
                    + "\n";
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Reads {@code text}, the contents of {@code file}. */
    public static Configuration read(String text, Path file) {
        return Memory.guard(Source.ofLine(file, 1), "`" + file.getFileName() + "`", () -> parse(text, file));
    }

    private static Configuration parse(String text, Path file) {
        ObjectMapper mapper = Mappers.relativeTo(file);
        try {
            checkVersion(plainFields(mapper.createParser(text)), file);
            Document document = mapper.readValue(text, Document.class);
            return new Configuration(
                    document.studies(),
                    document.sweeps().stream()
                            .map(sweep -> sweep.toSweep(mapper, file))
                            .toList(),
                    document.reports());
        } catch (JsonProcessingException e) {
            throw fault(e, file);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Those at the top, as text. All else is only checked for its syntax, since a tree of it could fill the memory. */
    private static Map<String, String> plainFields(JsonParser in) throws IOException {
        Map<String, String> fields = new HashMap<>();
        if (in.nextToken() == JsonToken.START_OBJECT) {
            for (String key = in.nextFieldName(); key != null; key = in.nextFieldName()) {
                in.nextToken();
                fields.put(key, in.getText());
                in.skipChildren();
            }
        }
        in.skipChildren();
        return fields;
    }

    static DiagnosticException fault(JsonProcessingException e, Path file) {
        JsonLocation at = e.getLocation();
        Source source = at == null
                ? Source.ofLine(file, 1)
                : new Source(file, Math.max(1, at.getLineNr()), Math.max(1, at.getColumnNr()), 1);
        return new DiagnosticException(Code.BAD_CONFIGURATION, source, describe(e), RECOMPILE);
    }

    private static void checkVersion(Map<String, String> fields, Path file) {
        if (!FORMAT.equals(fields.get("format"))) {
            throw new DiagnosticException(
                    Code.BAD_CONFIGURATION,
                    Source.ofLine(file, 1),
                    "this JSON file is not a Sinew solver configuration",
                    "make one with `sinew compile MODEL.sinew --out X.json`");
        }
        String version = fields.getOrDefault("version", "none");
        if (!version.equals(Integer.toString(VERSION))) {
            throw new DiagnosticException(
                    Code.BAD_CONFIGURATION,
                    Source.ofLine(file, 1),
                    "this solver configuration has version " + version + ", and this Sinew reads version " + VERSION,
                    "use a newer Sinew, or compile the model's text again");
        }
    }

    private static String describe(JsonProcessingException e) {
        if (!(e instanceof JsonMappingException mapping)) {
            return BoundedJson.describe(e);
        }
        String path = mapping.getPath().stream()
                .map(step -> step.getFieldName() == null ? "[" + step.getIndex() + "]" : "." + step.getFieldName())
                .collect(Collectors.joining())
                .replaceFirst("^\\.", "");
        String fault = "has an impossible value";
        if (e instanceof UnrecognizedPropertyException) {
            fault = "is not part of the format";
        } else if (e instanceof InvalidTypeIdException) {
            fault = "has no `type` that formulas can have";
        } else if (e instanceof InvalidFormatException invalid) {
            fault = "cannot be `" + invalid.getValue() + "`";
        } else if (e instanceof MismatchedInputException) {
            fault = "is missing or of the wrong type";
        }
        return "in the solver configuration, `" + path + "` " + fault;
    }
}
