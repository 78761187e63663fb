package org.sinew.io.mesh;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.io.Fixtures;

class MeshFileTest {
    private static final double[] SQUARE = {0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0};
    private static final int[] HALVES = {0, 1, 2, 0, 2, 3};
    private static final String CORNERS = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";
    private static final String TEXT_STL = """
            solid facet joint vertex
            facet normal nan nan nan
              outer loop
                vertex 0 0 0
                vertex 1.0e+00 0 0
                vertex 1 1 0
              endloop
            endfacet
            FACET NORMAL 0 0 1 OUTER LOOP VERTEX -0.0 0 0 VERTEX 1 1 0 VERTEX 0 1 0 ENDLOOP ENDFACET
            endsolid facet joint
            """;

    @TempDir
    Path folder;

    private Mesh read(String name, byte[] bytes) {
        return MeshFile.read(Fixtures.write(folder, name, bytes), Fixtures.NAMED_AT);
    }

    private Mesh read(String name, String text) {
        return read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    private static void assertSquare(Mesh mesh) {
        assertThat(mesh.vertices()).containsExactly(SQUARE);
        assertThat(mesh.triangles()).containsExactly(HALVES);
    }

    private static ByteBuffer binaryStl(String header, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 2 * 50).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put(header.getBytes(StandardCharsets.US_ASCII)).putInt(80, count);
        for (int corner = 0; corner < 6; corner++) {
            bytes.position(84 + 50 * (corner / 3) + 12 * (1 + corner % 3));
            for (int axis = 0; axis < 3; axis++) {
                bytes.putFloat((float) SQUARE[3 * HALVES[corner] + axis]);
            }
        }
        return bytes;
    }

    @Test
    void readsAndWeldsTextStl() {
        assertSquare(read("a.STL", TEXT_STL));
        assertSquare(read("a.stl", TEXT_STL.getBytes(StandardCharsets.UTF_16)));
    }

    @ParameterizedTest
    @CsvSource({"exported, 2", "solid part, 2", "solid streamed, 0"})
    void readsBinaryStl(String header, int count) {
        assertSquare(read("a.stl", binaryStl(header, count).array()));
    }

    @Test
    void refusesDamagedStl() {
        assertThat(Fixtures.faultOf(() -> read("a.stl", binaryStl("solid", 3).array()))
                        .message())
                .contains("promises 3 triangles");
        assertThat(Fixtures.faultOf(() -> read(
                                "a.stl",
                                binaryStl("", 2).putFloat(150, Float.NaN).array()))
                        .message())
                .contains("in triangle 2");
        String cut = TEXT_STL.substring(0, TEXT_STL.indexOf("vertex 1 1 0"));
        assertThat(Fixtures.faultOf(() -> read("a.stl", cut)).message()).contains("middle of a facet");
        assertThat(Fixtures.faultOf(() -> read("a.stl", "")).message()).contains("no triangles");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                CORNERS + "f 1 2 3 4",
                CORNERS + "vn 0 0 1\nvt 0 0\ng top\nf 1/1/1 2/1/1 3//1\nf 1/1 3/1 4/1 # second",
                CORNERS + "f -4 -3 \\\n -2 -1\nv 9 9 9",
                "f 1 2 3 4\n" + CORNERS,
                CORNERS + "v 0 0 0 0.5 0.5 0.5\nf 1 2 3\nf 1 5 2\nf 5 3 4"
            })
    void readsObj(String text) {
        assertSquare(read("a.obj", text));
    }

    @Test
    void doesNotCoverTheNotchOfAConcaveFace() {
        Mesh mesh = read("l.obj", "v 2 0 0\nv 2 1 0\nv 1 1 0\nv 1 2 0\nv 0 2 0\nv 0 0 0\nf 1 2 3 4 5 6");
        double[] v = mesh.vertices();
        double area = 0;
        for (int i = 0; i < mesh.triangles().length; i += 3) {
            int a = 3 * mesh.triangles()[i];
            int b = 3 * mesh.triangles()[i + 1];
            int c = 3 * mesh.triangles()[i + 2];
            area += Math.abs((v[b] - v[a]) * (v[c + 1] - v[a + 1]) - (v[c] - v[a]) * (v[b + 1] - v[a + 1])) / 2;
        }
        assertThat(area).isEqualTo(3);
    }

    @ParameterizedTest
    @CsvSource({
        "f 1 2 5, vertex 5",
        "f 0 1 2, vertex 0",
        "f -5 1 2, vertex -5",
        "f 1 2, fewer than 3",
        "f 1 2 x, `x`",
        "v 1 2, missing",
        "v 1 2 1e999, `1e999`"
    })
    void namesTheLineOfAFaultInObj(String line, String cause) {
        Diagnostic fault = Fixtures.faultOf(() -> read("a.obj", CORNERS + line));
        assertThat(fault.at().line()).isEqualTo(5);
        assertThat(fault.message()).contains(cause);
    }
}
