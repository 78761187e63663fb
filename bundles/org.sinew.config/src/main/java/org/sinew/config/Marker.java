package org.sinew.config;

/** A point that is matched by name with a trajectory in a tracked file. */
public record Marker(String name, Source source, Station point) implements Element {}
