package org.sinew.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.config.Element;
import org.sinew.run.Runner;
import org.sinew.run.Workload;

/** The chosen studies and reports of a file, checked and ready to run. Load it again after any of its files changes. */
public final class Model {
    private final Workload workload;
    private final Options options;
    private final List<Diagnostic> warnings;

    Model(Workload workload, Options options, List<Diagnostic> warnings) {
        this.workload = workload;
        this.options = options;
        this.warnings = warnings;
    }

    /**
     * Names what will be run.
     *
     * @return the studies, then those with a sweep, then the reports
     */
    public List<String> names() {
        return Sinew.names(Stream.of(
                        workload.studies().stream().<Element>map(PreparedStudy::study),
                        workload.sweeps().stream().map(Element.class::cast),
                        workload.reports().stream().<Element>map(PreparedReport::plan))
                .flatMap(elements -> elements));
    }

    /**
     * Gives what loading found.
     *
     * @return the warnings
     */
    public List<Diagnostic> warnings() {
        return warnings;
    }

    /**
     * Solves everything, into the out folder of the options. If they have none, all results are kept in memory, every
     * run of a sweep included. A fault in one study or run does not stop the others.
     *
     * @return the results, with every frame solved
     * @throws IncompleteException if something was not solved; it holds all that was
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it then stays
     */
    public Results run() {
        Optional<Path> out = options.outFolder();
        if (out.isPresent()) {
            return solve(out.get(), true);
        }
        try (ScratchFolder scratch = new ScratchFolder()) {
            return solve(scratch.path, false);
        }
    }

    /**
     * Does the same as {@link #run()} into another folder. The files that an OpenSim setup names go where they would
     * have gone. Runs into the folder of one study take turns.
     *
     * @param out each study and report gets a folder of its name in it
     * @return the results, with every frame solved
     * @throws IncompleteException if something was not solved; it holds all that was
     * @throws java.util.concurrent.CancellationException if the thread is interrupted, which it then stays
     */
    public Results run(Path out) {
        return solve(options.resolve(out), true);
    }

    private Results solve(Path out, boolean kept) {
        Transcript transcript = new Transcript(options);
        warnings.forEach(transcript::add);
        Optional.ofNullable(workload.setup()).ifPresent(setup -> setup.notes().forEach(transcript::note));
        Results results =
                BusyFolders.whileHolding(names().stream().map(out::resolve).toList(), () -> {
                    Interruptible.run(
                            () -> new Runner(workload, out, transcript).run(options.threads, options.force),
                            transcript::cancel);
                    return transcript.results(kept);
                });
        if (!results.isComplete()) {
            throw new IncompleteException(results);
        }
        return results;
    }
}
