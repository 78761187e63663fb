package org.sinew.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.config.Source;

class TetMeshFileTest {

    /** Its edge nodes lie halfway along the edges 01, 12, 02, 03, 13 and 23. */
    private static final double[] NODES = {
        0, 0, 0, 2, 0, 0, 0, 4, 0, 0, 0, 6, 1, 0, 0, 1, 2, 0, 0, 2, 0, 0, 0, 3, 1, 0, 3, 0, 2, 3
    };

    private static final String PLACES = "0 0 0\n2 0 0\n0 4 0\n0 0 6\n1 0 0\n1 2 0\n0 2 0\n0 0 3\n1 0 3\n0 2 3\n";

    @TempDir
    private Path folder;

    private static TetMesh read(Path file) {
        return TetMeshFile.read(file, Source.ofLine(file, 1));
    }

    private static void assertIsTheSample(TetMesh mesh) {
        assertThat(IntStream.range(0, 3 * mesh.cells().length)
                        .mapToDouble(i -> mesh.nodes()[3 * mesh.cells()[i / 3] + i % 3])
                        .toArray())
                .containsExactly(NODES);
    }

    @Test
    void readsEachFormatsOrderOfNodesAndSkipsFaces() throws IOException {
        String numbered = IntStream.range(0, 10)
                .mapToObj(i -> (i + 11) + ", " + PLACES.lines().toList().get(i).replace(" ", ", ") + "\n")
                .collect(Collectors.joining());
        Files.writeString(folder.resolve("nodes.txt"), numbered);
        Map<String, String> files = Map.of(
                "four.msh",
                "$MeshFormat\n4.1 0 8\n$EndMeshFormat\n$Nodes\n1 10 1 10\n3 1 0 10\n1 2 3 4 5 6 7 8 9 10\n" + PLACES
                        + "$EndNodes\n$Elements\n2 2 1 2\n2 1 2 1\n1 1 2 3\n3 1 11 1\n2 1 2 3 4 5 6 7 8 10 9\n$EndElements\n",
                "part.inp",
                "** note\n*Node\n*Include, input=nodes.txt\n*Element, type=CPS3\n1, 11, 12, 13\n*Element, type=C3D10H\n"
                        + "2, 11, 12, 13, 14, 15,\n16, 17, 18, 19, 20\n*Node Print\nU\n",
                "five.vtk",
                "# vtk DataFile Version 5.1\nPOINTS of a title\nASCII\nDATASET UNSTRUCTURED_GRID\nPOINTS 10 float\n"
                        + PLACES
                        + "CELLS 3 13\nOFFSETS vtktypeint64\n0 3 13\nCONNECTIVITY vtktypeint64\n0 1 2 0 1 2 3 4 5 6 7 8 9\nCELL_TYPES 2\n5 24\n");
        for (Map.Entry<String, String> file : files.entrySet()) {
            assertIsTheSample(read(Files.writeString(
                    folder.resolve(file.getKey()), file.getValue().replace("\n", "\r\n"))));
        }
    }

    private static String written(String extension) throws IOException {
        StringWriter text = new StringWriter();
        TetMeshFile.write(new TetMesh(NODES, IntStream.range(0, 10).toArray(), 10), extension, text);
        return text.toString();
    }

    @Test
    @Tag("pitfall-Files-1")
    void readsBackWhatItWrites() throws IOException {
        for (String extension : TetMeshFile.EXTENSIONS) {
            assertIsTheSample(read(Files.writeString(folder.resolve("a." + extension), written(extension))));
        }
    }

    @Test
    void refusesOtherSolidsAndMissingNodes() throws IOException {
        Path brick = Files.writeString(
                folder.resolve("a.inp"), written("inp") + "*ELEMENT, TYPE=C3D8\n7, 1, 2, 3, 4, 5, 6, 7, 8\n");
        assertThatThrownBy(() -> read(brick)).hasMessageContaining("element 7 of type C3D8");
        Path lacking = Files.writeString(folder.resolve("b.inp"), written("inp").replace(", 10\n", ", 99\n"));
        assertThatThrownBy(() -> read(lacking)).hasMessageContaining("has no node 99");
    }
}
