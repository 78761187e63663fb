package org.sinew.io.table;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.LengthUnit;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/**
 * What the top of a TRC file says. Its counts are often wrong and the rows tell the same, so they are not read.
 *
 * @param line the line of the marker names
 * @param slots a name for each three columns, empty where the marker has no label
 * @param aligned whether each name stands over its own columns, so that columns with no name can be told
 * @param rate frames a second, or NaN
 */
record TrcHeader(
        int line, char separator, List<String> slots, boolean aligned, Optional<LengthUnit> unit, double rate) {
    /** The frame number and the time. */
    static final int LEADING_CELLS = 2;

    private static final int HEAD_LINES = 50;
    private static final Pattern NAMES = Pattern.compile("(?is)\\W*+frame ?#?\"? *+([\\t,;|]?)\\W*+time\\b.*");

    static boolean matches(InputFile file) {
        return file.hasExtension("trc")
                || file.head(HEAD_LINES).stream().anyMatch(line -> line.contains("PathFileType"));
    }

    static boolean hasNames(InputFile file) {
        return file.head(HEAD_LINES).stream()
                .anyMatch(line -> NAMES.matcher(line).matches());
    }

    static TrcHeader of(InputFile file) {
        List<String> lines = file.head(HEAD_LINES);
        for (int i = 0; i < lines.size(); i++) {
            Matcher names = NAMES.matcher(lines.get(i));
            if (names.matches()) {
                char separator =
                        names.group(1).isEmpty() ? '\t' : names.group(1).charAt(0);
                Row row = Row.split(lines.get(i), i + 1, separator);
                String axes = i + 1 < lines.size() ? lines.get(i + 1) : "";
                return of(file, row, separator, axes, lines.subList(0, i));
            }
        }
        throw file.fault(
                "is not a TRC marker file: no line starts with `Frame#` and `Time`",
                "export the trial as `.trc`, with the marker names in that line");
    }

    private static TrcHeader of(InputFile file, Row row, char separator, String axes, List<String> above) {
        boolean aligned = row.cell(1).equalsIgnoreCase("time")
                && IntStream.range(LEADING_CELLS, row.filledWidth())
                        .allMatch(
                                i -> (i - LEADING_CELLS) % 3 == 0 || row.cell(i).isEmpty());
        List<String> slots = aligned
                ? IntStream.iterate(LEADING_CELLS, i -> i < row.filledWidth(), i -> i + 3)
                        .mapToObj(row::cell)
                        .toList()
                : split(row, " {2,}");
        // A space is part of a name, as in `L ASIS`, unless the row of X1 Y1 Z1 shows that it separates two.
        long markers =
                Pattern.compile("(?i)\\bx\\d*\\b").matcher(axes).results().count();
        for (String gap : List.of(" {2,}", " +")) {
            if (slots.size() < markers && split(row, gap).size() == markers) {
                slots = split(row, gap);
                aligned = false;
            }
        }
        InputLimit.COLUMNS.check(3.0 * slots.size(), file.line(row.line()), "this line", "export fewer markers");
        checkNames(
                file,
                row.line(),
                new Row(row.line(), slots).asHeadings(separator, file).cells());
        return new TrcHeader(row.line(), separator, slots, aligned, unit(above), rate(above, separator));
    }

    private static List<String> split(Row row, String gap) {
        String names = String.join("\t", row.cells()).replaceFirst("(?i).*?time", "");
        return Pattern.compile("\t|" + gap)
                .splitAsStream(names)
                .map(Words::trim)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static void checkNames(InputFile file, int line, List<String> slots) {
        if (slots.isEmpty()) {
            throw file.faultAt(line, "this line names no markers", "put each marker's name over its X column");
        }
        Set<String> seen = new HashSet<>();
        for (String name : slots) {
            if (!name.isEmpty() && !seen.add(name)) {
                throw file.faultAt(
                        line, "more than one marker is called `" + name + "`", "give each marker a name of its own");
            }
        }
    }

    private static double rate(List<String> header, char separator) {
        return header.stream()
                .map(line -> Row.split(line, 0, separator).words().cell(0))
                .mapToDouble(Numbers::parse)
                .filter(rate -> rate > 0)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The unit is the only word among the header's values, so it is found even when keys are missing. */
    private static Optional<LengthUnit> unit(List<String> header) {
        return header.stream()
                .filter(line -> !line.toLowerCase(Locale.ROOT).contains("pathfiletype"))
                .map(line -> Words.of(line.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", " ")))
                .filter(words -> words.size() == 1)
                .flatMap(words -> LengthUnit.named(words.get(0)).stream())
                .findFirst();
    }
}
