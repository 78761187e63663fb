package org.sinew.config;

/** A point fixed to a body or to {@link Body#GROUND}, from its origin and in its axes. */
public record Station(String body, Vector3 position) {}
