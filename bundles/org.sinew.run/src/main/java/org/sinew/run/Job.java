package org.sinew.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Study;
import org.sinew.io.results.Pedigree;

/**
 * All that one folder of results is made from, as plain values that can go to another machine.
 *
 * @param files the SHA-256 of each file that the study reads
 * @param folder where the results will be, from which they name other files
 * @param settings the swept values, if it is a run of a sweep
 * @param reports those that compare it, for its page to link to
 * @param threads how many it may use
 */
public record Job(
        Study study,
        Map<Path, String> files,
        Pedigree pedigree,
        Path folder,
        @Nullable String settings,
        List<String> reports,
        int threads) {}
