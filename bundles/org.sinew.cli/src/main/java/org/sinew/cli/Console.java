package org.sinew.cli;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.Escapes;
import org.sinew.io.Folders;
import org.sinew.run.ClusterException;
import org.sinew.run.DiagnosticText;
import org.sinew.run.RequestException;

/** All that the commands say: outcomes on standard output, faults and progress on standard error. */
final class Console {
    private static final String ERASE_LINE = "\r\033[K";

    private static final String HELP = "\n  help: ";

    /** Of the errors in one file, and of its warnings. */
    private static final int MOST_SHOWN = 100;

    private final Map<List<Object>, Integer> shown = new HashMap<>();
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean terminal;
    private final BooleanSupplier debug;
    private boolean progressShown;

    Console(PrintWriter out, PrintWriter err, boolean terminal, BooleanSupplier debug) {
        this.out = out;
        this.err = err;
        this.terminal = terminal;
        this.debug = debug;
    }

    synchronized void say(String line) {
        eraseProgress();
        out.println(Escapes.line(line));
    }

    synchronized void report(List<Diagnostic> diagnostics) {
        eraseProgress();
        for (Diagnostic diagnostic : diagnostics) {
            int count = shown.merge(List.of(diagnostic.at().file(), diagnostic.severity()), 1, Integer::sum);
            if (count <= MOST_SHOWN) {
                err.println(DiagnosticText.of(diagnostic));
            } else if (count == MOST_SHOWN + 1) {
                note(Folders.shown(diagnostic.at().file()) + ": only the first " + MOST_SHOWN
                        + (diagnostic.isError() ? " errors" : " warnings") + " are shown");
            }
        }
    }

    /** A remark on the diagnostics above it. */
    synchronized void note(String line) {
        eraseProgress();
        err.println(Escapes.line(line));
    }

    /** Explains why a piece of work ended early. */
    synchronized ExitStatus failure(Throwable cause) {
        eraseProgress();
        if (cause instanceof UsageException || cause instanceof RequestException) {
            err.println(Stream.of(("sinew: error: " + cause.getMessage()).split(HELP, 2))
                    .map(Escapes::line)
                    .collect(Collectors.joining(HELP)));
            return ExitStatus.USAGE;
        }
        if (cause instanceof DiagnosticException fault) {
            report(List.of(fault.diagnostic()));
        } else if (cause instanceof ClusterException fault) {
            err.println("sinew: error: " + fault.getMessage());
            err.println("  help: " + fault.help());
        } else if (cause instanceof OutOfMemoryError) {
            err.println("sinew: error: out of memory");
            err.println("  help: use fewer frames or threads, or allow more, as in SINEW_JAVA_OPTIONS=-Xmx8g");
        } else if (cause instanceof StackOverflowError) {
            err.println("sinew: error: the input is nested too deeply");
            err.println("  help: split long expressions into named parts");
        } else {
            note("sinew: internal error: " + cause);
            err.println("  help: this is a fault in Sinew; report it with the model and the output of --debug");
        }
        if (debug.getAsBoolean()) {
            cause.printStackTrace(err);
        }
        return ExitStatus.FAULT;
    }

    boolean debugs() {
        return debug.getAsBoolean();
    }

    boolean showsProgress() {
        return terminal;
    }

    /** Shows a line that the next output replaces. */
    synchronized void progress(String line) {
        err.print(ERASE_LINE + line);
        err.flush();
        progressShown = true;
    }

    private void eraseProgress() {
        if (progressShown) {
            err.print(ERASE_LINE);
            err.flush();
            progressShown = false;
        }
    }
}
