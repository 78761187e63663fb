package org.sinew.config;

/** A column under {@code heading}, whose numbers times {@code scale} are in the SI unit {@code unit}. */
public record TableColumn(String name, Source source, String heading, double scale, String unit) implements Element {}
