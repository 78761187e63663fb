package org.sinew.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.input.InputCache;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.StudyFindings;
import org.sinew.run.Job;
import org.sinew.run.Solver;
import org.sinew.run.ThreadSolver;

/** Sinew on an executor. It solves a job as a local thread does, with its inputs and its results in memory. */
public final class Engine implements BiFunction<byte[], Function<String, byte[]>, byte[]> {
    private final Solver solver = new ThreadSolver(1);
    private final InputCache inputs = new InputCache();
    private @Nullable Replica replica;

    /** {@code fetch} gives the contents that have a digest. An empty request only asks whether the engine starts. */
    @Override
    public byte[] apply(byte[] request, Function<String, byte[]> fetch) {
        if (request.length == 0) {
            return request;
        }
        try {
            Replica files = replicaOf(Request.workingFolder(request));
            Request read = Request.read(request, files.wire);
            if (read.modelIsFile()) {
                files.touch(Request.modelOf(read.job()));
            }
            try (Replica.Loan loan = files.lend()) {
                loan.add(read.job().files(), fetch);
                return solve(read.job()).write(files.wire);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private synchronized Replica replicaOf(String workingFolder) {
        if (replica == null) {
            replica = new Replica(workingFolder);
        }
        return replica;
    }

    /** A fault that another executor would meet too is part of the reply. Spark tries again after any other. */
    private Reply solve(Job job) throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        Solver.Layout layout = null;
        Diagnostic fault = null;
        Throwable crash = null;
        try {
            Optional<Solver.Work> work =
                    solver.begin(job, found -> new Preflight(found, inputs).prepare(job.study()), diagnostics);
            if (work.isPresent()) {
                layout = work.get().layout();
                return finish(work.get(), diagnostics);
            }
        } catch (DiagnosticException e) {
            fault = e.diagnostic();
        } catch (RuntimeException | StackOverflowError e) {
            crash = e;
        }
        if (StagedFiles.isInterrupted()) {
            throw new CancellationException("the executor is being stopped");
        }
        return new Reply(
                new Reply.Account(diagnostics.list(), layout, null, null, fault),
                new Reply.Bulk(new Frames(), Map.of(), crash));
    }

    private static Reply finish(Solver.Work work, Diagnostics diagnostics) throws IOException {
        Frames frames = new Frames();
        Map<String, ByteArrayOutputStream> opened = new LinkedHashMap<>();
        RunSummary summary =
                work.finish(frames, name -> opened.computeIfAbsent(name, unused -> new ByteArrayOutputStream()));
        Map<String, byte[]> files = new LinkedHashMap<>();
        opened.forEach((name, bytes) -> files.put(name, bytes.toByteArray()));
        StudyFindings findings = summary.findings();
        return new Reply(
                new Reply.Account(
                        diagnostics.list(),
                        work.layout(),
                        new RunSummary(
                                summary.frames(),
                                summary.framesFailed(),
                                summary.solveSeconds(),
                                summary.fdk(),
                                summary.failures(),
                                summary.cycles()),
                        findings == null ? null : new Reply.Findings(findings.files(), findings.lines()),
                        null),
                new Reply.Bulk(frames, files, null));
    }
}
