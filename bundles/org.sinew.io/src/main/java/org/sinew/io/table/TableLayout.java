package org.sinew.io.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Where a table's headings are, what separates its cells, and which column is time. */
record TableLayout(Row headings, char separator, int timeColumn, Preamble preamble) {
    private static final int HEAD_LINES = 500;
    static final List<Character> SEPARATORS = List.of('\t', ';', '|', ',', Row.SPACES);
    private static final Pattern TIME = Pattern.compile(
            "(?i)(?:time(?:stamp)?|t)(?:[\\s_/]*[(\\[](.+)[)\\]]|[\\s_/]+(m?s|m?secs?|(?:milli)?seconds?|min))?");

    /** The headings are the last row that names a time column before numbers start in that column. */
    static TableLayout of(InputFile file) {
        List<String> lines = file.head(HEAD_LINES);
        int headerEnd = IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).matches("(?i)\\W*endheader\\W*"))
                .findFirst()
                .orElse(-1);
        Preamble preamble = Preamble.of(lines.subList(0, headerEnd + 1));
        TableLayout found = null;
        for (int i = headerEnd + 1; i < lines.size(); i++) {
            if (found != null && found.isData(lines.get(i))) {
                break;
            }
            TableLayout candidate = asHeadings(lines.get(i), i + 1, preamble);
            boolean comment = lines.get(i).startsWith("#");
            if (candidate != null
                    && (found == null
                            || !comment
                            || lines.get(found.headings.line() - 1).startsWith("#"))) {
                found = candidate;
            }
        }
        if (found == null) {
            throw lines.stream().allMatch(String::isBlank)
                    ? file.fault("is empty", "give it a row of headings, then a row for each time")
                    : file.fault(
                            "has no column headed `time`",
                            "put a row of headings above the numbers, with `time` over the times in seconds");
        }
        return new TableLayout(
                found.headings.asHeadings(found.separator, file), found.separator, found.timeColumn, preamble);
    }

    /** The unit in the time column's heading, as in {@code time (ms)}, or nothing. */
    String timeUnit() {
        Matcher time = TIME.matcher(headings.cell(timeColumn));
        return time.matches() ? Objects.toString(time.group(1), Objects.toString(time.group(2), "")) : "";
    }

    private boolean isData(String text) {
        Row row = Row.split(text, 0, separator);
        return Numbers.isNumber(row.cell(timeColumn))
                || (separator == '\t' && Numbers.isNumber(row.words().cell(timeColumn)));
    }

    private static @Nullable TableLayout asHeadings(String text, int line, Preamble preamble) {
        String uncommented = text.replaceFirst("^[#%] *", "");
        // What follows a leading `time` goes first, since a name such as `a;t` may hold another separator.
        for (char separator : SEPARATORS.stream()
                .sorted(Comparator.comparing(each -> each == Row.SPACES || !uncommented.startsWith("time" + each)))
                .toList()) {
            Row row = Row.split(uncommented, line, separator);
            // A column called `time` goes before one called `t`.
            Optional<Integer> time = IntStream.range(0, row.cells().size())
                    .filter(i -> TIME.matcher(row.cell(i)).matches())
                    .boxed()
                    .min(Comparator.comparing(
                            i -> !row.cell(i).toLowerCase(Locale.ROOT).startsWith("time")));
            if (time.isPresent() && row.cells().size() > 1) {
                return new TableLayout(row, separator, time.get(), preamble);
            }
        }
        return null;
    }
}
