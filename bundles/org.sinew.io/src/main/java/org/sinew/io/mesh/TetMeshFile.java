package org.sinew.io.mesh;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.sinew.config.Source;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Reads and writes tetrahedra in the format that the file's extension names. */
public final class TetMeshFile {

    public static final List<String> EXTENSIONS = List.of("msh", "inp", "vtk", "vtu");

    private TetMeshFile() {}

    /** {@code at} is where the model names the file. */
    public static TetMesh read(Path file, Source at) {
        InputFile input = new InputFile(file, at);
        return input.guarded(() -> read(input));
    }

    private static TetMesh read(InputFile input) {
        // Reading first lets a missing file be reported as that, whatever its extension.
        input.readBytes(InputStream::read);
        TetBuilder mesh = new TetBuilder(input);
        if (input.hasExtension("msh")) {
            GmshReader.read(input, mesh);
        } else if (input.hasExtension("inp")) {
            AbaqusReader.read(input, mesh);
        } else if (input.hasExtension("vtk")) {
            VtkGridReader.readLegacy(input, mesh);
        } else if (input.hasExtension("vtu")) {
            VtkGridReader.readXml(input, mesh);
        } else {
            throw input.fault(
                    "is not in a format of tetrahedra that Sinew reads",
                    "give a `.msh`, `.inp`, `.vtk` or `.vtu` file; `sinew mesh` makes one from a surface or a scan");
        }
        return mesh.build();
    }

    /** {@code extension} is one of {@link #EXTENSIONS}. */
    public static void write(TetMesh mesh, String extension, Writer out) throws IOException {
        int nodes = mesh.nodes().length / 3;
        int each = mesh.nodesPerCell();
        int cells = mesh.cells().length / each;
        switch (extension) {
            case "msh" -> {
                out.write("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n" + nodes + "\n");
                writeNodes(mesh, i -> (i + 1) + " ", " ", out);
                out.write("$EndNodes\n$Elements\n" + cells + "\n");
                writeCells(
                        mesh,
                        i -> (i + 1) + (each == 4 ? " 4" : " 11") + " 2 1 1",
                        " ",
                        1,
                        k -> k < 8 ? k : 17 - k,
                        out);
                out.write("$EndElements\n");
            }
            case "inp" -> {
                out.write("*NODE, NSET=NALL\n");
                writeNodes(mesh, i -> (i + 1) + ", ", ", ", out);
                out.write("*ELEMENT, TYPE=C3D" + each + ", ELSET=EALL\n");
                writeCells(mesh, i -> Integer.toString(i + 1), ", ", 1, k -> k, out);
            }
            case "vtk" -> {
                out.write("# vtk DataFile Version 2.0\ntetrahedra\nASCII\nDATASET UNSTRUCTURED_GRID\n");
                out.write("POINTS " + nodes + " double\n");
                writeNodes(mesh, i -> "", " ", out);
                out.write("CELLS " + cells + " " + cells * (each + 1) + "\n");
                writeCells(mesh, i -> Integer.toString(each), " ", 0, k -> k, out);
                out.write("CELL_TYPES " + cells + "\n" + (each == 4 ? "10\n" : "24\n").repeat(cells));
            }
            default -> VtkFile.tetrahedra(mesh.nodes(), mesh.cells(), each).write(out);
        }
    }

    /** Twelve digits keep a number within the 20 characters that CalculiX reads of it. */
    private static void writeNodes(TetMesh mesh, IntFunction<String> start, String gap, Writer out) throws IOException {
        double[] nodes = mesh.nodes();
        MathContext digits = new MathContext(12);
        for (int i = 0; i < nodes.length; i++) {
            out.write(i % 3 == 0 ? start.apply(i / 3) : gap);
            out.write(Numbers.text(new BigDecimal(nodes[i], digits).doubleValue()));
            out.write(i % 3 == 2 ? "\n" : "");
        }
    }

    private static void writeCells(
            TetMesh mesh, IntFunction<String> start, String gap, int firstNode, IntUnaryOperator order, Writer out)
            throws IOException {
        int each = mesh.nodesPerCell();
        for (int cell = 0; cell < mesh.cells().length / each; cell++) {
            out.write(start.apply(cell));
            for (int k = 0; k < each; k++) {
                out.write(gap + (mesh.cells()[cell * each + order.applyAsInt(k)] + firstNode));
            }
            out.write('\n');
        }
    }
}
