package org.sinew.dsl.generator.extract;

import java.util.Map;
import java.util.TreeMap;

/** Replacements in one text, by its original offsets. One that lies inside another is overridden by it. */
final class Edits {
    private record Edit(int end, String text) {}

    private final String original;
    private final TreeMap<Integer, Edit> edits = new TreeMap<>();

    Edits(String original) {
        this.original = original;
    }

    void replace(Span span, String text) {
        edits.put(span.start(), new Edit(span.end(), text));
    }

    /** That stretch of the text, with the edits inside it made. */
    String textOf(Span span) {
        StringBuilder text = new StringBuilder();
        int done = span.start();
        for (Map.Entry<Integer, Edit> edit :
                edits.subMap(span.start(), true, span.end(), false).entrySet()) {
            if (edit.getKey() >= done) {
                text.append(original, done, edit.getKey())
                        .append(edit.getValue().text());
                done = edit.getValue().end();
            }
        }
        return text.append(original, done, span.end()).toString();
    }
}
