package org.sinew.dsl.syntax;

import java.util.Locale;
import java.util.Map;

/** Explains characters that the language does not have, most of which come from other languages or from a PDF. */
final class StrayWords {
    private static final String COMMENTS = "a comment starts with `//`, or stands between `/*` and `*/`";

    private static final Map<String, String> CURES = Map.ofEntries(
            Map.entry(";", "remove it: nothing is needed between items"),
            Map.entry("#", COMMENTS),
            Map.entry("%", COMMENTS + "; as a unit, `%` follows a number"),
            Map.entry("!&|", "write `not(...)`, `and` or `or`"),
            Map.entry("'`‘’“”„", "use straight double quotes, as in \"femur.stl\""),
            Map.entry("−–—", "write a minus sign as `-`"),
            Map.entry("²³", "write a power with `^`, as in `m/s^2`"),
            Map.entry("·×⋅", "multiply with `*`, as in `N*m`"),
            Map.entry("→", "join the points of a path with `->`"),
            Map.entry("°º˚", "write an angle as `30 deg`"),
            Map.entry("?", ReuseSlips.CHOOSE),
            Map.entry("~≠", "write `!=`"),
            Map.entry("≤≥", "write `<=` or `>=`"));

    private StrayWords() {}

    static SyntaxFault explain(Word word) {
        String text = word.text();
        if (text.startsWith("/*")) {
            return new SyntaxFault(word, "this comment is never closed", "end it with `*/`");
        }
        if (text.equals("\"\"")) {
            return new SyntaxFault(word, "there is nothing between these quotes", "write a name between them");
        }
        if (text.startsWith("\"")) {
            return new SyntaxFault(word, "this quote is never closed", "add a `\"` before the end of the line");
        }
        if (text.matches("(?s)[0-9.]+[eE].*")) {
            return new SyntaxFault(word, "this number has no digits in its exponent", "write one such as `1.5e-3`");
        }
        char first = text.charAt(0);
        if (Character.isISOControl(first)
                || Character.isSpaceChar(first)
                || Character.getType(first) == Character.FORMAT) {
            return new SyntaxFault(
                    word,
                    String.format(Locale.ROOT, "there is an invisible character here (U+%04X)", (int) first),
                    "delete it, and check that the file is plain text");
        }
        String cure = CURES.entrySet().stream()
                .filter(entry -> entry.getKey().indexOf(first) >= 0)
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("remove it; a name with such a character goes in double quotes");
        String shown = Character.isSurrogate(first) ? "this character" : "`" + first + "`";
        return new SyntaxFault(word, shown + " has no meaning here", cure);
    }
}
