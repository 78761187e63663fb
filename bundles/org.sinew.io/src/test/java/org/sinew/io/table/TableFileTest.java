package org.sinew.io.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.io.Fixtures;

class TableFileTest {
    @TempDir
    Path folder;

    private TimeSeries read(String text) {
        return TableFile.read(Fixtures.write(folder, "table.txt", text), Fixtures.NAMED_AT);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "time,knee\n0,1.5\n0.25,-2",
                "\uFEFF\"time\",\"knee\"\r\n\"0\",\"1,5\"\r\n\"0,25\",\"-2\"\r\n",
                "sep=;\rTime;knee;\r0;1,5;\r;;\r0,25;\u22122;\r",
                "time\tknee\n   0\t  1.5e0\n0.25   -2\n",
                "# time knee\n0 1.5\n# t later\n0.25 -2",
                "Knee angle over time, trial 3\n\nt | knee\n0 | 1.5\n0.25 | -2",
                ",knee,time (ms)\n0,1.5,0\n1,-2,250",
                "time,knee\nms,deg\n0,1.5\n250,-2",
                "time_s,knee\n0,1.5\n0,1.5\n0.25,-2",
                "time 0 1\nnRows=9\nendheader\t\t\ntime\tknee\n0\t1.5\n0.25\t-2"
            })
    void readsEveryUsualLayout(String text) {
        TimeSeries table = read(text);
        assertThat(table.times()).containsExactly(0, 0.25);
        assertThat(table.headings()).containsExactly("knee");
        assertThat(table.column("knee")).containsExactly(1.5, -2);
    }

    @ParameterizedTest
    @CsvSource({"inDegrees=yes, true", "inDegrees = no, false", "Angles are in degrees., true", "version=1,"})
    void tellsWhatTheHeaderSaysOfAngles(String line, Boolean degrees) {
        assertThat(read(line + "\nendheader\ntime\ta\n0\t1").inDegrees()).isEqualTo(Optional.ofNullable(degrees));
    }

    @Test
    void aFaultyColumnDoesNotSpoilTheOthers() {
        TimeSeries table = read("time,a,b,c,c\n0,,1,1,1\n\n1,NaN,2f,1,1\n2,3,4,1,1");
        assertThat(table.column("a")).containsExactly(Double.NaN, Double.NaN, 3);
        assertThat(table.placeOfRow(1).line()).isEqualTo(4);
        assertThat(Fixtures.faultOf(() -> table.column("b")).at())
                .isEqualTo(new Source(folder.resolve("table.txt"), 4, 7, 2));
        assertThat(Fixtures.faultOf(() -> table.column("c")).message()).contains("more than one column");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "time,a/0,1/0,2 | 3 | not later",
                "time,a/0,1/,2 | 3 | time is missing",
                "time,a,b/0,1,2/1,1 | 3 | 2 cells",
                "time,a/#REF!,1/1,2 | 2 | `#REF!`",
                "time,a/0,5,1,5 | 2 | 4 cells",
                "time;a/0,5;1/1;1.200 | 3 | has a point",
                "time,a/0,\"1,200\" | 2 | decimals or thousands",
                "time (min),a/0,1 | 1 | `min`",
                "frame,a/1,2 | 7 | no column headed `time`",
                "time,a | 7 | no rows"
            })
    void refusesWhatItWouldMisread(String rows, int line, String cause) {
        Diagnostic fault = Fixtures.faultOf(() -> read(rows.replace('/', '\n')));
        assertThat(fault.message()).contains(cause);
        assertThat(fault.at().line()).isEqualTo(line);
    }
}
