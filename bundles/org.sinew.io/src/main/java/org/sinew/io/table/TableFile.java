package org.sinew.io.table;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** Reads CSV, TSV, MOT and STO files. The layout is told from the contents, not from the extension. */
public final class TableFile {
    private final InputFile file;
    private final TableLayout layout;
    private final Row headings;
    private final Numbers numbers;
    private final Samples samples;
    /** Made on demand, because finding a fault's column reads the file again. */
    private final Map<String, Supplier<DiagnosticException>> faults = new HashMap<>();

    private final Map<Integer, String> labelsByLine = new HashMap<>();
    private final Map<String, String> units = new HashMap<>();
    private final Set<String> withSpoiltNumbers = new HashSet<>();
    private int labelColumn = -1;
    private double timesPerSecond;

    private TableFile(InputFile file) {
        this.file = file;
        this.layout = TableLayout.of(file);
        this.headings =
                spread(layout.headings(), name -> Stream.of("_x", "_y", "_z").map(axis -> name + axis));
        this.numbers = new Numbers(file);
        this.samples = new Samples(file);
        this.timesPerSecond = TimeUnit.perSecond(layout.timeUnit(), file, headings.line());
    }

    /** {@code at} is where the model names the file. */
    public static TimeSeries read(Path file, Source at) {
        InputFile input = new InputFile(file, at);
        return input.guarded(() -> new TableFile(input).readRows());
    }

    /** Those of {@link #read}, without reading the rows. */
    public static List<String> headings(Path file, Source at) {
        return List.copyOf(new TableFile(new InputFile(file, at)).columns().keySet());
    }

    /** Also keeps the text under the heading {@code label}, if there is such a column. */
    public static TimeSeries readLabelled(Path file, Source at, String label) {
        InputFile input = new InputFile(file, at);
        return input.guarded(() -> {
            TableFile table = new TableFile(input);
            table.labelColumn = table.headings.cells().indexOf(label);
            return table.readRows();
        });
    }

    private TimeSeries readRows() {
        Map<String, Integer> columns = columns();
        Row.forEach(file, headings.line(), layout.separator(), this::readRow);
        samples.requireSome();
        numbers.checkCommas();
        Map<String, Supplier<double[]>> readers = new LinkedHashMap<>();
        Set<String> text = new HashSet<>();
        columns.forEach((heading, index) -> {
            Supplier<DiagnosticException> fault = faults.get(heading);
            readers.put(heading, () -> {
                if (fault != null) {
                    throw fault.get();
                }
                return samples.columns(index, 1);
            });
            if (fault != null
                    && !withSpoiltNumbers.contains(heading)
                    && Arrays.stream(samples.columns(index, 1)).allMatch(Double::isNaN)) {
                text.add(heading);
            }
        });
        return new TimeSeries(samples.times(), readers, samples::place, labelsByLine, layout.preamble(), text, units);
    }

    /** In a table of vectors, each cell after the time becomes three. */
    private Row spread(Row row, Function<String, Stream<String>> parts) {
        return layout.preamble().vectors()
                ? new Row(
                        row.line(),
                        Stream.concat(
                                        Stream.of(row.cell(0)),
                                        row.cells().stream()
                                                .limit(row.filledWidth())
                                                .skip(1)
                                                .flatMap(parts))
                                .toList())
                : row;
    }

    private Map<String, Integer> columns() {
        Map<String, Integer> columns = new LinkedHashMap<>();
        for (int i = 0; i < headings.filledWidth(); i++) {
            String heading = headings.cell(i);
            if (i != layout.timeColumn() && !heading.isEmpty() && columns.putIfAbsent(heading, i) != null) {
                faults.put(
                        heading,
                        () -> file.faultAt(
                                headings.line(),
                                "more than one column is headed `" + heading + "`",
                                "give each column a heading of its own"));
            }
        }
        return columns;
    }

    private void readRow(Row written) {
        if (samples.isEmpty() && written.words().cells().stream().noneMatch(Numbers::isNumber)) {
            readUnits(written);
            return;
        }
        Row row = spread(written, cell -> Arrays.stream(cell.split(",", -1)).map(Words::trim))
                .fittedTo(headings, layout.separator(), file);
        double time = numbers.require(row.cell(layout.timeColumn()), row.line(), "the time") / timesPerSecond;
        double[] values = new double[headings.filledWidth()];
        for (int i = 0; i < values.length; i++) {
            values[i] = numbers.read(row.cell(i), row.line());
            if (Double.isNaN(values[i]) && !faults.containsKey(headings.cell(i)) && !Numbers.isMissing(row.cell(i))) {
                if (row.cell(i).matches("[^\\p{L}\\p{Nd}]*+\\p{Nd}.*|#.*")) {
                    withSpoiltNumbers.add(headings.cell(i));
                }
                faults.put(headings.cell(i), notANumber(row.line(), headings.cell(i), row.cell(i)));
            }
        }
        samples.add(row.line(), time, values);
        if (labelColumn >= 0) {
            labelsByLine.put(row.line(), row.cell(labelColumn));
        }
    }

    private Supplier<DiagnosticException> notANumber(int line, String heading, String cell) {
        return () -> file.faultAt(
                line,
                cell,
                "the column `" + heading + "` holds `" + cell + "`, which is not a finite number",
                "write a plain number there, with no unit and no grouping of thousands");
    }

    private void readUnits(Row row) {
        for (int i = 0; i < headings.filledWidth(); i++) {
            units.put(headings.cell(i), row.cell(i).replaceFirst("^[(\\[](.*)[)\\]]$", "$1"));
        }
        String unit = row.cell(layout.timeColumn());
        if (!unit.isEmpty() && !unit.equals("-")) {
            timesPerSecond = TimeUnit.perSecond(unit, file, row.line());
        }
    }
}
