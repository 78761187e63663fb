package org.sinew.io.mesh;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Reads a file in which words of text may alternate with blocks of binary numbers. */
final class Cursor {

    static final String CURE = "the file is cut off or damaged: export the mesh again";

    private final InputFile file;
    private final Numbers numbers;
    private final ByteBuffer data;
    private boolean binary;

    /** A file with one of the {@code binaryMarks} near its start is not decoded. */
    Cursor(InputFile file, Pattern binaryMarks) {
        this.file = file;
        numbers = new Numbers(file);
        byte[] raw = file.bytes(2);
        String start = new String(raw, 0, Math.min(raw.length, 1024), StandardCharsets.ISO_8859_1);
        binary = binaryMarks.matcher(start).find();
        data = ByteBuffer.wrap(binary ? raw : file.text().replace('\u00A0', ' ').getBytes(StandardCharsets.UTF_8));
    }

    boolean isBinary() {
        return binary;
    }

    void order(ByteOrder order) {
        data.order(order);
    }

    private boolean atSpace() {
        return Byte.toUnsignedInt(data.get(data.position())) <= ' ';
    }

    /** Empty at the end of the file. */
    String word() {
        while (data.hasRemaining() && atSpace()) {
            data.get();
        }
        int start = data.position();
        while (data.hasRemaining() && !atSpace()) {
            data.get();
        }
        return textFrom(start);
    }

    String peek() {
        int start = data.position();
        String word = word();
        data.position(start);
        return word;
    }

    /** Up to and with the end of the line. */
    String restOfLine() {
        int start = data.position();
        byte last = 0;
        while (data.hasRemaining() && last != '\n' && last != '\r') {
            last = data.get();
        }
        if (last == '\r' && data.hasRemaining() && data.get(data.position()) == '\n') {
            data.get();
        }
        return textFrom(start).strip();
    }

    private String textFrom(int start) {
        return new String(data.array(), start, data.position() - start, StandardCharsets.UTF_8);
    }

    /** A number that is text even in a binary file. */
    double written() {
        String word = word();
        double value = numbers.read(word, 1);
        if (Double.isNaN(value)) {
            throw fault(word.isEmpty() ? "ends where a number should follow" : "has " + shown(word) + " for a number");
        }
        return value;
    }

    static String shown(String word) {
        return "`" + word.substring(0, Math.min(word.length(), 30)).replaceAll("\\p{C}", "?") + "`";
    }

    double number(Scalar type) {
        if (binary && data.remaining() < type.bytes) {
            throw fault("ends where a number should follow");
        }
        return binary ? type.next(data) : written();
    }

    long whole(Scalar type) {
        return whole(number(type));
    }

    private long whole(double value) {
        if (value != Math.rint(value)) {
            throw fault("has " + value + " for a whole number");
        }
        return (long) value;
    }

    /** A number of entries, which cannot exceed that of the bytes left. */
    int count(double value) {
        if (whole(value) < 0 || value > data.remaining()) {
            throw fault("announces " + whole(value) + " entries, but is too short for them");
        }
        return (int) value;
    }

    void expect(String word) {
        String found = word();
        if (!found.equalsIgnoreCase(word)) {
            throw fault((found.isEmpty() ? "ends" : "has " + shown(found)) + " where `" + word + "` should be");
        }
    }

    /** {@code problem} continues a sentence that starts with the file's name. */
    DiagnosticException fault(String problem) {
        if (binary) {
            return file.fault(problem, CURE);
        }
        long line = 1 + textFrom(0).chars().filter(c -> c == '\n').count();
        return file.faultAt((int) line, "`" + file.name() + "` " + problem, CURE);
    }
}
