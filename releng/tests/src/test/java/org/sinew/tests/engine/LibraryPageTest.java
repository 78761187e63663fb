package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.dsl.documentation.DocComments;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.library.Library;
import org.sinew.model.Template;

/** The library is not validated at each use, so its files, comments and examples are held here. */
class LibraryPageTest {
    private static final Path ROOT = Path.of(System.getProperty("sinew.root"));
    private static final DocComments COMMENTS = SinewStandaloneSetup.injector().getInstance(DocComments.class);

    static List<String> files() {
        return Library.NAMES;
    }

    static Stream<Arguments> publicTemplates() {
        return files().stream()
                .flatMap(file -> LibraryPage.templatesOf(file).stream())
                .filter(LibraryPage::isPublic)
                .map(template -> Arguments.of(template.getName(), COMMENTS.getDocumentation(template)));
    }

    @Test
    void everyFileCanBeImported() throws IOException {
        try (Stream<Path> files =
                Files.list(ROOT.resolve("dsl/org.sinew.library/src/main/resources/org/sinew/library"))) {
            assertThat(files.map(file -> file.getFileName().toString().replace(".sinew", "")))
                    .containsExactlyInAnyOrderElementsOf(Library.NAMES);
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void isValidAsAUsersOwnFile(String file) {
        assertThat(faultsOf(Library.text(file))).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("files")
    void documentsEveryTemplateAndParameter(String file) {
        for (Template template : LibraryPage.templatesOf(file)) {
            assertThat(COMMENTS.getDocumentation(template))
                    .as(template.getName())
                    .isNotBlank();
            template.getParameters()
                    .forEach(parameter -> assertThat(COMMENTS.getDocumentation(parameter))
                            .as(parameter.getName())
                            .isNotBlank());
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("publicTemplates")
    void hasAnExampleThatWorks(String name, String comment) {
        Matcher block = Pattern.compile("(?s)```sinew\n(.*?)```").matcher(comment);
        assertThat(block.find()).isTrue();
        String example = block.group(1);
        assertThat(example).contains("= " + name + "(");
        assertThat(faultsOf(example)).isEmpty();
        if (example.contains("\nstudy ")) {
            new Workbench().solve(example);
        }
    }

    @Test
    void thePageIsUpToDate() throws IOException {
        Path fresh = Files.writeString(Path.of("target", "library.md"), LibraryPage.text())
                .toAbsolutePath();
        Path page = ROOT.resolve("docs/library.md");
        assertThat(page)
                .as("to refresh the page: cp %s %s", fresh, page)
                .hasSameTextualContentAs(fresh, StandardCharsets.UTF_8);
    }

    private static List<Diagnostic> faultsOf(String text) {
        Diagnostics diagnostics = new Diagnostics();
        new ModelCompiler().compile(text, Path.of("model.sinew"), Map.of(), diagnostics);
        return diagnostics.list();
    }
}
