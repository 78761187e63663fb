package org.sinew.opensim.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.Collectors;
import org.sinew.config.Vector3;
import org.sinew.io.Escapes;

/** Writes SI values, names and files as a person would. */
public final class Literals {
    /** A number has the fewest digits that keep it this close, relative to its size. */
    private static final double RELATIVE = 2e-8;

    /** In metres and radians. OpenSim's older files have eight decimals, so a whole degree is off by less than this. */
    private static final double LENGTH_NOISE = 1e-10;

    private static final double ANGLE_NOISE = 1e-8;

    private Literals() {}

    public static String number(double value) {
        return shortest(value, 0);
    }

    private static String shortest(double value, double noise) {
        if (!Double.isFinite(value)) {
            // Beyond any bound that a model needs, and still safe to calculate with.
            return value < 0 ? "-1e30" : "1e30";
        }
        double allowed = Math.max(noise, RELATIVE * Math.abs(value));
        BigDecimal exact = BigDecimal.valueOf(value);
        BigDecimal rounded = BigDecimal.ZERO;
        for (int digits = 1; Math.abs(rounded.doubleValue() - value) > allowed; digits++) {
            rounded = exact.round(new MathContext(digits)).stripTrailingZeros();
        }
        double size = Math.abs(rounded.doubleValue());
        return size == 0 || (size >= 1e-6 && size < 1e12)
                ? rounded.toPlainString()
                : rounded.toString().replace("E+", "e").replace('E', 'e');
    }

    /** One value, or a vector, that is in {@code unit} already. */
    public static String of(String unit, double... values) {
        return (tuple(entries(values, 1, 0), values.length) + " " + unit).strip();
    }

    public static String of(String unit, Vector3 value) {
        return of(unit, value.x(), value.y(), value.z());
    }

    public static String length(double... metres) {
        return tuple(entries(metres, 1000, LENGTH_NOISE), metres.length) + " mm";
    }

    public static String length(Vector3 metres) {
        return length(metres.x(), metres.y(), metres.z());
    }

    public static String angle(double... radians) {
        return tuple(entries(radians, Math.toDegrees(1), ANGLE_NOISE), radians.length) + " deg";
    }

    public static String angle(Vector3 radians) {
        return angle(radians.x(), radians.y(), radians.z());
    }

    /** The end of a coordinate's range, which files give to as few as four decimals of a radian. */
    public static String roundAngle(double radians) {
        return entries(new double[] {radians}, Math.toDegrees(1), 1e-5) + " deg";
    }

    public static String percent(double share) {
        return of("%", 100 * share);
    }

    /** A value in an SI unit, written in mm or deg where those fit. */
    public static String quantity(double value, String unit) {
        return switch (unit) {
            case "m" -> length(value);
            case "rad" -> angle(value);
            default -> of(unit, value);
        };
    }

    /** The same for a list. Angles stay in radians if that is how they were rounded. */
    public static String list(double[] values, String unit) {
        String plain = ("[" + entries(values, 1, 0) + "] " + unit).strip();
        String degrees = "[" + entries(values, Math.toDegrees(1), ANGLE_NOISE) + "] deg";
        return switch (unit) {
            case "m" -> "[" + entries(values, 1000, LENGTH_NOISE) + "] mm";
            case "rad" -> degrees.length() <= plain.length() ? degrees : plain;
            default -> plain;
        };
    }

    private static String entries(double[] values, double factor, double noise) {
        return Arrays.stream(values)
                .mapToObj(value -> shortest(value * factor, noise * factor))
                .collect(Collectors.joining(", "));
    }

    private static String tuple(String entries, int size) {
        return size == 1 ? entries : "(" + entries + ")";
    }

    /** In quotes if it needs them. */
    public static String name(String name) {
        return Escapes.name(name);
    }

    /** The language has no escapes, so a double quote becomes a single one. */
    public static String text(String text) {
        return Escapes.quoted(text);
    }

    /** A file's name for text that will be in {@code folder}. */
    public static String file(Path file, Path folder) {
        Path whole = file.toAbsolutePath().normalize();
        Path base = folder.toAbsolutePath().normalize();
        boolean related = Objects.equals(whole.getRoot(), base.getRoot())
                && (base.getNameCount() == 0 || whole.getName(0).equals(base.getName(0)));
        return text((related ? base.relativize(whole) : whole).toString().replace('\\', '/'));
    }
}
