package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * The files that a folder's summary owns up to, without the summary itself. Any other may be the user's. Summaries of
 * early versions have no list: theirs is inferred, and is not {@code complete}.
 */
public record WrittenFiles(List<String> names, boolean complete) {
    static final String KEY = "files";

    private static final Pattern PLAIN_NAME = Pattern.compile("[^/\\\\\\p{Cntrl}]+");
    private static final JsonFactory JSON = new JsonFactory();

    /** None if there is no summary. It is read as a stream, since Jackson's trees are slow to start. */
    public static WrittenFiles in(Path folder) {
        Path summary = folder.resolve(SummaryJson.FILE_NAME);
        if (!Files.isRegularFile(summary)) {
            return new WrittenFiles(List.of(), false);
        }
        List<String> inferred = new ArrayList<>(List.of(ResultTable.FILE_NAME, "report.html"));
        try (InputStream in = Files.newInputStream(summary);
                JsonParser json = JSON.createParser(in)) {
            json.nextToken();
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                JsonToken value = json.nextToken();
                if (key.equals(KEY) && value == JsonToken.START_ARRAY) {
                    return new WrittenFiles(
                            entries(json).stream()
                                    .filter(PLAIN_NAME.asMatchPredicate())
                                    .toList(),
                            true);
                } else if (key.equals("runs")) {
                    inferred.set(0, SweepTable.FILE_NAME);
                } else if (key.equals(SummaryJson.CYCLE_TIMES)
                        && value == JsonToken.START_ARRAY
                        && entries(json).size() > 1) {
                    inferred.add("cycles.csv");
                }
                json.skipChildren();
            }
        } catch (IOException damaged) {
            // What was read before the damage still holds.
        }
        return new WrittenFiles(List.copyOf(inferred), false);
    }

    private static List<String> entries(JsonParser json) throws IOException {
        List<String> entries = new ArrayList<>();
        for (JsonToken next = json.nextToken(); next != null && next.isScalarValue(); next = json.nextToken()) {
            entries.add(json.getText());
        }
        return entries;
    }
}
