package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.analysis.scene.Provenance;
import org.sinew.config.Configuration;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.json.ConfigurationJson;
import org.sinew.dsl.generator.Compilation;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.dsl.generator.TextFormatter;
import org.sinew.io.results.SavedRun;
import org.sinew.io.results.SavedSweep;

/** What released versions stored must keep opening. The samples are synthetic, and lack only their report pages. */
class CompatibilityTest {
    private static final Path SAMPLES = Checkout.resource("version-1");
    private static final Path WHOLE = SAMPLES.resolve("whole");
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @TempDir
    Path folder;

    private static Configuration stored(Path json) throws IOException {
        return ConfigurationJson.read(Files.readString(json), json);
    }

    private static Configuration compiled(Path text) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Compilation> compilation = new ModelCompiler().compile(text, Map.of(), diagnostics);
        assertThat(diagnostics.list()).isEmpty();
        return compilation.orElseThrow().configuration();
    }

    private static List<Path> runsIn(Path results) throws IOException {
        return Trees.filesIn(results).stream()
                .filter(file -> file.endsWith("results.csv"))
                .map(Path::getParent)
                .toList();
    }

    @Test
    void noSampleIsEverEditedOrRemoved() throws IOException {
        assertThat(Trees.digests(SAMPLES).entrySet())
                .map(file -> file.getValue() + "  " + file.getKey())
                .as("see docs/compatibility.md")
                .containsExactlyInAnyOrderElementsOf(Files.readAllLines(Checkout.resource("version-1.sha256")));
    }

    @Test
    void everyConstructOfTheLanguageStillParses() throws IOException {
        Path file = SAMPLES.resolve("every-construct.sinew");
        Diagnostics diagnostics = new Diagnostics();
        assertThat(new TextFormatter().format(Files.readString(file), file, diagnostics))
                .as("%s", diagnostics.list())
                .isPresent();
    }

    @Test
    void aConfigurationLosesNoKeyAndNoValue() throws IOException {
        Path json = WHOLE.resolve("whole.json");
        assertThat(MAPPER.readTree(ConfigurationJson.write(stored(json), json)))
                .isEqualTo(MAPPER.readTree(json.toFile()));
    }

    @Test
    void everyKindOfElementHasASample() throws Exception {
        Set<Class<?>> kinds = new HashSet<>();
        addKinds(Configuration.class, kinds);
        kinds.removeIf(kind -> !kind.isRecord() || !kind.getPackage().equals(Study.class.getPackage()));
        assertThat(kinds).hasSizeGreaterThan(100);
        for (Path file : Trees.filesIn(SAMPLES)) {
            if (file.toString().endsWith(".json") && !file.endsWith("summary.json")) {
                strikeOff(stored(file), kinds);
            }
        }
        assertThat(kinds).as("add a sample, as docs/compatibility.md says").isEmpty();
    }

    private static void addKinds(Type type, Set<Class<?>> kinds) {
        if (type instanceof ParameterizedType list) {
            addKinds(list.getActualTypeArguments()[0], kinds);
        } else if (type instanceof Class<?> kind && kinds.add(kind)) {
            if (kind.isRecord()) {
                Stream.of(kind.getRecordComponents()).forEach(part -> addKinds(part.getGenericType(), kinds));
            } else if (kind.isSealed()) {
                Stream.of(kind.getPermittedSubclasses()).forEach(subtype -> addKinds(subtype, kinds));
            }
        }
    }

    private static void strikeOff(@Nullable Object value, Set<Class<?>> kinds) throws ReflectiveOperationException {
        if (value instanceof List<?> list) {
            for (Object entry : list) {
                strikeOff(entry, kinds);
            }
        } else if (value instanceof Record) {
            kinds.remove(value.getClass());
            for (RecordComponent part : value.getClass().getRecordComponents()) {
                strikeOff(part.getAccessor().invoke(value), kinds);
            }
        }
    }

    /** A fingerprint covers every value, so this also shows that the text still means exactly what it did. */
    @Test
    void storedResultsStillBelongToTheirTextAndTheirConfiguration() throws IOException {
        List<Configuration> sources =
                List.of(compiled(WHOLE.resolve("whole.sinew")), stored(WHOLE.resolve("whole.json")));
        assertThat(runsIn(WHOLE.resolve("results"))).hasSize(16).allSatisfy(results -> {
            SavedRun run = SavedRun.read(results);
            assertThat(run.origin().file()).isEqualTo(WHOLE.resolve("whole.sinew"));
            assertThat(sources)
                    .allSatisfy(source -> assertThat(Provenance.studyOf(run, source))
                            .as(run.title())
                            .isPresent());
        });
        assertThat(SavedSweep.read(WHOLE.resolve("results/loads")).runs())
                .map(SavedSweep.Entry::settings)
                .containsExactly("load = 10 N", "load = 20 N");
    }

    @Test
    void soDoThoseOfTheFirstReleaseThatHadFingerprints() throws IOException {
        assertThat(runsIn(SAMPLES.resolve("first/results"))).hasSize(3).allSatisfy(results -> {
            SavedRun run = SavedRun.read(results);
            assertThat(Provenance.studyOf(run, compiled(run.origin().file()))).isPresent();
        });
    }

    @Test
    void vtkTakesStoredResultsUntilTheirModelChanges() throws IOException {
        Path copy = Trees.copy(SAMPLES, folder);
        sinew("vtk", copy.resolve("first/results/slide")).endsWith(0);
        sinew("vtk", copy.resolve("whole/results/pulled")).endsWith(0);
        Path sled = copy.resolve("sled.sinew");
        Files.writeString(sled, Files.readString(sled).replace("1e8 N/m^3", "1e8 N/m^3  region all"));
        assertThat(sinew("vtk", copy.resolve("first/results/slide")).endsWith(1).err())
                .contains("have changed");
    }

    @Test
    void aStoredProjectRunsOverItsResultsWithItsCacheAndKeepsEveryFileAndColumn() throws Exception {
        Path copy = Trees.copy(WHOLE, folder);
        Map<Path, Object> cache = identities(copy.resolve("cache"));
        ProcessBuilder run =
                Invocation.process("-Xmx300m", "run", copy.resolve("whole.json"), "--out", copy.resolve("results"));
        run.environment().put("SINEW_CACHE", copy.resolve("cache").toString());
        Invocation.of(run).endsWith(0);
        assertThat(identities(copy.resolve("cache"))).isNotEmpty().isEqualTo(cache);
        for (Path old : Trees.filesIn(WHOLE.resolve("results"))) {
            Path now = copy.resolve(WHOLE.relativize(old));
            assertThat(now).exists();
            if (old.toString().endsWith(".csv")) {
                assertThat(headings(now)).as("%s", old).containsSubsequence(headings(old));
            } else if (old.endsWith("summary.json")) {
                assertThat(MAPPER.readTree(now.toFile()).fieldNames())
                        .toIterable()
                        .containsAll(MAPPER.readTree(old.toFile())::fieldNames);
            }
        }
    }

    @Test
    void whatAReleaseWroteGoesWhenItsStudyChanges() throws IOException {
        Path copy = Trees.copy(WHOLE, folder);
        Files.writeString(copy.resolve("results/loads/runs/2/fit.csv"), "of a torque fit");
        Files.writeString(copy.resolve("results/loads/runs/2/notes.txt"), "mine");
        String study = "study %s: inverse_dynamics of Arm { time = 0 s to 1 s step 1 s  drive elbow.angle = 0 }\n";
        Path changed = Files.writeString(
                copy.resolve("changed.sinew"),
                "import \"arm.sinew\"\n" + study.formatted("loads") + study.formatted("curl"));
        sinew("run", changed, "--out", copy.resolve("results")).endsWith(0);
        assertThat(Trees.digests(copy.resolve("results/loads")))
                .containsOnlyKeys("results.csv", "report.html", "summary.json", "runs/2/notes.txt");
        assertThat(copy.resolve("results/curl/cycles.csv")).doesNotExist();
    }

    private static List<String> headings(Path table) throws IOException {
        return List.of(Files.readAllLines(table).get(0).split(",", -1));
    }

    /** A file that is written again is another file. */
    private static Map<Path, Object> identities(Path folder) throws IOException {
        Map<Path, Object> identities = new HashMap<>();
        for (Path file : Trees.filesIn(folder)) {
            identities.put(
                    file, Files.readAttributes(file, BasicFileAttributes.class).fileKey());
        }
        return identities;
    }
}
