package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every summary names the version, and each file that its results depend on. */
class SummaryInputsTest {
    @TempDir
    Path folder;

    /** Checks each hash and the list of files, and returns the names of the inputs. */
    private List<String> inputsOf(String results) throws IOException {
        Path place = folder.resolve("out").resolve(results);
        JsonNode summary =
                new ObjectMapper().readTree(place.resolve("summary.json").toFile());
        assertThat(Files.readString(Checkout.ROOT.resolve("pom.xml")))
                .contains("\n  <version>" + summary.required("sinew_version").asText() + "</version>");
        assertThat(summary.required("files"))
                .map(JsonNode::asText)
                .containsExactlyInAnyOrder(place.toFile().list((unused, name) -> name.matches("(?!summary).+\\..+")));
        List<String> names = new ArrayList<>();
        for (JsonNode input : summary.required("inputs")) {
            names.add(input.required("file").asText());
            assertThat(input.required("sha256").asText())
                    .isEqualTo(
                            Trees.sha256(folder.resolve(input.required("file").asText())));
        }
        return names;
    }

    private void run(String file, Object... options) {
        sinew(Stream.concat(Stream.of("run", folder.resolve(file), "--out", folder.resolve("out")), Stream.of(options))
                        .toArray())
                .endsWith(0);
    }

    @Test
    void ofStudiesAndReports() throws IOException {
        Trees.copy(Checkout.resource("version-1/whole"), folder);
        run("whole.sinew", "--study", "checks", "--study", "pulled", "--study", "weakest", "--study", "slide");
        assertThat(inputsOf("weakest")).containsExactly("whole.sinew", "arm.sinew");
        assertThat(inputsOf("slide")).containsExactly("whole.sinew", "arm.sinew", "floor.obj", "sole.obj");
        assertThat(inputsOf("pulled")).containsExactly("whole.sinew", "arm.sinew", "rod.inp", "rod-nodes.inp");
        assertThat(inputsOf("checks")).containsExactly("whole.sinew", "arm.sinew", "arm.csv", "push.c3d");
        run("whole.json", "--study", "replay");
        assertThat(inputsOf("replay")).containsExactly("whole.json", "arm.csv");
    }

    @Test
    void ofAnOpenSimSetup() throws IOException {
        Trees.copy(Checkout.ROOT.resolve("releng/launcher/lib/warm-up"), folder);
        run("warm-up-setup.xml");
        String study = folder.resolve("out").toFile().list((unused, name) -> !name.contains("."))[0];
        assertThat(inputsOf(study)).containsExactly("warm-up-setup.xml", "warm-up.osim", "warm-up.mot");
    }

    @Test
    void ofASweepAndItsRunsEvenIfTheyAreReused() throws IOException {
        Files.createDirectory(folder.resolve("data"));
        for (String name : List.of("a", "b")) {
            Files.writeString(folder.resolve("data/" + name + ".csv"), "time,push\n0,1\n1,1\n# " + name);
            Files.writeString(folder.resolve(name + ".txt"), "load\n5\n6\n# " + name);
        }
        SweptLever lever = new SweptLever(folder);
        lever.write("""
                parameter n = 1
                parameter trials = ["data/a.csv", "data/b.csv"]
                parameter lists = ["a.txt", "b.txt"]
                parameter loads = numbers(lists[n], "load")
                table data = trials[n] { column push in N }
                set load = loads[1] * 1 N
                sweep n = [1, 2]
                """);
        lever.run().endsWith(0);
        Files.writeString(lever.model(), "// Changed.\n" + Files.readString(lever.model()));
        assertThat(lever.run().endsWith(0).out()).contains("2 unchanged");
        assertThat(inputsOf("s/runs/2"))
                .contains("lever.sinew", "b.txt", "data/b.csv")
                .doesNotContain("data/a.csv");
        assertThat(inputsOf("s"))
                .containsExactlyInAnyOrder("lever.sinew", "a.txt", "data/a.csv", "b.txt", "data/b.csv");
    }

    @Test
    void theFilesOfAnotherKindOfStudyGoWithIt() throws IOException {
        Trees.copy(Checkout.resource("version-1/whole"), folder);
        run("whole.json", "--study", "weakest");
        Files.move(folder.resolve("out/weakest"), folder.resolve("out/curl"));
        run("whole.json", "--study", "curl");
        assertThat(folder.resolve("out/curl").toFile().list())
                .containsExactlyInAnyOrder("results.csv", "cycles.csv", "report.html", "summary.json");
    }
}
