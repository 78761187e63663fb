package org.sinew.api;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Reads those tables of results whose rows are not frames. */
final class CsvTable {
    private CsvTable() {}

    static List<String> headings(Path file) {
        return rows(InputFile.of(file), 1).get(0);
    }

    /** A column is text if it is named in {@code text}, or has no unit and a cell that is no number. */
    static Table read(Path path, Map<String, String> units, Set<String> text) {
        InputFile file = InputFile.of(path);
        List<List<String>> rows = rows(file, Long.MAX_VALUE);
        Map<String, Table.Column> columns = new LinkedHashMap<>();
        for (String heading : rows.get(0)) {
            int index = columns.size();
            List<String> cells =
                    rows.stream().skip(1).map(row -> row.get(index)).toList();
            double[] numbers = cells.stream().mapToDouble(Numbers::parse).toArray();
            boolean numeric = IntStream.range(0, numbers.length)
                    .allMatch(
                            row -> !Double.isNaN(numbers[row]) || cells.get(row).isEmpty());
            if (columns.containsKey(heading) || (!numeric && units.containsKey(heading))) {
                throw damaged(file);
            }
            columns.put(
                    heading,
                    numeric && !text.contains(heading)
                            ? new Table.Column(units.get(heading), numbers)
                            : new Table.Column(cells));
        }
        return new Table(columns, rows.size() - 1);
    }

    private static List<List<String>> rows(InputFile file, long most) {
        try {
            List<List<String>> rows = file.readText(in -> CsvReader.builder().ofCsvRecord(in).stream()
                    .limit(most)
                    .map(CsvRecord::getFields)
                    .toList());
            if (rows.isEmpty()) {
                throw damaged(file);
            }
            return rows;
        } catch (CsvParseException e) {
            throw damaged(file);
        }
    }

    private static DiagnosticException damaged(InputFile file) {
        return file.fault("is not a table as Sinew writes it", "run the study again");
    }
}
