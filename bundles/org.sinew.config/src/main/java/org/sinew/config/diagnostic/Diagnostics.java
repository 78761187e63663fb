package org.sinew.config.diagnostic;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.sinew.config.Source;

/** Collects diagnostics. A fault of a model is kept once, however many studies meet it. */
public final class Diagnostics {
    private final Set<Diagnostic> found = new LinkedHashSet<>();
    private int errorsReported;

    public void add(Diagnostic diagnostic) {
        found.add(diagnostic);
        errorsReported += diagnostic.isError() ? 1 : 0;
    }

    public void error(Code code, Source at, String message, String help) {
        add(Diagnostic.error(code, at, message, help));
    }

    public void warning(Code code, Source at, String message, String help) {
        add(Diagnostic.warning(code, at, message, help));
    }

    public boolean hasErrors() {
        return errorsReported > 0;
    }

    /** Runs a check and tells whether it reported no error, not even a repeated one. */
    public boolean passes(Runnable check) {
        int before = errorsReported;
        check.run();
        return errorsReported == before;
    }

    /** In the order of the text. */
    public List<Diagnostic> list() {
        Comparator<Source> byPlace = Comparator.comparing(Source::file)
                .thenComparingInt(Source::line)
                .thenComparingInt(Source::column);
        return found.stream()
                .sorted(Comparator.comparing(Diagnostic::at, byPlace))
                .toList();
    }
}
