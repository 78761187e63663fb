package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.config.limits.InputLimit;

/** Input beyond each limit, and input that is merely odd, under a heap of 1 GB. */
class LimitsTest {
    private static final String HINGE = "body b { mass = 1 kg } joint j: revolute from ground to b ";

    /** A command, and what its first error says. With nothing to say, it must succeed. */
    private record Case(String line, String phrase) {}

    private final List<Case> cases = new ArrayList<>();
    private final Set<InputLimit> tried = EnumSet.noneOf(InputLimit.class);

    @TempDir
    Path folder;

    @Test
    void theManualStatesEachLimit() throws IOException {
        assertThat(Files.readAllLines(Checkout.ROOT.resolve("docs/limits.md")).stream()
                        .filter(line -> line.matches("\\| [^|]+ \\| \\d.*"))
                        .map(line -> line.replaceFirst("^\\| (.*?) \\| (.*?) \\|.*", "$1: $2")
                                .toLowerCase(Locale.ROOT)))
                .containsExactlyElementsOf(Stream.of(InputLimit.values())
                        .map(limit -> (limit.holder() + ": " + limit.amount()).toLowerCase(Locale.ROOT))
                        .toList());
    }

    @TestFactory
    Stream<DynamicTest> eachIsRefusedWithItsPlaceAndACure() throws IOException, InterruptedException {
        Samples.copyTo(folder);
        addSizes();
        addNesting();
        addExpansion();
        addClaims();
        addFrames();
        addOddFiles();
        addWhatFits();
        assertThat(tried).containsExactly(InputLimit.values());
        List<Invocation> outcomes =
                Commands.run("1g", folder, cases.stream().map(Case::line).toList());
        return IntStream.range(0, cases.size())
                .mapToObj(i -> DynamicTest.dynamicTest(cases.get(i).line(), () -> {
                    assertThat(outcomes).as("the commands that ended").hasSizeGreaterThan(i);
                    String phrase = cases.get(i).phrase();
                    String said =
                            outcomes.get(i).endsWith(phrase.isEmpty() ? 0 : 1).err();
                    assertThat(said).hasSizeLessThan(40_000).contains(phrase);
                    if (!phrase.isEmpty()) {
                        assertThat(said).containsPattern("(?s)^\\S+:\\d+:\\d+: error: .*help: \\S");
                    }
                }));
    }

    private void addSizes() throws IOException {
        beyond(InputLimit.MODEL_BYTES, "check " + hollow("huge.sinew", InputLimit.MODEL_BYTES.most() + 1));
        beyond(InputLimit.MODEL_BYTES, "format huge.sinew");
        says("10,000,000 bytes", check("import \"huge.sinew\""));
        beyond(InputLimit.XML_BYTES, "check " + hollow("huge.osim", InputLimit.XML_BYTES.most() + 1));
        beyond(InputLimit.JSON_BYTES, "run " + hollow("huge.json", InputLimit.JSON_BYTES.most() + 1));
        beyond(InputLimit.MESH_BYTES, convert(hollow("huge.c3d", InputLimit.MESH_BYTES.most() + 1)));
        beyond(InputLimit.FILE_BYTES, convert(hollow("huge.trc", InputLimit.FILE_BYTES.most() + 1)));
        says("GB of memory", convert(hollow("large.c3d", InputLimit.MESH_BYTES.most())));
        says("GB of memory", convert(hollow("large.csv", InputLimit.FILE_BYTES.most())));
        beyond(InputLimit.LINE, convert(file("line.csv", "time,a\n0,1\n1," + "7".repeat(over(InputLimit.LINE)))));
        beyond(InputLimit.WORD, convert(file("word.csv", "time," + "a".repeat(over(InputLimit.WORD)) + "\n0,1")));
        beyond(InputLimit.WORD, model("parameter " + "a".repeat(over(InputLimit.WORD)) + " = 1"));
        beyond(InputLimit.WORDS, model("parameter p = [" + "1, ".repeat(over(InputLimit.WORDS) / 2) + "1]"));
        String many = "<a/>".repeat(1000);
        beyond(
                InputLimit.XML_ELEMENTS,
                "check "
                        + file(
                                "defaults.osim",
                                "<Model><defaults><b><c>" + many + "</c></b></defaults>" + "<b/>".repeat(1000)
                                        + "</Model>"));
        says("is not a finite number", convert(file("cell.csv", "time,a\n0," + "9".repeat(100_000) + "x\n1,2")));
        says("has no column headed `time`", convert(file("spaces.csv", "frame" + " ".repeat(200_000) + "x")));
        says("has no PLY header", surface(file("blank.ply", "ply" + "\n".repeat(200_000))));
        says("never closed", model("/* " + "parameter p = 1 ".repeat(1000)));
        says("only the first 100 errors", model(lines(150, i -> "parameter p" + i + " = q" + i)));
    }

    private void addNesting() throws IOException {
        beyond(InputLimit.BRACKETS, model("parameter p = " + "(".repeat(5000) + "1"));
        beyond(InputLimit.BRACKETS, model("if true { ".repeat(5000)));
        beyond(InputLimit.CHAIN, model("parameter p = " + "-".repeat(5000) + "1"));
        beyond(
                InputLimit.DEFINITIONS,
                "chain of definitions",
                model(lines(500, i -> "parameter p" + i + " = p" + (i + 1)) + "parameter p500 = 1"));
        beyond(
                InputLimit.FORMULA_DEPTH,
                model("measure m = max(t" + ", t".repeat(over(InputLimit.FORMULA_DEPTH)) + ")"));
        beyond(
                InputLimit.INSTANCES,
                "more than 50 deep",
                check(
                        "template T(n: Integer) { if n > 0 { instance i = T(n = n + 1) } } model M { instance i = T(n = 1) }"));
        says(
                "more than 50 deep",
                check(lines(3000, i -> "template T" + i + "() { include T" + (i + 1) + "() }")
                        + "template T3000() {} model M { include T0() }"));
        beyond(
                InputLimit.BASES,
                check("model M0 {}" + lines(2000, i -> "model M" + (i + 1) + " extends M" + i + " {}")));
        Files.createSymbolicLink(folder.resolve("left"), Path.of("."));
        Files.createSymbolicLink(folder.resolve("right"), Path.of("."));
        beyond(
                InputLimit.INCLUDED_FILES,
                "check " + file("twice.sinew", "import \"left/twice.sinew\" import \"right/twice.sinew\""));
        for (int i = 0; i < 20; i++) {
            file(
                    "set" + i + ".xml",
                    "<Set>" + ("<Set file='set" + (i + 1) + ".xml'/>").repeat(i < 19 ? 2 : 0) + "</Set>");
            file("part" + i + ".inp", ("*INCLUDE, INPUT=part" + (i + 1) + ".inp\n").repeat(i < 19 ? 2 : 0));
        }
        beyond(InputLimit.INCLUDED_FILES, "check set0.xml");
        beyond(InputLimit.INCLUDED_FILES, solid("part0.inp"));
        says("in a circle", "check " + file("self.sinew", "import \"self.sinew\""));
        says("includes itself", solid(file("self.inp", "*INCLUDE, INPUT=self.inp")));
        beyond(
                InputLimit.OFFSETS,
                "an offset of itself",
                "check "
                        + file(
                                "offset.osim",
                                Files.readString(folder.resolve("arm.osim"))
                                        .replace(
                                                "/bodyset/arm</socket_child_frame>",
                                                "loop</socket_child_frame><frames><PhysicalOffsetFrame name='loop'><socket_parent>loop</socket_parent></PhysicalOffsetFrame></frames>")));
        String deep = "<a>".repeat(100_000);
        beyond(InputLimit.XML_DEPTH, "check " + file("deep.osim", deep));
        beyond(InputLimit.XML_DEPTH, surface(file("deep.vtp", deep)));
        beyond(InputLimit.XML_DEPTH, controls(file("deep.xml", deep)));
        beyond(InputLimit.JSON_DEPTH, "check " + file("deep.json", "[".repeat(100_000)));
    }

    private void addExpansion() throws IOException {
        beyond(InputLimit.PARTS, "100000 parts", model("for i in 1 to 1e12 { measure m[i] = t }"));
        beyond(InputLimit.LIST, "2 to 100000", model("parameter p = steps(0, 1, 1e12)"));
        beyond(InputLimit.FORMULA_TERMS, "10000 terms", model(doubled(60)));
        beyond(InputLimit.VALUES, model(doubled(12) + "for i in 1 to 1000 { measure n[i] = m12 }"));
        beyond(
                InputLimit.VALUES,
                model("parameter p = steps(0, 1, 1e4) for i in 1 to 1e4 { parameter q = contains(p, 0) }"));
        beyond(
                InputLimit.RUNS,
                "may have 100000",
                study(
                        "parameter a = 0 parameter c = 0",
                        "0 s to 1 s step 1 s  sweep a = steps(0, 1, 1000) sweep c = steps(0, 1, 1000)"));
        beyond(
                InputLimit.MODES,
                "0 to 500",
                check(Files.readString(folder.resolve("ring.sinew")).replace("poisson", "modes = 1e6 poisson")));
        String entities = "<!DOCTYPE a [<!ENTITY e0 'text'>"
                + lines(30, i -> "<!ENTITY e" + (i + 1) + " '&e" + i + ";&e" + i + ";'>") + "]><a>&e30;</a>";
        says("document type", "check " + file("entities.osim", entities));
        says("DOCTYPE", surface(file("entities.vtp", entities)));
        says("not well-formed", controls(file("entities.xml", entities)));
    }

    /** Headers that promise more than there is room for. */
    private void addClaims() throws IOException {
        beyond(InputLimit.TRIANGLES, surface(hollow("many.stl", 84 + 50L * over(InputLimit.TRIANGLES))));
        beyond(InputLimit.CORNERS, surface(file("face.obj", "v 0 0 0\nf" + " 1".repeat(over(InputLimit.CORNERS)))));
        Files.write(folder.resolve("vast.nii.gz"), Samples.zipped(Samples.nifti(30_000)));
        beyond(InputLimit.VOXELS, "mesh vast.nii.gz --out x.msh");
        Files.write(folder.resolve("large.nii"), Samples.nifti(1000));
        says("GB of memory", "mesh large.nii --out x.msh");
        String blocks = Base64.getEncoder()
                .encodeToString(
                        ByteBuffer.allocate(16).putInt(1000).putInt(1 << 30).array());
        beyond(
                InputLimit.UNPACKED_BYTES,
                surface(file(
                        "blocks.vtp",
                        "<VTKFile type='PolyData' byte_order='BigEndian' compressor='vtkZLibDataCompressor'><Piece><Points><DataArray type='Float32' format='binary'>"
                                + blocks + "</DataArray></Points></Piece></VTKFile>")));
        says(
                "cut off",
                surface(file(
                        "claim.ply",
                        Files.readString(folder.resolve("text.ply")).replace("vertex 4", "vertex 4000000000"))));
        says("too short", solid(file("claim.msh", "$MeshFormat\n2.2 0 8\n$Nodes\n2000000000\n")));
    }

    private void addFrames() throws IOException {
        beyond(InputLimit.FRAMES, study("", "0 s to 10000 s step 1 ms"));
        beyond(
                InputLimit.FRAMES,
                convert(file(
                        "long.csv",
                        "time,a\n" + lines(300_000, i -> i + ",0") + "0\n".repeat(over(InputLimit.FRAMES)))));
        beyond(InputLimit.COLUMNS, convert(file("wide.csv", "time" + ",a".repeat(over(InputLimit.COLUMNS)) + "\n0")));
        String measures = "for i in 1 to 5000 { measure m[i] = t }";
        beyond(InputLimit.RESULT_CELLS, study(measures, "0 s to 500 s step 1 ms"));
        says("GB of memory", study(measures, "0 s to 50 s step 1 ms  cycle_start = min of j.angle"));
        // Rows may leave off their gaps, so a small file can stand for a large table.
        says(
                "GB of memory",
                convert(file(
                        "gaps.trc",
                        "Frame#\tTime" + lines(10_000, i -> "\tm" + i + "\t\t").replace("\n", "") + "\n"
                                + lines(10_000, i -> i + "\t" + i))));
    }

    private void addOddFiles() throws IOException, InterruptedException {
        assertThat(new ProcessBuilder("mkfifo", "pipe.sinew", "pipe.csv")
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        says("a pipe or a device", "check pipe.sinew");
        says("a pipe or a device", check("import \"pipe.sinew\""));
        says("a pipe or a device", "compare pipe.csv swing.csv");
        says("a pipe or a device", surface("/dev/zero"));
        Files.createDirectory(folder.resolve("folder.osim"));
        says("is a folder", "check folder.osim");
        Files.createSymbolicLink(folder.resolve("loop.trc"), Path.of("loop.trc"));
        says("in a circle", convert("loop.trc"));
    }

    private void addWhatFits() throws IOException {
        String columns = lines(20_000, i -> ",c" + i).replace("\n", "");
        says("", convert(file("fits.csv", "time" + columns + "\n0" + ",1".repeat(20_000))));
        says(
                "",
                check("model M0 {}"
                        + lines((int) InputLimit.BASES.most(), i -> "model M" + (i + 1) + " extends M" + i + " {}")
                        + "study s: inverse_dynamics of M100 { time = 0 s to 1 s step 1 s }"));
        says("", study("", "1 ms to " + InputLimit.FRAMES.most() + " ms step 1 ms"));
        String deepest = study(
                "measure m = max(t" + ", t".repeat(over(InputLimit.FORMULA_DEPTH) - 2) + ")", "0 s to 1 s step 1 s");
        says("", deepest.replace("check", "compile") + " --out deepest.json");
        says("", "run deepest.json");
    }

    private void beyond(InputLimit limit, String line) {
        beyond(limit, limit.amount(), line);
    }

    private void beyond(InputLimit limit, String phrase, String line) {
        tried.add(limit);
        says(phrase, line);
    }

    private void says(String phrase, String line) {
        cases.add(new Case(line, phrase));
    }

    private static int over(InputLimit limit) {
        return (int) limit.most() + 1;
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    private static String doubled(int times) {
        return "measure m0 = t " + lines(times, i -> "measure m" + (i + 1) + " = m" + i + " + m" + i);
    }

    private String file(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
        return name;
    }

    /** It has only zeros, which take no room on the disk. */
    private String hollow(String name, long bytes) throws IOException {
        try (RandomAccessFile file = new RandomAccessFile(folder.resolve(name).toFile(), "rw")) {
            file.setLength(bytes);
        }
        return name;
    }

    private String check(String text) throws IOException {
        return "check " + file("case" + cases.size() + ".sinew", text);
    }

    private String model(String parts) throws IOException {
        return check("model M { " + parts + " }");
    }

    private String study(String parts, String time) throws IOException {
        return check("model M { " + HINGE + parts + " } study s: inverse_dynamics of M { drive j.angle = 0  time = "
                + time + " }");
    }

    private static String convert(String name) {
        return "convert " + name + " out.csv";
    }

    private static String surface(String name) {
        return "check press.sinew --set shape=" + name;
    }

    private static String solid(String name) {
        return "check ring.sinew --set shape=" + name;
    }

    private static String controls(String name) {
        return "check forward.xml --set controls_file=" + name;
    }
}
