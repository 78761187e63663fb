package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.log4j.Appender;
import org.apache.log4j.Logger;
import org.apache.log4j.SimpleLayout;
import org.apache.log4j.WriterAppender;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.config.Formula;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.dsl.types.BuiltinFunction;

class RobustnessTest {
    private static final String WHOLE = Texts.ARM.replace("PART", """
                    table data = "a.csv" { lowpass = 6 Hz  order = 2  column pull = "F y" in N }
                    force cable on forearm.wrist = (0, data.pull, 0)
                    ligament band { path = ground.origin -> forearm.grip  stiffness = 2 kN  reference_strain = 2 % }
                    measure height = position(forearm.wrist, ground).y + sqrt(lever^2) / 3
                    fdk sag = height
                    constraint level: rotation(forearm.grip) = (0, 0, 0)
                    spring coil on elbow.angle { stiffness = 2 N*m/rad  rest = 0 }
                    contact seat: elastic_foundation between forearm.skin and ground.desk { pressure_modulus = 1 GN/m^3 }
                    """).replace("SETTING", """
                    set lever = 5 cm  recruitment = polynomial(2)  fdk_solver = reference
                    track "a.trc" in mm { weight wrist = max(1, t / 1 s) }
                    """);

    private static final String REUSE = """
            import ligaments
            /** A chain. */
            template Limb(hub: Frame, sizes: [Length] = [1, 2] m, tip: Length(3) = (1, 2, 3) mm, side: Text = "a",
                n: Integer = count(sizes), held: Boolean = true, k: Quantity in N/rad = 1 N/rad) {
              require n > 0 and not(side == "up") else "too few"
              for i in 1 to n {
                parameter size = choose(i < 2, sizes[i], 1 m)
                body link[i] { mass = 1 kg  for c in ["a", "b"] { point dot[c] = (size, 0, 0) }  if held { marker m = tip } }
                if i == 1 { joint j[i]: revolute from hub to link[i] } else { joint j[i]: revolute from link[i - 1] to link[i] }
              }
              if held or false { drive j[1].angle = 0 } else if n >= 2 { fdk slip = j[1].angle }
            }
            template Band(a: Point, b: Body, q: Coordinate, pull: Signal in N = 1 N) {
              attach pad to b { point top = (0, 1, 0) m }
              instance fibres = LigamentBundle(origin = a, insertion = between(pad.top, b, 0.5), stiffness = 1 kN)
              force f on pad.top = (pull, 0, 0)
              measure turn = q
            }
            model Base {
              parameter reach = 2
              ground { point hook = (0, 1, 0) m  frame seat { position = (0, 0, 1) m } }
              instance right = Limb(hub = ground.seat)
              measure spare = right.n
              include Band(a = ground.hook, b = right.link[1], q = right.j[1].angle) mirror x
            }
            model Pair extends Base {
              replace parameter reach = 3
              remove spare
              remove f
              replace measure turn = 1
              remove right.link[2].dot["b"]
              instance left = Limb(hub = ground, sizes = steps(1 m, 2 m, reach), side = "b") mirror z
              for i in [1, 2] { instance band[i] = Band(a = ground.hook, b = left.link[i], q = left.j[i].angle) }
            }
            study swing: inverse_dynamics of Pair {
              time = 0 s to 1 s step 1 s
              set reach = 2
              for i in 2 to reach { drive left.j[i].angle = band[1].turn }
            }
            """;

    private static final Pattern PIECE = Pattern.compile("\"[^\"]*\"|[0-9.]*[0-9]|\\w+|->|[=!<>]=|\\s+|.");

    private static final List<String> ODDITIES = List.of(
            "\"", "\"\"", "/*", "//", "\0", "😀", "1e999", "1e308", "1e-320", "1e", "0", "-", "\r", "[", "in", "''");

    private static final List<String> ODD_VALUES = List.of(
            "[]",
            "[[1]]",
            "[ground]",
            "ground",
            "t",
            "-1",
            "0.5",
            "1e999",
            "(1, 2)",
            "(1 < 2)",
            "right.link",
            "left.j[9]",
            "band[1].pad",
            "choose(true, ground, 1)",
            "files(\"*\")",
            "steps(0, 1, 0)");

    private static final Pattern PARSER_JARGON = Pattern.compile(
            "(?i)mismatched|viable|extraneous|RULE_|\\bEOF\\b|token|proxy|\\bnull\\b|exception|org\\.|resolve|``[ ,;]");

    private static void assertExplained(String text) {
        // Xtext catches some exceptions and only logs them.
        StringWriter log = new StringWriter();
        Appender listener = new WriterAppender(new SimpleLayout(), log);
        Logger.getRootLogger().addAppender(listener);
        List<Diagnostic> faults;
        try {
            faults = Texts.faults(text);
        } catch (RuntimeException e) {
            throw new AssertionError(text, e);
        } finally {
            Logger.getRootLogger().removeAppender(listener);
        }
        assertThat(log.toString()).as(text).isEmpty();
        for (Diagnostic fault : faults) {
            assertThat(fault.message() + " / " + fault.help()).as(text).doesNotContainPattern(PARSER_JARGON);
            assertThat(fault.help()).isNotBlank();
            assertThat(Texts.underlined(text, fault.at())).as(text).isNotEmpty();
        }
        if (faults.stream().anyMatch(fault -> fault.code() == Code.SYNTAX)) {
            assertThat(faults).as(text).hasSize(1);
        }
    }

    static Stream<String> soundTexts() {
        return Stream.of(WHOLE, REUSE);
    }

    private static List<String> piecesOf(String text) {
        return PIECE.matcher(text).results().map(match -> match.group()).toList();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("soundTexts")
    void theTextThatIsMutatedIsSound(String text) {
        assertThat(Texts.faults(text)).isEmpty();
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("soundTexts")
    void everyTruncationIsExplained(String text) {
        // One cut in a word or a gap stands for the others there.
        IntStream.range(0, text.length())
                .filter(end -> end < 2 || !text.substring(end - 2, end + 1).matches("[a-z_]+|\\s+"))
                .forEach(end -> assertExplained(text.substring(0, end)));
    }

    @Property(seed = "3", tries = 1000)
    void everyMutationIsExplained(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> sound = piecesOf(random.nextInt(1000) < 500 ? WHOLE : REUSE);
        List<String> pieces = new ArrayList<>(sound);
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            int at = random.nextInt(pieces.size());
            List<String> pool = random.nextInt(4) == 0 ? ODDITIES : sound;
            String other = pool.get(random.nextInt(pool.size()));
            switch (random.nextInt(3)) {
                case 0 -> pieces.remove(at);
                case 1 -> pieces.add(at, other);
                default -> pieces.set(at, other);
            }
        }
        assertExplained(String.join("", pieces));
    }

    /** These mostly keep the syntax, and so reach the scopes, the types and the expansion of templates. */
    @Property(seed = "5", tries = 500)
    void everyWrongNameOrLostLineIsCompiledOrExplained(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> keywords = NamesTest.keywords().toList();
        List<MatchResult> names = PIECE.matcher(REUSE)
                .results()
                .filter(piece -> piece.group().matches("[\\w\"].*") && !keywords.contains(piece.group()))
                .toList();
        MatchResult old = names.get(random.nextInt(names.size()));
        String other = random.nextInt(3) == 0
                ? ODD_VALUES.get(random.nextInt(ODD_VALUES.size()))
                : names.get(random.nextInt(names.size())).group();
        List<String> lines = new ArrayList<>((REUSE.substring(0, old.start()) + other + REUSE.substring(old.end()))
                .lines()
                .toList());
        if (random.nextInt(4) == 0) {
            lines = new ArrayList<>(REUSE.lines().toList());
            int at = random.nextInt(lines.size());
            lines.add(random.nextInt(lines.size()), random.nextBoolean() ? lines.remove(at) : lines.get(at));
        }
        assertExplained(String.join("\n", lines));
    }

    /** These mutations keep the syntax, and so reach the type checker and the generator. */
    @Property(seed = "4", tries = 1000)
    void everyRandomValueIsCompiledOrExplained(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> places = List.of(
                "45 mm",
                "1.5 kg",
                "(0.002, 0.018, 0.018) kg*m^2",
                "(0, 0, 1)",
                "(0, data.pull, 0)",
                "2 %",
                "5 cm",
                "position(forearm.wrist, ground).y",
                "rotation(forearm.grip)",
                "elbow.angle",
                "forearm.skin",
                "ground.origin",
                "max(1, t / 1 s)",
                "\"a.csv\"",
                "6 Hz",
                "100 ms",
                "25 deg",
                "sqrt(lever^2)");
        String place = places.get(random.nextInt(places.size()));
        assertExplained(WHOLE.replaceFirst(Pattern.quote(place), randomValue(random, random.nextInt(4))));
    }

    private static String randomValue(Random random, int depth) {
        String[] leaves =
                ("0;1;2;1e308;t;pi;lever;1 mm;3 deg;2 N;height;sag;level;elbow;elbow.angle;forearm;forearm.grip;"
                                + "forearm.wrist;ground.desk;biceps;biceps.length;data;data.pull;(0, 0, 0);(1, 2, 3) m;position(forearm)")
                        .split(";");
        if (depth == 0) {
            return leaves[random.nextInt(leaves.length)];
        }
        String a = randomValue(random, random.nextInt(depth));
        String b = randomValue(random, random.nextInt(depth));
        String function = BuiltinFunction.values()[random.nextInt(BuiltinFunction.values().length)].spelling();
        return switch (random.nextInt(8)) {
            case 0, 1 -> a + " " + "+-*/^".charAt(random.nextInt(5)) + " " + b;
            case 2 -> function + "(" + a + ")";
            case 3 -> function + "(" + a + ", " + b + ")";
            case 4 -> "(" + a + ", " + b + ", 0)";
            case 5 ->
                "(" + a + ")."
                        + List.of("x", "angle", "length", "wrist", "pull").get(random.nextInt(5));
            case 6 -> "(" + a + ") mm";
            default -> "-" + a;
        };
    }

    static Stream<String> hugeParts() {
        int many = 5000;
        return Stream.of(
                "measure m = " + "(".repeat(many) + "1" + ")".repeat(many),
                "measure m = " + "sin(".repeat(many) + "1" + ")".repeat(many),
                "measure m = " + "-".repeat(many) + "1",
                "measure m = t" + " + t".repeat(many),
                "measure m = 2" + "^2".repeat(many),
                "measure m = forearm" + ".x".repeat(many),
                "measure m = " + "(".repeat(30) + "t" + (" + t".repeat(200) + ")").repeat(30),
                "measure m = max(t" + ", t".repeat(many) + ")",
                chain(1000, i -> "parameter p" + i + " = p" + (i + 1)) + "parameter p1000 = 1",
                "measure m0 = t " + chain(60, i -> "measure m" + (i + 1) + " = m" + i + " + m" + i),
                "measure m0 = t " + chain(1000, i -> "measure m" + (i + 1) + " = -m" + i));
    }

    private static String chain(int length, IntFunction<String> line) {
        return IntStream.range(0, length).mapToObj(line).collect(Collectors.joining("\n", "", "\n"));
    }

    @ParameterizedTest(name = "{index}")
    @MethodSource("hugeParts")
    void hugeValuesAreRefused(String part) {
        assertThat(Texts.faults(Texts.edited("PART", part)))
                .isNotEmpty()
                .allSatisfy(fault -> assertThat(fault.message()).containsPattern("too (long|large)"));
    }

    @Test
    void valuesJustInsideTheLimitsCompile() {
        String nested = "abs(".repeat(40) + "-".repeat(200) + "t" + ")".repeat(40);
        String chained = chain(190, i -> "parameter p" + i + " = 1 + p" + (i + 1)) + "parameter p190 = 0";
        assertThat(Texts.modelWith("measure a = p0  measure b = " + nested + chained)
                        .measures()
                        .get(0)
                        .formula())
                .isEqualTo(new Formula.Constant(190));
    }
}
