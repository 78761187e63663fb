package org.sinew.config;

/** Pushes its measure up with activity times {@code strength}; the activity has any size and sign. */
public record Reserve(String name, Source source, Formula measure, String unit, double strength) implements Element {}
