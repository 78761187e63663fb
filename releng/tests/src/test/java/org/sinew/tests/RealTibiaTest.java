package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.config.Source;
import org.sinew.elastic.Hull;
import org.sinew.elastic.meshing.Meshing;
import org.sinew.io.Numbers;
import org.sinew.io.Words;
import org.sinew.io.mesh.TetMesh;
import org.sinew.io.mesh.TetMeshFile;
import org.sinew.numerics.Vec3;
import org.sinew.numerics.Vectors;

/** The Visible Human's tibia, with its slivers, beside CalculiX on the same mesh. CalculiX works in mm, N and tonnes. */
class RealTibiaTest {

    private static final String MATERIAL = """
            *MATERIAL, NAME=BONE
            *ELASTIC, TYPE=ENGINEERING CONSTANTS
            10000., 12000., 17000., 0.35, 0.2, 0.25, 4000., 5000.
            6000.
            *DENSITY
            1.9e-9
            *SOLID SECTION, ELSET=EALL, MATERIAL=BONE
            """;
    static final String MODEL = """
            model Tibia {
              gravity = (0, 0, 0) m/s^2
              body tibia: elastic {
                mesh = "%s" in mm  density = 1900 kg/m^3  modes = 30
                young = (10, 12, 17) GPa  shear = (4, 6, 5) GPa  poisson = (0.35, 0.25, 0.2)
                boundary knee { position = (618, 423, 490) mm  box = (200, 200, 30) mm }
                boundary ankle { position = (592, 408, 150) mm  box = (200, 200, 40) mm }
                %s
              }
              joint clamp: weld from ground to tibia.knee
              force load on tibia.ankle = (0.1, -0.2, 0.5) N
              torque twist on tibia.ankle = (0, 0, 10) N*mm
            }
            study free: modal of Tibia { count = 10 }
            study loaded: inverse_dynamics of Tibia { time = 0 s to 0 s step 1 s }
            """;

    @TempDir
    private Path folder;

    private static TetMesh read(String name) {
        Path file = Checkout.shared("data/bone/" + name);
        return TetMeshFile.read(file, Source.ofLine(file, 1));
    }

    @Test
    void theThreeFormatsHoldOneMesh() {
        TetMesh gmsh = read("tibia_tet4.msh");
        assertThat(gmsh.cells()).hasSize(4 * 20_533);
        for (TetMesh other : List.of(read("tibia_tet4.inp"), read("tibia_tet4.vtk"))) {
            assertThat(Arrays.equals(other.cells(), gmsh.cells())).isTrue();
            assertThat(other.nodes()).containsExactly(gmsh.nodes(), within(1e-4));
        }
    }

    @Test
    void frequenciesAndStrainsAreThoseOfCalculix() throws IOException, InterruptedException {
        TetMesh mesh = read("tibia_tet4.msh");
        double[] nodes = mesh.nodes();
        Hull hull = new Hull(mesh.cells(), 4);
        // Each gauge lies along a side of its triangle, so it reads that side's stretch.
        int[] gauged = IntStream.range(0, hull.count())
                .filter(t -> t % 60 == 0 && Math.abs(nodes[3 * hull.node(t, 0) + 2] - 320) < 130)
                .toArray();
        StringBuilder gauges = new StringBuilder();
        for (int t : gauged) {
            Vec3 middle = new Vec3();
            IntStream.range(0, 3).forEach(k -> middle.addScaled(1.0 / 3, new Vec3().load(nodes, hull.node(t, k))));
            gauges.append("gauge g" + t + " { position = " + text(middle) + " mm  along = " + text(side(hull, t, nodes))
                    + " }\n");
        }
        Path model = Files.writeString(
                folder.resolve("tibia.sinew"), MODEL.formatted(Checkout.shared("data/bone/tibia_tet4.msh"), gauges));
        assertThat(sinew("run", model, "--out", folder).endsWith(0).err()).isEmpty();

        List<double[]> vibrations = calculix(nodes, writeTied(mesh) + "*STEP\n*FREQUENCY\n16\n*END STEP\n", 5);
        Bricks.write(mesh, folder.resolve("mesh.inp"));
        List<double[]> moved = calculix(nodes, """
                *BOUNDARY
                900001, 1, 3
                900002, 1, 3
                *STEP
                *STATIC
                *CLOAD
                900003, 1, 0.1
                900003, 2, -0.2
                900003, 3, 0.5
                900004, 3, 10.
                *NODE PRINT, NSET=NALL
                U
                *END STEP
                """, 4);
        double[] frequencies = IntStream.rangeClosed(1, 10)
                .mapToDouble(k -> StudyTable.of(folder, "free").column("tibia.frequency[" + k + "]")[0]
                                / vibrations.get(5 + k)[3]
                        - 1)
                .toArray();
        double[] u =
                moved.stream().flatMapToDouble(row -> Arrays.stream(row, 1, 4)).toArray();
        StudyTable loaded = StudyTable.of(folder, "loaded");
        double[] strains = IntStream.of(gauged)
                .mapToDouble(t -> {
                    Vec3 side = side(hull, t, nodes);
                    double expected = side(hull, t, u).dot(side) / side.dot(side);
                    double largest = Math.max(
                            loaded.column("tibia.g" + t + ".max_principal")[0],
                            -loaded.column("tibia.g" + t + ".min_principal")[0]);
                    return (loaded.column("tibia.g" + t + ".axial")[0] - expected) / largest;
                })
                .toArray();

        assertThat(gauged).hasSizeGreaterThan(50);
        assertThat(Vectors.maxAbs(frequencies, frequencies.length)).isLessThan(0.01);
        assertThat(Vectors.maxAbs(strains, strains.length)).isLessThan(0.01);
    }

    /**
     * CalculiX integrates the mass of a linear tetrahedron at one point, which is not the consistent mass. That of a
     * quadratic one whose middle nodes follow its corners is. Writes that mesh, and returns the ties.
     */
    private String writeTied(TetMesh linear) throws IOException {
        TetMesh quadratic = Meshing.quadratic(linear);
        Bricks.write(quadratic, folder.resolve("mesh.inp"));
        int[][] edges = {{0, 1}, {1, 2}, {0, 2}, {0, 3}, {1, 3}, {2, 3}};
        int[] cells = quadratic.cells();
        Set<Integer> tied = new HashSet<>();
        StringBuilder ties = new StringBuilder("*EQUATION\n");
        for (int cell = 0; cell < cells.length; cell += 10) {
            for (int edge = 0; edge < edges.length; edge++) {
                int middle = cells[cell + 4 + edge];
                if (tied.add(middle)) {
                    for (int axis = 1; axis <= 3; axis++) {
                        ties.append("3\n%2$d, %1$d, 2., %3$d, %1$d, -1., %4$d, %1$d, -1.\n"
                                .formatted(
                                        axis,
                                        middle + 1,
                                        cells[cell + edges[edge][0]] + 1,
                                        cells[cell + edges[edge][1]] + 1));
                    }
                }
            }
        }
        return ties.toString();
    }

    private static Vec3 side(Hull hull, int triangle, double[] vectors) {
        return new Vec3()
                .load(vectors, hull.node(triangle, 1))
                .subtract(new Vec3().load(vectors, hull.node(triangle, 0)));
    }

    private static String text(Vec3 v) {
        return "(" + v.x + ", " + v.y + ", " + v.z + ")";
    }

    private static String set(String name, double[] nodes, DoublePredicate height) {
        return IntStream.range(0, nodes.length / 3)
                .filter(i -> height.test(nodes[3 * i + 2]))
                .mapToObj(i -> (i + 1) + ",\n")
                .collect(Collectors.joining("", "*NSET, NSET=" + name + "\n", ""));
    }

    /** The rows of its answer that have so many numbers. */
    private List<double[]> calculix(double[] nodes, String step, int columns) throws IOException, InterruptedException {
        Files.writeString(
                folder.resolve("job.inp"),
                "*INCLUDE, INPUT=mesh.inp\n"
                        + "*NODE\n900001, 618, 423, 490\n900002, 618, 423, 490\n900003, 592, 408, 150\n900004, 592, 408, 150\n"
                        + set("KNEE", nodes, z -> z >= 475) + set("ANKLE", nodes, z -> z <= 170)
                        + "*RIGID BODY, NSET=KNEE, REF NODE=900001, ROT NODE=900002\n*RIGID BODY, NSET=ANKLE, REF NODE=900003, ROT NODE=900004\n"
                        + MATERIAL + step);
        Invocation.of(new ProcessBuilder(Checkout.onPath("ccx").toString(), "job").directory(folder.toFile()))
                .endsWith(0);
        return Files.readAllLines(folder.resolve("job.dat")).stream()
                .map(line -> Words.of(line).stream().mapToDouble(Numbers::parse).toArray())
                .filter(row -> row.length == columns && DoubleStream.of(row).allMatch(Double::isFinite))
                .toList();
    }
}
