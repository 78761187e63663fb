package org.sinew.io.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.io.InputFile;
import org.sinew.io.LengthUnit;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** Reads an NRRD image, in the space that it states. Its data may be raw, gzip or text, and in a file of their own. */
final class NrrdReader {

    private static final String CURE = "export the label map again, with raw or gzip encoding";
    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+([eE][-+]?\\d+)?");
    private static final Map<String, Scalar> SIGNED = Map.of(
            "char",
            Scalar.INT8,
            "8",
            Scalar.INT8,
            "short",
            Scalar.INT16,
            "16",
            Scalar.INT16,
            "",
            Scalar.INT32,
            "32",
            Scalar.INT32,
            "longlong",
            Scalar.INT64,
            "64",
            Scalar.INT64,
            "float",
            Scalar.FLOAT32,
            "double",
            Scalar.FLOAT64);

    private final InputFile file;
    private final Map<String, String> fields = new HashMap<>();

    private NrrdReader(InputFile file) {
        this.file = file;
    }

    static LabelVolume read(InputFile file) {
        byte[] bytes = file.bytes(3);
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        if (!text.startsWith("NRRD")) {
            throw file.fault("is not an NRRD image", CURE);
        }
        Matcher blank = Pattern.compile("\n\r?\n|\r\r").matcher(text);
        int end = blank.find() ? blank.end() : text.length();
        NrrdReader reader = new NrrdReader(file);
        text.substring(0, end)
                .lines()
                .filter(line -> !line.startsWith("#") && line.contains(": "))
                .forEach(line -> reader.fields.put(
                        line.substring(0, line.indexOf(": ")).replace(" ", "").toLowerCase(Locale.ROOT),
                        line.substring(line.indexOf(": ") + 2).strip()));
        String apart = reader.field("datafile");
        return reader.volume(
                apart.isEmpty() || apart.indexOf(0) >= 0
                        ? Arrays.copyOfRange(bytes, end, bytes.length)
                        : new InputFile(file.path().resolveSibling(apart), file.namedAt()).bytes(2));
    }

    private String field(String name) {
        return fields.getOrDefault(name, "");
    }

    private double[] numbers(String name) {
        return NUMBER.matcher(field(name))
                .results()
                .mapToDouble(found -> Numbers.parse(found.group()))
                .toArray();
    }

    private LabelVolume volume(byte[] stored) {
        String encoding = field("encoding").toLowerCase(Locale.ROOT);
        if (DoubleStream.concat(DoubleStream.of(numbers("byteskip")), DoubleStream.of(numbers("lineskip")))
                .anyMatch(skip -> skip != 0)) {
            throw file.fault("skips the start of its data, which Sinew does not", CURE);
        } else if (Set.of("ascii", "text", "txt").contains(encoding)) {
            List<String> words = Words.of(new String(stored, StandardCharsets.ISO_8859_1));
            Iterator<String> next = words.iterator();
            int[] sizes = LabelVolume.checkSizes(file, numbers("sizes"), 1);
            if (sizes[0] * sizes[1] * sizes[2] > words.size()) {
                throw LabelVolume.tooShort(file);
            }
            return LabelVolume.of(file, sizes, axes(), () -> Numbers.parse(next.next()));
        } else if (!Set.of("raw", "gzip", "gz").contains(encoding)) {
            throw file.fault("has the encoding " + Cursor.shown(encoding), CURE);
        }
        Scalar type = type();
        int[] sizes = LabelVolume.checkSizes(file, numbers("sizes"), type.bytes);
        ByteBuffer data = LabelVolume.voxels(file, stored, !encoding.equals("raw"), 0, sizes, type.bytes)
                .order(field("endian").equalsIgnoreCase("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
        return LabelVolume.of(file, sizes, axes(), () -> type.next(data));
    }

    /** The format has many spellings, such as {@code unsigned short int} and {@code uint16_t}. */
    private Scalar type() {
        String name = field("type").toLowerCase(Locale.ROOT);
        Scalar signed = SIGNED.get(name.replaceAll("^(unsigned|signed|u)|int|_t| ", ""));
        if (signed == null
                || name.isEmpty()
                || (name.startsWith("u") && signed.name().startsWith("F"))) {
            throw file.fault("has voxels of the type " + Cursor.shown(name), CURE);
        }
        return name.startsWith("u") ? Scalar.valueOf("U" + signed.name()) : signed;
    }

    private double[] axes() {
        double[] axes = new double[12];
        double[] directions = numbers("spacedirections");
        double[] spacings = numbers("spacings");
        double[] origin = numbers("spaceorigin");
        if (directions.length == 9) {
            System.arraycopy(directions, 0, axes, 0, 9);
        } else if (spacings.length == 3) {
            IntStream.range(0, 3).forEach(axis -> axes[4 * axis] = spacings[axis]);
        }
        System.arraycopy(origin, 0, axes, 9, Math.min(3, origin.length));
        String unit = Words.of(field("spaceunits").replace('"', ' ')).stream()
                .findFirst()
                .orElse("mm");
        double metres = unit.matches("um|microns?")
                ? 1e-6
                : LengthUnit.named(unit)
                        .orElseThrow(() -> file.fault("has the unknown unit " + Cursor.shown(unit), CURE))
                        .metres();
        return DoubleStream.of(axes).map(value -> value * (metres / 1e-3)).toArray();
    }
}
