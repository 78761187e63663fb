package org.sinew.config;

/** A frame fixed to a body. {@code rotation} is body-fixed x, y, z from the body's axes. */
public record Placement(String body, Vector3 position, Vector3 rotation) {
    /** The body's own origin and axes. */
    public static Placement of(String body) {
        return new Placement(body, Vector3.ZERO, Vector3.ZERO);
    }

    public Station origin() {
        return new Station(body, position);
    }
}
