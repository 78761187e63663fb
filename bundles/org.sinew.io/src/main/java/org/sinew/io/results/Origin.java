package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** The model file that has a study, and the text of the values that overrode its parameters. */
public record Origin(Path file, Map<String, String> overrides) {
    static final String KEY = "origin";

    public Origin {
        file = file.toAbsolutePath().normalize();
        overrides = Collections.unmodifiableMap(new LinkedHashMap<>(overrides));
    }

    /** Adds a field to the open object. The path is relative to the results, so a project can be moved whole. */
    void write(JsonGenerator json, Path folder) throws IOException {
        json.writeObjectFieldStart(KEY);
        json.writeStringField("file", nameOf(file, folder));
        json.writeObjectFieldStart("set");
        for (Map.Entry<String, String> override : overrides.entrySet()) {
            json.writeStringField(override.getKey(), override.getValue());
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    static String nameOf(Path file, Path folder) {
        Path base = folder.toAbsolutePath().normalize();
        Path whole = file.toAbsolutePath().normalize();
        Path path = Objects.equals(base.getRoot(), whole.getRoot()) ? base.relativize(whole) : whole;
        return path.toString().replace(path.getFileSystem().getSeparator(), "/");
    }
}
