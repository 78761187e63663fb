package org.sinew.config;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Andersen 2017, Eq. 15 and 16. Exactly one of {@code slackLength} and {@code referenceStrain} is given. */
public record Ligament(
        String name,
        Source source,
        List<Station> path,
        double stiffness,
        double linearStrain,
        @Nullable Double slackLength,
        @Nullable Double referenceStrain)
        implements Element {}
