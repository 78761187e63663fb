package org.sinew.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.results.RunSummary;
import org.sinew.run.Solver;

/** What an executor answers: all that happened to a job, for the command to go through again. */
record Reply(Account account, Bulk bulk) {
    /**
     * How far the job came. It has no {@code layout} if its study could not be prepared, and no {@code summary} if it
     * ended early, with a {@code fault} or a crash. The {@code findings} are kept apart from the summary.
     */
    record Account(
            List<Diagnostic> diagnostics,
            Solver.@Nullable Layout layout,
            @Nullable RunSummary summary,
            @Nullable Findings findings,
            @Nullable Diagnostic fault) {}

    /** The names of the files that hold a study's findings, and their gist. */
    record Findings(List<String> files, List<String> lines) {}

    /** What JSON would only make larger. The files are in the order in which they were written. */
    record Bulk(
            Frames frames,
            Map<String, byte[]> files,
            @Nullable Throwable crash) implements Serializable {}

    /** Throws what ended the job early, if anything did. */
    void throwFault() {
        Diagnostic fault = account.fault();
        if (fault != null) {
            throw new DiagnosticException(fault.code(), fault.at(), fault.message(), fault.help());
        } else if (bulk.crash() instanceof Error error) {
            throw error;
        } else if (bulk.crash() instanceof RuntimeException exception) {
            throw exception;
        }
    }

    byte[] write(Wire wire) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(wire.write(account));
            out.writeObject(bulk);
        }
        return bytes.toByteArray();
    }

    static Reply read(byte[] bytes, Wire wire) throws IOException {
        try (ObjectInputStream in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return new Reply(wire.read((byte[]) in.readObject(), Account.class), (Bulk) in.readObject());
        } catch (ClassNotFoundException e) {
            throw new IllegalStateException(e);
        }
    }
}
