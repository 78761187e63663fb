package org.sinew.config;

/** An elastic foundation: vertices of the surface {@code first} are pushed out of the surface {@code second}. */
public record Contact(String name, Source source, String first, String second, double pressureModulus)
        implements Element {}
