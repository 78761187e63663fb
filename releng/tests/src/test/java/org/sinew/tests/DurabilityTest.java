package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import com.google.common.collect.Maps;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.cli.Main;

/** An interruption, a kill or a full disk loses nothing that was there. Each befalls a process of its own. */
@Timeout(300)
class DurabilityTest {
    private static final String SLOW_SWEEP = "set load = 0 N  sweep end = [1 s, 2 s, 1e6 s]";

    @TempDir
    Path folder;

    /** The system refuses to let any file grow beyond the {@code blocks}, which have 512 bytes. */
    private void assertCannotWrite(int blocks, String... lines) throws IOException, InterruptedException {
        assertThat(Batch.run(folder, "export SINEW_CACHE=cache && ulimit -f " + blocks, List.of(lines)))
                .allSatisfy(outcome -> assertThat(outcome.endsWith(1).err()).contains("[cannot-write]"));
    }

    @Test
    void noCommandChangesOrLeavesAnyFileOnAFullDisk() throws Exception {
        Trees.copy(Checkout.resource("version-1/whole"), folder);
        Trees.copy(Checkout.ROOT.resolve("releng/launcher/lib/warm-up"), folder);
        Path out = folder.resolve("results");
        sinew("run", folder.resolve("warm-up-setup.xml"), "--out", out).endsWith(0);
        sinew("vtk", out.resolve("slide"), "--model", folder.resolve("whole.json"))
                .endsWith(0);
        for (String name : List.of("old.json", "old.sinew", "old.sto", "old.csv", "old.msh", "old.osim")) {
            Files.writeString(folder.resolve(name), "earlier");
        }
        Files.writeString(folder.resolve("untidy.sinew"), "model   A{}");
        Files.writeString(
                folder.resolve("tetrahedron.obj"),
                "v 0 0 0\nv 9 0 0\nv 0 9 0\nv 0 0 9\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3\n");
        Files.move(Trees.filesIn(folder.resolve("cache")).get(0), folder.resolve("not-cached"));
        Map<String, String> before = Trees.digests(folder);
        String[] lines = {
            "run whole.json",
            "run warm-up-setup.xml --out results",
            "compile whole.json --out old.json",
            "export whole.json --study slide --out old.osim",
            "import warm-up.osim --out old.sinew",
            "convert arm.csv old.sto --angles rad",
            "compare arm.csv arm.csv --out old.csv",
            "mesh tetrahedron.obj --out old.msh",
            "vtk results/slide --every 2 --model whole.json",
            "format untidy.sinew",
            "extract arm.sinew biceps --name Biceps --out biceps.sinew --rewrite",
            "new elbow project"
        };
        assertCannotWrite(0, lines);
        assertThat(Maps.difference(before, Trees.digests(folder))).hasToString("equal");
        assertThat(folder.resolve("project")).doesNotExist();
    }

    @Test
    void aDiskThatFillsMidwayKeepsTheEarlierSweepAndTheNewRuns() throws Exception {
        SweptLever lever = new SweptLever(folder);
        Map<String, String> earlier = earlierSweep(lever);
        compile(lever, SLOW_SWEEP);
        assertCannotWrite(2000, "run lever.json --out out --threads 1");
        assertKeptAndResumes(lever, earlier);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptedOrKilledSweepKeepsTheEarlierOneAndTheNewRuns(boolean killed) throws Exception {
        SweptLever lever = new SweptLever(folder);
        Map<String, String> earlier = earlierSweep(lever);
        Process sweep = startSlowSweep(lever, 5);
        if (killed) {
            sweep.destroyForcibly();
        } else {
            sweep.toHandle().destroy();
        }
        sweep.waitFor();
        assertThat(Files.readString(folder.resolve("log"))).doesNotContain("error", "Exception");
        assertThat(lever.result(".sinew-lock").toFile().exists()).isEqualTo(killed);
        assertKeptAndResumes(lever, earlier);
    }

    @Test
    void aSecondSweepWaitsForTheFolderAndAnUnfinishedOneDoesNotLookWhole() throws Exception {
        SweptLever lever = new SweptLever(folder);
        Process first = startSlowSweep(lever, 3);
        StringWriter said = new StringWriter();
        CompletableFuture<Integer> second;
        try {
            assertThat(lever.result("runs/2/summary.json")).exists();
            assertThat(lever.result("").toFile().list())
                    .filteredOn(name -> !name.startsWith("."))
                    .containsExactly("runs");
            String[] line = {
                "run",
                lever.write(SLOW_SWEEP.replace("1e6", "3")).toString(),
                "--out",
                folder.resolve("out").toString()
            };
            second = CompletableFuture.supplyAsync(
                    () -> Main.execute(new PrintWriter(said, true), new PrintWriter(said, true), line));
            while (!second.isDone() && !said.toString().contains("waiting for another command")) {
                Thread.sleep(5);
            }
            assertThat(second).as(said.toString()).isNotDone();
        } finally {
            first.destroyForcibly().waitFor();
        }
        assertThat(second.get()).isZero();
        assertThat(said.toString()).contains("2 unchanged");
        assertThat(lever.files().keySet()).hasSize(3 + 3 * 4);
    }

    @Test
    void vtkLeavesNoFrameOfAnEarlierWriting() throws IOException {
        Trees.copy(Checkout.resource("version-1/whole"), folder);
        for (int every : new int[] {1, 2}) {
            sinew("vtk", folder.resolve("results/slide"), "--every", every, "--model", folder.resolve("whole.json"))
                    .endsWith(0);
            assertThat(folder.resolve("results/slide/vtk").toFile().list()).hasSize(every == 1 ? 7 : 5);
        }
    }

    private Map<String, String> earlierSweep(SweptLever lever) throws IOException {
        lever.write("sweep load = [1, 2] N");
        lever.run().endsWith(0);
        return Trees.digests(lever.result(""));
    }

    private Path compile(SweptLever lever, String lines) throws IOException {
        Path json = folder.resolve("lever.json");
        sinew("compile", lever.write(lines), "--out", json).endsWith(0);
        return json;
    }

    /** Returns once it is at its third run, when there are so many folders of runs. */
    private Process startSlowSweep(SweptLever lever, int folders) throws IOException, InterruptedException {
        Process sweep = Invocation.process(
                        "-Xmx300m", "run", compile(lever, SLOW_SWEEP), "--out", folder.resolve("out"), "--threads", 1)
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        File runs = lever.result("runs").toFile();
        while (sweep.isAlive() && !(runs.exists() && runs.list().length == folders)) {
            Thread.sleep(5);
        }
        return sweep;
    }

    private static void assertKeptAndResumes(SweptLever lever, Map<String, String> earlier) throws IOException {
        assertThat(Trees.digests(lever.result(""))).containsAllEntriesOf(earlier);
        assertThat(lever.result("runs/3")).doesNotExist();
        lever.write(SLOW_SWEEP.replace("1e6", "3"));
        assertThat(lever.run().endsWith(0).out()).contains("2 unchanged");
        assertThat(lever.files().keySet()).hasSize(3 + 3 * 4);
        assertThat(lever.result("runs").toFile().list()).containsExactlyInAnyOrder("1", "2", "3");
    }
}
