package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.io.Version;

/**
 * What gave the results in a folder. A sweep has one {@code origin} for all its runs, and only what is solved in one
 * piece has a {@code fingerprint}.
 */
public record Pedigree(@Nullable Origin origin, @Nullable String fingerprint, Inputs inputs) {
    /** Adds fields to the open object. {@code files} are those that were written beside the summary. */
    void write(JsonGenerator json, Path folder, List<String> files) throws IOException {
        json.writeStringField("sinew_version", Version.current());
        if (origin != null) {
            origin.write(json, folder);
        }
        if (fingerprint != null) {
            json.writeStringField("fingerprint", fingerprint);
        }
        inputs.write(json);
        if (!files.isEmpty()) {
            json.writeFieldName(WrittenFiles.KEY);
            json.writeArray(files.toArray(String[]::new), 0, files.size());
        }
    }
}
