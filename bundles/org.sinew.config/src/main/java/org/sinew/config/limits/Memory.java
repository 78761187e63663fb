package org.sinew.config.limits;

import java.util.function.Supplier;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;

/** Explains input that is within the {@link InputLimit}s, and still too large for the memory that Java was given. */
public final class Memory {
    private Memory() {}

    /** Refuses at once what cannot fit. An estimate should be low rather than high. */
    public static void require(double bytes, Source at, String subject) {
        if (bytes > available()) {
            throw lack(bytes, at, subject + " needs at least " + size(bytes) + " of memory, and Java has ");
        }
    }

    /** Does work whose needs are not known before. All that it allocates must be garbage once it fails. */
    public static <T> T guard(Source at, String subject, Supplier<T> work) {
        try {
            return work.get();
        } catch (OutOfMemoryError e) {
            throw lack(available(), at, subject + " needs more memory than Java's ");
        }
    }

    private static DiagnosticException lack(double bytes, Source at, String start) {
        return new DiagnosticException(
                Code.TOO_LARGE,
                at,
                start + size(available()),
                "make it smaller, or allow more, as in SINEW_JAVA_OPTIONS=-Xmx" + (long) Math.ceil(3 * bytes / 1e9)
                        + "g");
    }

    private static double available() {
        return (double) Runtime.getRuntime().maxMemory();
    }

    private static String size(double bytes) {
        return Wording.number(Math.rint(bytes / 1e7) / 100) + " GB";
    }
}
