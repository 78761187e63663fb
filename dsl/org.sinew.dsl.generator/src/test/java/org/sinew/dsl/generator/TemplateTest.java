package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.Body;
import org.sinew.config.Formula;
import org.sinew.config.Ligament;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.Placement;
import org.sinew.config.Quantity;
import org.sinew.config.Station;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;

class TemplateTest {
    private static final String CHAIN = """
            /** Links in a row. */
            template Chain(root: Frame, lengths: [Length], heavy: Boolean = false, side: Text = "left") {
              for i in 1 to count(lengths) {
                parameter half = lengths[i] / 2
                body link[i] {
                  mass = choose(heavy and side != "left", 2 kg, 1 kg) * i
                  center = (half, 0, 0)
                  frame end { position = (lengths[i], 0, 0) }
                  for k in ["a", "b"] { marker dot[k] = (half, 0, 0) }
                }
                if i == 1 {
                  joint hinge[i]: revolute from root to link[i]
                } else {
                  joint hinge[i]: revolute from link[i - 1].end to link[i]
                }
                drive hinge[i].angle = i * 1 deg
              }
            }
            """;

    private static Model modelWith(String templates, String parts) {
        return Texts.study(templates + Texts.edited("PART", parts)).model();
    }

    private static List<String> names(List<? extends org.sinew.config.Element> elements) {
        return elements.stream().map(org.sinew.config.Element::name).toList();
    }

    @Test
    void loopsListsAndConditionsExpandInTheOrderOfTheText() {
        org.sinew.config.Study study = Texts.study(CHAIN + Texts.edited("PART", """
                measure reach = position(tail.link[2].end).x + tail.lengths[1]
                instance tail = Chain(root = forearm.grip, lengths = [10, 30] mm, heavy = lever > 1 mm, side = "right")
                """));
        Model model = study.model();
        assertThat(names(model.bodies())).containsExactly("forearm", "tail.link[1]", "tail.link[2]");
        assertThat(model.bodies().subList(1, 3)).extracting(Body::mass).containsExactly(2.0, 4.0);
        assertThat(model.bodies().get(2).center().x()).isEqualTo(0.015);
        assertThat(model.joints().get(1).parent().body()).isEqualTo("forearm");
        assertThat(model.joints().get(2).parent())
                .isEqualTo(new Placement("tail.link[1]", new Vector3(0.01, 0, 0), Vector3.ZERO));
        assertThat(names(model.markers())).contains("wrist", "tail.link[2].dot[b]");
        assertThat(names(study.drives())).containsExactly("tail.hinge[1].angle", "tail.hinge[2].angle", "elbow.angle");
    }

    @Test
    void aTemplateMayMakeItselfUntilAConditionEndsIt() {
        Model model = modelWith("""
                template Halves(on: Coordinate, depth: Integer, stiffness: Quantity in N*m/rad = 8 N*m/rad) {
                  spring coil on on { stiffness = stiffness  rest = 0 }
                  if depth > 1 { instance rest = Halves(on = on, depth = depth - 1, stiffness = stiffness / 2) }
                }
                """, "instance h = Halves(on = elbow.angle, depth = 3)");
        assertThat(names(model.springs())).containsExactly("h.coil", "h.rest.coil", "h.rest.rest.coil");
        assertThat(model.springs().get(2).stiffness()).isEqualTo(2);
    }

    @Test
    void aBoundMayBeDeclaredAfterItsLoopAndInsideTheSameCondition() {
        Model model = modelWith("", """
                if lever > 0 { for i in 1 to n { for j in 1 to i { measure m[i][j] = i * 10 + j } }  parameter n = 2 } else { parameter n = 5 }
                """);
        assertThat(names(model.measures())).containsExactly("m[1][1]", "m[2][1]", "m[2][2]");
        assertThat(model.measures().get(1).formula()).isEqualTo(new Formula.Constant(21));
    }

    @Test
    void attachmentsCanBeAddedToABodyFromOutsideAndNamedForAFile() {
        Model model = modelWith("""
                template Cluster(on: Body, names: [Text]) {
                  attach plate to on { for i in 1 to count(names) { marker dot[i] = (i, 0, 0) cm named names[i] } }
                }
                """, "instance c = Cluster(on = forearm, names = [\"L ASIS\", \"*60\"])");
        assertThat(model.markers())
                .extracting(Marker::name, Marker::point)
                .endsWith(org.assertj.core.groups.Tuple.tuple("*60", new Station("forearm", new Vector3(0.02, 0, 0))));
    }

    @Test
    void theLibraryIsImportedByName() {
        Model model = modelWith("import ligaments\n", """
                instance band = LigamentBundle(origin = ground.origin, insertion = forearm, insertion_end = forearm.grip, stiffness = 90 N)
                """);
        assertThat(model.ligaments()).extracting(Ligament::stiffness).containsExactly(30.0, 30.0, 30.0);
        assertThat(model.ligaments())
                .extracting(fibre -> fibre.path().get(1).position().x())
                .containsExactly(0.0, 0.15, 0.3);
    }

    @Test
    void anIncludedPartKeepsItsNameAndCanBeReplacedLikeAnyOther() {
        String text = """
                template Inner(n: Number) { measure a = n }
                template Outer(n: Number) { parameter lever = 2 * n  include Inner(n = lever)  measure b = a + 1  ground { point p = (0, 0, 1) m } }
                """
                + Texts.edited(
                        "PART", "include Outer(n = 3)  measure c = b * lever + distance(ground.p, ground.origin) * 0");
        assertThat(names(Texts.study(text).model().measures())).containsExactly("a", "b", "c");
        assertThat(Texts.study(text).model().measures().get(1).formula()).isEqualTo(new Formula.Constant(7));
        Model changed = Texts.study(
                        text.replace("of Arm", "of M") + "model M extends Arm { replace measure a = 10  remove c }")
                .model();
        assertThat(changed.measures())
                .extracting(Quantity::formula)
                .containsExactly(new Formula.Constant(11), new Formula.Constant(10));
    }

    @Test
    void anUnmetRequirementShowsTheValuesThatBrokeIt() {
        String text = """
                template T(p: Point, size: Length, side: Text) {
                  parameter same = p
                  measure x = position(same).x
                  require size < 1 m or contains(["left", "right"], side) or contains([2, 3] m, size) else "no"
                }
                model M { instance a = T(p = ground, size = 1.5 m, side = "up") }
                """;
        assertThat(Texts.faults(text))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message()).isEqualTo("no (`size` is 1.5 m, `side` is \"up\")"));
        assertThat(Texts.faults(text.replace("up", "left"))).isEmpty();
        assertThat(Texts.faults(text.replace("1.5 m", "300 cm"))).isEmpty();
    }

    private static String extended(String changes) {
        return CHAIN
                + Texts.edited("PART", "instance tail = Chain(root = forearm, lengths = [1, 2] m)")
                        .replace("of Arm", "of Changed")
                + "model Changed extends Arm {\n" + changes + "\n}";
    }

    @Test
    void aModelReplacesRemovesAndAddsToWhatItInherits() {
        Model model = Texts.study(extended("""
                gravity = (0, 0, -1) m/s^2
                replace parameter lever = 60 mm
                ground { point second = (1, 0, 0) m }
                remove biceps
                remove tail.link[2].dot
                remove tail.link[1].dot["a"]
                muscle other { path = ground.origin -> ground.second -> forearm.insertion  strength = 1 N }
                """)).model();
        assertThat(model.gravity().z()).isEqualTo(-1);
        assertThat(model.muscles()).extracting(Muscle::name).containsExactly("other");
        assertThat(model.muscles().get(0).path())
                .extracting(station -> station.position().x())
                .containsExactly(0.02, 1.0, 0.06);
        assertThat(names(model.markers())).containsExactly("wrist", "tail.link[1].dot[b]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            remove tail.link[1]                        | `link[1]`
            replace parameter lever = 1 kg             | this `lever` is a mass
            replace body forearm { mass = 1 kg }       | `insertion` is used here
            remove lever                               | `lever` is used here
            remove bicep                               | did you mean `biceps`
            remove elbow.angle                         | not a part
            replace measure bicep = 1                  | did you mean `biceps`
            parameter lever = 1 m                      | write `replace`
            ground { point origin = (0, 0, 0) m }      | `origin` is taken
            """)
    void aChangeThatBreaksTheInheritedModelIsNamed(String change, String phrase) {
        assertThat(Texts.faults(extended(change)))
                .singleElement()
                .satisfies(fault -> assertThat(fault.message() + fault.help()).contains(phrase));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            body b { mass = m }  joint j: weld from p to b           | m = -1 kg      | IMPOSSIBLE_MASS | m
            for i in 1 to 9 { body b[i] { mass = m }  joint j[i]: weld from p to b[i] } | m = -1 kg | IMPOSSIBLE_MASS | m
            require m > 1 kg else "too light"                        | m = 1 kg       | BAD_VALUE       | m > 1 kg
            measure x = 1 / n                                        | n = 0          | BAD_VALUE       | 1 / n
            measure x = [1, 2][n]                                    | n = 3          | BAD_VALUE       | [1, 2][n]
            for i in 1 to n { measure x[i] = i }                     | n = 1e9        | BAD_VALUE       | n
            for i in 1 to 2 { measure x[i] = 1 }  measure y = x[n]   | n = 3          | UNKNOWN_NAME    | x[n]
            measure x[1] = 1  measure x[n] = 2                       | n = 1          | DUPLICATE_NAME  | x
            measure x = distance(between(ground, p, 0.5), p)         | n = 1          | BAD_VALUE       | between(ground, p, 0.5)
            """)
    void aFaultThatDependsOnAnArgumentIsAtTheInstanceWithTheTemplateBeside(
            String body, String argument, Code code, String inTemplate) {
        String text = "template T(p: Frame, m: Mass = 2 kg, n: Integer = 2) { " + body + " }\n"
                + Texts.edited("PART", "instance made = T(p = forearm, " + argument + ")");
        assertThat(Texts.faults(text)).singleElement().satisfies(fault -> {
            assertThat(fault.code()).isEqualTo(code);
            assertThat(Texts.underlined(text, fault.at())).isEqualTo("made");
            assertThat(Texts.underlined(text, fault.at().inTemplate())).isEqualTo(inTemplate);
        });
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            template U(a: Length) { body b { mass = a } }                          | WRONG_DIMENSION     | a        | needs a mass
            template U(a: Lenght) { }                                              | UNKNOWN_NAME        | Lenght   | did you mean `Length`
            template U(a: Vector) { }                                              | UNKNOWN_NAME        | Vector   | did you mean `Length(3)`
            template U(a: Mass) { body b { mass = -1 kg }  body c { mass = a } }    | IMPOSSIBLE_MASS     | -1 kg    | negative
            template U(p: Point) { muscle m { path = p -> ground strength = 0 N } } | BAD_VALUE          | 0 N      | positive
            template U(a: Length = 1 kg) { }                                       | WRONG_DIMENSION     | 1 kg     | needs a length
            template U(a: Length in mm) { }                                        | WRONG_KIND          | Length in mm | takes no unit
            template U(a) { }                                                      | SYNTAX              | a        | needs a type
            template U(a: Point) { joint j: weld from ground to a }                | WRONG_KIND          | a        | needs a frame
            template U(a: Body) { measure x = position(a.tip).x }                  | UNKNOWN_NAME        | tip      | cannot look inside
            template U() { measure x = lever }                                     | UNKNOWN_NAME        | lever    | sees only its own
            template U(a: Signal) { body b { mass = a * 1 kg } }                   | NOT_CONSTANT        | a * 1 kg | changes with time
            template U(a: Number) { parameter a = 1 }                              | DUPLICATE_NAME      | a        | is taken
            template U() { instance again = U() }                                  | CIRCULAR_DEFINITION | again    | without end
            template U() { for i in 1 to 2 { measure x = i } }                     | DUPLICATE_NAME      | x        | `x[i]`
            template U() { measure x[1] = 1  measure y = x }                       | WRONG_KIND          | x        | add an index
            template U() { if 1 { } }                                              | WRONG_KIND          | 1        | needs a condition
            template U(a: Number) { if a = 1 { } }                                 | SYNTAX              | =        | `==`
            template U(a: Text) { if a == 1 { } }                                  | WRONG_KIND          | 1        | needs text
            template U(a: Coordinate) { if a > 0 { } }                             | NOT_CONSTANT        | a        | the pose
            template U() { for i in 3 { } }                                        | WRONG_KIND          | 3        | needs a list
            template U() { parameter a = [1 m, 1 kg] }                             | WRONG_DIMENSION     | 1 kg     | needs a length
            model M { instance c = Chain(root = ground) }                          | MISSING_PROPERTY    | c        | `lengths`
            model M { instance c = Chain(root = ground, lenghts = [1 m]) }         | UNKNOWN_NAME        | lenghts  | did you mean `lengths`
            model M { instance c = Chain(root = ground, lengths = 1 m) }           | WRONG_KIND          | 1 m      | needs a list
            model M { instance c = Chain(root = ground, lengths = [1]) }           | MISSING_UNIT        | 1        | a length
            model M { instance c = Chain(ground, [1 m]) }                          | SYNTAX              | ,        | by name
            model M { instance c = Chain(root = ground, lengths = []) mirror left }| UNKNOWN_CHOICE      | left     | not an axis
            model M { instance c = Chian()  measure x = c.y }                      | UNKNOWN_NAME        | Chian    | did you mean `Chain`
            model M { instance c = LigamentBundle() }                              | UNKNOWN_NAME        | LigamentBundle | `import ligaments`
            model M { for i in 1 to 1e9 { measure x[i] = i } }                     | BAD_VALUE           | 1e9      | 1000000000 times
            model M { for i in 1 to 2.5 { } }                                      | BAD_VALUE           | 2.5      | whole number
            model M { if n > 0 { parameter n = 1 } }                               | CIRCULAR_DEFINITION | n        | itself
            model M extends M { }                                                  | CIRCULAR_DEFINITION | M        | extends itself
            model M extends Arn { measure x = lever }                              | UNKNOWN_NAME        | Arn      | did you mean `Arm`
            template U() { include U() }                                           | CIRCULAR_DEFINITION | include U() | without end
            template U() { measure x = 1 }  model M { include U()  include U( ) }  | DUPLICATE_NAME      | include U( ) | brings `x`
            template U() { }  model M { if true { include U() } }                  | WRONG_KIND          | include U() | cannot stand in
            model M { include Nothing()  measure y = x }                           | UNKNOWN_NAME        | Nothing  | no template
            import ligament                                                        | UNKNOWN_NAME        | import ligament | did you mean `ligaments`
            import "gone.sinew"  model M extends Gone { }                          | MISSING_FILE        | import "gone.sinew" | gone.sinew
            """)
    void aSlipIsFoundWhereItIsWritten(String added, Code code, String underlined, String phrase) {
        String text = CHAIN + Texts.edited("PART", "") + added;
        assertThat(Texts.faults(text)).singleElement().satisfies(fault -> {
            assertThat(fault.code()).isEqualTo(code);
            assertThat(fault.at().line()).isEqualTo(text.lines().count());
            assertThat(Texts.underlined(text, fault.at())).isEqualTo(underlined);
            assertThat(fault.message() + fault.help()).contains(phrase);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "if n > 0 { instance a = T(n = n + 1) }",
                "if n < 40 { instance a = T(n = n + 1)  instance b = T(n = n + 1) }",
                "for i in 1 to 1000000000 { }",
                "for i in 1 to 9000 { for j in 1 to 9000 { for k in 1 to 9000 { } } }"
            })
    void whatWouldNeverEndIsStoppedAtItsOwnLine(String body) {
        assertThat(Texts.faults("template T(n: Integer) {\n" + body + "\n}\nmodel M { instance x = T(n = 1) }"))
                .singleElement()
                .satisfies(fault -> assertThat(fault.at().line()).isEqualTo(2));
    }

    @Test
    void blocksNestedWithoutEndAreRefused() {
        for (String text : List.of(
                "if true { ".repeat(5000),
                "if true { } else ".repeat(5000),
                "parameter p = " + "[".repeat(5000),
                "if true" + " and true".repeat(5000))) {
            assertThat(Texts.faults("model M { " + text))
                    .extracting(Diagnostic::code)
                    .containsExactly(Code.SYNTAX);
        }
    }

    @Test
    void aLongListIsNotADeepOne() {
        assertThat(modelWith("", "measure n = count([" + "-1, ".repeat(2000) + "1])")
                        .measures()
                        .get(0)
                        .formula())
                .isEqualTo(new Formula.Constant(2001));
    }
}
