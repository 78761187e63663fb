package org.sinew.dsl.generator;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Lines that a program adds to a study's sweep, before those in the text. Each step of a line gives the text of a value
 * for each of the line's parameters, and a line in the text gives way as it does to an override.
 *
 * @param study null for the only study of the file
 * @param summaries by name, text such as {@code max of biceps.force}
 */
public record GivenSweep(
        @Nullable String study, List<List<Map<String, String>>> lines, Map<String, String> summaries) {}
