package org.sinew.config.diagnostic;

import org.sinew.config.Source;

/** Ends a piece of work that cannot go on after a fault in its input. */
public final class DiagnosticException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final transient Diagnostic diagnostic;

    public DiagnosticException(Code code, Source at, String message, String help) {
        super(message);
        this.diagnostic = Diagnostic.error(code, at, message, help);
    }

    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
