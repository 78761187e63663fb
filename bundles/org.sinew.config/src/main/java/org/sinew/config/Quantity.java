package org.sinew.config;

/** A formula that results report by name: a measure or an FDK DOF. {@code unit} is its SI unit. */
public record Quantity(String name, Source source, Formula formula, String unit) implements Element {}
