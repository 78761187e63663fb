package org.sinew.io.results;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.sinew.config.limits.BoundedJson;
import org.sinew.io.InputFile;

/** Reads the {@code summary.json} of a run or a sweep. What it lacks, as one of an earlier version does, is empty. */
final class SavedSummary {
    static final String RUN_AGAIN = "run the study again";

    private final Path folder;
    private final JsonNode root;
    private final Map<String, ResultColumn.Group> groups = new HashMap<>();

    /** A folder that has no summary gives an empty one. */
    SavedSummary(Path folder) {
        this.folder = folder;
        InputFile file = InputFile.of(folder.resolve(SummaryJson.FILE_NAME));
        try {
            root = new ObjectMapper(BoundedJson.factory()).readTree(Files.exists(file.path()) ? file.text() : "{}");
        } catch (JsonProcessingException e) {
            int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNr());
            throw file.faultAt(line, BoundedJson.describe(e), RUN_AGAIN);
        }
        if (!root.isObject()) {
            throw file.fault("is not the summary of a study", RUN_AGAIN);
        }
        for (ResultColumn.Group group : ResultColumn.Group.values()) {
            root.path("groups").path(group.id()).forEach(name -> groups.put(name.asText(), group));
        }
    }

    Optional<String> text(String key) {
        return Optional.ofNullable(root.path(key).textValue());
    }

    OptionalInt frames() {
        return root.path("frames").isInt() ? OptionalInt.of(root.path("frames").intValue()) : OptionalInt.empty();
    }

    Optional<String> unit(String column) {
        return Optional.ofNullable(root.path("units").path(column).textValue());
    }

    ResultColumn column(String name) {
        return new ResultColumn(
                name, unit(name).orElse(SavedRun.UNKNOWN_UNIT), groups.getOrDefault(name, ResultColumn.Group.MEASURE));
    }

    Optional<Origin> origin() {
        JsonNode origin = root.path(Origin.KEY);
        Map<String, String> overrides = new LinkedHashMap<>();
        origin.path("set")
                .properties()
                .forEach(set -> overrides.put(set.getKey(), set.getValue().asText()));
        try {
            return Optional.ofNullable(origin.path("file").textValue())
                    .map(file -> new Origin(folder.resolve(file), overrides));
        } catch (InvalidPathException fromAnotherSystem) {
            return Optional.empty();
        }
    }
}
