package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
    private static final String TRIALS = """
            parameter trial = "a.csv"
            table data = trial { column push in N }
            force extra on bar.tip = (0 N, -data.push, 0 N)
            set load = 0 N
            summary most = max of lifter.force
            """;
    private static final String COUNTS = """
            parameter n = 1
            for i in 1 to n { measure m[i] = hinge.angle + i * 1 rad }
            sweep n = [1, 3, 2]
            summary third = last of m[3]
            """;

    @TempDir
    Path folder;

    private SweptLever lever;

    @BeforeEach
    void placeLever() {
        lever = new SweptLever(folder);
    }

    private void writeTrial(String name, int push) throws IOException {
        Files.writeString(folder.resolve(name), "time,push\n0," + push + "\n1," + push + "\n");
    }

    @Test
    void theTableHasEachRunWithItsStatisticsOverTheSolvedFrames() throws IOException {
        lever.write("""
                measure dip = hinge.angle + (1 - 4 * t / 1 s) * 1 rad
                sweep load = [0.1 kN, 200 N]
                summary high = max of lifter.force   summary average = mean of lifter.force
                summary root = rms of lifter.force   summary low = min of dip
                summary extreme = peak of dip        summary start = first of dip
                summary finish = last of lifter.force
                """);
        assertThat(lever.run().endsWith(3).err()).contains("in run 2 (load = 200 N): at 0.75 s", "[overloaded]");
        assertThat(Files.readString(lever.result("sweep.csv")))
                .startsWith(
                        "run,load,status,frames,frames_failed,high,average,root,low,extreme,start,finish,message\n1,100.0,ok,5,0,");
        assertThat(lever.cells("status")).containsExactly("ok", "unsolved_frames");
        assertThat(lever.cells("frames_failed")).containsExactly("0", "2");
        Map<String, double[]> expected = Map.of(
                "high", new double[] {500, 500},
                "average", new double[] {250, 250},
                "root", new double[] {125 * Math.sqrt(30 / 5.0), 250 * Math.sqrt(5 / 3.0)},
                "low", new double[] {-3, -1},
                "start", new double[] {1, 1},
                "finish", new double[] {500, 500});
        for (Map.Entry<String, double[]> column : expected.entrySet()) {
            assertThat(lever.numbers(column.getKey()))
                    .as(column.getKey())
                    .containsExactly(column.getValue(), within(1e-4));
        }
        assertThat(lever.numbers("extreme")[0]).isEqualTo(-3);
        JsonNode summary =
                new ObjectMapper().readTree(lever.result("summary.json").toFile());
        assertThat(List.of("/runs", "/runs_ok", "/frames", "/frames_failed", "/units/load", "/units/low"))
                .map(key -> summary.at(key).asText())
                .containsExactly("2", "1", "10", "2", "N", "rad");
    }

    @Test
    void noFileOrMessageDependsOnThreadsOrOnWhatWasReused() throws IOException {
        lever.write("sweep power = [600, -1] N  sample 12 seed 3 { vary load = 0 N to 200 N  vary end = 1 s to 2 s }"
                + COUNTS);
        String said = lever.run("--threads", 1).endsWith(1).err();
        Map<String, String> files = lever.files();
        assertThat(lever.run("--threads", 5, "--force").endsWith(1).err()).isEqualTo(said);
        assertThat(lever.files()).isEqualTo(files);
        Invocation rerun = lever.run("--threads", 3).endsWith(1);
        assertThat(rerun.out()).contains("72 runs", "36 unchanged", "36 failed");
        assertThat(rerun.err()).isEqualTo(said);
        assertThat(lever.files()).isEqualTo(files);
    }

    @Test
    @Tag("pitfall-Batch-1")
    void aFaultyTrialIsNamedAndStopsNoOther() throws IOException {
        writeTrial("a.csv", 10);
        Files.writeString(folder.resolve("b.csv"), "time,push\n0,1\n1,heavy\n");
        writeTrial("d.csv", 30);
        lever.write(TRIALS + "sweep trial = [\"a.csv\", \"b.csv\", \"c.csv\", \"d.csv\"]");
        assertThat(lever.run().endsWith(1).err())
                .contains(
                        "in run 2 (trial = b.csv)", "[unreadable-file]", "in run 3 (trial = c.csv)", "[missing-file]");
        assertThat(lever.cells("status")).containsExactly("ok", "failed", "failed", "ok");
        assertThat(lever.numbers("most")).containsExactly(new double[] {50, 150}, within(1e-4));
        assertThat(lever.cells("message").get(1)).contains("heavy");
        assertThat(sinew("check", lever.model()).endsWith(1).err()).contains("run 2", "run 3");
    }

    @Test
    void hundredsOfRunsThatFailAlikeTakeFewLines() throws IOException {
        lever.write("sweep power = steps(600 N, -179400 N, 301)");
        String said = lever.run().endsWith(1).err();
        assertThat(said)
                .contains("in run 2 (power = 0 N)", "also in 297 more runs: 5, 6,")
                .hasLineCount(13);
        assertThat(lever.cells("message").subList(1, 301)).allMatch(message -> message.contains("strength"));
    }

    @Test
    void aRerunSolvesOnlyWhatChangedOrIsDamaged() throws IOException {
        for (int i = 1; i <= 6; i++) {
            writeTrial("trial" + i + ".csv", i);
        }
        lever.write(TRIALS + "sweep trial = files(\"trial*.csv\")");
        lever.run().endsWith(0);
        Files.writeString(
                lever.model(),
                "// A remark.\n" + Files.readString(lever.model()).replace("max of", "min of"));
        assertThat(lever.run().endsWith(0).out()).contains("6 unchanged");
        writeTrial("trial1.csv", 9);
        Files.delete(lever.result("runs/2/report.html"));
        Files.writeString(lever.result("runs/3/results.csv"), Files.readString(lever.result("runs/4/results.csv")));
        Files.writeString(lever.result("runs/4/.sinew-run"), "damaged\n[");
        assertThat(lever.run().endsWith(0).out()).contains("2 unchanged");
        assertThat(lever.numbers("most")).containsExactly(new double[] {45, 10, 15, 20, 25, 30}, within(1e-4));
        assertThat(lever.run("--set", "power=601 N").endsWith(0).out()).doesNotContain("unchanged");
        assertThat(lever.run("--set", "power=601 N", "--force").endsWith(0).out())
                .doesNotContain("unchanged");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"5, 10, 20, 30, 200 | 4", "200, 30, 20, 10 | 4", "30, 200 | 2", "20, 20, 10, 15, 200 | 3"})
    void runsThatOnlyChangeTheirNumbersAreKept(String loads, int kept) throws IOException {
        lever.write("sweep load = [10, 20, 30, 200] N");
        lever.run().endsWith(3);
        lever.write("sweep load = [" + loads + "] N");
        assertThat(lever.run("--threads", 1).endsWith(3).out()).contains(kept + " unchanged");
        Map<String, String> files = lever.files();
        assertThat(files.keySet()).hasSize(3 + 4 * lever.cells("run").size());
        lever.run("--force").endsWith(3);
        assertThat(lever.files()).isEqualTo(files);
    }

    @Test
    void theMessagesOfARerunPointAtThePresentLines() throws IOException {
        lever.write("sweep load = [100, 200] N");
        assertThat(lever.run().endsWith(3).err()).contains("lever.sinew:13:");
        Files.writeString(lever.model(), "\n" + Files.readString(lever.model()));
        assertThat(lever.run().endsWith(3).err()).contains("lever.sinew:14:");
    }

    @Test
    void outdatedResultsGoAndOtherFilesStay() throws IOException {
        lever.write("");
        lever.run().endsWith(0);
        lever.write("sweep power = [600, 700, 800, 900] N");
        lever.run().endsWith(0);
        assertThat(lever.result("results.csv")).doesNotExist();
        Files.writeString(lever.result("runs/4/notes.txt"), "mine");
        Files.writeString(Files.createDirectory(lever.result("runs/9")).resolve("results.csv"), "mine");
        lever.write("sweep power = [600, -1] N");
        lever.run().endsWith(1);
        assertThat(lever.files().keySet())
                .filteredOn(name -> name.startsWith("runs/") && !name.startsWith("runs/1/"))
                .containsExactly("runs/4/notes.txt", "runs/9/results.csv");
        lever.write("");
        lever.run().endsWith(0);
        assertThat(lever.files().keySet())
                .containsExactly(
                        "report.html", "results.csv", "runs/4/notes.txt", "runs/9/results.csv", "summary.json");
    }

    @Test
    void aSweepThatCannotStartLeavesTheEarlierResults() throws IOException {
        lever.write("sweep load = [1, 2] N");
        lever.run().endsWith(0);
        Map<String, String> files = lever.files();
        assertThat(lever.run("--set", "power=-1 N").endsWith(1).err()).contains("every run has an error");
        lever.write("sweep load = steps(1 N, 2 N, 90000)  summary most = max of lifter.froce");
        assertThat(lever.run().endsWith(1).err())
                .contains(":14:", "no column `lifter.froce`; did you mean `lifter.force`?");
        assertThat(lever.files()).isEqualTo(files);
    }

    @Test
    void aRunWhoseFolderIsBlockedFailsAlone() throws IOException {
        lever.write("sweep load = [1, 2] N");
        Files.writeString(Files.createDirectories(lever.result("runs")).resolve("1"), "mine");
        assertThat(lever.run().endsWith(1).err()).contains("in run 1 ", "[cannot-write]");
        assertThat(lever.cells("status")).containsExactly("failed", "ok");
    }

    @Test
    void checkSaysHowManyRunsItTried() throws IOException {
        assertThat(sinew("check", lever.write(COUNTS)).endsWith(0).out()).contains("ok, 1 study, 3 runs in `s`");
        assertThat(sinew("check", lever.write("sweep load = steps(1 N, 2 N, 90000)"))
                        .endsWith(0)
                        .out())
                .contains("90000 runs in `s` (checked the first, the last and 498 others)");
        assertThat(sinew("check", lever.write(COUNTS.replace("m[3]", "m[4]")))
                        .endsWith(1)
                        .err())
                .contains("no column `m[4]`");
    }

    @Test
    void aCompiledSweepGivesTheSameFiles() throws IOException {
        writeTrial("a.csv", 10);
        writeTrial("b.csv", 200);
        lever.write(
                TRIALS + COUNTS + "sweep trial = files(\"?.csv\")  sample 2 seed 1 { vary power = 500 N to 700 N }");
        lever.run().endsWith(3);
        assertThat(lever.cells("third")).containsExactly("", "", "", "", "3.0", "3.0", "", "", "", "", "", "");
        Map<String, String> files = lever.filesWithoutInputs();
        Path json = folder.resolve("compiled/lever.json");
        sinew("compile", lever.model(), "--out", json).endsWith(0);
        sinew("run", json, "--out", folder.resolve("out"), "--force").endsWith(3);
        assertThat(lever.filesWithoutInputs()).isEqualTo(files);
        sinew("compile", lever.write("sweep power = [1, -1] N"), "--out", json).endsWith(1);
    }

    @Test
    void theStoredSampleStillGivesItsClosedForm() throws IOException {
        sinew("run", Checkout.resource("version-1/grid.json"), "--out", folder.resolve("out"))
                .endsWith(0);
        assertThat(lever.numbers("most")).containsExactly(new double[] {119.62, 269.62}, within(1e-5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "\"/model/loads | \"/model/nothing | which its study does not have",
                "\"/model/loads | \"model/loads | which its study does not have",
                "\": -50.0 | \": \"much\" | cannot be `much`",
                "\"number\": 50.0 | \"number\": null | to fit each parameter",
                "\"changes\": { } | \"changes\": 1 | an object of changes",
                "\"name\": \"s\" | \"name\": \"../s\" | [bad-name]",
                "\"max\" | \"median\" | cannot be `median`"
            })
    void explainsDamageToACompiledSweep(String from, String to, String cause) throws IOException {
        String json = Files.readString(Checkout.resource("version-1/grid.json"));
        assertThat(sinew("check", Files.writeString(folder.resolve("changed.json"), json.replace(from, to)))
                        .endsWith(1)
                        .err())
                .contains(cause);
    }
}
