package org.sinew.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.sinew.io.Escapes;
import org.sinew.io.Numbers;

/** Streams a table in OpenSim's MOT and STO layout. */
public final class StorageWriter {
    private final Writer out;

    /** {@code headings} are those after the time. */
    public StorageWriter(Writer out, String title, int rows, List<String> headings, boolean inDegrees)
            throws IOException {
        this.out = out;
        out.write(Escapes.line(title).replace('=', '_') + "\nversion=1\nnRows=" + rows + "\nnColumns="
                + (headings.size() + 1) + "\ninDegrees=" + (inDegrees ? "yes" : "no") + "\nendheader\ntime");
        for (String heading : headings) {
            out.write('\t' + Escapes.betweenTabs(heading));
        }
        out.write('\n');
    }

    public static void write(Writer out, String title, TimeSeries table, boolean inDegrees) throws IOException {
        double[] times = table.times();
        List<double[]> columns = table.headings().stream().map(table::column).toList();
        StorageWriter writer = new StorageWriter(out, title, times.length, table.headings(), inDegrees);
        double[] values = new double[columns.size()];
        for (int row = 0; row < times.length; row++) {
            for (int i = 0; i < values.length; i++) {
                values[i] = columns.get(i)[row];
            }
            writer.row(times[row], values);
        }
    }

    public void row(double time, double[] values) throws IOException {
        out.write(Numbers.text(time));
        for (double value : values) {
            out.write('\t');
            out.write(Numbers.text(value));
        }
        out.write('\n');
    }
}
