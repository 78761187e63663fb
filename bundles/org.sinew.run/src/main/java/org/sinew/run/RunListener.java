package org.sinew.run;

import java.nio.file.Path;
import java.util.List;
import org.sinew.dsl.ide.check.Findings;
import org.sinew.io.results.RunSummary;

/** Hears what a {@link Runner} does, in the order of the file and on the thread that called it. */
public interface RunListener extends Findings {
    /** {@code files} are those that an OpenSim setup or a scaling wrote besides the usual ones. */
    record StudySolved(String name, Path folder, RunSummary summary, List<Path> files) {}

    /** Of the {@code runs}, {@code reused} were finished and unchanged, and {@code unsolved} have unsolved frames. */
    record SweepSolved(String name, Path folder, int runs, int reused, int unsolved, int failed, double seconds) {}

    /** Work on {@code total} frames or runs starts. The result is called after each of them, on any thread. */
    Runnable progress(long total, String things);

    void studySolved(StudySolved study);

    void sweepSolved(SweepSolved sweep);

    /** The diagnostics before this say why. */
    void sweepNotStarted(String name);

    /** The first run of a sweep to meet a fault that is not the input's. The other runs go on. */
    void runCrashed(String sweep, String run, Throwable cause);

    /** Any runs that were finished are kept. */
    void sweepStopped(String name, Throwable cause);

    void reportWritten(String name, Path folder, int comparisons);

    void reportSkipped(String name, List<String> missingStudies);

    /** A study or a report ended early, and wrote nothing. */
    void stopped(String name, Throwable cause);
}
