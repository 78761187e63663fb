package org.sinew.io.c3d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Lab;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.Fixtures;
import org.sinew.io.InputFile;
import org.sinew.io.Words;
import org.sinew.io.table.TimeSeries;
import org.sinew.io.trial.Trial;

/** All files here are synthetic. */
class C3dFileTest {
    @TempDir
    Path folder;

    private C3dFile read(byte[] bytes) {
        return C3dFile.read(InputFile.of(Fixtures.write(folder, "trial.c3d", bytes)));
    }

    private static byte[] bytes(C3dWriter writer) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        writer.write(out);
        return out.toByteArray();
    }

    /** One marker whose x is the frame's index, and one channel of two samples a frame. */
    private static byte[] ramp(int frames) throws IOException {
        double[] positions = new double[3 * frames];
        Arrays.setAll(positions, i -> i % 3 == 0 ? i / 3.0 : 1);
        Channel emg = new Channel(
                "emg", "V", IntStream.range(0, 2 * frames).asDoubleStream().toArray());
        return bytes(new C3dWriter(1, frames, 100, "mm", Map.of("A", positions), List.of(emg), List.of(), List.of()));
    }

    private static int find(byte[] bytes, String name, boolean last) {
        String head = new String(bytes, 0, 2048, StandardCharsets.ISO_8859_1);
        return last ? head.lastIndexOf(name) : head.indexOf(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"LONG_FRAMES", "ACTUAL_END_FIELD", "LONG_FRAMES ACTUAL_END_FIELD"})
    @Tag("pitfall-C3D-1")
    void readsMoreFramesThanTheHeaderCanCount(String absent) throws IOException {
        byte[] bytes = ramp(70_000);
        Words.of(absent).forEach(name -> bytes[find(bytes, name, false)] = 'X');
        assertThat(read(bytes).frames()).isEqualTo(70_000);
        assertThat(read(bytes).point(0)).endsWith(69_999, 1, 1);
    }

    @Test
    @Tag("pitfall-C3D-1")
    void needsNoAnalogRate() throws IOException {
        byte[] bytes = ramp(3);
        bytes[find(bytes, "RATE", true)] = 'X';
        assertThat(read(bytes).channels().get(0).samples()).containsExactly(0, 1, 2, 3, 4, 5);
    }

    @Test
    @Tag("pitfall-C3D-1")
    void aCountMayBeAByteOrARealNumber() {
        byte[] section = new ParameterWriter()
                .group("POINT")
                .real("FRAMES", 70_000)
                .integer("BIG", 40_000)
                .text("USED", "A")
                .section();
        int type = new String(section, StandardCharsets.ISO_8859_1).indexOf("USED") + 6;
        section[type] = C3dParameters.BYTE;
        section[type + 3] = (byte) 200;
        ByteBuffer records = ParameterWriter.buffer(section.length).put(section).position(4);
        C3dParameters parameters = new C3dParameters(records, Processor.INTEL);
        assertThat(Stream.of("FRAMES", "BIG", "USED").map(name -> parameters.count("POINT:" + name, 0)))
                .containsExactly(70_000L, 40_000L, 200L);
    }

    @Test
    void keepsMoreThan255LabelsAndLateEvents() throws IOException {
        Map<String, double[]> points = new LinkedHashMap<>();
        IntStream.range(0, 300).forEach(i -> points.put("Fuß " + i, new double[] {i, 0, 0}));
        List<Event> events = List.of(new Event(725.5, "Foot Strike", "Left"));
        C3dFile file = read(bytes(new C3dWriter(72_000, 1, 59.94, "m", points, List.of(), List.of(), events)));
        assertThat(file.pointLabels()).containsExactlyElementsOf(points.keySet());
        assertThat(file.events()).isEqualTo(events);
        assertThat(file.firstFrame()).isEqualTo(72_000);
        assertThat(file.rate()).isEqualTo(59.94);
    }

    @Test
    void saysWhenTheFileIsCutOff() throws IOException {
        byte[] bytes = ramp(100);
        assertThat(Fixtures.faultOf(() -> read(Arrays.copyOf(bytes, bytes.length - 1000)))
                        .message())
                .contains("promises 100 frames");
    }

    @Test
    void refusesToWriteWhatItsFieldsCannotHold() {
        assertThat(new C3dWriter(1L << 33, 1, 100, "m", Map.of(), List.of(), List.of(), List.of()).excess())
                .get()
                .asString()
                .contains("times as late as");
        assertThat(new C3dWriter(
                                1, 1, 100, "m", Map.of("A", new double[] {0, 1e39, 0}), List.of(), List.of(), List.of())
                        .excess())
                .hasValue("the number 1e+39");
    }

    /** A plate that faces up, at the origin: its x is the laboratory's y, and its y the laboratory's x. */
    private Trial standing(Lab lab, int type, double... channels) throws IOException {
        List<Double> corners = List.of(200.0, 300.0, 0.0, 200.0, -300.0, 0.0, -200.0, -300.0, 0.0, -200.0, 300.0, 0.0);
        Plate plate = new Plate(
                type,
                IntStream.range(0, channels.length).boxed().toList(),
                corners,
                type == 3 ? List.of(100.0, 100.0, -40.0) : List.of(0.0, 0.0, -40.0),
                List.of(),
                List.of());
        Map<String, double[]> feet = new TreeMap<>();
        Map.of("R", 50.0, "L", -150.0)
                .forEach((name, x) -> feet.put(
                        name,
                        IntStream.range(0, 90)
                                .mapToDouble(i -> i % 3 == 0 ? x : 30)
                                .toArray()));
        List<Channel> analog = Arrays.stream(channels)
                .mapToObj(value -> new Channel(
                        "", "", IntStream.range(0, 30).mapToDouble(i -> value).toArray()))
                .toList();
        byte[] bytes = bytes(new C3dWriter(1, 30, 100, "mm", feet, analog, List.of(plate), List.of()));
        return Trial.read(Fixtures.write(folder, "stand.c3d", bytes), Fixtures.NAMED_AT, lab);
    }

    /** (10, 0, -800) N at (20, 50) mm of the plate, with a free moment of 3000 N mm, by the statics of each type. */
    @Test
    void eachTypeOfPlateGivesTheSameLoad() throws IOException {
        Map<Integer, double[]> channels = Map.of(
                1, new double[] {10, 0, -800, 20, 50, 3000},
                2, new double[] {10, 0, -800, -40_000, 15_600, 2500},
                3, new double[] {-7.5, 17.5, 0, 0, -339, -261, -61, -139});
        for (Map.Entry<Integer, double[]> plate : channels.entrySet()) {
            TimeSeries table =
                    standing(Lab.AS_MEASURED, plate.getKey(), plate.getValue()).table(new Diagnostics());
            assertThat(Stream.of("force_1_vy", "force_1_vz", "force_1_px", "force_1_py", "torque_1_z", "moment_1_x")
                            .mapToDouble(part -> table.column("ground_" + part)[0])
                            .toArray())
                    .as("type " + plate.getKey())
                    .containsExactly(new double[] {10, 800, 0.05, 0.02, -3, 16}, within(1e-9));
        }
    }

    @Test
    void warnsWhenTwoFeetShareAPlate() throws IOException {
        Lab lab = new Lab(
                Vector3.ZERO,
                0,
                20,
                List.of(new Lab.Foot("l", List.of("L"), List.of()), new Lab.Foot("r", List.of("R"), List.of())));
        Diagnostics found = new Diagnostics();
        TimeSeries table = standing(lab, 1, 10, 0, -800, 20, 50, 3000).table(found);
        assertThat(table.column("ground_force_r_vz")).containsOnly(800);
        assertThat(found.list())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .contains("`l` also stands on plate 1");
    }
}
