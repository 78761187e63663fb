package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.generator.ModelCompiler;
import org.sinew.dsl.generator.TextFormatter;
import org.sinew.io.InputFile;
import org.sinew.tests.ManualPage.Block;

/** Follows the manual's links, and runs its samples. docs/development.md explains the marks on their blocks. */
class ManualTest {
    /** Their shell commands build, install or measure Sinew, or need a cluster. */
    private static final Set<String> WITHOUT_RUNNABLE_COMMANDS =
            Set.of("README.md", "benchmarks.md", "development.md", "installing.md", "python.md", "spark.md");

    private static final Pattern COMMAND = Pattern.compile("(?m)^(?:\\./)?sinew (.*?)(?: +#(.*))?$");
    private static final Pattern STATUS = Pattern.compile("ends with status (\\d)");
    private static final Pattern DATA_FILE = Pattern.compile("\"[^\"]+\\.\\w{3}\"");
    private static final ModelCompiler COMPILER = new ModelCompiler();

    @TempDir
    Path folder;

    static List<ManualPage> pages() throws IOException {
        return ManualPage.all();
    }

    private static boolean isRun(ManualPage page, Block block) {
        return block.language().equals("sh")
                && block.mark().isEmpty()
                && !WITHOUT_RUNNABLE_COMMANDS.contains(page.name());
    }

    private static boolean isFile(Block block) {
        return block.mark().contains(".");
    }

    @Test
    void everyLinkLeadsSomewhereAndTheReadmeListsEveryPage() throws IOException {
        Map<Path, List<String>> anchors = new HashMap<>();
        pages().forEach(page -> anchors.put(page.file(), page.anchors()));
        List<String> broken = new ArrayList<>();
        for (ManualPage page : pages()) {
            for (String link : page.links()) {
                String[] parts = link.split("#", 2);
                Path target = parts[0].isEmpty()
                        ? page.file()
                        : page.file().resolveSibling(parts[0]).normalize();
                boolean found = Files.exists(target)
                        && (parts.length == 1
                                || anchors.getOrDefault(target, List.of()).contains(parts[1]));
                if (!found && !link.startsWith("https://")) {
                    broken.add(page + ": " + link);
                }
            }
        }
        assertThat(broken).isEmpty();
        assertThat(pages().get(0).links())
                .containsAll(
                        pages().stream().skip(1).map(page -> "docs/" + page).toList());
    }

    /** The library's page has a test of its own. */
    static Stream<Arguments> models() throws IOException {
        return pages().stream()
                .filter(page -> !page.name().equals("library.md"))
                .flatMap(page -> page.blocks().stream()
                        .filter(block -> block.language().equals("sinew") && !isFile(block))
                        .map(block -> Arguments.of(
                                page + ": " + block.text().lines().findFirst().orElseThrow(), block)));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("models")
    void everyModelWorks(String title, Block block) throws IOException {
        Path file = folder.resolve("sample.sinew");
        Diagnostics diagnostics = new Diagnostics();
        if (block.mark().equals("excerpt")) {
            assertThat(Checkout.models(Checkout.ROOT.resolve("examples")))
                    .anyMatch(example -> InputFile.of(example).text().contains(block.text()), title);
        } else if (block.mark().equals("sketch")) {
            new TextFormatter().format(block.text(), file, diagnostics);
        } else if (block.mark().isEmpty()
                && block.text().contains("\nstudy ")
                && !DATA_FILE.matcher(block.text()).find()) {
            Files.writeString(file, block.text());
            assertThat(sinew("run", file, "--out", folder).endsWith(0).err()).isEmpty();
        } else {
            COMPILER.compile(inItsPlace(block), file, Map.of(), diagnostics);
        }
        // A registration reads its trial once all else is found sound, and the snippets come without files.
        assertThat(diagnostics.list())
                .as(title)
                .map(Diagnostic::code)
                .isEqualTo(block.text().startsWith("register") ? List.of(Code.MISSING_FILE) : List.of());
    }

    private static String inItsPlace(Block block) throws IOException {
        String host = ManualPage.of(Checkout.ROOT.resolve("docs/language.md"))
                .blocks()
                .get(0)
                .text();
        return switch (block.mark()) {
            case "" -> block.text();
            case "beside" -> host + block.text();
            case "in-model" ->
                new StringBuilder(host)
                        .insert(host.indexOf("\n}") + 1, block.text())
                        .toString();
            case "in-study" ->
                new StringBuilder(host)
                        .insert(host.lastIndexOf('}'), block.text())
                        .toString();
            default -> throw new AssertionError("no block can be marked " + block.mark());
        };
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyBlockHasALanguageAndEveryCommandAndOptionExists(ManualPage page) {
        for (Block block : page.blocks()) {
            assertThat(block.language()).as(block.text()).isNotEmpty();
            if (block.language().equals("sh")) {
                assertThat(block.mark()).isIn("", "not-run");
                COMMAND.matcher(block.text()).results().forEach(line -> {
                    List<String> words = List.of(line.group(1).split(" +", -1));
                    String help = sinew(words.get(0), "--help").endsWith(0).out();
                    assertThat(words)
                            .filteredOn(word -> word.matches("--[a-z-]+"))
                            .allSatisfy(option -> assertThat(help).containsPattern(option + "[^a-z-]"));
                });
            }
        }
    }

    /** The pages share one process, and so one working folder. */
    @Test
    void everyCommandEndsAndPrintsAsItsPageSays() throws Exception {
        List<String> lines = new ArrayList<>();
        List<Consumer<List<Invocation>>> checks = new ArrayList<>();
        for (ManualPage page : pages()) {
            int first = lines.size();
            for (Block block : page.blocks()) {
                if (isFile(block)) {
                    Path draft = Files.writeString(Files.createTempFile(folder, "draft", ""), block.text());
                    lines.add(Batch.MOVE + draft.getFileName() + " " + block.mark());
                } else if (isRun(page, block)) {
                    first = lines.size();
                    block.text().lines().forEach(line -> add(line, page, lines, checks));
                } else if (block.mark().equals("output")) {
                    int from = first;
                    int to = lines.size();
                    checks.add(outcomes -> assertThat(untimed(outcomes.subList(from, to).stream()
                                    .map(Invocation::err)
                                    .collect(Collectors.joining())))
                            .contains(untimed(block.text()).lines().toList()));
                }
            }
        }
        List<Invocation> outcomes = Batch.run(folder, "export SINEW_CACHE=off", lines);
        assertThat(checks).isNotEmpty();
        checks.forEach(check -> check.accept(outcomes));
    }

    private static void add(String line, ManualPage page, List<String> lines, List<Consumer<List<Invocation>>> checks) {
        Matcher command = COMMAND.matcher(line);
        assertThat(command.matches())
                .as("%s: `%s` is no command of Sinew, so mark its block `sh not-run`", page, line)
                .isTrue();
        Matcher status = STATUS.matcher(Objects.toString(command.group(2), ""));
        int expected = status.find() ? Integer.parseInt(status.group(1)) : 0;
        int index = lines.size();
        lines.add(command.group(1));
        checks.add(outcomes -> outcomes.get(index).endsWith(expected));
    }

    private static String untimed(String text) {
        return text.replaceAll(" in [\\d.]+ s", "");
    }
}
