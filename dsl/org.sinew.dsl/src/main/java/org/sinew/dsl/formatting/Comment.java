package org.sinew.dsl.formatting;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A comment of either kind. Only the space at the ends of its lines may change. */
record Comment(String text) {
    boolean documents() {
        return text.startsWith("/**") && !text.equals("/**/");
    }

    boolean spansLines() {
        return text.indexOf('\n') >= 0 || text.indexOf('\r') >= 0;
    }

    int width() {
        return text.lines().findFirst().orElse("").stripTrailing().length();
    }

    /** For a comment that starts a line: the later lines move with the first, and a column of stars is lined up. */
    String moved(String oldIndent, String newIndent, String lineEnding) {
        List<String> later =
                text.lines().skip(1).filter(line -> !line.isBlank()).toList();
        if (later.stream().allMatch(line -> line.strip().startsWith("*"))) {
            return rewritten(line -> newIndent + " " + line.stripLeading(), lineEnding);
        }
        return later.stream().allMatch(line -> line.startsWith(oldIndent))
                ? rewritten(line -> newIndent + line.substring(oldIndent.length()), lineEnding)
                : inPlace(lineEnding);
    }

    String inPlace(String lineEnding) {
        return rewritten(line -> line, lineEnding);
    }

    private String rewritten(UnaryOperator<String> laterLine, String lineEnding) {
        List<String> lines = text.lines().map(String::stripTrailing).toList();
        return Stream.concat(
                        Stream.of(lines.get(0)),
                        lines.stream().skip(1).map(line -> line.isEmpty() ? line : laterLine.apply(line)))
                .collect(Collectors.joining(lineEnding));
    }
}
