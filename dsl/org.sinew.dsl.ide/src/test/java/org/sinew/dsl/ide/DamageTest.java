package org.sinew.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.parser.IParser;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.dsl.SinewStandaloneSetup;
import org.sinew.dsl.syntax.Forms;
import org.sinew.dsl.syntax.Word;
import org.sinew.io.InputFile;
import org.sinew.library.Library;

/** Properties of the services on the examples and the library, whole and damaged at random. */
class DamageTest {
    private static final List<String> JUNK = List.of(
            "{",
            "}",
            "(",
            ")",
            "[",
            "]",
            "\"",
            "/*",
            "=",
            ".",
            ",",
            "->",
            "\n",
            "\r\n",
            " in ",
            " model ",
            " for ",
            " else ",
            " mm",
            "$",
            "🦴",
            " 1e",
            " replace ",
            "\0");

    private static final List<Path> FILES = Stream.concat(
                    Desk.examples().stream(),
                    Stream.of(
                            Desk.ROOT.resolve("dsl/org.sinew.dsl.generator/src/test/resources/every-construct.sinew"),
                            Desk.ROOT.resolve(
                                    "dsl/org.sinew.library/src/main/resources/org/sinew/library/muscles.sinew")))
            .map(Sheet::canonical)
            .toList();

    private static Desk openAny(Random random, List<Path> files) {
        Path file = files.get(random.nextInt(files.size()));
        return new Desk(file.getParent())
                .open(file.getFileName().toString(), InputFile.of(file).text());
    }

    /** Leaves the cursor at the last damage. */
    private static Desk damaged(Random random) {
        Desk desk = openAny(random, FILES);
        StringBuilder text = new StringBuilder(desk.text());
        for (int n = 1 + random.nextInt(4); n > 0; n--) {
            int at = random.nextInt(text.length() + 1);
            switch (random.nextInt(7)) {
                case 0 -> text.setLength(at);
                case 1, 2, 3 -> text.delete(at, at + 1 + random.nextInt(random.nextBoolean() ? 3 : 40));
                default -> text.insert(at, JUNK.get(random.nextInt(JUNK.size())));
            }
            desk.cursor = Math.min(text.length(), at + random.nextInt(2));
        }
        desk.open.put(desk.file, text.toString());
        return desk;
    }

    private static boolean parses(String text) {
        return !SinewStandaloneSetup.injector()
                .getInstance(IParser.class)
                .parse(new StringReader(text))
                .hasSyntaxErrors();
    }

    @Property(tries = 300, seed = "1", shrinking = ShrinkingMode.OFF)
    void aMendedTextParsesAndKeepsThePlacesOfItsWords(@ForAll long seed) {
        String text = damaged(new Random(seed)).text();

        Mended mended = Mended.of(text);

        assertThat(mended.wasSound()).isEqualTo(parses(text));
        assertThat(parses(mended.text())).as(mended.text()).isTrue();
        assertThat(IntStream.range(0, text.length()).filter(i -> {
                    char now = mended.text().charAt(mended.fromOriginal(i));
                    return (now != ' ' && now != text.charAt(i)) || mended.toOriginal(mended.fromOriginal(i)) != i;
                }))
                .isEmpty();
    }

    @Property(tries = 60, seed = "2", shrinking = ShrinkingMode.OFF)
    void noServiceFailsOrLeavesTheText(@ForAll long seed) {
        Random random = new Random(seed);
        Desk desk = damaged(random);
        Workspace services = desk.workspace;
        List<Span> spans = new ArrayList<>(services.folds(desk.file));
        services.format(desk.file).forEach(edit -> spans.add(edit.span()));
        collect(services.outline(desk.file), spans);
        for (int offset : new int[] {desk.cursor, random.nextInt(desk.text().length() + 1)}) {
            for (Proposal proposal : services.complete(desk.file, offset)) {
                assertThat(proposal.span().touches(offset)).as(proposal.label()).isTrue();
                spans.add(proposal.span());
            }
            services.hover(desk.file, offset).ifPresent(hover -> spans.add(hover.span()));
            spans.addAll(services.definitions(desk.file, offset));
            spans.addAll(services.references(desk.file, offset));
        }
        int done = 0;
        for (Highlighter.Token token : Highlighter.tokens(desk.text())) {
            assertThat(token.offset()).isGreaterThanOrEqualTo(done);
            done = token.offset() + token.length();
        }
        spans.add(new Span(desk.file, 0, done));

        assertThat(spans)
                .allMatch(span -> span.offset() >= 0
                        && span.length() >= 0
                        && (span.end() == 0
                                || span.end()
                                        <= (span.file().equals(desk.file)
                                                        ? desk.text()
                                                        : services.sheet(span.file())
                                                                .text())
                                                .length()));
    }

    @Test
    void aFaultAtTheEndChangesNothingAboveIt() {
        assertThat(Stream.concat(
                        FILES.stream().map(file -> InputFile.of(file).text()),
                        Library.NAMES.stream().map(Library::text)))
                .allSatisfy(text -> assertThat(Mended.of(text + "$").text()).isEqualTo(text + " "));
    }

    @Test
    void aLineThatIsBeingTypedHidesNoOther(@TempDir Path folder) {
        Desk desk = new Desk(folder);
        List<String> harmful = new ArrayList<>();
        for (AbstractElement opener : new Mender("model M {").advanceTo(Integer.MAX_VALUE)) {
            String line = Forms.of(((Keyword) opener).getValue()).orElse("").replace("...", "");
            for (Word word : Word.allOf(line)) {
                for (int end : new TreeSet<>(List.of(word.offset() + 1, word.end()))) {
                    desk.open(Desk.arm("", "").replace("  joint elbow", line.substring(0, end) + "\n  joint elbow"));
                    List<Symbol> top = desk.workspace.outline(desk.file);
                    if (top.size() != 2
                            || !namesIn(top).toList().containsAll(List.of("wrist", "elbow", "biceps", "curl"))) {
                        harmful.add(line.substring(0, end));
                    }
                }
            }
        }
        assertThat(harmful).isEmpty();
    }

    private static Stream<String> namesIn(List<Symbol> symbols) {
        return symbols.stream().flatMap(symbol -> Stream.concat(Stream.of(symbol.name()), namesIn(symbol.children())));
    }

    static Stream<String> extremes() {
        return Stream.of(
                        "(",
                        "{",
                        "}",
                        "-",
                        "a^",
                        "a.",
                        "[",
                        "if a {",
                        "if a {} else ",
                        "body ",
                        "\"",
                        "/*",
                        "= 1 ",
                        "\r")
                .map(piece -> "model M { parameter p = " + piece.repeat(2000));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("extremes")
    void noServiceFailsOnEndlessRepetition(String text, @TempDir Path folder) {
        Desk desk = new Desk(folder).open(text);

        assertThat(desk.workspace.outline(desk.file)).extracting(Symbol::name).isSubsetOf("M");
        assertThat(desk.workspace.definitions(desk.file, text.length() / 2)).isEmpty();
        assertThat(desk.workspace.complete(desk.file, text.length()))
                .allMatch(found -> found.span().end() <= text.length());
        assertThat(desk.workspace.fixes(desk.problems().get(0))).isEmpty();
    }

    @Test
    void threadsThatShareTheLibraryGetTheAnswersOfOne() {
        Path skeleton = Sheet.canonical(Desk.ROOT.resolve("examples/skeleton/skeleton.sinew"));
        Workspace services = new Desk(skeleton.getParent()).workspace;
        int offset = services.sheet(skeleton).text().lastIndexOf('.') + 1;
        Supplier<List<Object>> answers = () -> List.of(
                services.check(skeleton).problems(),
                services.complete(skeleton, offset),
                services.references(skeleton, offset));

        List<CompletableFuture<List<Object>>> all = Stream.generate(
                        () -> CompletableFuture.supplyAsync(answers, work -> new Thread(work).start()))
                .limit(6)
                .toList();

        assertThat(all).extracting(CompletableFuture::join).containsOnly(answers.get());
    }

    private static void collect(List<Symbol> symbols, List<Span> spans) {
        for (Symbol symbol : symbols) {
            assertThat(symbol.name()).isNotBlank();
            assertThat(symbol.span().touches(symbol.nameSpan().offset())
                            && symbol.span().touches(symbol.nameSpan().end()))
                    .isTrue();
            spans.add(symbol.span());
            collect(symbol.children(), spans);
        }
    }

    @Property(tries = 15, seed = "3", shrinking = ShrinkingMode.OFF)
    void renamingThereAndBackChangesNothing(@ForAll long seed) {
        Random random = new Random(seed);
        Desk desk = openAny(random, Desk.examples());
        String original = desk.text();
        List<Highlighter.Token> names = Highlighter.tokens(original).stream()
                .filter(token -> token.kind() == Highlighter.Kind.DECLARATION)
                .toList();
        Highlighter.Token name = names.get(random.nextInt(names.size()));
        String old = original.substring(name.offset(), name.offset() + name.length());
        List<Edit> there;
        try {
            there = desk.workspace.rename(desk.file, name.offset(), "fresh_name");
        } catch (RefusalException refusal) {
            assertThat(refusal).hasMessageMatching(".*(standard library|would no longer match).*");
            return;
        }
        desk.apply(there);
        assertThat(desk.text()).contains("fresh_name");

        desk.apply(desk.workspace.rename(desk.file, desk.text().indexOf("fresh_name"), old));

        // A weight keeps the name of the body that it needed while its marker had a label.
        assertThat(desk.text().replaceAll("weight \\w+\\.", "weight "))
                .isEqualTo(original.replaceAll("weight \\w+\\.", "weight "));
    }

    @Test
    void aSlipInAnExampleHasAFixThatLeavesNoError() {
        Random random = new Random(4);
        int fixed = 0;
        for (int i = 0; i < 30; i++) {
            Desk desk = openAny(random, Desk.examples());
            String text = desk.text();
            boolean unit = i % 2 == 0;
            List<Highlighter.Token> words = Highlighter.tokens(text).stream()
                    .filter(token -> unit
                            ? token.kind() == Highlighter.Kind.UNIT
                            : token.kind() == Highlighter.Kind.NAME && token.length() > 4)
                    .toList();
            Highlighter.Token word = words.get(random.nextInt(words.size()));
            desk.apply(List.of(
                    new Edit(new Span(desk.file, word.offset() + (unit ? 0 : 2), unit ? word.length() : 1), "")));
            List<Problem> problems = new Checker(
                            new Texts(file -> Optional.ofNullable(desk.open.get(file))), new DataFiles(), desk.file)
                    .early()
                    .problems();
            for (Fix fix : problems.size() == 1 ? desk.workspace.fixes(problems.get(0)) : List.<Fix>of()) {
                String after = Edit.apply(fix.edits(), desk.file, desk.text());
                assertThat(Checker.briefly(
                                        new Texts(file -> Optional.of(after).filter(unused -> file.equals(desk.file))),
                                        new DataFiles(),
                                        desk.file)
                                .problems())
                        .as(fix.title())
                        .noneMatch(problem -> problem.diagnostic().code()
                                == problems.get(0).diagnostic().code());
                fixed += after.equals(text) ? 1 : 0;
            }
        }
        assertThat(fixed).as("slips that a fix undoes exactly").isGreaterThanOrEqualTo(12);
    }
}
