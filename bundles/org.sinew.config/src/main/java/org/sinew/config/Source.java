package org.sinew.config;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of one line of a file. Lines and columns count from 1. For a part that a template made, it is the place of
 * the instance, and {@code inTemplate} is the place in the template, which may be another instance.
 */
public record Source(
        Path file,
        int line,
        int column,
        int length,
        @Nullable Source inTemplate) {
    public Source(Path file, int line, int column, int length) {
        this(file, line, column, length, null);
    }

    /** The start of a line, for faults that have no finer place. */
    public static Source ofLine(Path file, int line) {
        return new Source(file, line, 1, 0);
    }

    /** This place of an instance, with a place in its template. */
    public Source leadingTo(Source inner) {
        return new Source(file, line, column, length, inner);
    }
}
