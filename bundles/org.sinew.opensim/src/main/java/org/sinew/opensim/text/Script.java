package org.sinew.opensim.text;

import java.util.ArrayList;
import java.util.List;
import org.sinew.config.Source;
import org.sinew.io.Escapes;

/** Text in Sinew's language, made line by line. Each line has an origin, at which its faults are reported. */
public final class Script {
    private static final String INDENT = "  ";
    private static final int WIDTH = 120;

    private final List<String> lines = new ArrayList<>();
    private final List<Source> origins = new ArrayList<>();
    private int depth;

    /** A line that is too long goes on after a comma. */
    public Script line(Source origin, String text) {
        String rest = INDENT.repeat(depth) + text;
        for (int cut = breakIn(rest); cut > 0; cut = breakIn(rest)) {
            add(origin, rest.substring(0, cut));
            rest = INDENT.repeat(depth + (text.startsWith(INDENT) ? 2 : 1)) + rest.substring(cut + 1);
        }
        return add(origin, rest);
    }

    /** After the last comma that fits, of those inside the fewest brackets; 0 if there is no need or no such place. */
    private static int breakIn(String line) {
        int best = 0;
        int fewest = Integer.MAX_VALUE;
        int brackets = 0;
        boolean quoted = false;
        for (int i = 0; line.length() > WIDTH && i < WIDTH; i++) {
            char character = line.charAt(i);
            quoted ^= character == '"';
            brackets += quoted ? 0 : "([".indexOf(character) >= 0 ? 1 : ")]".indexOf(character) >= 0 ? -1 : 0;
            if (!quoted && i > WIDTH / 3 && line.startsWith(", ", i) && brackets <= fewest) {
                fewest = brackets;
                best = i + 1;
            }
        }
        return best;
    }

    private Script add(Source origin, String text) {
        lines.add(text);
        origins.add(origin);
        return this;
    }

    public Script open(Source origin, String head) {
        line(origin, head + " {");
        depth++;
        return this;
    }

    public Script close() {
        dropBlankLine();
        depth--;
        return add(lastOrigin(), INDENT.repeat(depth) + "}");
    }

    /** A block of properties, on one line if they fit. */
    public Script block(Source origin, String head, List<String> properties) {
        String whole = head + (properties.isEmpty() ? " {}" : " { " + String.join("  ", properties) + " }");
        if (INDENT.length() * depth + whole.length() <= WIDTH) {
            return line(origin, whole);
        }
        open(origin, head);
        properties.forEach(property -> line(origin, property));
        return close();
    }

    /** The same for a statement whose block may be left out. */
    public Script statement(Source origin, String head, List<String> properties) {
        return properties.isEmpty() ? line(origin, head) : block(origin, head, properties);
    }

    /** Prose, filled to the width of the page. */
    public Script comment(Source origin, String prose) {
        String start = INDENT.repeat(depth) + "//";
        StringBuilder line = new StringBuilder(start);
        for (String word : Escapes.line(prose).strip().split(" +", -1)) {
            if (line.length() > start.length() && line.length() + 1 + word.length() > WIDTH) {
                add(origin, line.toString());
                line.setLength(start.length());
            }
            line.append(' ').append(word);
        }
        return add(origin, line.toString().stripTrailing());
    }

    /** One blank line, unless a block has just begun. */
    public Script gap() {
        String last = lines.isEmpty() ? "" : lines.get(lines.size() - 1);
        return last.isEmpty() || last.endsWith("{") ? this : add(lastOrigin(), "");
    }

    private void dropBlankLine() {
        if (lines.get(lines.size() - 1).isEmpty()) {
            lines.remove(lines.size() - 1);
            origins.remove(origins.size() - 1);
        }
    }

    /** The other's lines, at the present depth. */
    public Script append(Script other) {
        for (int i = 0; i < other.lines.size(); i++) {
            String line = other.lines.get(i);
            add(other.origins.get(i), line.isEmpty() ? line : INDENT.repeat(depth) + line);
        }
        return this;
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    private Source lastOrigin() {
        return originOf(origins.size());
    }

    /** Lines count from 1. */
    public Source originOf(int line) {
        return origins.get(Math.min(line, origins.size()) - 1);
    }

    public String text() {
        return String.join("\n", lines) + "\n";
    }
}
