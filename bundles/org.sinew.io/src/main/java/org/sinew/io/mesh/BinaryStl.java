package org.sinew.io.mesh;

import java.io.BufferedInputStream;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.InputFile;

/** The binary form of STL. Its header is free text and often starts with "solid", as the text form does. */
final class BinaryStl {
    static final int SAMPLE_BYTES = 512;

    private static final int COUNT_OFFSET = 80;
    private static final int HEADER_BYTES = 84;
    private static final int FACET_BYTES = 50;
    private static final int NORMAL_BYTES = 12;

    private BinaryStl() {}

    static boolean matches(InputFile file, byte[] start) {
        if (start.length < HEADER_BYTES) {
            return false;
        }
        if (file.size() == HEADER_BYTES + FACET_BYTES * statedCount(start)) {
            return true;
        }
        // The zero bytes of UTF-16 text are taken out before looking for the text form's keywords.
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return text.contains("\0") && !text.replace("\0", "").matches("(?is).*outer\\s+loop.*");
    }

    static void read(InputFile file, MeshBuilder mesh) {
        long present = (file.size() - HEADER_BYTES) / FACET_BYTES;
        file.readBytes(raw -> {
            InputStream in = new BufferedInputStream(raw);
            long stated = statedCount(in.readNBytes(HEADER_BYTES));
            // Some programs stream their triangles and leave the count at zero.
            if (stated != 0 && stated != present) {
                throw file.fault(
                        "is damaged: its header promises " + Wording.count(stated, "triangle") + " and it holds "
                                + present,
                        "copy or export the STL file again");
            }
            mesh.expect(present);
            for (long facet = 1; facet <= present; facet++) {
                ByteBuffer bytes = littleEndian(in.readNBytes(FACET_BYTES)).position(NORMAL_BYTES);
                mesh.addFace(
                        List.of(corner(bytes, file, facet), corner(bytes, file, facet), corner(bytes, file, facet)));
            }
            return mesh;
        });
    }

    private static Corner corner(ByteBuffer bytes, InputFile file, long facet) {
        Corner corner = new Corner(bytes.getFloat(), bytes.getFloat(), bytes.getFloat());
        if (!Double.isFinite(corner.dot(corner))) {
            throw file.fault(
                    "has a coordinate that is not a finite number, in triangle " + facet,
                    "repair the mesh and export it again");
        }
        return corner;
    }

    private static long statedCount(byte[] header) {
        return Integer.toUnsignedLong(littleEndian(header).getInt(COUNT_OFFSET));
    }

    private static ByteBuffer littleEndian(byte[] bytes) {
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }
}
