package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.config.diagnostic.Code;
import org.sinew.dsl.types.BuiltinFunction;

/** The manual's reference pages leave nothing out. */
class ReferenceTest {
    private static String reference() throws IOException {
        return page("language.md") + page("studies.md") + page("templates.md") + page("sweeps.md");
    }

    private static String page(String name) throws IOException {
        return Files.readString(Path.of(System.getProperty("sinew.root"), "docs", name));
    }

    @Test
    void theReferenceHasEveryKeywordAndFunction() throws IOException {
        List<String> code = Pattern.compile("(?s)```.*?```|`[^`]*`")
                .matcher(reference())
                .results()
                .flatMap(span -> Arrays.stream(span.group().split("\\W+")))
                .distinct()
                .toList();
        Stream.concat(
                        NamesTest.keywords(),
                        Arrays.stream(BuiltinFunction.values()).map(BuiltinFunction::spelling))
                .forEach(word -> assertThat(code).contains(word));
    }

    @Test
    void eachCodeHasOneRow() throws IOException {
        assertThat(Pattern.compile("(?m)^\\| `([a-z-]+)` \\|")
                        .matcher(page("diagnostics.md"))
                        .results()
                        .map(row -> row.group(1)))
                .containsExactlyInAnyOrderElementsOf(
                        Arrays.stream(Code.values()).map(Code::id).toList());
    }
}
