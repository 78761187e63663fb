package org.sinew.io.results;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.InputFile;
import org.sinew.io.table.TableFile;
import org.sinew.io.table.TimeSeries;

/**
 * A run that was read back from its folder. {@code number} counts from 1 in a sweep, and is 0 otherwise. The {@code
 * fingerprint} stands for all that the results depend on; it and the {@code origin} are null unless a summary has them.
 */
public record SavedRun(
        Path folder,
        String study,
        int number,
        @Nullable String fingerprint,
        @Nullable Origin origin,
        FrameTable table) {
    /** Of a column that no summary explains. */
    public static final String UNKNOWN_UNIT = "SI units";

    private static final String STATUS = "status";
    /** Reading takes about as many bytes as the file has, and must leave room for all else. */
    private static final int SHARE_OF_MEMORY = 2;

    /** Throws a {@link DiagnosticException} if the folder has no table, or a damaged one. */
    public static SavedRun read(Path runFolder) {
        Path folder = runFolder.toAbsolutePath().normalize();
        SavedSummary summary = new SavedSummary(folder);
        FrameTable table = readTable(InputFile.of(folder.resolve(ResultTable.FILE_NAME)), summary);
        Optional<Path> sweep = SavedSweep.holding(folder);
        String name = String.valueOf(folder.getFileName());
        return new SavedRun(
                folder,
                summary.text("study").orElse(name),
                sweep.isPresent() ? Integer.parseInt(name) : 0,
                summary.text("fingerprint").orElse(null),
                summary.origin()
                        .or(() -> sweep.flatMap(found -> new SavedSummary(found).origin()))
                        .orElse(null),
                table);
    }

    /** {@code chewing}, or {@code ligaments, run 3}. */
    public String title() {
        return number == 0 ? study : study + ", run " + number;
    }

    private static FrameTable readTable(InputFile file, SavedSummary summary) {
        file.requireMemory((double) SHARE_OF_MEMORY * file.size());
        TimeSeries series = TableFile.readLabelled(file.path(), file.namedAt(), STATUS);
        if (!series.headings().contains(STATUS)) {
            throw file.fault("has no column headed `status`, so it is not a table of results", SavedSummary.RUN_AGAIN);
        }
        double[] times = series.times();
        if (summary.frames().orElse(times.length) != times.length) {
            throw file.fault(
                    "has " + Wording.count(times.length, "frame") + ", and its summary counts "
                            + summary.frames().getAsInt(),
                    SavedSummary.RUN_AGAIN + ", or copy the table to a folder of its own");
        }
        List<String> names =
                series.headings().stream().filter(name -> !name.equals(STATUS)).toList();
        return new FrameTable(
                names.stream().map(summary::column).toList(),
                times,
                names.stream().map(series::column).toArray(double[][]::new),
                IntStream.range(0, times.length)
                        .mapToObj(row -> status(file, series, row))
                        .toList());
    }

    private static FrameStatus status(InputFile file, TimeSeries series, int row) {
        String word = series.label(row);
        for (FrameStatus status : FrameStatus.values()) {
            if (status.id().equalsIgnoreCase(word)) {
                return status;
            }
        }
        throw file.faultAt(
                series.placeOfRow(row).line(),
                word,
                word.isEmpty() ? "this frame has no status" : "`" + word + "` is not the status of a frame",
                SavedSummary.RUN_AGAIN);
    }
}
