package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.config.Model;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.Compilation;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.run.Loader;

/** Exported models in OpenSim and MuJoCo themselves. Each group of trials is one Python process. */
class ExportPeersTest {
    private static final List<String> ENDINGS = List.of("osim", "urdf", "xml");

    @TempDir
    Path folder;

    private final List<PeerTrial> trials = new ArrayList<>();
    private final Loader loader = new Loader();

    private Map<String, PeerTrial> add(String title, Model model, int states) {
        Map<String, PeerTrial> added = new HashMap<>();
        for (String ending : ENDINGS) {
            PeerTrial trial = new PeerTrial(title, model, folder.resolve(trials.size() + "." + ending), states);
            trials.add(trial);
            added.put(ending, trial);
        }
        return added;
    }

    /** That of its first study, which has the most parts, or else its only one. */
    private Model modelOf(Path file) {
        Diagnostics diagnostics = new Diagnostics();
        Compilation read =
                loader.read(file, Map.of(), diagnostics).orElseThrow(() -> new AssertionError(diagnostics.list()));
        return Stream.of(
                        read.configuration().studies().stream().map(Study::model),
                        read.configuration().sweeps().stream()
                                .map(sweep -> Objects.requireNonNull(
                                                sweep.runs().get(0).study())
                                        .model()),
                        read.modelsWithoutStudy().stream())
                .flatMap(Function.identity())
                .findFirst()
                .orElseThrow();
    }

    private void addAll(Path root) throws IOException {
        for (Path file : Checkout.models(root)) {
            add(root.relativize(file).toString(), modelOf(file), 1);
        }
    }

    private static void assertHoldsWhatItClaims(PeerTrial trial, JsonNode answer) {
        PeerTrial.Gaps gaps = trial.gaps(answer, false);
        if (!trial.hasOtherSkeleton()) {
            // From 1 km away, half a metre across an axis turns a force by 0.0005 and lengthens a distance by 0.125 mm.
            boolean far = trial.warnings().stream().anyMatch(warning -> warning.contains("1 km"));
            assertThat(gaps.pose()).as("poses").isLessThan(1e-9);
            assertThat(gaps.length()).as("lengths").isLessThan(1e-9);
            assertThat(gaps.constraint()).as("constraints").isLessThan(far ? 1.25e-4 : 1e-9);
            assertThat(gaps.force()).as("net forces").isLessThan(far ? 5e-4 : 1e-6);
            assertThat(gaps.strength()).as("muscles' forces").isLessThan(1e-6);
        }
    }

    private static Stream<DynamicTest> claims(Map<PeerTrial, JsonNode> answers) {
        return answers.entrySet().stream()
                .map(answer -> DynamicTest.dynamicTest(
                        answer.getKey().title, () -> assertHoldsWhatItClaims(answer.getKey(), answer.getValue())));
    }

    @TestFactory
    Stream<DynamicTest> examplesSyntheticModelsAndRandomTrees() throws Exception {
        addAll(Checkout.ROOT.resolve("examples"));
        Map<String, Map<String, PeerTrial>> synthetic = new HashMap<>();
        for (String file : List.of("joints", "forces")) {
            new ModelCompiler()
                    .models(Checkout.resource("export/" + file + ".sinew"), Map.of())
                    .forEach(model -> synthetic.put(model.name(), add(model.name(), model, 3)));
        }
        List<PeerTrial> trees = LongStream.rangeClosed(1, 20)
                .boxed()
                .flatMap(seed -> add("random tree " + seed, RandomTree.of(seed), 2).values().stream())
                .toList();
        Map<PeerTrial, JsonNode> answers = PeerTrial.askPeers(trials, folder);
        BiFunction<String, String, PeerTrial.Gaps> gaps = (model, ending) -> synthetic
                .get(model)
                .get(ending)
                .gaps(answers.get(synthetic.get(model).get(ending)), true);
        return Stream.concat(
                claims(answers),
                Stream.of(
                        DynamicTest.dynamicTest(
                                "no random tree is approximated",
                                () -> assertThat(trees).noneMatch(PeerTrial::hasOtherSkeleton)),
                        DynamicTest.dynamicTest(
                                "no more is excused than the manual says", () -> assertExcuses(synthetic)),
                        DynamicTest.dynamicTest(
                                "OpenSim wraps simple paths as Sinew does",
                                () -> assertThat(gaps.apply("Muscles", "osim").length())
                                        .isLessThan(1e-5)),
                        DynamicTest.dynamicTest("a spline through a formula's values is near it", () -> {
                            assertThat(gaps.apply("Curved", "osim").pose()).isLessThan(1e-9);
                            assertThat(gaps.apply("Curved", "osim").force()).isLessThan(1e-6);
                        }),
                        DynamicTest.dynamicTest("fits miss by no more than they say", () -> {
                            for (String ending : List.of("urdf", "xml")) {
                                assertThat(gaps.apply("Curved", ending).pose())
                                        .isPositive()
                                        .isLessThan(statedError(
                                                synthetic.get("Curved").get(ending)));
                            }
                            assertThat(gaps.apply("Muscles", "xml").length())
                                    .isPositive()
                                    .isLessThan(
                                            statedError(synthetic.get("Muscles").get("xml")));
                        }),
                        DynamicTest.dynamicTest("the reference pose is where they start", () -> {
                            for (String ending : List.of("osim", "xml")) {
                                JsonNode start = answers.get(
                                                synthetic.get("Joints").get(ending))
                                        .required("start");
                                assertThat(start.required("flexion").asDouble())
                                        .isCloseTo(Math.toRadians(20), within(1e-12));
                                assertThat(start.required("hip_ty").asDouble()).isCloseTo(0.05, within(1e-12));
                                assertThat(start.required("shaft_angle").asDouble())
                                        .isCloseTo(Math.toRadians(-12.5), within(1e-12));
                            }
                        }),
                        DynamicTest.dynamicTest(
                                "MuJoCo's muscle has its peak where the fibres do",
                                () -> assertThat(answers.get(synthetic
                                                        .get("Calibrated")
                                                        .get("xml"))
                                                .at("/states/0/strengths/tuned")
                                                .asDouble())
                                        .isCloseTo(990 * Math.cos(Math.toRadians(15)), within(1e-6)))));
    }

    /** The sum of all that its warnings give, in metres and radians. */
    private static double statedError(PeerTrial trial) {
        return Pattern.compile("by (?:up to|about) (\\S+) (mm|deg)")
                .matcher(String.join("", trial.warnings()))
                .results()
                .mapToDouble(size ->
                        Double.parseDouble(size.group(1)) * (size.group(2).equals("mm") ? 1e-3 : Math.PI / 180))
                .sum();
    }

    /** A part that gets a warning is not compared, so one that gained a warning would otherwise pass unseen. */
    private static void assertExcuses(Map<String, Map<String, PeerTrial>> synthetic) {
        Map<String, String> expected = Map.ofEntries(
                Map.entry("Joints osim", ""),
                Map.entry("Joints xml", "stroke"),
                Map.entry("Loops osim", ""),
                Map.entry("Loops xml", ""),
                Map.entry("Guides osim", ""),
                Map.entry("Guides xml", ""),
                Map.entry("Muscles osim", "bent oval over round"),
                Map.entry("Muscles xml", "flexors oval switching"),
                Map.entry("Passive osim", "both"),
                Map.entry("Passive xml", "bag curved floor growing lossy mat.rx mat.ry mat.rz soft strap toed upright"),
                Map.entry("Actuators osim", "carried leaning pressed resting"),
                Map.entry("Actuators xml", "carried leaning pressed resting wring"));
        expected.forEach((key, parts) -> {
            String[] words = key.split(" ", 2);
            assertThat(String.join(" ", synthetic.get(words[0]).get(words[1]).excused()))
                    .as(key)
                    .isEqualTo(parts);
        });
    }

    @TestFactory
    Stream<DynamicTest> conformanceCasesAndPublishedModels() throws Exception {
        addAll(Checkout.shared("cases"));
        List<Map<String, PeerTrial>> published = Stream.of(
                        "arm26_tutorial/arm26",
                        "gait2392_so_jr/subject01_simbody_adjusted",
                        "rajagopal_lengths/subject_walk_armless_18musc")
                .map(name -> add(name, modelOf(Checkout.shared("data/opensim/" + name + ".osim")), 2))
                .toList();
        Map<PeerTrial, JsonNode> answers = PeerTrial.askPeers(trials, folder);
        return Stream.concat(
                claims(answers),
                published.stream()
                        .map(formats -> DynamicTest.dynamicTest("near, " + formats.get("xml").title, () -> {
                            PeerTrial osim = formats.get("osim");
                            // Rajagopal's knee turns three axes, for which OpenSim has a warning.
                            assertThat(osim.gaps(answers.get(osim), false).pose())
                                    .isLessThan(1e-9);
                            assertThat(osim.gaps(answers.get(osim), false).length())
                                    .isLessThan(1e-9);
                            assertThat(osim.gaps(answers.get(osim), false).force())
                                    .isLessThan(1e-3);
                            PeerTrial mjcf = formats.get("xml");
                            assertThat(mjcf.gaps(answers.get(mjcf), true).force())
                                    .isLessThan(1e-3);
                            assertThat(mjcf.gaps(answers.get(mjcf), true).length())
                                    .isLessThan(0.01);
                        })));
    }
}
