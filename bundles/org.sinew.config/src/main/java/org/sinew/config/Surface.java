package org.sinew.config;

import java.nio.file.Path;

/** A mesh on a body. {@code scale} is metres per unit of the file; {@code offset} moves vertices outwards. */
public record Surface(String name, Source source, String body, Path file, double scale, double offset, Mirror mirror)
        implements Element {}
