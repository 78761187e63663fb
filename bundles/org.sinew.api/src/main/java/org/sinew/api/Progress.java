package org.sinew.api;

/** Hears how far a run is. It is called on any thread, by one at a time, and should return quickly. */
@FunctionalInterface
public interface Progress {
    /**
     * Tells that one more frame or run is done. The count starts anew for each sweep.
     *
     * @param done how many are done
     * @param total how many there are
     * @param things {@code frames} of all the studies that have no sweep, or {@code runs} of one sweep
     */
    void advanced(long done, long total, String things);
}
