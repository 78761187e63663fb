package org.sinew.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Pulls with activity times {@code strength}. {@code volume} is null unless it was given. */
public record Muscle(
        String name,
        Source source,
        List<Station> path,
        double strength,
        @Nullable Double volume) implements Element {}
