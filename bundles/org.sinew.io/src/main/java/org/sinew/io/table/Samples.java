package org.sinew.io.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;

/** Rows of numbers at strictly rising times, each with its line in the file. */
final class Samples {
    /** In seconds. */
    private static final double INSTANT = 1e-10;

    /** What a row takes in memory: so much itself, and so much for each number once some are copied into columns. */
    private static final int ROW_BYTES = 60;

    private static final int NUMBER_BYTES = 10;

    /** Only a file that grows beyond this is worth a count of its lines. */
    private static final long SMALL_BYTES = 20_000_000;

    private final InputFile file;
    private boolean counted;
    private final List<Sample> rows = new ArrayList<>();

    @SuppressWarnings("ArrayRecordComponent")
    private record Sample(int line, double time, double[] values) {}

    Samples(InputFile file) {
        this.file = file;
    }

    void add(int line, double time, double[] values) {
        if (!rows.isEmpty()) {
            Sample last = rows.get(rows.size() - 1);
            // Integrators often write a step's end again as the next one's start, or after a last step of no length.
            if (Math.abs(time - last.time()) < INSTANT
                    && IntStream.range(0, values.length).allMatch(i -> isSame(values[i], last.values()[i]))) {
                return;
            }
            if (time <= last.time()) {
                throw file.faultAt(
                        line,
                        "the time " + Wording.seconds(time) + " is not later than the " + Wording.seconds(last.time())
                                + " of the row above",
                        "sort the rows by time, and write times with enough digits to differ");
            }
        }
        rows.add(new Sample(line, time, values));
        long each = ROW_BYTES + (long) NUMBER_BYTES * values.length;
        if (!counted && rows.size() * each > SMALL_BYTES) {
            counted = true;
            requireRoom(line, each);
        }
    }

    private void requireRoom(int linesRead, long bytesEach) {
        long most = Math.min(InputLimit.FRAMES.most(), Runtime.getRuntime().maxMemory() / bytesEach);
        double count = rows.size()
                + (double) file.readText(in -> in.lines()
                        .skip(linesRead)
                        .filter(text -> !text.isBlank())
                        .limit(most + 1)
                        .count());
        file.require(InputLimit.FRAMES, count);
        file.requireMemory(count * bytesEach);
    }

    private static boolean isSame(double a, double b) {
        return Double.compare(a, b) == 0 || Math.abs(a - b) <= 1e-6 * (1 + Math.abs(a));
    }

    boolean isEmpty() {
        return rows.isEmpty();
    }

    void requireSome() {
        if (rows.isEmpty()) {
            throw file.fault("has no rows of numbers", "add a row for each time below the headings");
        }
    }

    double[] times() {
        return rows.stream().mapToDouble(Sample::time).toArray();
    }

    /** {@code count} neighbouring columns, row after row. */
    double[] columns(int first, int count) {
        double[] values = new double[rows.size() * count];
        for (int row = 0; row < rows.size(); row++) {
            System.arraycopy(rows.get(row).values(), first, values, row * count, count);
        }
        return values;
    }

    Source place(int row) {
        return file.line(rows.get(row).line());
    }
}
