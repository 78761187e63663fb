package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.resource.XtextResource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.SinewStandaloneSetup;

class TextFormatterTest {
    private static final TextFormatter FORMATTER = new TextFormatter();
    private static final String WHOLE = resource("every-construct.sinew");
    private static final List<String> TOKENS = leaves(WHOLE).stream()
            .filter(leaf -> !leaf.isHidden())
            .map(ILeafNode::getText)
            .toList();

    private static final List<String> SPACES =
            List.of(" ", " ", " ", " ", "   ", "\t", "\u00A0", "\n", "\n\n\n", " \n\t ", "\r\n");
    private static final List<String> COMMENTS = List.of(
            " /* # */ ",
            " /** # */",
            " // #\n",
            "\n// #  \n\n\n",
            "\n\t/*\n * #\n */\n",
            " /* #\n   more */ ",
            "\n /* #\n\n  b */");

    private static String resource(String name) {
        try (InputStream in = Objects.requireNonNull(TextFormatterTest.class.getResourceAsStream("/" + name))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static XtextResource parse(String text) {
        return new TextReader().parse(text, Texts.FILE);
    }

    private static List<ILeafNode> leaves(String text) {
        List<ILeafNode> leaves = new ArrayList<>();
        parse(text).getParseResult().getRootNode().getLeafNodes().forEach(leaves::add);
        return leaves;
    }

    private static String format(String text) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<String> formatted = FORMATTER.format(text, Texts.FILE, diagnostics);
        assertThat(diagnostics.list()).as(text).isEmpty();
        return formatted.orElseThrow();
    }

    private static String spaced(Supplier<String> gap) {
        return TOKENS.stream().map(token -> gap.get() + token).collect(Collectors.joining()) + gap.get();
    }

    private static String withoutSpace(String text) {
        return text.replaceAll("[\\s\u00A0]", "");
    }

    private static String assertSettles(String text) {
        String formatted = format(text);
        assertThat(withoutSpace(formatted)).isEqualTo(withoutSpace(text));
        assertThat(leaves(formatted).stream().filter(leaf -> !leaf.isHidden()).map(ILeafNode::getText))
                .containsExactlyElementsOf(TOKENS);
        assertThat(formatted.replace("\r", "")).endsWith("\n").doesNotContain(" \n", "\n\n\n", "\u00A0");
        assertThat(format(formatted)).isEqualTo(formatted);
        return formatted;
    }

    static Stream<Arguments> layouts() {
        return Stream.of(resource("layouts.txt").split("(?m)^=== ")).skip(1).map(layout -> {
            String[] parts = layout.split("\n", 2);
            String[] texts = parts[1].split("(?m)^---\n");
            return Arguments.of(parts[0], texts[0], texts[1]);
        });
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("layouts")
    void laysOut(String rule, String written, String expected) {
        assertThat(format(written)).as(rule).isEqualTo(expected);
        assertThat(format(expected)).as(rule).isEqualTo(expected);
    }

    @Test
    void theSampleHasEveryKeywordAndSignOfTheParserRules() {
        IGrammarAccess access = SinewStandaloneSetup.injector().getInstance(IGrammarAccess.class);
        assertThat(TOKENS)
                .containsAll(GrammarUtil.allParserRules(access.getGrammar()).stream()
                        .flatMap(rule -> GrammarUtil.containedKeywords(rule).stream())
                        .map(Keyword::getValue)
                        .toList());
    }

    @Test
    void everyConstructGetsItsSpacingBack() {
        String stretched = leaves(WHOLE).stream()
                .map(leaf -> leaf.isHidden() ? leaf.getText() : "\t " + leaf.getText())
                .collect(Collectors.joining());
        assertThat(format(stretched)).isEqualTo(WHOLE);
        assertThat(format(WHOLE)).isEqualTo(WHOLE);
    }

    @Test
    void aFileOnOneLineIsBrokenToFit() {
        assertThat(assertSettles(spaced(() -> " ")).lines()).allMatch(line -> line.length() <= 120);
    }

    @Test
    void aVeryLongListFillsItsLines() {
        String formatted = format("model A { parameter p = [" + "(1.5, 2, 3), ".repeat(4500) + "0] }");
        assertThat(formatted.lines().filter(line -> line.equals("   " + " (1.5, 2, 3),".repeat(9))))
                .hasSize(500);
    }

    @Test
    void aCommentOfEachKindSurvivesInEveryGap() {
        for (String comment : COMMENTS) {
            Iterator<Integer> numbers = Stream.iterate(0, i -> i + 1).iterator();
            assertSettles(spaced(() -> comment.replace("#", "c" + numbers.next())));
        }
    }

    @Property(seed = "5", tries = 60)
    void anySpacingSettlesInOneStep(@ForAll long seed) {
        Random random = new Random(seed);
        int calm = 1 + random.nextInt(40);
        assertSettles(spaced(() -> {
            List<String> pool = random.nextInt(4) == 0 ? COMMENTS : SPACES;
            return random.nextInt(calm) == 0 ? pool.get(random.nextInt(pool.size())) : " ";
        }));
    }

    @Property(seed = "6", tries = 50)
    void longNamesSettleInOneStep(@ForAll long seed) {
        Random random = new Random(seed);
        String text = Pattern.compile("\\b(thigh|hip|lever|sizes|side(?!\\s*=\\s*\\()|count|a|b|Limb)\\b")
                .matcher(random.nextBoolean() ? WHOLE : spaced(() -> random.nextInt(30) == 0 ? "\n" : " "))
                .replaceAll(name -> "x".repeat(1 + random.nextInt(random.nextBoolean() ? 40 : 130)));
        String formatted = format(text);
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    /** What touches a unit decides where the unit ends. */
    @Property(seed = "7", tries = 500)
    void noSpacingRoundUnitsIsRefused(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> steps =
                List.of("/ s", "* m", "/ x", "^ 2", "^ - 1", "^ x", ". x", "[ 1 ]", "/ min ( 1 )", "* 2 m", "- 1");
        String value = random.ints(1 + random.nextInt(4), 0, steps.size())
                .mapToObj(steps::get)
                .collect(Collectors.joining(" ", random.nextBoolean() ? "2 m " : "( 2 ) m ", ""));
        String spaced = Pattern.compile(" ").matcher(value).replaceAll(space -> random.nextInt(3) == 0 ? " " : "");
        String text = "model A { measure a = " + spaced + " }";
        Assume.that(!parse(text).getParseResult().hasSyntaxErrors());
        String formatted = format(text);
        assertThat(format(formatted)).isEqualTo(formatted);
    }

    @ParameterizedTest
    @CsvSource({
        "2 m / s, 2 m/s",
        "2 m ^ 2, 2 m^2",
        "2 /* why */, 2",
        "2 /* a b */, 2 /* a  b */",
        "2, 2 }",
    })
    void anotherReadingIsRefused(String value, String changed) {
        Diagnostics diagnostics = new Diagnostics();
        String text = "model A { parameter p = %s }";
        assertThat(TextFormatter.readsTheSame(
                        parse(text.formatted(value)), parse(text.formatted(changed)), diagnostics))
                .isFalse();
        assertThat(diagnostics.list()).extracting(Diagnostic::code).containsExactly(Code.NOT_FORMATTED);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", "\r"})
    void linesEndAsTheFirstDoes(String ending) {
        assertThat(format("/* a" + ending + "b */\nmodel A {}"))
                .isEqualTo("/* a\nb */\nmodel A {}\n".replace("\n", ending));
    }

    @Test
    void anEmptyFileStaysEmpty() {
        assertThat(format("")).isEmpty();
        assertThat(format(" \n\n")).isEmpty();
    }

    @Test
    void aSyntaxErrorIsReportedAsTheCompilerDoes() {
        String text = Texts.edited("mass = 1.5 kg", "mass 1.5 kg");
        Diagnostics diagnostics = new Diagnostics();
        assertThat(FORMATTER.format(text, Texts.FILE, diagnostics)).isEmpty();
        assertThat(diagnostics.list()).hasSize(1).isEqualTo(Texts.faults(text));
    }
}
