package org.sinew.io.results;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.sinew.io.Csv;
import org.sinew.io.Escapes;

/** Streams CSV rows that have labels and then numbers. NaN is an empty cell. */
public final class FigureTable implements Closeable {
    private final CsvWriter csv;

    public FigureTable(Writer out, List<String> headings) {
        csv = Csv.writer(out, headings);
    }

    public void add(List<String> labels, double[] numbers) {
        csv.writeRecord(Stream.concat(
                        labels.stream().map(Escapes::cell),
                        Arrays.stream(numbers).mapToObj(ResultTable::cell))
                .toList());
    }

    @Override
    public void close() throws IOException {
        csv.close();
    }
}
