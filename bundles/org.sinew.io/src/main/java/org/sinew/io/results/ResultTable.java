package org.sinew.io.results;

import com.fasterxml.jackson.core.io.NumberInput;
import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import org.sinew.io.Csv;

/** Streams frames as CSV, each number with the fewest digits that read back as the same double. */
public final class ResultTable implements FrameSink, Closeable {
    public static final String FILE_NAME = "results.csv";

    private final CsvWriter csv;
    private final String[] cells;

    public ResultTable(Writer out, List<ResultColumn> columns) {

        cells = new String[columns.size() + 2];
        cells[0] = "time";
        for (int i = 0; i < columns.size(); i++) {
            cells[i + 1] = columns.get(i).name();
        }
        cells[cells.length - 1] = "status";
        csv = Csv.writer(out, List.of(cells));
    }

    @Override
    public void accept(double time, double[] values, FrameStatus status) {
        cells[0] = cell(time);
        for (int i = 1; i < cells.length - 1; i++) {
            cells[i] = cell(values[i - 1]);
        }
        cells[cells.length - 1] = status.id();
        csv.writeRecord(cells);
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }

    /** Gives the frames of a table that this class wrote to a sink, as they were given to it. */
    public static void replay(Path file, FrameSink sink) throws IOException {
        try (CsvReader<CsvRecord> rows = CsvReader.builder().build(Csv.wideRecords(), file)) {
            Iterator<CsvRecord> row = rows.iterator();
            double[] values = new double[row.next().getFieldCount() - 2];
            row.forEachRemaining(cells -> {
                Arrays.setAll(values, i -> number(cells.getField(i + 1)));
                FrameStatus status =
                        FrameStatus.valueOf(cells.getField(values.length + 1).toUpperCase(Locale.ROOT));
                sink.accept(number(cells.getField(0)), values, status);
            });
        }
    }

    private static double number(String cell) {
        return cell.isEmpty() ? Double.NaN : NumberInput.parseDouble(cell, true);
    }

    static String cell(double value) {
        if (value == 0) {
            return "0";
        }
        return Double.isFinite(value) ? NumberOutput.toString(value, true) : "";
    }
}
