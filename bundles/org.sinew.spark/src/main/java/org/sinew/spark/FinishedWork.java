package org.sinew.spark;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.RunSummary;
import org.sinew.io.results.StudyFindings;
import org.sinew.run.Solver;

/** A job that an executor has done, which ends here as it ended there. */
record FinishedWork(Solver.Layout layout, Reply reply) implements Solver.Work {
    private record WrittenFindings(List<String> files, List<String> lines, Map<String, byte[]> contents)
            implements StudyFindings {
        @Override
        public void write(String file, Writer out, Context context) throws IOException {
            out.write(new String(Objects.requireNonNull(contents.get(file)), StandardCharsets.UTF_8));
        }
    }

    @Override
    public RunSummary finish(FrameSink watcher, Solver.Output output) throws IOException {
        reply.throwFault();
        Reply.Bulk bulk = reply.bulk();
        bulk.frames().replay(watcher);
        for (Map.Entry<String, byte[]> file : bulk.files().entrySet()) {
            try (OutputStream out = output.open(file.getKey())) {
                out.write(file.getValue());
            }
        }
        RunSummary summary = Objects.requireNonNull(reply.account().summary());
        Reply.Findings findings = reply.account().findings();
        return findings == null
                ? summary
                : summary.with(new WrittenFindings(findings.files(), findings.lines(), bulk.files()));
    }
}
