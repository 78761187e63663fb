package org.sinew.config.json;

import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.util.List;
import org.sinew.config.diagnostic.Diagnostic;

/** Keeps diagnostics with the results that they are about, so that they can be repeated without solving again. */
public final class DiagnosticsJson {
    private static final ObjectMapper MAPPER =
            JsonMapper.builder().disable(MapperFeature.AUTO_DETECT_IS_GETTERS).build();

    private DiagnosticsJson() {}

    public static String write(List<Diagnostic> diagnostics) throws IOException {
        return MAPPER.writeValueAsString(diagnostics);
    }

    public static List<Diagnostic> read(String text) throws IOException {
        return List.of(MAPPER.readValue(text, Diagnostic[].class));
    }
}
