package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** The files that results were made from. The first is the one that was run, and all are named from its folder. */
public record Inputs(List<Entry> entries) implements Serializable {
    public static final Inputs NONE = new Inputs(List.of());

    static final String KEY = "inputs";

    /** The digest is in hexadecimal, as {@code sha256sum} prints it. */
    public record Entry(String file, String sha256) implements Serializable {}

    /** Each file is kept once. */
    public Inputs {
        entries = List.copyOf(new LinkedHashSet<>(entries));
    }

    /** These, and then the files that have the {@code digests}. */
    public Inputs plus(Map<Path, String> digests, Path folder) {
        List<Entry> all = new ArrayList<>(entries);
        digests.forEach((file, digest) -> all.add(new Entry(Origin.nameOf(file, folder), digest)));
        return new Inputs(all);
    }

    /** Adds a field to the open object. */
    void write(JsonGenerator json) throws IOException {
        json.writeArrayFieldStart(KEY);
        for (Entry entry : entries) {
            json.writeStartObject();
            json.writeStringField("file", entry.file);
            json.writeStringField("sha256", entry.sha256);
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
