package org.sinew.config;

/** Pushes its measure m up with -stiffness (m - rest) - damping dm/dt. A damper is a spring of no stiffness. */
public record Spring(
        String name, Source source, Formula measure, String unit, double stiffness, double rest, double damping)
        implements Element {}
