package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.config.Configuration;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.ModelCompiler;

class FormatCommandTest {
    private static final String UNTIDY = "import \"absent.sinew\"\nmodel A {\n body b {mass=unknown}\n}";
    private static final String TIDY = "import \"absent.sinew\"\nmodel A {\n  body b { mass = unknown }\n}\n";

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        Path file = folder.resolve(name);
        Files.createDirectories(file.resolveSibling(""));
        return Files.writeString(file, text);
    }

    @Test
    void formatsTheModelsBelowAFolderAndNothingElse() throws IOException {
        Path deep = write("project/parts/a.sinew", UNTIDY);
        Path tidy = write("project/b.sinew", TIDY);
        FileTime past = FileTime.fromMillis(86_400_000);
        Files.setLastModifiedTime(tidy, past);
        List<Path> others = List.of(
                write("project/.old/c.sinew", UNTIDY),
                write("project/notes.txt", UNTIDY),
                write("far/d.sinew", UNTIDY));
        Files.createSymbolicLink(folder.resolve("project/far"), folder.resolve("far"));

        assertThat(sinew("format", folder.resolve("project")).endsWith(0).out().lines())
                .containsExactly("formatted " + deep, "1 file already formatted");
        assertThat(Files.readString(deep)).isEqualTo(TIDY);
        assertThat(Files.getLastModifiedTime(tidy)).isEqualTo(past);
        assertThat(others).allSatisfy(other -> assertThat(other).hasContent(UNTIDY));
    }

    @Test
    void checkNamesTheFirstDifferenceAndChangesNothing() throws IOException {
        Path untidy = write("a.sinew", UNTIDY);
        Path tidy = write("b.sinew", TIDY);
        Path unfinished = write("c.sinew", TIDY.strip());
        assertThat(sinew("format", "--check", folder).endsWith(1).err())
                .contains(untidy + ":3:2: error:", unfinished + ":4:2: error:", "[not-formatted]")
                .doesNotContain(tidy.toString());
        assertThat(Files.readString(untidy)).isEqualTo(UNTIDY);
        assertThat(sinew("format", "--check", tidy).endsWith(0).err()).isEmpty();
    }

    @Test
    void aSyntaxErrorStopsOnlyItsOwnFile() throws IOException {
        String wrong = UNTIDY.replace("=", " ");
        Path broken = write("a.sinew", wrong);
        Path sound = write("b.sinew", UNTIDY);
        assertThat(sinew("format", broken, sound).endsWith(1).err()).contains(broken + ":3:", "[syntax]");
        assertThat(Files.readString(broken)).isEqualTo(wrong);
        assertThat(Files.readString(sound)).isEqualTo(TIDY);
    }

    @Test
    void keepsWhatWindowsSaved() throws IOException {
        UnaryOperator<String> saved = text -> ("\uFEFF// Müller\n" + text).replace("\n", "\r\n");
        Path file = Files.writeString(folder.resolve("a.sinew"), saved.apply(UNTIDY), StandardCharsets.UTF_16LE);
        sinew("format", file).endsWith(0);
        assertThat(file).hasBinaryContent(saved.apply(TIDY).getBytes(StandardCharsets.UTF_16LE));
        sinew("format", "--check", file).endsWith(0);
    }

    @Test
    void saysWhenThereIsNothingToFormat() throws IOException {
        assertThat(sinew("format", folder).endsWith(1).err()).contains("no `.sinew` file");
        assertThat(sinew("format", folder.resolve("a.sinew")).endsWith(1).err()).contains("does not exist");
        assertThat(sinew("format", write("a.json", "{}")).endsWith(2).err()).contains("only `.sinew` files");
        sinew("format").endsWith(2);
    }

    @Test
    void theManualsSampleIsFormatted() throws IOException {
        String page = Files.readString(Checkout.ROOT.resolve("docs/formatting.md"));
        Path sample = write("a.sinew", page.replaceFirst("(?s).*```sinew sketch\n(.*?)```.*", "$1"));
        sinew("format", "--check", sample).endsWith(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"cases/core", "cases/templates"})
    void theConformanceModelsAreInTheStandardStyle(String cases) throws IOException {
        for (Path model : Checkout.models(Checkout.shared(cases))) {
            sinew("format", "--check", model).endsWith(0);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"examples", "dsl/org.sinew.library/src"})
    void theModelsThatShipAreInTheStandardStyle(String models) {
        sinew("format", "--check", Checkout.ROOT.resolve(models)).endsWith(0);
    }

    @Test
    void formattingDisorderedExamplesKeepsTheirStudies() throws IOException {
        Path examples = Checkout.ROOT.resolve("examples");
        Path copies = folder.resolve("examples");
        try (Stream<Path> files = Files.walk(examples)) {
            for (Path file : files.toList()) {
                Files.copy(file, copies.resolve(examples.relativize(file)));
            }
        }
        for (Path model : Checkout.models(copies)) {
            Files.writeString(model, disordered(Files.readString(model)));
        }
        sinew("format", "--check", copies).endsWith(1);
        sinew("format", copies).endsWith(0);
        for (Path example : Checkout.models(examples)) {
            assertThat(studiesOf(copies.resolve(examples.relativize(example))))
                    .as(example.toString())
                    .isNotEmpty()
                    .isEqualTo(studiesOf(example));
        }
    }

    /** Changes all the space outside comments and quotes, and closes it up round the signs that no unit contains. */
    private static String disordered(String text) {
        Random random = new Random(8);
        List<String> spaces = List.of(" ", " ", " ", "   ", "\t", "\n", "\n\n\n ");
        return Pattern.compile("(//.*\n|(?s:/\\*.*?\\*/)|\"[^\"]*\")|\\s*(->|[=!<>]?=|[{},])\\s*|\\s+")
                .matcher(text)
                .replaceAll(match -> match.group(1) != null
                        ? "$1"
                        : match.group(2) != null ? "$2" : spaces.get(random.nextInt(spaces.size())));
    }

    /** A fingerprint holds all that the results depend on. */
    private static List<String> studiesOf(Path model) {
        Configuration compiled = new ModelCompiler()
                .compile(model, Map.of(), new Diagnostics())
                .orElseThrow()
                .configuration();
        Stream<Study> swept = compiled.sweeps().stream()
                .flatMap(sweep -> sweep.runs().stream())
                .map(run -> run.study());
        return Stream.concat(compiled.studies().stream(), swept)
                .map(new Fingerprints()::of)
                .toList();
    }
}
