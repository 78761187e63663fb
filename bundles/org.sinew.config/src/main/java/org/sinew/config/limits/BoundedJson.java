package org.sinew.config.limits;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;

/** Holds every reader of JSON to the limit on nesting. */
public final class BoundedJson {
    private BoundedJson() {}

    public static JsonFactory factory() {
        return JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth((int) InputLimit.JSON_DEPTH.most())
                        .build())
                .build();
    }

    /** What is wrong with a text that could not be parsed. */
    public static String describe(JsonProcessingException fault) {
        String reason = fault.getOriginalMessage();
        return fault instanceof StreamConstraintsException && reason.contains("nesting")
                ? InputLimit.JSON_DEPTH.exceededBy("this file")
                : "this is not valid JSON: "
                        + reason.replaceFirst(
                                "(?s)\\s*(\\(start marker|\\n|: enable `|\\(not recognized as one).*|, from `\\S+`",
                                "");
    }
}
