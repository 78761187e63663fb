package org.sinew.config;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A marker file. {@code scale}, in metres per unit, overrides the unit that the file states. A marker that is not
 * among the {@code weights} has weight 1.
 */
public record Track(
        Source source,
        Path file,
        @Nullable Double scale,
        @Nullable Filter filter,
        List<Weight> weights) {
    /** The weight of the marker of this name. */
    public record Weight(String name, Source source, Formula value) implements Element {}
}
