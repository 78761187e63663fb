package org.sinew.config;

/** The SI unit names that results and messages use. */
public final class SiUnits {
    public static final String LENGTH = "m";
    public static final String ANGLE = "rad";
    public static final String FORCE = "N";
    public static final String MOMENT = "N*m";
    public static final String NUMBER = "1";

    private SiUnits() {}

    /** The unit of the force that does work along a measure in {@code unit}. */
    public static String conjugate(String unit) {
        return switch (unit) {
            case LENGTH -> FORCE;
            case ANGLE, NUMBER -> MOMENT;
            default -> MOMENT + "/(" + unit + ")";
        };
    }
}
