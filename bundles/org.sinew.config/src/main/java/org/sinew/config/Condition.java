package org.sinew.config;

/** Holds {@code measure} at {@code value}: a constraint, or a drive, whose name is the text of its measure. */
public record Condition(String name, Source source, Formula measure, Formula value, String unit) implements Element {}
