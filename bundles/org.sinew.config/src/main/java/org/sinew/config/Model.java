package org.sinew.config;

import java.util.List;

/** A model with the parameter values and added parts of one study. */
public record Model(
        String name,
        Source source,
        Vector3 gravity,
        List<Body> bodies,
        List<Joint> joints,
        List<Marker> markers,
        List<Surface> surfaces,
        List<Table> tables,
        List<Condition> constraints,
        List<Quantity> fdkDofs,
        List<Quantity> measures,
        List<Muscle> muscles,
        List<Reserve> reserves,
        List<Ligament> ligaments,
        List<Spring> springs,
        List<Contact> contacts,
        List<Load> loads)
        implements Element {}
