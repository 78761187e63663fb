package org.sinew.spark;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.run.Job;
import org.sinew.run.Solver;

/** Has executors prepare and solve each job, while the thread that asked waits. */
final class SparkSolver implements Solver {
    /** So that a core finds its next job waiting while the last one's files are written. */
    private static final int JOBS_PER_CORE = 2;

    /** Each holds a thread and, at its end, its results. */
    private static final int MOST_JOBS = 1024;

    private final Engines engines;
    private final Wire wire = new Wire(FileSystems.getDefault());

    SparkSolver(Engines engines) {
        this.engines = engines;
    }

    @Override
    public int capacity() {
        return Math.min(MOST_JOBS, JOBS_PER_CORE * Math.max(1, engines.cores()));
    }

    @Override
    public Optional<Work> begin(Job job, Preparation preparation, Diagnostics diagnostics) {
        Reply reply = ask(job);
        Layout layout = reply.account().layout();
        if (layout != null) {
            reply.account().diagnostics().forEach(diagnostics::add);
            return Optional.of(new FinishedWork(layout, reply));
        }
        // Only this machine can tell why a file is missing or unreadable, and which one was meant.
        if (preparation.prepare(diagnostics).isEmpty()) {
            return Optional.empty();
        }
        reply.throwFault();
        throw notRun(
                job,
                reply.account().diagnostics().stream()
                        .filter(Diagnostic::isError)
                        .map(Diagnostic::message)
                        .findFirst()
                        .orElse("it failed its checks there"));
    }

    private Reply ask(Job job) {
        Map<String, String> files = new HashMap<>();
        job.files()
                .forEach((file, digest) ->
                        files.put(digest, file.toAbsolutePath().toString()));
        try {
            return Reply.read(engines.call(Request.of(job).write(wire), files), wire);
        } catch (Engines.TaskException e) {
            throw notRun(job, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            throw new IllegalStateException(e);
        }
    }

    private static DiagnosticException notRun(Job job, String reason) {
        return new DiagnosticException(
                Code.NOT_RUN,
                job.study().source(),
                "no executor could solve `" + job.study().name() + "`: " + reason,
                "run again, which keeps what is finished; if executors die or lack memory, give them more, as in"
                        + " `--spark-conf spark.executor.memory=8g`");
    }

    @Override
    public void close() {
        engines.close();
    }
}
