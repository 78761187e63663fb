package org.sinew.config;

/** One of a frame's three axes. */
public enum Axis {
    X,
    Y,
    Z;

    public int index() {
        return switch (this) {
            case X -> 0;
            case Y -> 1;
            case Z -> 2;
        };
    }

    public Vector3 direction() {
        return new Vector3(this == X ? 1 : 0, this == Y ? 1 : 0, this == Z ? 1 : 0);
    }
}
