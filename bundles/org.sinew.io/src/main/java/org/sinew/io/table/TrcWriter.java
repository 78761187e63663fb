package org.sinew.io.table;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.sinew.io.Escapes;
import org.sinew.io.LengthUnit;
import org.sinew.io.Numbers;

/** Writes markers as a TRC file. */
public final class TrcWriter {
    private TrcWriter() {}

    /** A gap is written as {@code NaN}, which OpenSim reads even at the end of a row. */
    public static void write(Writer out, String name, MarkerTrial trial, LengthUnit unit, double rate)
            throws IOException {
        double[] times = trial.times();
        List<double[]> markers = trial.names().stream().map(trial::positions).toList();
        long first = Math.max(1, Math.round(times[0] * rate) + 1);
        out.write("PathFileType\t4\t(X/Y/Z)\t" + Escapes.line(name) + "\n");
        out.write(
                "DataRate\tCameraRate\tNumFrames\tNumMarkers\tUnits\tOrigDataRate\tOrigDataStartFrame\tOrigNumFrames\n");
        String hertz = Numbers.text(rate);
        out.write(hertz + "\t" + hertz + "\t" + times.length + "\t" + markers.size() + "\t" + unit.symbol() + "\t"
                + hertz + "\t" + first + "\t" + times.length + "\nFrame#\tTime");
        for (String marker : trial.names()) {
            out.write("\t" + Escapes.betweenTabs(marker) + "\t\t");
        }
        out.write("\n\t");
        for (int i = 1; i <= markers.size(); i++) {
            out.write("\tX" + i + "\tY" + i + "\tZ" + i);
        }
        out.write("\n\n");
        for (int row = 0; row < times.length; row++) {
            out.write((first + row) + "\t" + Numbers.text(times[row]));
            for (double[] positions : markers) {
                for (int axis = 0; axis < 3; axis++) {
                    out.write('\t');
                    out.write(Numbers.text(positions[3 * row + axis]));
                }
            }
            out.write('\n');
        }
    }
}
