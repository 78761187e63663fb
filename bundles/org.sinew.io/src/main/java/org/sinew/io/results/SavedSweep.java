package org.sinew.io.results;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** The list of a sweep's runs, read back from its folder. */
public record SavedSweep(Path folder, String study, List<Entry> runs) {
    private static final String RUNS = "runs";
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

    /** {@code settings} reads {@code load = 20 N, trial = b.trc}. {@code message} is the first error, or empty. */
    public record Entry(int number, Path folder, String settings, RunRow.Status status, String message) {}

    /** Throws a {@link DiagnosticException} if the folder has no table of runs, or a damaged one. */
    public static SavedSweep read(Path sweepFolder) {
        Path folder = sweepFolder.toAbsolutePath().normalize();
        SavedSummary summary = new SavedSummary(folder);
        InputFile file = InputFile.of(folder.resolve(SweepTable.FILE_NAME));
        List<CsvRecord> rows;
        try {
            String text = file.text();
            // A spreadsheet may have saved it with another separator.
            char separator = text.matches("(?s)run[;\t].*") ? text.charAt(3) : ',';
            rows = CsvReader.builder()
                    .fieldSeparator(separator)
                    .allowExtraFields(true)
                    .allowMissingFields(true)
                    .ofCsvRecord(text)
                    .stream()
                    .filter(row -> !row.getFields().stream().allMatch(String::isBlank))
                    .toList();
        } catch (CsvParseException e) {
            rows = List.of();
        }
        List<String> headings = rows.isEmpty() ? List.of() : cellsOf(rows.get(0));
        if (headings.indexOf("run") != 0 || !headings.containsAll(List.of("status", "message"))) {
            throw file.fault("is not a table of runs as Sinew writes it", SavedSummary.RUN_AGAIN);
        }
        return new SavedSweep(
                folder,
                summary.text("study").orElse(String.valueOf(folder.getFileName())),
                rows.stream()
                        .skip(1)
                        .map(row -> entry(file, headings, row, summary))
                        .toList());
    }

    /** The folder of the sweep in which this one is a run's, if it lies so. */
    public static Optional<Path> holding(Path runFolder) {
        return Optional.ofNullable(runFolder.getParent())
                .filter(runs -> runs.endsWith(RUNS)
                        && NUMBER.matcher(String.valueOf(runFolder.getFileName()))
                                .matches())
                .map(Path::getParent);
    }

    private static List<String> cellsOf(CsvRecord row) {
        return row.getFields().stream().map(Escapes::ofCell).toList();
    }

    private static Entry entry(InputFile file, List<String> headings, CsvRecord row, SavedSummary summary) {
        List<String> cells = cellsOf(row);
        int statusAt = headings.indexOf("status");
        RunRow.Status status = Stream.of(RunRow.Status.values())
                .filter(known -> cells.size() == headings.size()
                        && NUMBER.matcher(cells.get(0)).matches()
                        && known.id().equals(cells.get(statusAt)))
                .findFirst()
                .orElseThrow(() -> file.faultAt(
                        (int) row.getStartingLineNumber(),
                        "this row is not a run as Sinew writes it",
                        SavedSummary.RUN_AGAIN));
        StringJoiner settings = new StringJoiner(", ");
        for (int i = 1; i < statusAt; i++) {
            String cell = cells.get(i);
            settings.add(headings.get(i) + " = "
                    + summary.unit(headings.get(i))
                            .filter(unit -> Numbers.isNumber(cell))
                            .map(unit -> Wording.quantity(Numbers.parse(cell), unit))
                            .orElse(cell));
        }
        return new Entry(
                Integer.parseInt(cells.get(0)),
                file.path().resolveSibling(RUNS).resolve(cells.get(0)),
                settings.toString(),
                status,
                cells.get(headings.lastIndexOf("message")));
    }
}
