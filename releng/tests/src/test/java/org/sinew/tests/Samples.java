package org.sinew.tests;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.sinew.io.Folders;
import org.sinew.io.c3d.C3dWriter;
import org.sinew.io.c3d.Channel;
import org.sinew.io.c3d.Event;
import org.sinew.io.c3d.Plate;
import org.sinew.io.mesh.TetMeshFile;
import org.sinew.io.mesh.VtkFile;

/** A small synthetic file of each format that Sinew reads. Those that are text are in the folder {@code lab}. */
final class Samples {
    private static final double[] CORNERS = {0, 0, 0, 10, 0, 0, 0, 20, 0, 0, 0, 30};
    private static final int[] FACES = {0, 2, 1, 0, 1, 3, 1, 2, 3, 0, 3, 2};
    private static final byte[] VOXELS = {0, 1, 1, 0, 1, 1, 0, 1};

    private Samples() {}

    static void copyTo(Path folder) throws IOException {
        copy("lab", folder);
    }

    /** The files, but not the folders, in a folder of the tests' resources. */
    static void copy(String resources, Path folder) throws IOException {
        for (Path file : Folders.entriesOf(Checkout.resource(resources))) {
            if (Files.isRegularFile(file)) {
                Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
    }

    /** Adds those that are binary, or that Sinew writes itself. */
    static void makeIn(Path folder) throws IOException {
        for (String extension : TetMeshFile.EXTENSIONS) {
            Bricks.write(Bricks.bar(10, 12, 30, 1, 1), folder.resolve("bar." + extension));
        }
        try (Writer out = Files.newBufferedWriter(folder.resolve("packed.vtp"))) {
            VtkFile.triangles(CORNERS, FACES).write(out);
        }
        try (OutputStream out = Files.newOutputStream(folder.resolve("plate.c3d"))) {
            plate().write(out);
        }
        Files.write(folder.resolve("binary.stl"), stl());
        Files.write(folder.resolve("binary.ply"), ply(folder));
        Files.write(folder.resolve("binary.msh"), gmsh());
        Files.write(folder.resolve("binary.vtk"), vtk());
        Files.write(folder.resolve("plain.nii"), nifti(2));
        Files.write(folder.resolve("packed.nii.gz"), zipped(nifti(2)));
        String header = Files.readString(folder.resolve("text.nrrd")).replaceFirst("(?s)ascii.*", "gzip\n\n");
        Files.write(folder.resolve("packed.nrrd"), bytes(buffer(header).put(zipped(VOXELS))));
    }

    private static C3dWriter plate() {
        Plate plate = new Plate(
                2,
                List.of(0, 1, 2, 3, 4, 5),
                List.of(200.0, 300.0, 0.0, 200.0, -300.0, 0.0, -200.0, -300.0, 0.0, -200.0, 300.0, 0.0),
                List.of(0.0, 0.0, -40.0),
                List.of(),
                List.of());
        List<Channel> channels = DoubleStream.of(10, 0, -800, -40_000, 15_600, 2500)
                .mapToObj(value -> new Channel("c" + value, "", new double[] {value, value, value, value}))
                .toList();
        return new C3dWriter(
                1,
                2,
                100,
                "mm",
                Map.of("heel", new double[] {50, 30, 30, 51, 30, 30}),
                channels,
                List.of(plate),
                List.of(new Event(0.01, "Strike", "Left")));
    }

    private static byte[] stl() {
        ByteBuffer data = buffer("synthetic").position(80).putInt(4);
        for (int i = 0; i < FACES.length; i++) {
            data.position(84 + 50 * (i / 3) + 12 * (1 + i % 3));
            Arrays.stream(CORNERS, 3 * FACES[i], 3 * FACES[i] + 3).forEach(value -> data.putFloat((float) value));
        }
        return bytes(data.putShort((short) 0));
    }

    private static byte[] ply(Path folder) throws IOException {
        ByteBuffer data = buffer(Files.readString(folder.resolve("text.ply"))
                .replace("ascii", "binary_little_endian")
                .replaceFirst("(?s)(?<=end_header\n).*", ""));
        DoubleStream.of(CORNERS).forEach(value -> data.putFloat((float) value));
        for (int i = 0; i < FACES.length; i += 3) {
            data.put((byte) 3).putInt(FACES[i]).putInt(FACES[i + 1]).putInt(FACES[i + 2]);
        }
        return bytes(data);
    }

    private static byte[] gmsh() {
        ByteBuffer data = buffer("$MeshFormat\n2.2 1 8\n").putInt(1).put(ascii("\n$EndMeshFormat\n$Nodes\n4\n"));
        for (int node = 0; node < 4; node++) {
            data.putInt(node + 1);
            Arrays.stream(CORNERS, 3 * node, 3 * node + 3).forEach(data::putDouble);
        }
        data.put(ascii("\n$EndNodes\n$Elements\n1\n"));
        IntStream.of(4, 1, 0, 1, 1, 2, 3, 4).forEach(data::putInt);
        return bytes(data.put(ascii("\n$EndElements\n")));
    }

    private static byte[] vtk() {
        ByteBuffer data = buffer(
                        "# vtk DataFile Version 2.0\nsynthetic\nBINARY\nDATASET UNSTRUCTURED_GRID\nPOINTS 4 double\n")
                .order(ByteOrder.BIG_ENDIAN);
        DoubleStream.of(CORNERS).forEach(data::putDouble);
        data.put(ascii("\nCELLS 1 5\n"));
        IntStream.of(4, 0, 1, 2, 3).forEach(data::putInt);
        return bytes(data.put(ascii("\nCELL_TYPES 1\n")).putInt(10));
    }

    /** It has eight voxels, whatever it says of its sides. */
    static byte[] nifti(int side) {
        ByteBuffer data = buffer("")
                .putInt(0, 348)
                .putShort(40, (short) 3)
                .putShort(70, (short) 2)
                .putFloat(108, 352);
        for (int axis = 0; axis < 3; axis++) {
            data.putShort(42 + 2 * axis, (short) side).putFloat(80 + 4 * axis, 0.5f);
        }
        return bytes(data.position(352).put(VOXELS));
    }

    static byte[] zipped(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static ByteBuffer buffer(String start) {
        return ByteBuffer.allocate(1000).order(ByteOrder.LITTLE_ENDIAN).put(ascii(start));
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static byte[] bytes(ByteBuffer written) {
        return Arrays.copyOf(written.array(), written.position());
    }
}
