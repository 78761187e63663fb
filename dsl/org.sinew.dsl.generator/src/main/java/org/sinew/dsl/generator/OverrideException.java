package org.sinew.dsl.generator;

/** A parameter's value from the command line cannot be used. The message is for the user. */
public final class OverrideException extends RuntimeException {
    private static final long serialVersionUID = 1;

    OverrideException(String name, String text, String fault, String help) {
        super("--set " + name + "=" + text + ": " + fault + (fault.endsWith("?") ? "" : "; " + help));
    }
}
