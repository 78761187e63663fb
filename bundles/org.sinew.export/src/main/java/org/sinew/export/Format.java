package org.sinew.export;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.io.InputFile;

/** What a model can be written as. */
public enum Format {
    OSIM("osim", "OpenSim", "[\\s\\p{Z}\\p{C}\\\\/*+|()]+"),
    URDF("urdf", "URDF", "[^\\p{L}\\p{N}_.-]+"),
    MJCF("xml", "MJCF", "\\p{C}+");

    final String extension;

    /** As messages name it. */
    final String title;

    /** What its names cannot have, as a regular expression. */
    final String forbidden;

    Format(String extension, String title, String forbidden) {
        this.extension = extension;
        this.title = title;
        this.forbidden = forbidden;
    }

    /** By the ending of the file's name. */
    public static Optional<Format> of(Path file) {
        return Stream.of(values())
                .filter(format -> InputFile.of(file).hasExtension(format.extension))
                .findFirst();
    }
}
