package org.sinew.api;

import java.io.Serializable;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.sinew.run.DiagnosticText;

/** An error or a warning about a place in a file. */
public final class Diagnostic implements Serializable {
    private static final long serialVersionUID = 1;

    /** Whether it is an error. */
    private final boolean error;
    /** The kind of fault. */
    private final String code;
    /** As text, since a path cannot be serialised. */
    private final String file;
    /** From 1. */
    private final int line;
    /** From 1. */
    private final int column;
    /** The fault. */
    private final String message;
    /** The cure. */
    private final String help;
    /** Made at once, since the file may change. */
    private final String text;

    private Diagnostic(org.sinew.config.diagnostic.Diagnostic found) {
        error = found.isError();
        code = found.code().id();
        file = found.at().file().toString();
        line = found.at().line();
        column = found.at().column();
        message = found.message();
        help = found.help();
        text = DiagnosticText.of(found);
    }

    static Diagnostic of(org.sinew.config.diagnostic.Diagnostic found) {
        return new Diagnostic(found);
    }

    /**
     * Tells an error from a warning.
     *
     * @return true for an error
     */
    public boolean isError() {
        return error;
    }

    /**
     * Gives the kind of fault, which stays the same from version to version.
     *
     * @return a code such as {@code unknown-name}
     */
    public String code() {
        return code;
    }

    /**
     * Gives the file of the fault.
     *
     * @return a model, or a file that it names
     */
    public Path file() {
        return Path.of(file);
    }

    /**
     * Gives the line of the fault.
     *
     * @return its number, from 1
     */
    public int line() {
        return line;
    }

    /**
     * Gives the column at which the fault starts.
     *
     * @return its number, from 1
     */
    public int column() {
        return column;
    }

    /**
     * States the fault.
     *
     * @return a sentence that makes sense alone
     */
    public String message() {
        return message;
    }

    /**
     * States the cure.
     *
     * @return what to do
     */
    public String help() {
        return help;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Diagnostic diagnostic && text.equals(diagnostic.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    /**
     * Gives it as the command prints it.
     *
     * @return the place and the message, the line with a caret, and the cure
     */
    @Override
    public String toString() {
        return text;
    }
}
