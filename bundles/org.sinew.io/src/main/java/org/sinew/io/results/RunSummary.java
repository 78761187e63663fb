package org.sinew.io.results;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Diagnostic;

/**
 * The outcome of one study. {@code solveSeconds} leaves out the time spent in the sink. {@code failures} explains the
 * frames that were not solved, one diagnostic for each cause and place.
 */
public record RunSummary(
        int frames,
        int framesFailed,
        double solveSeconds,
        @Nullable Fdk fdk,
        List<Diagnostic> failures) {
    /** {@code maxResidual} is over the solved frames, null if there is none; {@code residualEvaluations} is over all. */
    public record Fdk(@Nullable Double maxResidual, long residualEvaluations) {}
}
