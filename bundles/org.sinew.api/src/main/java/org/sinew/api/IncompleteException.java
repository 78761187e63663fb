package org.sinew.api;

/** A run ended with unsolved frames, failed runs of a sweep, or a study or report that gave no results. */
public final class IncompleteException extends SinewException {
    private static final long serialVersionUID = 1;

    private final transient Results results;

    IncompleteException(Results results) {
        super(results.shortfalls(), results.diagnostics());
        this.results = results;
    }

    /**
     * Gives all that was solved. It is not kept when the exception is serialised.
     *
     * @return results in which each frame and run has its status
     */
    public Results results() {
        return results;
    }
}
