package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.DataOutputStream;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A commit makes all its changes or none, wherever it is cut short. */
class CommitTest {
    private static final List<String> NAMES = List.of("a", "b", "runs/1/a", "runs/2/a", "runs/3/a");
    private static final String LAST = "summary";

    /** Stands for the death of the process, since nothing catches it. */
    private static final class Death extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    private static Map<String, String> contents(Path folder, boolean hiddenToo) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                if (hiddenToo || !file.getFileName().toString().startsWith(".")) {
                    files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
                }
            }
        }
        return files;
    }

    private static void stage(StagedFiles files, Path file, String text) throws IOException {
        try (Writer out = files.stage(file)) {
            out.write(text);
        }
    }

    /** Stages random writes, moves and removals, and returns what the folder should then hold. */
    private static Map<String, String> stageChanges(StagedFiles files, Path folder, Random random) throws IOException {
        Map<String, String> after = contents(folder, false);
        List<String> leaving = new ArrayList<>(after.keySet());
        leaving.remove(LAST);
        Collections.shuffle(leaving, random);
        leaving.subList(0, random.nextInt(leaving.size() + 1)).clear();
        leaving.forEach(name -> files.stageRemoval(folder.resolve(name)));
        leaving.forEach(after::remove);
        for (String name : NAMES) {
            if (random.nextBoolean() && !leaving.isEmpty()) {
                String from = leaving.remove(0);
                files.stageMove(folder.resolve(from), folder.resolve(name));
                after.put(name, "old " + from);
            } else if (random.nextBoolean()) {
                stage(files, folder.resolve(name), "new " + name);
                after.put(name, "new " + name);
            }
        }
        stage(files, folder.resolve(LAST), "new");
        after.put(LAST, "new");
        return after;
    }

    private static Exchange.Mover failing(int step, boolean dies) {
        int[] steps = {0};
        return (from, to) -> {
            if (steps[0]++ == step && !dies) {
                throw new IOException("no space left");
            }
            Exchange.Mover.ATOMIC.move(from, to);
            if (steps[0] > step && dies) {
                throw new Death();
            }
        };
    }

    @Property(tries = 150, seed = "11")
    void aFaultOrADeathAtAnyRenameLeavesTheOldFilesOrTheNew(
            @ForAll long seed,
            @ForAll @IntRange(max = 14) int step,
            @ForAll boolean dies,
            @ForAll @IntRange(max = 8) int stepOfRecovery)
            throws IOException {
        Path folder = Files.createTempDirectory("sinew");
        try {
            Random random = new Random(seed);
            Files.writeString(folder.resolve(LAST), "old");
            for (String name : NAMES.subList(random.nextInt(2), 4)) {
                Files.createDirectories(folder.resolve(name).getParent());
                Files.writeString(folder.resolve(name), "old " + name);
            }
            Map<String, String> before = contents(folder, true);
            Map<String, String> after;
            List<Map<String, String>> allowed;
            try (StagedFiles files = new StagedFiles(folder)) {
                after = stageChanges(files, folder, random);
                try {
                    files.commit(failing(step, dies));
                    allowed = List.of(after);
                } catch (IOException told) {
                    assertThat(contents(folder, false)).isEqualTo(before);
                    allowed = List.of(before);
                } catch (Death e) {
                    allowed = List.of(before, after);
                }
            }
            assertWholeOrUnmarked(folder, allowed);
            try {
                Exchange.recover(folder, failing(stepOfRecovery, true));
            } catch (Death again) {
                assertWholeOrUnmarked(folder, allowed);
            }
            StagedFiles.removeLeftovers(folder);
            assertThat(contents(folder, false)).isIn(allowed);
            assertThat(contents(folder, true).keySet())
                    .as("all else is a temporary file, which goes once this process is dead")
                    .allMatch(name -> !name.contains(".sinew-") || name.endsWith(".partial"));
        } finally {
            Temporaries.remove(folder);
        }
    }

    private static void assertWholeOrUnmarked(Path folder, List<Map<String, String>> allowed) throws IOException {
        if (Files.exists(folder.resolve(LAST))) {
            assertThat(contents(folder, false)).isIn(allowed);
        }
    }

    @Test
    void aDamagedJournalMovesNothing(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve(Exchange.JOURNALS.get(0)), "damaged");
        assertThatThrownBy(() -> new StagedFiles(folder)).hasMessageContaining("is damaged, and must be removed");
    }

    @ParameterizedTest
    @ValueSource(strings = {"mine", "", "../.sinew-x"})
    void aJournalCannotRemoveWhatIsNotOneOfItsSlots(String slot, @TempDir Path folder) throws IOException {
        Path mine = Files.writeString(folder.resolve("mine"), "");
        try (DataOutputStream journal =
                new DataOutputStream(Files.newOutputStream(folder.resolve(Exchange.JOURNALS.get(2))))) {
            journal.writeInt(1);
            journal.writeUTF("a");
            journal.writeUTF(slot);
            journal.writeInt(0);
        }
        assertThatThrownBy(() -> new StagedFiles(folder)).hasMessageContaining("is damaged");
        assertThat(mine).exists();
    }

    /** Commits one set of files after another, until it is killed. It says when it has made a few. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        for (int round = 0; ; round++) {
            try (StagedFiles files = new StagedFiles(folder)) {
                for (int i = 0; i < 20; i++) {
                    stage(files, folder.resolve("file" + i), arguments[1] + round);
                }
                files.commit();
            }
            if (round == 3) {
                System.out.println();
            }
        }
    }

    @Test
    @Timeout(120)
    void processesThatCommitAtOnceAndAreKilledMidwayLeaveOneWholeSet(@TempDir Path folder) throws Exception {
        List<Process> writers = new ArrayList<>();
        try {
            for (String name : List.of("first", "second", "third")) {
                writers.add(new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-XX:TieredStopAtLevel=1",
                                "-cp",
                                System.getProperty("java.class.path"),
                                CommitTest.class.getName(),
                                folder.toString(),
                                name)
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start());
            }
            for (Process writer : writers) {
                assertThat(writer.getInputStream().read()).isPositive();
            }
            for (Process writer : writers) {
                while (writer.isAlive() && Files.exists(folder.resolve("file19"))) {
                    Thread.onSpinWait();
                }
                assertThat(writer.isAlive()).isTrue();
                writer.destroyForcibly().waitFor();
            }
        } finally {
            writers.forEach(Process::destroyForcibly);
        }
        StagedFiles.removeLeftovers(folder);
        Map<String, String> files = contents(folder, true);
        assertThat(files).hasSize(20);
        assertThat(Set.copyOf(files.values())).hasSize(1);
    }
}
