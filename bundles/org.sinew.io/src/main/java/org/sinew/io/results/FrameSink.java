package org.sinew.io.results;

/** Receives a run's frames in the order of time. */
@FunctionalInterface
public interface FrameSink {
    /** {@code values} follows the columns and is reused. NaN stands for a value that was not found: an empty cell. */
    void accept(double time, double[] values, FrameStatus status);
}
