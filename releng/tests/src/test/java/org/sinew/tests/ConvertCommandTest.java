package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Source;
import org.sinew.io.table.MarkerTrial;
import org.sinew.io.trial.Conversion;
import org.sinew.io.trial.Trial;

class ConvertCommandTest {
    /** Synthetic. The first marker's x is 1000 t³, with a gap. */
    private static final String MARKERS = """
            PathFileType\t4\t(X/Y/Z)\tm
            DataRate\tUnits
            10\tmm
            Frame#\tTime\t*60\t\t\tL ASIS\t\t\ta/b
            1\t0.1\t1\t2\t3\t0\t0\t1700\t7\t8\t9.5
            2\t0.2\t8\t2\t3\t0\t0\t1700\t7\t8\t9
            3\t0.3\t\t\t\t0\t0\t1700\t7\t8\t9
            4\t0.4\t64\t2\t3\t0\t0\t1700\t7\t8\t9
            5\t0.5\t125\t2\t3\t0\t0\t1700\t\t\t
            """;

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private static double[] metres(Path file, String name) {
        MarkerTrial trial = Trial.read(file, Source.ofLine(file, 1), null).markers();
        assertThat(trial.names()).containsExactly("*60", "L ASIS", "a/b");
        assertThat(trial.times()).containsExactly(0.1, 0.2, 0.3, 0.4, 0.5);
        return Arrays.stream(trial.positions(name))
                .map(value ->
                        Double.isNaN(value) ? -1 : value * trial.metresPerUnit().orElseThrow())
                .toArray();
    }

    @Test
    @Tag("pitfall-TRC-2")
    @Tag("pitfall-Files-1")
    void markersSurviveEveryPairOfFormatsInAnyLocale() throws IOException {
        Path source = write("source.trc", MARKERS);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag("tr-TR"));
        try {
            for (Conversion.Format first : Conversion.Format.values()) {
                sinew("convert", source, folder.resolve("first." + first)).endsWith(0);
                for (Conversion.Format second : Conversion.Format.values()) {
                    Path last = folder.resolve("second." + second);
                    assertThat(sinew("convert", folder.resolve("first." + first), last)
                                    .endsWith(0)
                                    .err())
                            .isEmpty();
                    for (String name : List.of("*60", "L ASIS", "a/b")) {
                        assertThat(metres(last, name))
                                .as(first + " to " + second)
                                .containsExactly(metres(source, name), within(1e-7));
                    }
                }
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void turnsZUpIntoYUpAndFillsInnerGaps() throws IOException {
        Path out = folder.resolve("out.trc");
        sinew("convert", write("in.trc", MARKERS), out, "--rotate", "-90,0,0", "--fill-gaps", "0.1")
                .endsWith(0);
        assertThat(Arrays.copyOfRange(metres(out, "*60"), 6, 9))
                .containsExactly(new double[] {0.027, 0.003, -0.002}, within(1e-12));
        assertThat(metres(out, "a/b")).endsWith(-1, -1, -1);
        sinew("convert", folder.resolve("in.trc"), out, "--fill-gaps", "0.09").endsWith(0);
        assertThat(metres(out, "*60")[6]).isEqualTo(-1);
    }

    @Test
    @Tag("pitfall-TRC-3")
    void namesTheUnitsOfASubjectWhoIsTwoMillimetresHigh() throws IOException {
        Path in = write("in.trc", "Units\nmm\nFrame#\tTime\tA\t\t\tB\n1\t0\t0\t0\t0\t0\t1.7\t0");
        assertThat(sinew("convert", in, folder.resolve("out.csv")).endsWith(1).err())
                .contains("units of mm", "--unit m");
        assertThat(folder.resolve("out.csv")).doesNotExist();
        sinew("convert", in, folder.resolve("out.csv"), "--unit", "m").endsWith(0);
        assertThat(folder.resolve("out.csv")).hasContent("time,A_x,A_y,A_z,B_x,B_y,B_z\n0,0,0,0,0,1.7,0");
    }

    @ParameterizedTest
    @CsvSource({"inDegrees=no/endheader/, no", "inDegrees=yes/endheader/, yes", "nRows=1/endheader/, yes", "'', no"})
    void keepsTheNumbersOfATableAndWhatItSaysOfAngles(String header, String degrees) throws IOException {
        sinew(
                        "convert",
                        write("in.mot", header.replace('/', '\n') + "time\tknee\tstatus\n0\t1.5\tok"),
                        folder.resolve("out.sto"))
                .endsWith(0);
        assertThat(folder.resolve("out.sto"))
                .content()
                .contains("inDegrees=" + degrees)
                .endsWith("time\tknee\n0\t1.5\n");
    }

    @Test
    void aFileThatStartsWithFrameAndTimeServesAsWhatIsAskedOfIt() throws IOException {
        sinew("convert", write("in.csv", "Frame#,Time,load\n1,0,5\n"), folder.resolve("out.csv"))
                .endsWith(0);
        assertThat(folder.resolve("out.csv")).hasContent("time,Frame#,load\n0,1,5");
        assertThat(metres(write("in.txt", MARKERS.substring(MARKERS.indexOf("DataRate"))), "a/b"))
                .startsWith(0.007);
    }

    @Test
    void readsOpenSimsTablesOfVectors() throws IOException {
        sinew(
                        "convert",
                        write("in.sto", "DataType=Vec3\nUnits=mm\nendheader\ntime\tA\tB\n0\t1,2,3\t400,500,600\n"),
                        folder.resolve("out.trc"))
                .endsWith(0);
        assertThat(folder.resolve("out.trc"))
                .content()
                .contains("\tmm\t", "Time\tA\t\t\tB")
                .endsWith("\t1\t2\t3\t400\t500\t600\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "in.trc out.xls | 2 | .c3d",
                "in.trc in.trc | 2 | being read",
                "in.trc out.csv --rotate 90 | 2 | three angles",
                "in.trc out.csv --data marker | 2 | did you mean `markers`",
                "in.trc out.mot --foot r=1 | 1 | no force plates",
                "uneven.csv out.c3d | 1 | uneven times",
                "uneven.csv out.trc | 1 | no markers",
                "brackets.csv out.mot | 1 | `(2.5)`",
                "uneven.csv out.mot --rotate 90,0,0 | 1 | no vectors",
                "text.c3d out.trc | 1 | does not start as a C3D"
            })
    void refusesWithTheCause(String line, int status, String cause) throws IOException {
        write("in.trc", MARKERS);
        write("text.c3d", MARKERS);
        write("brackets.csv", "time,a,b\n0,1,(2.5)");
        write("uneven.csv", "time,a\n0,1\n0.1,1\n0.9,1");
        Object[] words = Stream.of(("convert " + line).split(" "))
                .map(word -> word.contains(".") ? folder.resolve(word) : word)
                .toArray();
        assertThat(sinew(words).endsWith(status).err()).contains(cause);
    }
}
