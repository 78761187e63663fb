package org.sinew.api;

/** An option that makes no sense, or that asks for a study or a parameter that its file does not have. */
public final class OptionException extends IllegalArgumentException {
    private static final long serialVersionUID = 1;

    OptionException(String message) {
        super(message);
    }
}
