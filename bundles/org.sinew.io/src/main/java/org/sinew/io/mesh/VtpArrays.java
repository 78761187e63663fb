package org.sinew.io.mesh;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.zip.InflaterInputStream;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.Text;

/** Decodes a VTP file's arrays: text, or bytes that may be in base 64, appended and compressed. */
final class VtpArrays {
    private final InputFile file;
    private final ByteOrder order;
    private final Scalar countType;
    private final String compressor;
    private final String appended;
    private final boolean appendedInBase64;

    /** {@code appended} has a character for each byte after the underscore. */
    VtpArrays(InputFile file, Element root, String appended, boolean appendedInBase64) {
        this.file = file;
        order = root.getAttribute("byte_order").equals("BigEndian") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        countType = root.getAttribute("header_type").equals("UInt64") ? Scalar.UINT64 : Scalar.UINT32;
        compressor = root.getAttribute("compressor");
        this.appended = appended;
        this.appendedInBase64 = appendedInBase64;
    }

    double[] read(Element array) {
        StringBuilder text = new StringBuilder();
        for (Node child = array.getFirstChild(); child != null; child = child.getNextSibling()) {
            text.append(child instanceof Text own ? own.getData() : " ");
        }
        String format = array.getAttribute("format");
        if (!format.equals("binary") && !format.equals("appended")) {
            return Words.of(text.toString()).stream()
                    .mapToDouble(Numbers::parse)
                    .toArray();
        }
        try {
            Scalar type = Scalar.named(array.getAttribute("type"), file);
            ByteBuffer data = unpacked(
                    format.equals("binary") ? base64(text.toString()) : appendedAt(array.getAttribute("offset")));
            double[] values = new double[data.remaining() / type.bytes];
            Arrays.setAll(values, i -> type.next(data));
            return values;
        } catch (IOException | BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw file.fault("has an array whose bytes are cut off or damaged", VtpReader.CURE);
        }
    }

    private byte[] appendedAt(String offset) {
        String rest = appended.substring(Integer.parseInt(offset.strip()));
        return appendedInBase64
                ? base64(rest.substring(0, rest.indexOf('<')))
                : rest.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** A header and its data may be encoded apart, each with its own padding. */
    private static byte[] base64(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Pattern.compile("=+")
                .splitAsStream(String.join("", Words.of(text)))
                .forEach(part -> bytes.writeBytes(Base64.getDecoder().decode(part)));
        return bytes.toByteArray();
    }

    private ByteBuffer unpacked(byte[] stored) throws IOException {
        ByteBuffer data = ByteBuffer.wrap(stored).order(order);
        int count = (int) countType.next(data);
        if (compressor.isEmpty()) {
            return data.slice(data.position(), count).order(order);
        } else if (!compressor.equals("vtkZLibDataCompressor")) {
            throw file.fault("is compressed by `" + compressor + "`", "save it with ZLib compression, or with none");
        }
        // The count of blocks is followed by their size, the last one's, and then each one's size when compressed.
        int blockSize = (int) countType.next(data);
        countType.next(data);
        double promised = (double) count * blockSize;
        file.require(InputLimit.UNPACKED_BYTES, promised);
        file.requireMemory(3 * promised);
        int start = data.position() + count * countType.bytes;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        for (int block = 0; block < count; block++) {
            int size = (int) countType.next(data);
            Objects.checkFromIndexSize(start, size, stored.length);
            try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(stored, start, size))) {
                bytes.writeBytes(in.readNBytes(blockSize));
            }
            start += size;
        }
        return ByteBuffer.wrap(bytes.toByteArray()).order(order);
    }
}
