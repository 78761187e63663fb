package org.sinew.dsl.generator;

/** A parameter's value or a sweep from outside the file cannot be used. The message is for the user. */
public final class OverrideException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OverrideException(String message) {
        super(message);
    }

    OverrideException(String name, String text, String fault, String help) {
        super("--set " + name + "=" + text + ": " + fault + (fault.endsWith("?") ? "" : "; " + help));
    }
}
