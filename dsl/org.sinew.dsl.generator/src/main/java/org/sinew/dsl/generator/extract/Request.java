package org.sinew.dsl.generator.extract;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What to extract. {@code parts} are names, which may hold {@code *}. With {@code crossing}, a joint brings all that acts
 * across it. {@code values} maps the name of each new parameter to the value that it stands for, as in
 * {@code biceps.strength}. {@code model} may be left out if the file has only one.
 */
public record Request(
        Path source,
        @Nullable String model,
        List<String> parts,
        boolean crossing,
        Map<String, String> values,
        String template,
        Path out) {}
