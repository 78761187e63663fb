package org.sinew.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import org.sinew.config.Source;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.FrameSink;
import org.sinew.io.results.RunSummary;

/** Where the files of the study at {@code source} go, wherever it is solved. */
record StudyFolder(Path path, Source source) {
    /**
     * Replaces what Sinew wrote here in one step. If {@code whenStaged} fails, which writes what belongs elsewhere, the
     * folder stays as it was.
     */
    RunSummary fill(Solver.Work work, FrameSink watcher, Runnable whenStaged) {
        try (StagedFiles files = new StagedFiles(path)) {
            RunSummary summary = work.finish(watcher, files::stageBytes);
            EarlierRuns earlier = new EarlierRuns(path, files, () -> {});
            whenStaged.run();
            earlier.replace();
            return summary;
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(path, source, e);
        } catch (UncheckedIOException e) {
            throw StagedFiles.cannotWrite(path, source, Objects.requireNonNull(e.getCause()));
        }
    }
}
