package org.sinew.api;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A fault in a model or in a file that was read or written. Its message has the errors as the command prints them. */
public sealed class SinewException extends RuntimeException permits IncompleteException {
    private static final long serialVersionUID = 1;

    /** The errors and warnings. */
    private final List<Diagnostic> diagnostics;

    SinewException(List<Diagnostic> diagnostics) {
        this(List.of(), diagnostics);
    }

    SinewException(List<String> outcomes, List<Diagnostic> diagnostics) {
        super(Stream.concat(
                        outcomes.stream(),
                        diagnostics.stream().filter(Diagnostic::isError).map(Diagnostic::toString))
                .collect(Collectors.joining("\n")));
        this.diagnostics = List.copyOf(diagnostics);
    }

    /**
     * Gives all that was found.
     *
     * @return the errors and warnings
     */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }
}
