package org.sinew.io.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.sinew.config.Sweep;
import org.sinew.io.Csv;
import org.sinew.io.Escapes;

/** Streams the runs of a sweep as CSV, one row each. */
public final class SweepTable implements Closeable {
    public static final String FILE_NAME = "sweep.csv";

    private final CsvWriter csv;

    public SweepTable(Writer out, Sweep sweep) {

        List<String> cells = new ArrayList<>(List.of("run"));
        sweep.parameters().forEach(parameter -> cells.add(parameter.name()));
        cells.addAll(List.of("status", "frames", "frames_failed"));
        sweep.summaries().forEach(summary -> cells.add(summary.name()));
        cells.add("message");
        csv = Csv.writer(out, cells);
    }

    public void add(RunRow row) {
        boolean solved = row.status() != RunRow.Status.FAILED;
        List<String> cells = new ArrayList<>(List.of(Integer.toString(row.number())));
        for (Sweep.Setting setting : row.settings()) {
            Double number = setting.number();
            cells.add(number == null ? Escapes.cell(Objects.toString(setting.text(), "")) : ResultTable.cell(number));
        }
        cells.add(row.status().id());
        cells.add(solved ? Integer.toString(row.frames()) : "");
        cells.add(solved ? Integer.toString(row.framesFailed()) : "");
        row.summaries().forEach(value -> cells.add(ResultTable.cell(value)));
        cells.add(Escapes.cell(row.message()));
        csv.writeRecord(cells);
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
