package org.sinew.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.run.RunListener;

/** Keeps what one check or run tells. Once it is cancelled, it ends the work at the next frame or run. */
final class Transcript implements RunListener {
    private final Progress progress;
    private final List<Diagnostic> diagnostics = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> missing = new ArrayList<>();
    private final List<Path> written = new ArrayList<>();

    private volatile boolean cancelled;

    Transcript(Options options) {
        progress = options.progress;
    }

    List<Diagnostic> diagnostics() {
        return List.copyOf(diagnostics);
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** Unless the folders are {@code kept}, the results do without them from now on. */
    Results results(boolean kept) {
        return new Results(
                written.stream().map(folder -> ResultReader.read(folder, kept)).toList(), missing, diagnostics, notes);
    }

    void add(Diagnostic diagnostic) {
        diagnostics.add(diagnostic);
    }

    @Override
    public void report(org.sinew.config.diagnostic.Diagnostic diagnostic) {
        add(Diagnostic.of(diagnostic));
    }

    @Override
    public void note(String line) {
        notes.add(line);
    }

    @Override
    public Runnable progress(long total, String things) {
        long[] done = {0};
        return () -> {
            stopIfCancelled();
            synchronized (done) {
                progress.advanced(++done[0], total, things);
            }
        };
    }

    @Override
    public void studySolved(RunListener.StudySolved study) {
        written.add(study.folder());
        study.files().forEach(file -> notes.add(study.name() + ": wrote " + file));
        Optional.ofNullable(study.summary().findings())
                .ifPresent(findings -> findings.lines().forEach(line -> notes.add(study.name() + ": " + line)));
    }

    @Override
    public void sweepSolved(RunListener.SweepSolved sweep) {
        written.add(sweep.folder());
    }

    @Override
    public void sweepNotStarted(String name) {
        missing.add(name + ": not started");
    }

    /** The run has failed, and its row names the cause. */
    @Override
    public void runCrashed(String sweep, String run, Throwable cause) {
        notes.add(sweep + ": " + run + " was stopped by " + cause);
    }

    @Override
    public void sweepStopped(String name, Throwable cause) {
        stopped(name, cause);
    }

    @Override
    public void reportWritten(String name, Path folder, int comparisons) {
        written.add(folder);
    }

    @Override
    public void reportSkipped(String name, List<String> missingStudies) {
        missing.add(name + ": not written, for want of " + Wording.allOf(missingStudies));
    }

    /** A fault that is not the input's is thrown on, with its stack trace. */
    @Override
    public void stopped(String name, Throwable cause) {
        stopIfCancelled();
        if (cause instanceof DiagnosticException fault) {
            report(fault.diagnostic());
            missing.add(name + ": stopped");
        } else {
            throw Interruptible.unchecked(cause);
        }
    }

    void cancel() {
        cancelled = true;
    }

    private void stopIfCancelled() {
        if (cancelled) {
            throw new CancellationException("the run was interrupted");
        }
    }
}
