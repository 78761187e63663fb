package org.sinew.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.config.Configuration;
import org.sinew.config.Study;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.Origin;
import org.sinew.io.results.Pedigree;

/** Tells what results are made from. Files are hashed as they are loaded, since they may change before all is solved. */
public final class Lineage {
    private final Fingerprints fingerprints = new Fingerprints();
    private final Path folder;
    private final Inputs sources;

    Lineage(Path file, List<Path> sourceFiles, Configuration configuration) {
        folder = file.toAbsolutePath().resolveSibling("");
        sources = Inputs.NONE.plus(
                fingerprints.filesOf(
                        Stream.concat(Stream.of(file), sourceFiles.stream()).toList()),
                folder);
        configuration.studies().forEach(fingerprints::filesOf);
        configuration.reports().forEach(fingerprints::filesOf);
    }

    Pedigree of(Study study, Origin origin) {
        return new Pedigree(origin, fingerprints.of(study), inputsOf(study));
    }

    Map<Path, String> filesOf(Study study) {
        return fingerprints.filesOf(study);
    }

    /** Of a study, or of a report without its studies. */
    Inputs inputsOf(Record part) {
        return inputsWith(fingerprints.filesOf(part));
    }

    /** The file that was loaded, all that went into its configuration, and then these. */
    Inputs inputsWith(Map<Path, String> digests) {
        return sources.plus(digests, folder);
    }
}
