package org.sinew.io.mesh;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.sinew.io.Escapes;

/**
 * Writes a mesh with values on it in VTK's XML, as ParaView reads it. Arrays are compressed, and numbers have single
 * precision.
 */
public final class VtkFile {
    /** VTK's numbers for tetrahedra, by their count of nodes. */
    private static final Map<Integer, Integer> TETRAHEDRA = Map.of(4, 10, 10, 24);

    private static final int TRIANGLE = 3;

    private final double[] points;
    private final int[] cells;
    private final int nodesPerCell;
    private final StringBuilder pointData = new StringBuilder();
    private final StringBuilder cellData = new StringBuilder();

    private VtkFile(double[] points, int[] cells, int nodesPerCell) {
        this.points = points;
        this.cells = cells;
        this.nodesPerCell = nodesPerCell;
    }

    /** For a {@code .vtp} file. {@code points} has x, y and z of each. */
    public static VtkFile triangles(double[] points, int[] corners) {
        return new VtkFile(points, corners, TRIANGLE);
    }

    /** For a {@code .vtu} file. A cell has 4 or 10 nodes, in VTK's order. */
    public static VtkFile tetrahedra(double[] points, int[] nodes, int nodesPerCell) {
        if (!TETRAHEDRA.containsKey(nodesPerCell)) {
            throw new IllegalArgumentException("a tetrahedron with " + nodesPerCell + " nodes");
        }
        return new VtkFile(points, nodes, nodesPerCell);
    }

    /** {@code values} has the components of one point together. */
    public VtkFile onPoints(String name, int components, double[] values) {
        pointData.append(floats(name, components, values, points.length / 3));
        return this;
    }

    public VtkFile onCells(String name, int components, double[] values) {
        cellData.append(floats(name, components, values, cells.length / nodesPerCell));
        return this;
    }

    public void write(Writer out) throws IOException {
        boolean isSurface = nodesPerCell == TRIANGLE;
        String type = isSurface ? "PolyData" : "UnstructuredGrid";
        String kind = isSurface ? "Polys" : "Cells";
        int count = cells.length / nodesPerCell;
        out.write("<?xml version=\"1.0\"?>\n<VTKFile type=\"" + type
                + "\" version=\"0.1\" byte_order=\"LittleEndian\" compressor=\"vtkZLibDataCompressor\">\n");
        out.write("<" + type + ">\n<Piece NumberOfPoints=\"" + points.length / 3 + "\" NumberOf" + kind + "=\"" + count
                + "\">\n");
        out.write("<PointData>\n" + pointData + "</PointData>\n<CellData>\n" + cellData + "</CellData>\n");
        out.write("<Points>\n" + floats("Points", 3, points, points.length / 3) + "</Points>\n<" + kind + ">\n");
        out.write(integers("connectivity", cells));
        out.write(integers(
                "offsets",
                IntStream.rangeClosed(1, count).map(i -> i * nodesPerCell).toArray()));
        if (!isSurface) {
            byte[] types = new byte[count];
            Arrays.fill(
                    types, Objects.requireNonNull(TETRAHEDRA.get(nodesPerCell)).byteValue());
            out.write(array("UInt8", "types", 1, types));
        }
        out.write("</" + kind + ">\n</Piece>\n</" + type + ">\n</VTKFile>\n");
    }

    /** One file of a series. Those with the same {@code part} show one mesh at different times. */
    public record Step(double time, int part, String name, String file) {}

    /** Writes a {@code .pvd} file, which plays the steps. Their files are named from its folder. */
    public static void writeSeries(Writer out, List<Step> steps) throws IOException {
        out.write("<?xml version=\"1.0\"?>\n<VTKFile type=\"Collection\" version=\"0.1\">\n<Collection>\n");
        for (Step step : steps) {
            out.write("<DataSet timestep=\"" + step.time + "\" part=\"" + step.part + "\" name=\""
                    + Escapes.xml(step.name) + "\" file=\"" + Escapes.xml(step.file) + "\"/>\n");
        }
        out.write("</Collection>\n</VTKFile>\n");
    }

    private static String floats(String name, int components, double[] values, int count) {
        if (values.length != components * count) {
            throw new IllegalArgumentException(name + " has " + values.length + " values for " + count + " places");
        }
        int[] bits = Arrays.stream(values)
                .mapToInt(value -> Float.floatToIntBits((float) value))
                .toArray();
        return array("Float32", name, components, littleEndian(bits));
    }

    private static String integers(String name, int[] values) {
        return array("Int32", name, 1, littleEndian(values));
    }

    /** One block. Its header counts the blocks, then gives the sizes of a whole, the last and the compressed one. */
    private static String array(String type, String name, int components, byte[] bytes) {
        byte[] packed = deflate(bytes);
        byte[] header = littleEndian(1, bytes.length, bytes.length, packed.length);
        Base64.Encoder base64 = Base64.getEncoder();
        return "<DataArray type=\"" + type + "\" Name=\"" + Escapes.xml(name) + "\" NumberOfComponents=\"" + components
                + "\" format=\"binary\">" + base64.encodeToString(header) + base64.encodeToString(packed)
                + "</DataArray>\n";
    }

    private static byte[] deflate(byte[] bytes) {
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        deflater.setInput(bytes);
        deflater.finish();
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        byte[] buffer = new byte[1 << 14];
        while (!deflater.finished()) {
            packed.write(buffer, 0, deflater.deflate(buffer));
        }
        deflater.end();
        return packed.toByteArray();
    }

    private static byte[] littleEndian(int... words) {
        byte[] bytes = new byte[Integer.BYTES * words.length];
        ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().put(words);
        return bytes;
    }
}
