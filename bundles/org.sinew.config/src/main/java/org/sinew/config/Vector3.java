package org.sinew.config;

/** Three components. */
public record Vector3(double x, double y, double z) {
    public static final Vector3 ZERO = new Vector3(0, 0, 0);
    public static final Vector3 ONES = new Vector3(1, 1, 1);

    public double norm() {
        return Math.sqrt(x * x + y * y + z * z);
    }
}
