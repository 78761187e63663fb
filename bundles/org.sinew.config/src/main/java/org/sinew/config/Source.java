package org.sinew.config;

import java.nio.file.Path;

/** A stretch of one line of a file. Lines and columns count from 1. */
public record Source(Path file, int line, int column, int length) {
    /** The start of a line, for faults that have no finer place. */
    public static Source ofLine(Path file, int line) {
        return new Source(file, line, 1, 0);
    }
}
