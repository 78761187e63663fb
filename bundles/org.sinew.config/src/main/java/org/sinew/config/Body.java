package org.sinew.config;

/** A rigid body. {@code center} is its centre of mass; {@code inertia} is about that, in body axes. */
public record Body(String name, Source source, double mass, Vector3 center, Inertia inertia) implements Element {
    /** The name of the inertial frame, which is not listed among the bodies. */
    public static final String GROUND = "ground";
}
