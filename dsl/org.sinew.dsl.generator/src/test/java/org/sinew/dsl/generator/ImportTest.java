package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Formula;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;

class ImportTest {
    @TempDir
    Path folder;

    private final Diagnostics diagnostics = new Diagnostics();

    private void write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), text);
    }

    private Optional<Compilation> compile(String text, Map<String, String> overrides) throws IOException {
        write("main.sinew", text);
        return new ModelCompiler().compile(folder.resolve("main.sinew"), overrides, diagnostics);
    }

    private Diagnostic fault(String text) throws IOException {
        assertThat(compile(text, Map.of())).isEmpty();
        assertThat(diagnostics.list()).hasSize(1);
        return diagnostics.list().get(0);
    }

    @Test
    void aFileNameIsRelativeToTheFileThatWroteIt() throws IOException {
        write("my parts #1/skin.sinew", """
                template Skin(on: Body, file: File = "default.stl") { attach a to on { surface s = file in mm } }
                model Base { parameter size = 1 m  measure m = size }
                study other: inverse_dynamics of Base { time = 0 to 0 step 1 s }
                """);
        Compilation compiled =
                compile("""
                import "my parts #1\\skin.sinew"
                model M extends Base { instance a = Skin(on = ground)  instance b = Skin(on = ground, file = "own.stl") }
                study s: inverse_dynamics of M { time = 0 to 0 step 1 s }
                """, Map.of("size", "2 m")).orElseThrow(() -> new AssertionError(diagnostics.list()));
        assertThat(compiled.configuration().studies()).singleElement().satisfies(study -> {
            assertThat(study.model().surfaces())
                    .extracting(surface -> surface.file())
                    .containsExactly(folder.resolve("my parts #1/default.stl"), folder.resolve("own.stl"));
            assertThat(study.model().measures().get(0).formula()).isEqualTo(new Formula.Constant(2));
        });
    }

    @Test
    void aCircleIsReportedAtEachImportOfIt() throws IOException {
        write("a.sinew", "\nimport \"b.sinew\"");
        write("b.sinew", "\n\nimport \"main.sinew\"");
        assertThat(compile("import \"a.sinew\"", Map.of())).isEmpty();
        assertThat(diagnostics.list())
                .extracting(fault ->
                        fault.at().file().getFileName() + ":" + fault.at().line())
                .containsExactly("a.sinew:2", "b.sinew:3", "main.sinew:1");
        assertThat(diagnostics.list().get(2).message())
                .contains("`main.sinew` imports `a.sinew`, which imports `b.sinew`, which imports `main.sinew`");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "model Base {\n parameter p = 1 m + 1 kg }",
                "model Base {\n parameter p = }",
                "model Base {\n parameter p = q }"
            })
    void aFaultInAnImportedFileIsReportedOnceAndThere(String imported) throws IOException {
        write("base.sinew", imported);
        Source at = fault("import \"base.sinew\"  model M extends Base { measure x = p }")
                .at();
        assertThat(at.file()).isEqualTo(folder.resolve("base.sinew"));
        assertThat(at.line()).isEqualTo(2);
    }

    @Test
    void twoImportsMayShareAThirdButNotAName() throws IOException {
        write("shared.sinew", "template S() { }");
        write("a.sinew", "import \"shared.sinew\"  template T() { instance s = S() }");
        write("b.sinew", "import \"./shared.sinew\"  template T() { instance s = S() }");
        assertThat(fault("import \"a.sinew\"  import \"b.sinew\"").message())
                .contains("`T` is in both `a.sinew` and `b.sinew`");
    }

    @Test
    void aPatternListsFilesInTheOrderOfTheirNames() throws IOException {
        for (String name : List.of("s2/walk.csv", "s1/walk[2].csv", "s1/walk.csv", "s1/run.csv", "s1/.walk.csv")) {
            write(name, "");
        }
        Compilation compiled = compile("""
                model M { parameter all = files("s?/*walk*.csv")  for i in 1 to count(all) { table trial[i] = all[i] { } } }
                """, Map.of()).orElseThrow(() -> new AssertionError(diagnostics.list()));
        assertThat(compiled.modelsWithoutStudy().get(0).tables())
                .extracting(table -> folder.relativize(table.file()).toString())
                .containsExactly("s1/walk.csv", "s1/walk[2].csv", "s2/walk.csv");
    }
}
