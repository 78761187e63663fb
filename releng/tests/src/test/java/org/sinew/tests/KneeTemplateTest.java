package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Source;
import org.sinew.io.mesh.Mesh;
import org.sinew.io.mesh.MeshFile;
import org.sinew.numerics.Vec3;

/** The library's {@code Knee} on the surfaces of its example, against statics and symmetry. */
class KneeTemplateTest {
    private static final Path EXAMPLE = Checkout.ROOT.resolve("examples/knee");

    @TempDir
    Path folder;

    /** A weightless shank on a fixed thigh, which a jig bends to 30° in a second. */
    private Path model(String arguments, String mirror, String parts) throws IOException {
        String meshes = Stream.of("femoral", "tibial", "patellar")
                .map(bone -> "\"" + EXAMPLE.resolve("surfaces/" + bone + "_cartilage.obj") + "\"")
                .collect(Collectors.joining(", "));
        return Files.writeString(folder.resolve("rig.sinew"), """
                import knee
                model Rig {
                  gravity = (0, 0, 0) m/s^2
                  body shank { mass = 0 kg }
                  instance knee = Knee(femur = ground, tibia = shank, cartilage = [%s] %s) %s
                  %s
                }
                study test: inverse_dynamics of Rig { time = 0 s to 1 s step 0.25 s }
                """.formatted(meshes, arguments, mirror, parts));
    }

    private StudyTable inJig(String arguments, String mirror, String parts) throws IOException {
        String jig = "constraint jig: knee.tibiofemoral.flexion = 30 deg/s * t\n";
        sinew("run", model(arguments, mirror, jig + parts), "--out", folder).endsWith(0);
        return StudyTable.of(folder, "test");
    }

    private static double last(StudyTable table, String column) {
        double[] values = table.column(column);
        return values[values.length - 1];
    }

    @ParameterizedTest
    @ValueSource(doubles = {500, 2500, 5000})
    @Tag("pitfall-FDK-1")
    void theTwoSidesCarryAPushAndWhatTheLigamentsAdd(double push) throws IOException {
        String fibres = Stream.of("acl", "pcl", "mcl", "lcl", "capsule", "tendon")
                .flatMap(name -> IntStream.rangeClosed(1, 4).mapToObj(i -> "knee." + name + ".fibre[" + i + "]"))
                .collect(Collectors.joining(" + "));

        StudyTable table = inJig(
                "",
                "",
                "force push on shank = (0, " + push + ", 0) N { axes = shank }\n"
                        + "resultant pull on shank along shank = " + fibres);

        double medial = -last(table, "knee.contact.medial.fy");
        double lateral = -last(table, "knee.contact.lateral.fy");
        assertThat(medial + lateral).isCloseTo(push + last(table, "pull.fy"), within(0.01));
        // The push is midway between the condyles.
        assertThat(medial).isCloseTo(lateral, withinPercentage(25));
    }

    @Test
    void anAdductingMomentShiftsLoadToTheMedialSideOfEitherKnee() throws IOException {
        String loads = "force push on shank = (0, 1000, 0) N { axes = shank }\n"
                + "torque varus on shank = (%d, 0, 0) N*m { axes = shank }";
        StudyTable plain = inJig("", "", loads.formatted(0));
        StudyTable right = inJig("", "", loads.formatted(9));
        StudyTable left = inJig("", "mirror z", loads.formatted(-9));

        // The condyles are 46 mm apart; the ligaments take a little.
        assertThat(last(right, "knee.contact.medial.force") - last(plain, "knee.contact.medial.force"))
                .isCloseTo(9 / 0.046, withinPercentage(15));
        for (String column : List.of("knee.contact.medial.force", "knee.adduction", "knee.patellar_shift")) {
            assertThat(last(left, column)).as(column).isCloseTo(last(right, column), withinPercentage(0.1));
        }
    }

    @ParameterizedTest
    @CsvSource({"acl, pcl, 100", "pcl, acl, -100"})
    void eachCruciateHoldsOneDrawer(String holding, String other, int pull) throws IOException {
        String hand = "force hand on at(shank, (0, -24, 0) mm) = (" + pull + ", 0, 0) N { axes = shank }";

        double intact = last(inJig("", "", hand), "knee.drawer");
        double cut = last(inJig(", " + holding + "_stiffness = 0 N", "", hand), "knee.drawer");
        double otherCut = last(inJig(", " + other + "_stiffness = 0 N", "", hand), "knee.drawer");

        assertThat(cut / intact).isGreaterThan(1.2);
        assertThat(otherCut).isCloseTo(intact, withinPercentage(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hinge", "fdk"})
    void theVastiDoTheWorkOfLiftingALoad(String kind) throws IOException {
        Path model = model(", kind = \"" + kind + "\"", "", "torque load on shank = (0, 0, -20) N*m");
        Files.writeString(
                model,
                Files.readString(model)
                        .replace("step 0.25 s", "step 20 ms  drive knee.tibiofemoral.flexion = 70 deg - 40 deg/s * t"));
        sinew("run", model, "--out", folder).endsWith(0);
        StudyTable table = StudyTable.of(folder, "test");

        double work = 0;
        for (String head : List.of("medialis", "intermedius", "lateralis")) {
            double[] force = table.column("knee.vastus[" + head + "].force");
            double[] length = table.column("knee.vastus[" + head + "].length");
            for (int i = 1; i < force.length; i++) {
                work += (force[i] + force[i - 1]) / 2 * (length[i - 1] - length[i]);
            }
        }

        // The tissues store a little of it.
        assertThat(work).isCloseTo(20 * Math.toRadians(40), withinPercentage(3));
    }

    @Test
    void theMapInAVtkFileSumsToTheContactsForce() throws IOException {
        StudyTable table = inJig("", "", "force push on shank = (0, 1000, 0) N { axes = shank }");
        sinew("vtk", folder.resolve("test"), "--on", "shank").endsWith(0);
        Path file = folder.resolve("test/vtk/knee-tibial-layer_5.vtp");
        float[] pressures = VtkCommandTest.array(file, "CellData", "knee.contact.pressure");
        Mesh mesh = MeshFile.read(file, Source.ofLine(file, 1));

        double down = 0;
        for (int i = 0; i < pressures.length; i++) {
            Vec3 a = new Vec3().load(mesh.vertices(), mesh.triangles()[3 * i]);
            Vec3 ab = new Vec3()
                    .load(mesh.vertices(), mesh.triangles()[3 * i + 1])
                    .subtract(a);
            Vec3 ac = new Vec3()
                    .load(mesh.vertices(), mesh.triangles()[3 * i + 2])
                    .subtract(a);
            down += pressures[i] * new Vec3().setCross(ab, ac).y / 2;
        }

        assertThat(down).isGreaterThan(1000).isCloseTo(-last(table, "knee.contact.total.fy"), within(0.05));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                ", kind = \"ball\"; must be fdk or hinge",
                ", acl_ends = [(0, 0, 0)] mm; needs four `ends`",
                ", tendon_stiffness = 0 N; cannot be cut"
            })
    void aWrongArgumentIsExplained(String argument, String message) throws IOException {
        assertThat(sinew("check", model(argument, "", "")).endsWith(1).err()).contains(message);
    }
}
