package org.sinew.api;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.Csv;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Reads those tables of results whose rows are not frames. */
final class CsvTable {
    private CsvTable() {}

    static List<String> headings(Path file) {
        return rows(InputFile.of(file), 1).get(0);
    }

    /** The columns in {@code text} are text, and all others numbers. If it names none, the cells of a column without a unit tell. */
    static Table read(Path path, Map<String, String> units, Set<String> text) {
        InputFile file = InputFile.of(path);
        List<List<String>> rows = rows(file, Long.MAX_VALUE);
        if (rows.get(0).size() < 2 || rows.get(0).contains("") || !rows.get(0).containsAll(text)) {
            throw damaged(file);
        }
        Map<String, Table.Column> columns = new LinkedHashMap<>();
        for (String heading : rows.get(0)) {
            int index = columns.size();
            List<String> cells =
                    rows.stream().skip(1).map(row -> row.get(index)).toList();
            double[] numbers = cells.stream().mapToDouble(Numbers::parse).toArray();
            boolean numeric = IntStream.range(0, numbers.length)
                    .allMatch(
                            row -> !Double.isNaN(numbers[row]) || cells.get(row).isEmpty());
            boolean needsNumbers = text.isEmpty() ? units.containsKey(heading) : !text.contains(heading);
            if (columns.containsKey(heading) || (needsNumbers && !numeric)) {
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
            List<List<String>> rows = file.readText(in -> CsvReader.builder().build(Csv.wideRecords(), in).stream()
                    .limit(most)
                    .map(row -> row.getFields().stream().map(Escapes::ofCell).toList())
                    .toList());
            if (rows.isEmpty()) {
                throw damaged(file);
            }
            return rows;
        } catch (CsvParseException e) {
            throw damaged(file);
        }
    }

    static DiagnosticException damaged(InputFile file) {
        return file.fault(
                "is not a table as Sinew writes it; another program may have saved it", "run the study again");
    }
}
