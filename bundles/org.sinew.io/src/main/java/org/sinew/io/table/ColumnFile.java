package org.sinew.io.table;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Reads one column of a text table that need have no time, such as the profile of a cam. */
public final class ColumnFile {
    private static final int HEAD_LINES = 500;

    private final InputFile file;
    private final String heading;
    private final Numbers numbers;
    private long rows;
    private final DoubleStream.Builder values = DoubleStream.builder();

    private ColumnFile(InputFile file, String heading) {
        this.file = file;
        this.heading = heading;
        numbers = new Numbers(file);
    }

    /** {@code at} is where the model names the file. Every row below the headings must have a number in the column. */
    public static double[] read(Path file, Source at, String heading) {
        InputFile input = new InputFile(file, at);
        return input.guarded(() -> new ColumnFile(input, heading).read());
    }

    private double[] read() {
        List<String> lines = file.head(HEAD_LINES);
        Set<String> seen = new LinkedHashSet<>();
        for (int i = 0; i < lines.size(); i++) {
            for (char separator : TableLayout.SEPARATORS) {
                Row row = Row.split(lines.get(i).replaceFirst("^[#%] *", ""), i + 1, separator);
                if (row.cells().contains(heading) && startsNumbers(lines, row, separator)) {
                    return readBelow(row, separator);
                }
                row.cells().stream().filter(cell -> !Numbers.isNumber(cell)).forEach(seen::add);
            }
        }
        throw seen.contains(heading)
                ? file.fault(
                        "has no numbers below `" + heading + "`",
                        "put them right below the headings, with one cell for each heading")
                : file.fault(
                        "has no column headed `" + heading + "`" + Wording.suggestion(heading, seen),
                        "put a row of headings above the numbers");
    }

    /** A title or a comment may have the same word as the heading, but hardly as many words as a row has numbers. */
    private static boolean startsNumbers(List<String> lines, Row headings, char separator) {
        return lines.stream()
                .skip(headings.line())
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(1)
                .map(line -> Row.split(line, 0, separator))
                .flatMap(row -> separator == '\t' ? Stream.of(row, row.words()) : Stream.of(row))
                .anyMatch(row -> row.cells().size() >= headings.filledWidth()
                        && row.filledWidth() <= headings.filledWidth()
                        && row.cells().stream().anyMatch(Numbers::isNumber));
    }

    private double[] readBelow(Row headings, char separator) {
        int index = headings.cells().indexOf(heading);
        if (index != headings.cells().lastIndexOf(heading)) {
            throw file.faultAt(
                    headings.line(),
                    "more than one column is headed `" + heading + "`",
                    "give each column a heading of its own");
        }
        Row.forEach(file, headings.line(), separator, written -> {
            file.require(InputLimit.VALUES, (double) ++rows);
            Row row = written.fittedTo(headings, separator, file);
            values.add(numbers.require(row.cell(index), row.line(), "the value under `" + heading + "`"));
        });
        numbers.checkCommas();
        return values.build().toArray();
    }
}
