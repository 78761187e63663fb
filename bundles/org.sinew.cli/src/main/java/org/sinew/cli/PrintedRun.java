package org.sinew.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.sinew.analysis.compare.Cycles;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.RunSummary;
import org.sinew.report.Report;
import org.sinew.run.RunListener;

/** Prints what a run does. */
final class PrintedRun implements RunListener {
    private static final int FILES_NAMED = 6;

    private final Console console;

    PrintedRun(Console console) {
        this.console = console;
    }

    @Override
    public void report(Diagnostic diagnostic) {
        console.report(List.of(diagnostic));
    }

    @Override
    public void note(String line) {
        console.note(line);
    }

    @Override
    public Runnable progress(long total, String things) {
        return new ProgressBar(console, total, things)::advance;
    }

    @Override
    public void studySolved(RunListener.StudySolved study) {
        RunSummary summary = study.summary();
        String frames = Wording.count(summary.frames(), "frame");
        String outcome = summary.framesFailed() == 0
                ? String.format(Locale.ROOT, "%s solved in %.2f s", frames, summary.solveSeconds())
                : summary.framesFailed() + " of " + frames + " not solved";
        RunSummary.CycleCuts cuts = summary.cycles();
        String cycles = cuts == null ? "" : ", " + Wording.count(new Cycles(cuts.times()).count(), "cycle");
        console.say(study.name() + ": " + outcome + cycles + see(study.folder()));
        Optional.ofNullable(summary.findings()).ifPresent(findings -> {
            findings.lines().forEach(line -> console.say("  " + line));
            findings.files()
                    .forEach(each -> console.say("  wrote " + study.folder().resolve(each)));
        });
        study.files().stream().limit(FILES_NAMED).forEach(written -> console.say("  wrote " + written));
        if (study.files().size() > FILES_NAMED) {
            console.say("  and " + Wording.count(study.files().size() - FILES_NAMED, "more file"));
        }
    }

    @Override
    public void sweepSolved(RunListener.SweepSolved sweep) {
        console.say(String.format(
                        Locale.ROOT,
                        "%s: %s in %.2f s",
                        sweep.name(),
                        Wording.count(sweep.runs(), "run"),
                        sweep.seconds())
                + (sweep.reused() == 0 ? "" : ", " + sweep.reused() + " unchanged")
                + (sweep.unsolved() == 0 ? "" : ", " + sweep.unsolved() + " with unsolved frames")
                + (sweep.failed() == 0 ? "" : ", " + sweep.failed() + " failed")
                + see(sweep.folder()));
    }

    @Override
    public void sweepNotStarted(String name) {
        console.say(name + ": not started, and nothing was written");
    }

    @Override
    public void runCrashed(String sweep, String run, Throwable cause) {
        console.note(sweep + ": " + run + " stopped");
        console.failure(cause);
    }

    @Override
    public void sweepStopped(String name, Throwable cause) {
        if (!StagedFiles.isInterrupted()) {
            console.failure(cause);
        }
        console.say(name + ": stopped; any runs that were finished are kept");
    }

    @Override
    public void reportWritten(String name, Path folder, int comparisons) {
        console.say(name + ": report of " + Wording.count(comparisons, "comparison") + see(folder));
    }

    @Override
    public void reportSkipped(String name, List<String> missingStudies) {
        console.say(name + ": not written, for want of " + Wording.allOf(missingStudies));
    }

    @Override
    public void stopped(String name, Throwable cause) {
        console.failure(cause);
        console.say(name + ": stopped, and nothing was written");
    }

    private static String see(Path folder) {
        return "; see " + folder.resolve(Report.FILE_NAME);
    }
}
