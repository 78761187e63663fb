package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.config.Configuration;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.io.InputFile;

class ExtractCommandTest {
    @TempDir
    Path folder;

    static Stream<Path> examples() throws IOException {
        List<Path> studied = new ArrayList<>();
        for (Path model : Checkout.models(Checkout.ROOT.resolve("examples"))) {
            if (Pattern.compile("(?m)^study ").matcher(Files.readString(model)).find()) {
                studied.add(model);
            }
        }
        return studied.stream();
    }

    /** A copy of all the examples, since one may import another. */
    private Path copyOf(Path example) throws IOException {
        Path examples = Checkout.ROOT.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve("examples").resolve(examples.relativize(file)));
            }
        }
        return folder.resolve("examples").resolve(examples.relativize(example));
    }

    /** Each column of each table, by its file and heading. */
    private Map<String, List<String>> run(Path model, String out) throws IOException {
        Invocation.sinew("run", model, "--out", folder.resolve(out)).endsWith(0);
        Map<String, List<String>> columns = new TreeMap<>();
        try (Stream<Path> files = Files.walk(folder.resolve(out))) {
            for (Path table : files.filter(file -> file.endsWith("results.csv")).toList()) {
                List<String[]> rows = Files.readAllLines(table).stream()
                        .map(line -> line.split(",", -1))
                        .toList();
                IntStream.range(0, rows.get(0).length)
                        .forEach(i -> columns.put(
                                folder.resolve(out).relativize(table) + " " + rows.get(0)[i],
                                rows.stream().skip(1).map(row -> row[i]).toList()));
            }
        }
        return columns;
    }

    /** Of all that the solver gets, for each study and each run of a sweep. */
    private static List<String> fingerprintsOf(Path model) {
        Configuration configuration = new ModelCompiler()
                .compile(model, Map.of(), new Diagnostics())
                .orElseThrow()
                .configuration();
        return Stream.concat(
                        configuration.studies().stream(),
                        configuration.sweeps().stream()
                                .flatMap(sweep -> sweep.runs().stream())
                                .map(Sweep.Run::study))
                .map(new Fingerprints()::of)
                .toList();
    }

    @ParameterizedTest
    @MethodSource("examples")
    void extractingEveryPartLeavesTheStudiesUnchanged(Path example) throws IOException {
        Path model = copyOf(example);
        List<String> before = fingerprintsOf(model);
        // A file may only study a model of another.
        Path declaring = Pattern.compile("(?m)^model \\w+ \\{")
                        .matcher(Files.readString(model))
                        .find()
                ? model
                : importedBy(model);

        Invocation.sinew(
                        "extract",
                        declaring,
                        "*",
                        "--name",
                        "Everything",
                        "--out",
                        folder.resolve("parts/all.sinew"),
                        "--rewrite")
                .endsWith(0);

        assertThat(Files.readString(declaring).replaceAll("(?s)\ntemplate .*", ""))
                .contains("include Everything(")
                .doesNotContainPattern("(?m)^  (joint|body|muscle) ");
        assertThat(fingerprintsOf(model)).isNotEmpty().isEqualTo(before);
    }

    private static Path importedBy(Path example) {
        Matcher line =
                Pattern.compile("import \"(.*)\"").matcher(InputFile.of(example).text());
        assertThat(line.find()).isTrue();
        return example.resolveSibling(line.group(1)).normalize();
    }

    @Test
    void aJointWithAllThatCrossesItGivesTheSameResults() throws IOException {
        Path model = copyOf(Checkout.ROOT.resolve("examples/elbow/lax-elbow.sinew"));
        Map<String, List<String>> before = run(model, "before");

        Invocation made = Invocation.sinew(
                        "extract",
                        model,
                        "elbow",
                        "--crossing",
                        "--name",
                        "LaxJoint",
                        "--out",
                        model.resolveSibling("joint.sinew"),
                        "--parameter",
                        "power=biceps.strength",
                        "--rewrite")
                .endsWith(0);

        assertThat(made.out())
                .contains(
                        "`elbow`, `biceps`, `brachialis`, `triceps`, `capsule_x`, `capsule_y`, `forward` and `upward`");
        assertThat(run(model, "after")).isEqualTo(before);
    }

    @Test
    void theSourceStaysAsItIsUnlessAsked() throws IOException {
        Path example = Checkout.ROOT.resolve("examples/elbow/elbow.sinew");
        Path model = copyOf(example);
        Invocation.sinew("extract", model, "biceps", "--name", "Biceps", "--out", folder.resolve("biceps.sinew"))
                .endsWith(0);
        Invocation.sinew("check", folder.resolve("biceps.sinew")).endsWith(0);
        assertThat(model).hasSameBinaryContentAs(example);
        assertThat(Invocation.sinew("extract", model, "bicep", "--name", "B", "--out", folder.resolve("b.sinew"))
                        .endsWith(2)
                        .err())
                .contains("did you mean `biceps`");
    }
}
