package org.sinew.io.table;

import java.util.Locale;
import org.sinew.io.InputFile;

/** The units that a file may state for its times. */
final class TimeUnit {
    private TimeUnit() {}

    /** How many of {@code unit} make a second. No unit means seconds. */
    static double perSecond(String unit, InputFile file, int line) {
        return switch (unit.replaceAll("[\\s()\\[\\]]", "").toLowerCase(Locale.ROOT)) {
            case "", "s", "sec", "secs", "second", "seconds" -> 1;
            case "ms", "msec", "msecs", "millisecond", "milliseconds" -> 1000;
            default ->
                throw file.faultAt(
                        line,
                        "`" + unit + "` is neither a time nor a unit that times may have",
                        "give times as plain numbers, in `s` or `ms`");
        };
    }
}
