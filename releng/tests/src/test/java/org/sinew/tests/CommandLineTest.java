package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Source;
import org.sinew.io.Words;
import org.sinew.io.table.TableFile;

/** The command from end to end, on a lever whose muscle force is 19.62 N plus five times the load. */
class CommandLineTest {
    @TempDir
    Path folder;

    private Path model;
    private Path out;

    @BeforeEach
    void copyModel() throws IOException {
        model = Files.copy(Checkout.resource("version-1/lever.sinew"), folder.resolve("lever.sinew"));
        out = folder.resolve("out");
    }

    private void edit(String from, String to) throws IOException {
        String text = Files.readString(model);
        assertThat(text).contains(from);
        Files.writeString(model, text.replace(from, to));
    }

    private double[] muscleForce(String study) {
        Path table = out.resolve(study).resolve("results.csv");
        return TableFile.read(table, Source.ofLine(table, 1)).column("lifter.force");
    }

    private JsonNode summary(String study) throws IOException {
        return new ObjectMapper()
                .readTree(out.resolve(study).resolve("summary.json").toFile());
    }

    @Test
    void runWritesThreeFilesForEachStudyAndSaysWhere() throws IOException {
        Invocation run = sinew("run", model, "--out", out).endsWith(0);
        assertThat(run.err()).isEmpty();
        assertThat(run.out().lines())
                .hasSize(2)
                .first()
                .asString()
                .startsWith("coarse: 5 frames solved")
                .endsWith(out.resolve("coarse/report.html").toString());
        assertThat(out.resolve("fine").toFile().list())
                .containsExactlyInAnyOrder("results.csv", "summary.json", "report.html");
        assertThat(muscleForce("coarse"))
                .containsExactly(new double[] {19.62, 144.62, 269.62, 394.62, 519.62}, within(1e-5));
        JsonNode summary = summary("fine");
        assertThat(summary.get("frames").intValue()).isEqualTo(11);
        assertThat(summary.get("frames_failed").intValue()).isZero();
        assertThat(summary.get("solve_seconds").doubleValue()).isPositive();
        assertThat(summary.at("/units/hinge.angle").asText()).isEqualTo("rad");
        assertThat(summary.has("max_fdk_residual")).isFalse();
    }

    @Test
    void studyAndSetChooseWhatRuns() {
        sinew("run", model, "--out", out, "--study", "coarse", "--set", "load=0.02 kN")
                .endsWith(0);
        assertThat(out.toFile().list()).containsExactly("coarse");
        assertThat(muscleForce("coarse")[4]).isCloseTo(119.62, within(1e-5));
    }

    @Test
    void anOverloadKeepsTheOtherFrames() throws IOException {
        Invocation run =
                sinew("run", model, "--out", out, "--set", "load=200 N").endsWith(3);
        assertThat(run.err()).contains("[overloaded]", "hinge.angle", "0.75 s");
        assertThat(run.out()).contains("coarse: 2 of 5 frames not solved");
        assertThat(muscleForce("coarse")[2]).isCloseTo(519.62, within(1e-5));
        assertThat(Files.readAllLines(out.resolve("coarse/results.csv")))
                .map(row -> row.substring(row.lastIndexOf(',') + 1))
                .containsExactly("status", "ok", "ok", "ok", "overloaded", "overloaded");
        assertThat(summary("coarse").get("frames_failed").intValue()).isEqualTo(2);
        assertThat(summary("coarse").at("/failures/0/code").asText()).isEqualTo("overloaded");
    }

    @Test
    void jsonOnTwoThreadsGivesTheSameBytesWithoutLoadingXtext() throws Exception {
        Path json = folder.resolve("elsewhere/lever.json");
        sinew("run", model, "--out", out).endsWith(0);
        sinew("compile", model, "--out", json).endsWith(0);
        Files.delete(model);
        Invocation run = Invocation.of(Invocation.process("-verbose:class", "run", json, "--threads", 2)
                        .directory(folder.toFile()))
                .endsWith(0);
        assertThat(run.out().lines().filter(line -> line.contains(" org.sinew.analysis.")))
                .isNotEmpty();
        assertThat(run.out().lines().filter(line -> line.contains(" org.eclipse.")))
                .isEmpty();
        for (String table : List.of("coarse/results.csv", "fine/results.csv")) {
            assertThat(folder.resolve("results").resolve(table)).hasSameBinaryContentAs(out.resolve(table));
        }
    }

    @Test
    void aDiagnosticHasThePlaceTheLineACaretTheCodeAndTheCure() throws IOException {
        edit("  muscle lifter { path = ground.origin", "\tmuscle lifter { path = ground.orgin");
        List<String> lines = sinew("check", model).endsWith(1).err().lines().toList();
        assertThat(lines).hasSize(4);
        assertThat(lines.get(0))
                .startsWith(model + ":14:32: error: ")
                .contains("`origin`")
                .endsWith("[unknown-name]");
        assertThat(lines.get(2).indexOf("^^^^^"))
                .isEqualTo(lines.get(1).indexOf("orgin"))
                .isPositive();
        assertThat(lines.get(3)).startsWith("  help: ");
        sinew("run", model, "--out", out).endsWith(1);
        sinew("compile", model, "--out", out.resolve("x.json")).endsWith(1);
        assertThat(out).doesNotExist();
    }

    @Test
    void checkGoesOnAfterAFaultyFile() throws IOException {
        Path notes = Files.writeString(folder.resolve("notes.txt"), "");
        Invocation check = sinew("check", folder.resolve("levr.sinew"), folder, notes, model)
                .endsWith(1);
        assertThat(check.err()).contains("did you mean `lever.sinew`", "is a folder", "neither a model");
        assertThat(check.out()).isEqualToIgnoringNewLines(model + ": ok, 2 studies");
    }

    @Test
    void aModelWithoutAStudyChecksButDoesNotRun() throws IOException {
        String text = Files.readString(model);
        Files.writeString(model, text.substring(0, text.indexOf("study coarse")));
        sinew("check", model).endsWith(0);
        assertThat(sinew("run", model, "--out", out).endsWith(1).err()).contains("[no-study]");
    }

    @Test
    void anUndeterminedStudyDoesNotLoseTheOther() throws IOException {
        edit("250 ms\n  drive hinge.angle = 0 deg", "250 ms");
        assertThat(sinew("run", model, "--out", out).endsWith(1).err()).contains("[undetermined]");
        assertThat(out.toFile().list()).containsExactly("fine");
    }

    @Test
    void aStudyThatCannotBeWrittenDoesNotLoseTheOther() throws IOException {
        Files.writeString(Files.createDirectory(out).resolve("coarse"), "mine");
        assertThat(sinew("run", model, "--out", out).endsWith(1).err()).contains("[cannot-write]");
        assertThat(out.resolve("coarse")).hasContent("mine");
        assertThat(out.resolve("fine/summary.json")).exists();
    }

    @ParameterizedTest
    @CsvSource({
        "'', Usage:",
        "rnu MODEL, did you mean `run`",
        "run, FILE",
        "run MODEL --stdy a, --study",
        "run MODEL --study fin, did you mean `fine`",
        "run MODEL --threads 0, 1 or more",
        "run MODEL --set load, NAME=VALUE",
        "run MODEL --set lod=1N, `load`",
        "run MODEL --set load=1kg, load",
        "run a.json --set load=1N, no parameters",
        "compile MODEL, --out",
        "compile MODEL --out MODEL, .json"
    })
    void wrongUsageEndsWithTwo(String line, String hint) {
        Object[] arguments = Words.of(line).stream()
                .map(word -> word.equals("MODEL") ? model : word)
                .toArray();
        assertThat(sinew(arguments).endsWith(2).err()).contains(hint);
    }

    @Test
    void helpAndVersionAreNotErrors() {
        assertThat(sinew("--help").endsWith(0).out()).contains("check", "run", "compile");
        assertThat(sinew("run", "--help").endsWith(0).out()).contains("--threads", "--debug");
        assertThat(sinew("--version").endsWith(0).out()).startsWith("sinew ");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    @Timeout(300)
    void anInterruptedRunLeavesTheEarlierResultsWhole(boolean killed) throws Exception {
        sinew("run", model, "--out", out).endsWith(0);
        Path study = out.resolve("coarse");
        String earlier = Files.readString(study.resolve("results.csv"));
        Path json = folder.resolve("long.json");
        edit("1 s step 250 ms", "1 s step 0.0005 ms");
        sinew("compile", model, "--out", json).endsWith(0);
        Process run = Invocation.process("-Dsinew.terminal=true", "run", json, "--out", out)
                .start();
        try {
            String progress = new String(run.getErrorStream().readNBytes(60), StandardCharsets.UTF_8);
            assertThat(progress).contains("/2000012 frames");
        } finally {
            if (killed) {
                run.destroyForcibly();
            } else {
                run.destroy();
            }
        }
        assertThat(run.waitFor()).isNotZero();
        assertThat(study.resolve("results.csv")).hasContent(earlier);
        assertThat(summary("coarse").get("frames").intValue()).isEqualTo(5);
        if (killed) {
            assertThat(study.toFile().list()).anyMatch(name -> name.endsWith(".partial"));
            sinew("run", Checkout.resource("version-1/lever.json"), "--out", out)
                    .endsWith(0);
        }
        assertThat(study.toFile().list()).containsExactlyInAnyOrder("results.csv", "summary.json", "report.html");
    }
}
