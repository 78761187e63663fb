package org.sinew.io.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** Reads marker trajectories from a TRC file. */
public final class MarkerFile {
    private final InputFile file;
    private final TrcHeader header;
    private final int width;
    private final Numbers numbers;
    private final Samples samples;

    private MarkerFile(InputFile file) {
        this.file = file;
        this.header = TrcHeader.of(file);
        this.width = TrcHeader.LEADING_CELLS + 3 * header.slots().size();
        this.numbers = new Numbers(file);
        this.samples = new Samples(file);
    }

    /** {@code at} is where the model names the file. */
    public static MarkerTrial read(Path file, Source at) {
        InputFile input = new InputFile(file, at);
        return input.guarded(() -> new MarkerFile(input).readRows());
    }

    /** Whether a line starts with the frame and the time, as it does in a TRC file and in some tables. */
    public static boolean mayMatch(InputFile file) {
        return TrcHeader.hasNames(file);
    }

    /** By its extension, or else by its first line. */
    public static boolean matches(InputFile file) {
        return TrcHeader.matches(file);
    }

    private MarkerTrial readRows() {
        Row.forEach(file, header.line(), header.separator(), this::readRow);
        samples.requireSome();
        numbers.checkCommas();
        Map<String, double[]> positions = new LinkedHashMap<>();
        for (int slot = 0; slot < header.slots().size(); slot++) {
            positions.put(header.slots().get(slot), samples.columns(3 * slot, 3));
        }
        positions.remove("");
        return new MarkerTrial(unrounded(samples.times(), header.rate()), positions, header.unit());
    }

    /**
     * Many files round their times to the millisecond: 0.017, 0.033 and 0.05 at 60 Hz. Taken as written, that jitter
     * would show as large accelerations.
     */
    private static double[] unrounded(double[] times, double rate) {
        double[] exact = new double[times.length];
        for (int i = 0; i < times.length; i++) {
            exact[i] = (Math.rint(times[0] * rate) + i) / rate;
            double milliseconds = times[i] * 1000;
            if (!(Math.abs(milliseconds - Math.rint(milliseconds)) < 1e-6
                    && Math.abs(milliseconds - exact[i] * 1000) < 0.501)) {
                return times;
            }
        }
        return exact;
    }

    private void readRow(Row written) {
        if (samples.isEmpty() && written.words().cells().stream().noneMatch(Numbers::isNumber)) {
            return;
        }
        Row row = fitted(written);
        double time = numbers.require(row.cell(1), row.line(), "the time");
        double[] positions = new double[3 * header.slots().size()];
        for (int first = 0; first < positions.length; first += 3) {
            boolean seen = true;
            for (int i = first; i < first + 3; i++) {
                positions[i] = coordinate(row, i);
                seen &= !Double.isNaN(positions[i]);
            }
            if (!seen) {
                Arrays.fill(positions, first, first + 3, Double.NaN);
            }
        }
        samples.add(row.line(), time, positions);
    }

    private double coordinate(Row row, int index) {
        String cell = row.cell(TrcHeader.LEADING_CELLS + index);
        double value = numbers.read(cell, row.line());
        return Double.isNaN(value) && !Numbers.isMissing(cell)
                ? numbers.require(
                        cell, row.line(), "a coordinate of `" + header.slots().get(index / 3) + "`")
                : value;
    }

    /** The row with each number in its own column. It is refused if a number could belong to another marker. */
    private Row fitted(Row written) {
        List<String> cells = new ArrayList<>();
        for (String cell : written.cells()) {
            cells.addAll(cell.isEmpty() ? List.of("") : Words.of(cell));
        }
        Row row = new Row(written.line(), cells);
        boolean complete = cells.size() >= width && row.filledWidth() <= width;
        // Writers leave off the gaps at the end of a row, and add markers that have no label.
        boolean keepsColumns = cells.size() == written.cells().size()
                && hasWholeTriples(row)
                && (header.aligned() || row.filledWidth() <= width);
        if (complete || keepsColumns) {
            return row;
        }
        if (row.words().cells().size() == width) {
            return row.words();
        }
        throw file.faultAt(
                row.line(),
                "this row has " + Wording.count(row.words().cells().size(), "value")
                        + ", which do not line up with the "
                        + Wording.count(header.slots().size(), "marker") + " named in line " + header.line(),
                "give the frame, the time and three cells for each marker, separated by tabs and empty in a gap");
    }

    private static boolean hasWholeTriples(Row row) {
        return IntStream.iterate(TrcHeader.LEADING_CELLS, i -> i < row.filledWidth(), i -> i + 3)
                .allMatch(i -> row.cell(i).isEmpty() == row.cell(i + 1).isEmpty()
                        && row.cell(i).isEmpty() == row.cell(i + 2).isEmpty());
    }
}
