package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;

/** Writes small synthetic files, and catches what readers say about them. */
public final class Fixtures {
    /** Where a model would name the file. */
    public static final Source NAMED_AT = new Source(Path.of("model.sinew"), 7, 3, 5);

    private Fixtures() {}

    public static Path write(Path folder, String name, String text) {
        return write(folder, name, text.getBytes(StandardCharsets.UTF_8));
    }

    public static Path write(Path folder, String name, byte[] bytes) {
        try {
            return Files.write(folder.resolve(name), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static Diagnostic faultOf(Runnable reading) {
        DiagnosticException fault = catchThrowableOfType(DiagnosticException.class, reading::run);
        assertThat(fault).as("the reader's refusal").isNotNull();
        return fault.diagnostic();
    }
}
