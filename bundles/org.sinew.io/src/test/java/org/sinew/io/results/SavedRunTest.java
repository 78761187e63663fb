package org.sinew.io.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.DiagnosticException;

class SavedRunTest {
    private static final String TABLE =
            "time,knee.angle,acl.strain,status\n0,0.5,0.01,ok\n0.1,,,not_converged\n0.3,-1.5,0.02,ok\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text).getParent();
    }

    @Test
    void readsARunOfASweepWithTheSweepsOrigin() throws IOException {
        write("out/grid/summary.json", """
                {"study": "grid", "origin": {"file": "../../knee.sinew", "set": {"load": "2 N"}}, "units": {"gap": "m", "trial": null}}
                """);
        Path sweep = write("out/grid/sweep.csv", """
                run,gap,trial,status,frames,frames_failed,message
                1,0.002,"a,b.trc",failed,,,no such file
                2,0.004,7,unsolved_frames,3,1,
                """);
        write("out/grid/runs/2/results.csv", TABLE);
        write("out/grid/runs/2/summary.json", """
                {"study": "grid", "frames": 3, "fingerprint": "ab", "units": {"knee.angle": "rad", "acl.strain": "1"},
                 "groups": {"ligament_strain": ["acl.strain"], "of_a_later_version": ["knee.angle"]}}
                """);

        List<SavedSweep.Entry> runs = SavedSweep.read(sweep).runs();
        SavedRun run = SavedRun.read(runs.get(1).folder());

        assertThat(runs)
                .extracting(SavedSweep.Entry::settings)
                .containsExactly("gap = 2 mm, trial = a,b.trc", "gap = 4 mm, trial = 7");
        assertThat(runs.get(0).message()).isEqualTo("no such file");
        assertThat(run.title()).isEqualTo("grid, run 2");
        assertThat(run.origin()).isEqualTo(new Origin(folder.resolve("knee.sinew"), Map.of("load", "2 N")));
        assertThat(run.table().columns())
                .containsExactly(
                        new ResultColumn("knee.angle", "rad", ResultColumn.Group.MEASURE),
                        new ResultColumn("acl.strain", "1", ResultColumn.Group.LIGAMENT_STRAIN));
        assertThat(run.table().values("knee.angle").orElseThrow()).containsExactly(0.5, Double.NaN, -1.5);
        assertThat(run.table().status(1)).isEqualTo(FrameStatus.NOT_CONVERGED);
        assertThat(run.table().peak("knee.angle")).isEqualTo(1.5);
        assertThat(DoubleStream.of(-1, 0.04, 0.19, 0.21, 9).mapToInt(run.table()::nearestFrame))
                .containsExactly(0, 0, 1, 2, 2);
    }

    @Test
    void aTableThatASpreadsheetSavedAloneHasNoUnits() throws IOException {
        SavedRun run = SavedRun.read(write(
                "results.csv",
                "\uFEFF" + TABLE.replace(',', ';').replaceAll("(\\d)\\.", "$1,").replace("\n", "\r\n")));

        assertThat(run.table().values("acl.strain").orElseThrow()).containsExactly(0.01, Double.NaN, 0.02);
        assertThat(run.table().columns()).extracting(ResultColumn::unit).containsOnly(SavedRun.UNKNOWN_UNIT);
        assertThat(run.origin()).isNull();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "not_converged|lost|{}|`lost` is not the status",
                "status|state|{}|no column headed `status`",
                "-1.5|high|{}|holds `high`",
                ",0.02,ok|''|{}|this row has 2 cells",
                "ok|ok|{\"frames\": 4}|has 3 frames, and its summary counts 4",
                "ok|ok|{\"frames\": |not valid JSON",
                "ok|ok|''|is not the summary"
            })
    void refusesDamagedFiles(String before, String after, String summary, String message) throws IOException {
        write("summary.json", summary);
        write("results.csv", TABLE.replace(before, after));

        assertThatThrownBy(() -> SavedRun.read(folder))
                .isInstanceOf(DiagnosticException.class)
                .hasMessageContaining(message);
    }

    @Test
    void readsAListOfRunsThatASpreadsheetSaved() throws IOException {
        write("sweep.csv", "\uFEFFrun;trial;status;message\r\n1;a,b.trc;ok;\r\n;;;\r\n");
        assertThat(SavedSweep.read(folder).runs())
                .extracting(SavedSweep.Entry::settings)
                .containsExactly("trial = a,b.trc");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "time,a\n0,1\n", "run,status,message\n../x,ok,\n", "run,status,message\n1,ok\n"})
    void refusesADamagedListOfRuns(String text) throws IOException {
        write("sweep.csv", text);

        assertThatThrownBy(() -> SavedSweep.read(folder)).hasMessageContaining("as Sinew writes it");
    }
}
