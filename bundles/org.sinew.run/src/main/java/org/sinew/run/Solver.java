package org.sinew.run;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.sinew.analysis.PreparedStudy;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.RunSummary;

/** Where jobs are solved: on this machine's threads, or on a cluster. The outcome is the same. */
public interface Solver extends AutoCloseable {
    /** Prepares a job's study in this process. A solver that works elsewhere may do without. */
    @FunctionalInterface
    interface Preparation {
        Optional<PreparedStudy> prepare(Diagnostics diagnostics);
    }

    /** What is known of a study's results once it is prepared. */
    record Layout(String model, List<ResultColumn> columns, int frames) {}

    /** Takes the files of a job, one after the other. */
    @FunctionalInterface
    interface Output {
        OutputStream open(String name) throws IOException;
    }

    /** A job whose study has passed every check. */
    interface Work {
        Layout layout();

        /** {@code watcher} sees every frame, and the summary's file comes last. */
        RunSummary finish(FrameSink watcher, Output output) throws IOException;
    }

    /** How many jobs should be under way at a time. It may change. */
    int capacity();

    /**
     * Empty if the study has an error. What its checks find goes to {@code diagnostics}. Several threads call this at
     * once, and it may take as long as solving does.
     *
     * @throws ClusterException if no job can be solved any more
     */
    Optional<Work> begin(Job job, Preparation preparation, Diagnostics diagnostics);

    @Override
    void close();
}
