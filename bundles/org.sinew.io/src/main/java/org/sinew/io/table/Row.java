package org.sinew.io.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.Csv;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** The trimmed cells of one row of a text table. */
record Row(int line, List<String> cells) {
    /** Stands for any run of white space. */
    static final char SPACES = ' ';

    private static final Pattern QUOTED_OR_WORD = Pattern.compile("\"([^\"]*)\"|\\S+");

    /** One line on its own, for telling a file's layout. */
    static Row split(String text, int line, char separator) {
        return format(separator).build(Csv.wideRecords(), text).stream()
                .findFirst()
                .map(record -> of(record, line, separator))
                .orElse(new Row(line, List.of()));
    }

    /** Streams the rows below line {@code above}, leaving out blank ones and {@code #} comments. */
    static void forEach(InputFile file, int above, char separator, Consumer<Row> action) {
        file.readText(in -> {
            for (int i = 0; i < above; i++) {
                in.readLine();
            }
            int line = above;
            try {
                for (CsvRecord record : format(separator).build(Csv.wideRecords(), in)) {
                    line = above + (int) record.getStartingLineNumber();
                    Row row = of(record, line, separator);
                    if (row.filledWidth() > 0 && !row.isComment()) {
                        action.accept(row);
                    }
                }
            } catch (CsvParseException e) {
                // The library wraps whatever is thrown while it reads.
                if (e.getCause() instanceof DiagnosticException fault) {
                    throw fault;
                } else if (e.getCause() instanceof OutOfMemoryError lack) {
                    throw lack;
                }
                throw file.faultAt(line + 1, "this row cannot be split into cells", "close its quotation marks");
            }
            return line;
        });
    }

    /** This row as headings. Throws a {@link DiagnosticException} if they are beyond the limits. */
    Row asHeadings(char separator, InputFile file) {
        String cure = "check that this line has the headings, and what separates them";
        InputLimit.COLUMNS.check(filledWidth(), file.line(line), "this line", cure);
        InputLimit.WORD.check(
                cells.stream().mapToInt(String::length).max().orElse(0),
                file.line(line),
                "a heading in this line",
                cure);
        return separator == '\t'
                ? this
                : new Row(line, cells.stream().map(Escapes::ofCell).toList());
    }

    /** Empty beyond the row's end. */
    String cell(int index) {
        return index < cells.size() ? cells.get(index) : "";
    }

    /** The number of cells up to the last that is not empty. */
    int filledWidth() {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** The row with a cell for each heading. Files with tabs often have spaces for some of them. */
    Row fittedTo(Row headings, char separator, InputFile file) {
        int width = headings.filledWidth();
        if (cells.size() >= width && filledWidth() <= width) {
            return this;
        }
        if (separator == '\t' && words().cells().size() == width) {
            return words();
        }
        throw file.faultAt(
                line,
                "this row has " + Wording.count(cells.size(), "cell") + ", and the headings in line " + headings.line()
                        + " have " + width,
                cells.size() > width && separator == ','
                        ? "remove the extra cells; with decimal commas, separate the cells by semicolons"
                        : "give every row one cell for each heading");
    }

    /** The row split at all white space, which loses its empty cells. */
    Row words() {
        return new Row(line, Words.of(String.join(" ", cells)));
    }

    /** A spreadsheet's {@code #DIV/0!} or {@code ####} before other cells is a spoilt number, not a comment. */
    private boolean isComment() {
        return cell(0).startsWith("#")
                && !cell(0).matches("#\\S+[!?]|#N/A")
                && !(cell(0).matches("#{3,}") && Numbers.isNumber(cell(1)));
    }

    private static Row of(CsvRecord record, int line, char separator) {
        if (separator != SPACES) {
            return new Row(line, record.getFields().stream().map(Row::clean).toList());
        }
        return new Row(
                line,
                QUOTED_OR_WORD
                        .matcher(String.join(" ", record.getFields()))
                        .results()
                        .map(word -> word.group(1) == null ? word.group() : word.group(1))
                        .toList());
    }

    private static String clean(String field) {
        String cell = Words.trim(field);
        // A quotation mark after `, ` does not open a quoted cell in CSV, but people mean it to.
        boolean quoted = field.startsWith(" ") && cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
        return quoted ? cell.substring(1, cell.length() - 1) : cell;
    }

    private static CsvReader.CsvReaderBuilder format(char separator) {
        return CsvReader.builder()
                .fieldSeparator(separator == SPACES ? '\t' : separator)
                .quoteCharacter(separator == SPACES ? '\0' : '"')
                .allowExtraFields(true)
                .allowMissingFields(true)
                .allowExtraCharsAfterClosingQuote(true);
    }
}
