package org.sinew.io;

import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.Writer;
import java.util.List;
import org.sinew.config.limits.InputLimit;

/** CSV as Sinew writes and reads it. */
public final class Csv {
    private Csv() {}

    /** For one reader. The library's own bound is far below the limit on columns. */
    public static CsvRecordHandler wideRecords() {
        return CsvRecordHandler.of(records -> records.maxFields((int) InputLimit.LINE.most() + 1));
    }

    /** Has written the headings, each on one line. Any other text must go through {@link Escapes#cell}. */
    public static CsvWriter writer(Writer out, List<String> headings) {
        return CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(out)
                .writeRecord(
                        headings.stream().map(Escapes::line).map(Escapes::cell).toList());
    }
}
