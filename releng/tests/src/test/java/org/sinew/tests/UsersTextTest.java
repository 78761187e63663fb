package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.c3d.C3dWriter;
import org.sinew.io.mesh.MeshFile;
import org.sinew.io.mesh.TetMeshFile;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.SavedRun;
import org.sinew.io.results.SavedSweep;
import org.sinew.io.table.ColumnFile;
import org.sinew.io.table.MarkerTrial;
import org.sinew.io.table.TableFile;
import org.sinew.io.trial.Conversion;
import org.sinew.io.trial.Trial;
import org.sinew.opensim.xml.Document;

/** Names that look like markup, formulas, code or paths stay names in all that Sinew writes, and Sinew reads it back. */
class UsersTextTest {
    private static final List<String> NAMES = List.of(
            "=1+1",
            "@SUM(A1)",
            "-x",
            "'=y",
            "</script><b>",
            "<!--{{data}}",
            "a,b;t;c|time",
            "../up",
            "\033[2Jred",
            "a} model X {//",
            "Fuß & 膝");
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@].*");

    @TempDir
    Path folder;

    private Path out() {
        return folder.resolve("out");
    }

    private static void succeeds(Object... arguments) {
        Invocation done = sinew(arguments).endsWith(0);
        assertThat(done.out() + done.err()).doesNotContain("\033");
    }

    private static String forEachName(Function<String, String> line) {
        return NAMES.stream().map(line).collect(Collectors.joining("\n"));
    }

    @Test
    @Tag("pitfall-Files-1")
    void everyKindOfStudyWritesWhatIsReadBack() throws IOException {
        Samples.copyTo(folder);
        String model = """
                model "=M" {
                  parameter "=note" = "a"
                  ground { surface "</b>" = "square.obj" in m }
                  body "<i>" { mass = 1 kg  center = (0, -0.1, 0) m  inertia = (1, 1, 1) kg*m^2 }
                  joint j: revolute from ground to "<i>"
                  muscle "+flexors": torque_generator on j.angle {
                    direction = 1  strength = 0.1 N*m  optimal_angle = 60 deg  width = 75 deg  max_speed = 1000 deg/s
                  }
                  %s
                }
                model Bone {
                  body "../bar": elastic { mesh = "four.msh" in mm  density = 1900 kg/m^3  young = 17 GPa  poisson = 0.3 }
                  joint clamp: weld from ground to "../bar"
                }
                study plain: inverse_dynamics of "=M" {
                  time = 0 s to 3 s step 0.1 s  recruitment = none  cycle_start = min of j.angle
                  drive j.angle = sin(2 * pi * 1 Hz * t) * 1 rad
                }
                study "@swept": inverse_dynamics of "=M" {
                  time = 0 s to 1 s step 1 s  recruitment = none  drive j.angle = 0
                  sweep "=note" = [%s]
                  summary "-most" = max of j.angle
                }
                study fit: torque_fit of "=M" { time = 0 s to 1 s step 0.25 s  drive j.angle = 30 deg }
                study "a} {": scaling of "=M" { scale "<i>" by 1.2 }
                study ring: modal of Bone { count = 2 }
                report "&amp;" { section "</script>" of "=1+1" { compare plain with plain } }
                """.formatted(
                forEachName(name -> "measure \"" + name + "\" = t"), forEachName(name -> '"' + name + "\",") + "\"z\"");
        Path file = Files.writeString(folder.resolve("it's <b>.sinew"), model);
        List<Path> inputs = Written.below(folder);

        succeeds("run", file, "--out", out());
        succeeds("vtk", out().resolve("plain"), "--all", "--every", 30);
        succeeds("compare", out().resolve("plain"), out().resolve("plain"), "--out", out().resolve("compared.csv"));
        succeeds("compile", file, "--out", out().resolve("compiled.json"));
        succeeds(
                "extract",
                file,
                "=1+1",
                "a} model X {//",
                "--model",
                "=M",
                "--name",
                "} <T>",
                "--out",
                out().resolve("part.sinew"));

        assertThat(Written.below(folder))
                .filteredOn(written -> !written.startsWith(out()))
                .isEqualTo(inputs);
        assertThat(SavedRun.read(out().resolve("plain")).table().columns())
                .filteredOn(column -> column.unit().equals("s"))
                .extracting(ResultColumn::name)
                .containsAll(
                        NAMES.stream().filter(name -> !name.contains("\033")).toList());
        assertThat(SavedSweep.read(out().resolve("@swept")).runs())
                .extracting(SavedSweep.Entry::settings)
                .containsAll(NAMES.stream().map(name -> "=note = " + name).toList());
        readAllBack();
    }

    @Test
    @Tag("pitfall-Files-1")
    void theNamesAndCreditsOfOpenSimStayInTheirPlaces() throws IOException {
        Samples.copyTo(folder);
        String name = "../a&quot; } &lt;b&gt;&#10;=x";
        for (String file : List.of("arm.osim", "analyze.xml")) {
            Files.writeString(
                    folder.resolve(file),
                    Files.readString(folder.resolve(file))
                            .replaceAll("name=\"(biceps|trial|S|M)\"", "name=\"$1/../../" + name + "\"")
                            .replace("<BodySet>", "<credits>*/&#13;model Other {}&#10;&#x9B;2J</credits><BodySet>"));
        }

        succeeds("import", folder.resolve("arm.osim"), "--out", out().resolve("arm.sinew"));
        for (String setup : List.of("scale.xml", "ik.xml", "id.xml", "analyze.xml")) {
            succeeds("run", folder.resolve(setup), "--out", out());
        }

        assertThat(Files.readAllLines(out().resolve("arm.sinew")))
                .filteredOn(line -> line.contains("Other"))
                .singleElement()
                .asString()
                .startsWith("//");
        assertThat(Folders.entriesOf(out()))
                .filteredOn(file -> file.toString().endsWith("_force.sto"))
                .singleElement()
                .asString()
                .contains("trial_.._", "S_.._");
        readAllBack();
    }

    @Property(tries = 40, seed = "11")
    void anyLabelSurvivesEachFormat(
            @ForAll
                    @Chars({'a', '"', '\'', ',', ';', '|', '=', '-', '#', ' ', '\t', '\n', 'ü', '1'})
                    @StringLength(max = 5)
                    String start)
            throws IOException {
        String label = (start + "m").strip();
        Path lab = Files.createTempDirectory(Path.of("target"), "labels");
        Path source = lab.resolve("source.c3d");
        try (OutputStream bytes = Files.newOutputStream(source)) {
            new C3dWriter(1, 1, 100, "m", Map.of(label, new double[] {1, 2, 3}), List.of(), List.of(), List.of())
                    .write(bytes);
        }
        for (Conversion.Format format : Conversion.Format.values()) {
            Path file = lab.resolve("line\nbreak." + format);
            new Conversion(
                            Trial.read(source, Source.ofLine(source, 1), null),
                            new Conversion.Choices(null, null, null),
                            new Diagnostics())
                    .write(file, format);
            MarkerTrial back = Trial.read(file, Source.ofLine(file, 1), null).markers();
            assertThat(back.positions(format == Conversion.Format.C3D ? label : label.replaceAll("\\s", " ")))
                    .as("%s", format)
                    .containsExactly(1, 2, 3);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"../x", "/x", "..", "a\\b", "a\033b"})
    void aStudyCannotLeaveTheFolderOfResults(String name) throws IOException {
        Path file = Files.writeString(
                folder.resolve("m.sinew"),
                "model M {} study \"" + name + "\": inverse_dynamics of M { time = 0 s to 1 s step 1 s }");
        assertThat(sinew("run", file, "--out", out()).endsWith(1).err())
                .contains("[bad-name]")
                .doesNotContain("\033");
        assertThat(Written.below(folder)).containsExactly(file);
    }

    @Test
    void noArgumentDrivesTheTerminal() throws IOException {
        Path file = Files.writeString(folder.resolve("\033[2J.sinew"), "model M { parameter p = 1 }");
        succeeds("check", file);
        assertThat(sinew("check", file, "--set", "\033=1").endsWith(2).err()
                        + sinew("check", file + "\033").endsWith(1).err()
                        + sinew("\033").endsWith(2).err()
                        + sinew("check", file, "--\033").endsWith(2).err())
                .doesNotContain("\033");
    }

    private void readAllBack() throws IOException {
        for (Path file : Written.below(out())) {
            String name = file.getFileName().toString();
            Source at = Source.ofLine(file, 1);
            switch (name.substring(name.lastIndexOf('.') + 1)) {
                case "csv" -> readCsv(file);
                case "mot", "sto" ->
                    assertThat(TableFile.read(file, at).headings()).isNotEmpty();
                case "html" -> readPage(Files.readString(file));
                case "vtp" -> MeshFile.read(file, at);
                case "vtu" -> TetMeshFile.read(file, at);
                case "xml", "pvd" -> Document.read(InputFile.of(file));
                case "sinew", "osim" -> succeeds("check", file);
                case "json" -> {
                    if (name.equals("summary.json")) {
                        assertThat(new ObjectMapper().readTree(file.toFile()).isObject())
                                .isTrue();
                    } else {
                        succeeds("check", file);
                    }
                }
                default -> assertThat(name).as("a file of an unknown kind").startsWith(".sinew-");
            }
        }
    }

    private static void readCsv(Path file) throws IOException {
        try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
            List<List<String>> rows = reader.stream().map(CsvRecord::getFields).toList();
            assertThat(rows.stream().flatMap(List::stream).filter(cell -> !Numbers.isNumber(cell)))
                    .as(file.toString())
                    .noneMatch(FORMULA.asMatchPredicate());
            if (rows.get(0).get(0).equals("time")) {
                assertThat(TableFile.read(file, Source.ofLine(file, 1)).headings())
                        .hasSize(rows.get(0).size() - 1);
            } else {
                int numbers = IntStream.range(0, rows.get(0).size())
                        .filter(i -> Numbers.isNumber(rows.get(1).get(i)))
                        .findFirst()
                        .orElseThrow();
                assertThat(ColumnFile.read(
                                file, Source.ofLine(file, 1), rows.get(0).get(numbers)))
                        .hasSize(rows.size() - 1);
            }
        }
    }

    /** All that a user wrote is in the block of data, where a browser finds no tag, and no script makes markup of it. */
    private static void readPage(String page) throws IOException {
        Matcher data = Pattern.compile("type=\"application/json\"[^>]*>([^<]*)</script>")
                .matcher(page);
        assertThat(data.find()).isTrue();
        assertThat(new ObjectMapper().readTree(data.group(1)).isObject()).isTrue();
        assertThat(data.replaceFirst("")).doesNotContain("=1+1", "<i>", "&amp;\"", "innerHTML", "insertAdjacentHTML");
    }
}
