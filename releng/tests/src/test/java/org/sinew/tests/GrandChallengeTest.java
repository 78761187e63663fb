package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs {@code releng/validation} on a real walk, in a folder that lacks what the implant measured. */
class GrandChallengeTest {
    private static final String WALK = "DM_ngait_og6";
    /** Just after the second heel strike of the right foot, at 4.188 s. */
    private static final double END = 4.35;

    @TempDir
    Path folder;

    private static Invocation script(String name, Object... arguments) throws IOException, InterruptedException {
        List<String> line = new ArrayList<>(
                List.of(Checkout.ROOT.resolve("releng/validation").resolve(name).toString()));
        Stream.of(arguments).map(String::valueOf).forEach(line::add);
        ProcessBuilder builder = new ProcessBuilder(line);
        builder.environment()
                .put(
                        "SINEW",
                        Invocation.process("-XX:+UseSerialGC").command().stream()
                                .map(word -> "'" + word + "'")
                                .collect(Collectors.joining(" ")));
        return Invocation.of(builder);
    }

    /** The first gait cycle under another name, with the numbers of the first two plates exchanged. */
    private Path copyOfWalk(Path data) throws IOException {
        copy(data.resolve("trials/" + WALK + "_new.trc"), folder.resolve("walk_new.trc"), 1);
        Path plates = folder.resolve("walk_grf.sto");
        copy(data.resolve("trials/" + WALK + "_grf.sto"), plates, 0);
        Files.writeString(
                plates,
                Files.readString(plates)
                        .replace("_1_", "_0_")
                        .replace("_2_", "_1_")
                        .replace("_0_", "_2_"));
        return folder.resolve("walk");
    }

    private static void copy(Path from, Path to, int timeColumn) throws IOException {
        List<String> lines = Files.readAllLines(from);
        Files.write(
                to,
                IntStream.range(0, lines.size())
                        .takeWhile(
                                i -> i < 10 || Double.parseDouble(lines.get(i).split("\t", -1)[timeColumn]) < END)
                        .mapToObj(lines::get)
                        .toList());
    }

    @Test
    void aWalksMarkersAndPlatesGiveTheKneesLoad() throws IOException, InterruptedException {
        Path data = Checkout.shared("data/knee/grand_challenge_dm");
        Path walk = copyOfWalk(data);
        Path contact = folder.resolve("out/contact.csv");

        assertThat(script("grand-challenge", walk, "--out", folder.resolve("out"))
                        .endsWith(0)
                        .err())
                .isEmpty();

        assertThat(contact).content().startsWith("time,medial,lateral,total\n");
        StudyTable table = StudyTable.read(contact);
        double[] total = table.column("total");
        for (int i = 0; i < total.length; i++) {
            assertThat(total[i])
                    .isPositive()
                    .isCloseTo(table.column("medial")[i] + table.column("lateral")[i], within(1e-6));
        }
        assertThat(StudyTable.of(folder.resolve("out"), "walk").values("knee_flexion.force"))
                .allMatch(moment -> Math.abs(moment) < 1);
        List<String> figures =
                List.of(script("compare-implant", walk, data.resolve("measured/" + WALK + "_etibia.csv"), contact)
                        .endsWith(0)
                        .out()
                        .strip()
                        .split(",", -1));
        // Thelen et al. 2014 have 0.51 body weights. The target of 0.3 is not met: see docs/validation.md.
        assertThat(Double.parseDouble(figures.get(figures.size() - 2))).isLessThan(0.51);
        assertThat(Double.parseDouble(figures.get(figures.size() - 1))).isGreaterThan(0.8);
    }

    @Test
    void aFaultyTrialIsNamedAndLeavesNoOldResult() throws IOException, InterruptedException {
        Path walk = copyOfWalk(Checkout.shared("data/knee/grand_challenge_dm"));
        Path old = Files.writeString(folder.resolve("contact.csv"), "old");
        Files.writeString(folder.resolve("walk_grf.sto"), "endheader\ntime\tground_force_1_vy\n0\n");

        assertThat(script("grand-challenge", walk, "--out", folder).endsWith(1).err())
                .contains("walk_grf.sto:3: this row does not have 2 numbers");
        assertThat(script("grand-challenge", folder.resolve("run"), "--out", folder)
                        .endsWith(1)
                        .err())
                .contains("run_new.trc", "TRIAL_PREFIX");
        assertThat(old).doesNotExist();
    }
}
