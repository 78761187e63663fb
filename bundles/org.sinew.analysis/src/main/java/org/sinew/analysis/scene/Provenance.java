package org.sinew.analysis.scene;

import java.util.Optional;
import java.util.stream.Stream;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.config.Configuration;
import org.sinew.config.Study;
import org.sinew.io.results.SavedRun;

/** Finds the study that gave some results, so that they are never drawn on another model. */
public final class Provenance {
    private Provenance() {}

    /** Empty unless the configuration has a study with exactly the values and the files that gave the run. */
    public static Optional<Study> studyOf(SavedRun run, Configuration configuration) {
        Stream<Study> swept = configuration.sweeps().stream()
                .filter(sweep -> sweep.name().equals(run.study())
                        && run.number() >= 1
                        && run.number() <= sweep.runs().size())
                .flatMap(sweep ->
                        Stream.ofNullable(sweep.runs().get(run.number() - 1).study()));
        Fingerprints fingerprints = new Fingerprints();
        return Stream.concat(configuration.studies().stream(), swept)
                .filter(study -> study.name().equals(run.study()) && fingerprints.matches(study, run.fingerprint()))
                .findFirst();
    }
}
