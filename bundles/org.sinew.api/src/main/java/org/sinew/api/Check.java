package org.sinew.api;

import java.util.List;

/**
 * What a check of a file found.
 *
 * @param studies the names of its studies, those with a sweep last; empty if the file does not compile
 * @param reports the names of its reports
 * @param diagnostics its errors and warnings
 * @param notes remarks, such as how many more runs of a sweep have the same fault
 */
public record Check(List<String> studies, List<String> reports, List<Diagnostic> diagnostics, List<String> notes) {
    /**
     * Tells whether the file can be run.
     *
     * @return true if no diagnostic is an error
     */
    public boolean isOk() {
        return diagnostics.stream().noneMatch(Diagnostic::isError);
    }
}
