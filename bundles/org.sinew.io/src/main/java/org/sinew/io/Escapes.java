package org.sinew.io;

import java.util.regex.Pattern;

/** Keeps a user's text as text in the files that Sinew writes. */
public final class Escapes {
    private static final Pattern CONTROL =
            Pattern.compile("[\\p{Cc}\\x{2028}\\x{2029}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}\\x{FFFE}\\x{FFFF}]");
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_]\\w*");

    /** With any apostrophes before it, so that a text that looks guarded is guarded again and reads back as it was. */
    private static final Pattern FORMULA = Pattern.compile("['\\s]*+[-=+@]");

    private Escapes() {}

    /** With a space for each character that would end a line, drive a terminal or reorder what is shown. */
    public static String line(String text) {
        return CONTROL.matcher(text).replaceAll(" ");
    }

    /** For an element's text or an attribute in double quotes. */
    public static String xml(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cntrl}\\x{FFFE}\\x{FFFF}&&[^\\t\\r\\n]]", " ");
    }

    /** For a cell of a CSV file: an apostrophe keeps a spreadsheet from taking it as a formula. */
    public static String cell(String text) {
        return FORMULA.matcher(text).lookingAt() && !Numbers.isNumber(text) ? "'" + text : text;
    }

    /** The text that {@link #cell} was given. */
    public static String ofCell(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    /** For a heading between tabs, as in TRC and MOT files. */
    public static String betweenTabs(String text) {
        String line = line(text);
        return line.stripLeading().startsWith("\"") ? '"' + line.replace("\"", "\"\"") + '"' : line;
    }

    /** As a name in Sinew's language, in quotes if it needs them. */
    public static String name(String name) {
        return PLAIN_NAME.matcher(name).matches() ? name : quoted(name);
    }

    /** As text in Sinew's language. That has no escapes, so a double quote becomes a single one. */
    public static String quoted(String text) {
        return '"' + line(text).replace('"', '\'') + '"';
    }
}
