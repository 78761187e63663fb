package org.sinew.config.diagnostic;

import org.sinew.config.Source;

/** A fault. The message states it and makes sense alone; {@code help} states the cure. */
public record Diagnostic(Severity severity, Code code, Source at, String message, String help) {
    public Diagnostic {
        message = Wording.shortened(message);
        help = Wording.shortened(help);
    }

    public enum Severity {
        ERROR,
        WARNING
    }

    public static Diagnostic error(Code code, Source at, String message, String help) {
        return new Diagnostic(Severity.ERROR, code, at, message, help);
    }

    public static Diagnostic warning(Code code, Source at, String message, String help) {
        return new Diagnostic(Severity.WARNING, code, at, message, help);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }
}
