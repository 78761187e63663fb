package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.analysis.scaling.Records;
import org.sinew.config.Joint;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.MuscleTendon;
import org.sinew.config.Spring;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.export.Format;
import org.sinew.export.ModelExport;
import org.sinew.numerics.Vectors;
import org.sinew.run.Loader;

class ExportCommandTest {
    private static final String MODELS = """
            model Arm {
              parameter weight = 2 kg
              body bar { mass = weight  center = (100, 0, 0) mm  surface skin = "tip.obj" in mm  marker end = (200, 0, 0) mm }
              joint pin: revolute from ground to bar
              muscle lifter { path = at(ground, (0, 100, 0) mm) -> bar.end  strength = 600 N }
            }
            model Longer extends Arm { body hand { mass = 1 kg }  joint wrist: weld from bar to hand }
            study plain: inverse_dynamics of Arm { time = 0 s to 0 s step 1 s  drive pin.angle = 0 deg }
            study heavy: inverse_dynamics of Arm { time = 0 s to 0 s step 1 s  drive pin.angle = 0 deg  set weight = 5 kg }
            study many: inverse_dynamics of Arm { time = 0 s to 0 s step 1 s  drive pin.angle = 0 deg  sweep weight = [6, 7] kg }
            """;

    @TempDir
    Path folder;

    private Path model;

    @BeforeEach
    void writeModel() throws IOException {
        Files.writeString(
                folder.resolve("tip.obj"),
                "v 0 0 0\nv 10 0 0\nv 0 10 0\nv 0 0 10\nf 1 3 2\nf 1 2 4\nf 1 4 3\nf 2 3 4\n");
        model = Files.writeString(folder.resolve("arm.sinew"), MODELS);
    }

    private String exported(Path file, String... options) throws IOException {
        Path out = folder.resolve("out/arm.osim");
        sinew(Stream.concat(Stream.of("export", file, "--out", out), Stream.of(options))
                        .toArray())
                .endsWith(0);
        return Files.readString(out);
    }

    @Test
    void optionsChooseTheModel() throws IOException {
        assertThat(exported(model)).contains("<mass>2</mass>").doesNotContain("hand");
        assertThat(exported(model, "--model", "Longer", "--set", "weight=3kg"))
                .contains("<mass>3</mass>", "<Body name=\"hand\">");
        assertThat(exported(model, "--study", "heavy")).contains("<mass>5</mass>");
        assertThat(exported(model, "--study", "many", "--run", "2")).contains("<mass>7</mass>");
        sinew("compile", model, "--out", folder.resolve("arm.json")).endsWith(0);
        assertThat(exported(folder.resolve("arm.json"), "--study", "heavy"))
                .isEqualTo(exported(model, "--study", "heavy"));
    }

    @Test
    void aStudysModelIsScaled() throws IOException {
        Files.writeString(model, MODELS + """
                study tall: scaling of Arm { scale bar by 1.5 }
                study used: inverse_dynamics of Arm { scaled_by = tall  time = 0 s to 0 s step 1 s  drive pin.angle = 0 deg }
                """);
        for (String study : List.of("tall", "used")) {
            assertThat(exported(model, "--study", study))
                    .contains("<location>0.3 0 0</location>", "<mass_center>0.15 0 0</mass_center>");
            assertThat(folder.resolve("out/arm_osim_meshes/bar_skin.obj"))
                    .content()
                    .contains("v 0.015 0 0\n");
        }
    }

    @Test
    void whatIsLeftOutIsListedWithItsLine() throws IOException {
        Invocation result =
                sinew("export", model, "--out", folder.resolve("arm.urdf")).endsWith(0);
        assertThat(result.err())
                .contains("arm.sinew:5:10: warning: left out 1 muscle (URDF has none): `lifter` (line 5)");
        assertThat(result.out())
                .contains(
                        "the model `Arm`; 1 mesh in",
                        "1 part left out",
                        "--model `Longer`; or --study `heavy` or `many`");
        assertThat(folder.resolve("arm.urdf"))
                .content()
                .contains("lifter at arm.sinew:5", "filename=\"arm_urdf_meshes/bar_skin.obj\"")
                .doesNotContain(folder.toString());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "x.json||ends in `.osim`",
                "x.xml|--model Arn|did you mean `Arm`",
                "x.xml|--study haevy|did you mean `heavy`",
                "x.xml|--model Arm --study plain|give one of them",
                "x.xml|--run 1|name that with --study",
                "x.xml|--study plain --run 1|is no sweep",
                "x.xml|--study many --run 3|write 1 to 2",
                "x.xml|--set wieght=1kg|did you mean `weight`"
            })
    void wrongUsageWritesNothing(String out, @Nullable String options, String cure) {
        Stream<String> more = Stream.ofNullable(options).flatMap(words -> Stream.of(words.split(" ", -1)));
        assertThat(sinew(Stream.concat(Stream.of("export", model, "--out", folder.resolve(out)), more)
                                .toArray())
                        .endsWith(2)
                        .err())
                .contains(cure);
        assertThat(folder.resolve(out)).doesNotExist();
    }

    @Test
    void anOpenSimModelsMeshesAreFoundOrListed() throws IOException {
        exported(model);
        Path moved = Files.move(folder.resolve("out/arm.osim"), folder.resolve("moved.osim"));
        Path out = folder.resolve("moved.xml");
        assertThat(sinew("export", moved, "--out", out).endsWith(0).err())
                .contains("meshes that were not found", "bar_skin.obj");
        assertThat(sinew("export", moved, "--out", out, "--geometry", folder.resolve("out"))
                        .endsWith(0)
                        .err())
                .isEmpty();
        assertThat(folder.resolve("moved_xml_meshes/bar_skin.obj"))
                .hasSameTextualContentAs(folder.resolve("out/arm_osim_meshes/bar_skin.obj"));
    }

    @Test
    void noInputIsReplaced() throws IOException {
        String before = exported(model);
        Path osim = folder.resolve("out/arm.osim");
        Path importer =
                Files.writeString(folder.resolve("more.sinew"), "import \"out/arm.osim\"\nmodel More extends arm {}");
        Path link = Files.createSymbolicLink(folder.resolve("link.osim"), osim);
        sinew("import", osim, "--out", folder.resolve("text.sinew")).endsWith(0);
        for (List<Path> pair : List.of(
                List.of(osim, osim),
                List.of(link, osim),
                List.of(importer, osim),
                List.of(folder.resolve("text.sinew"), osim))) {
            assertThat(sinew("export", pair.get(0), "--out", pair.get(1))
                            .endsWith(1)
                            .err())
                    .contains("the model is read from it");
        }
        assertThat(osim).hasContent(before);
    }

    @Test
    void aFaultLeavesTheEarlierFile() throws IOException {
        Path out = Files.writeString(folder.resolve("arm.xml"), "earlier");
        Files.writeString(folder.resolve("arm_xml_meshes"), "in the way");
        assertThat(sinew("export", model, "--out", out).endsWith(1).err()).contains("cannot write");
        Files.writeString(
                model,
                "model A { body b { mass = 1 kg } joint j: custom from ground to b { coordinate q = 0 deg  turn (0, 0, 1) by q  slide (1, 0, 0) by 1 m * log(q / 1 rad) } }");
        assertThat(sinew("export", model, "--out", out).endsWith(1).err()).contains("`j` has no defined value");
        Files.writeString(model, "// Nothing.");
        assertThat(sinew("export", model, "--out", out).endsWith(1).err()).contains("nothing to export");
        assertThat(out).hasContent("earlier");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "arm26_tutorial/arm26",
                "gait2392_so_jr/subject01_simbody_adjusted",
                "rajagopal_lengths/subject_walk_armless_18musc"
            })
    void aPublishedModelComesBack(String name) throws IOException {
        Path file = Checkout.shared("data/opensim/" + name + ".osim");
        Model given = new Loader()
                .read(file, Map.of(), new Diagnostics())
                .orElseThrow()
                .modelsWithoutStudy()
                .get(0);
        Model back = throughOpenSim(given);
        assertThat(back.joints())
                .map(Joint::coordinateNames)
                .isEqualTo(given.joints().stream().map(Joint::coordinateNames).toList());
        assertThat(back.markers())
                .map(Marker::name)
                .isEqualTo(given.markers().stream().map(Marker::name).toList());
        assertSameMechanics(given, back);
    }

    @Test
    void syntheticModelsComeBack() throws IOException {
        for (String file : List.of("joints", "forces")) {
            for (Model given : new ModelCompiler().models(Checkout.resource("export/" + file + ".sinew"), Map.of())) {
                Model back = throughOpenSim(given);
                if (List.of("Muscles", "Passive").contains(given.name())) {
                    List<Spring> held = given.springs().stream()
                            .filter(spring -> !spring.name().equals("both"))
                            .toList();
                    assertSameMechanics(Records.with(given, "springs", held), back);
                }
            }
        }
    }

    private Model throughOpenSim(Model given) {
        Path osim = folder.resolve("back.osim");
        ModelExport.of(given, Format.OSIM, osim, new Diagnostics())
                .orElseThrow()
                .write(List.of());
        Path text = folder.resolve("back.sinew");
        sinew("import", osim, "--out", text).endsWith(0);
        return new ModelCompiler().models(text, Map.of()).get(0);
    }

    /** Imported text has eight digits of each number. */
    private static void assertSameMechanics(Model given, Model back) {
        RandomState before = new RandomState(given, actuator -> false, 1);
        RandomState after = new RandomState(back, actuator -> false, 1);
        int size = before.pose.tree().size();
        assertThat(Arrays.copyOf(after.forces, size))
                .as(given.name())
                .containsExactly(
                        Arrays.copyOf(before.forces, size), within(1e-6 * Vectors.maxAbs(before.forces, size)));
        assertThat(back.muscles()).zipSatisfy(given.muscles(), (found, own) -> {
            assertThat(found.name()).isEqualTo(own.name());
            assertThat(after.measures.of(found.length()).update(after.pose))
                    .as(own.name())
                    .isCloseTo(before.measures.of(own.length()).update(before.pose), within(1e-7));
            MuscleTendon unit = own.muscleTendon();
            if (unit != null && unit.kind() != MuscleTendon.Kind.HILL) {
                assertThat(after.strength(found))
                        .as(own.name())
                        .isCloseTo(before.strength(own), within(1e-5 * own.strength()));
            }
        });
    }
}
