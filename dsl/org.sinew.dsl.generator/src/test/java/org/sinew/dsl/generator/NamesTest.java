package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.IGrammarAccess;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.Vector3;
import org.sinew.dsl.SinewStandaloneSetup;

class NamesTest {
    /** Each {@code <part>} is declared once and used wherever its kind can be. */
    private static final String EVERY_POSITION = """
            model @ {
              parameter <parameter> = 2 mm
              ground { surface @ = "a.stl" in mm }
              body <body> { mass = 1 kg  marker @ = (<parameter>, -<parameter>, 2 * <parameter>) }
              body second { mass = 1 kg  frame @ { position = (0, 0, 1) * <parameter> } }
              body third { mass = 1 kg  surface @ = "b.stl" in mm { offset = <parameter> } }
              body fourth { point @ = (1, 0, 0) m  mass = 1 kg }
              joint <joint>: revolute from ground to <body>
              joint j2: free from <body> to second.@ { tx = <parameter>  ty = <parameter> }
              joint j3: weld from second.@ to third
              joint j4: weld from third to fourth
              muscle <muscle> { path = <body> -> <body>.@ -> fourth.@  strength = 1 N }
              ligament <ligament> { slack_length = <parameter>  path = ground -> <body>  stiffness = 1 N }
              contact <contact>: elastic_foundation between third.@ and ground.@ { pressure_modulus = 1 GN/m^3 }
              measure <measure> = <muscle>.length
              fdk <fdk> = <measure>
              constraint <constraint>: <fdk> = <parameter>
              spring <spring> on <measure> { rest = <parameter>  stiffness = 1 N/m }
              damper <damper> on <joint>.angle { damping = 0 }
              reserve <reserve> on <fdk> { strength = 1 N }
              table <table> = "a.csv" { column @ in N  column other }
              force <force> on <body> = (<table>.@, 0, 0)
              torque <torque> on <body> = (0, 0, 0)
            }
            study <study>: inverse_dynamics of @ {
              set <parameter> = 3 mm
              drive <measure> = <parameter>
              track "a.trc" { weight @ = 2 }
            }
            """;

    private static final Pattern SLOT = Pattern.compile("<(\\w+)>");

    static Stream<String> keywords() {
        return GrammarUtil.getAllKeywords(SinewStandaloneSetup.injector()
                        .getInstance(IGrammarAccess.class)
                        .getGrammar())
                .stream()
                .filter(keyword -> Character.isLetter(keyword.charAt(0)))
                .sorted();
    }

    static Stream<String> awkwardNames() {
        return Stream.concat(
                keywords().filter(keyword -> !keyword.equals("ground")),
                Stream.of(
                        "m",
                        "rad",
                        "min",
                        "sin",
                        "x",
                        "length",
                        "angle",
                        "Größe",
                        "\"L ASIS\"",
                        "\"*60\"",
                        "\"a/b\"",
                        "\"a.b\""));
    }

    /** The parts get the words from this one on, so over all the words each has been the name of each part. */
    @ParameterizedTest
    @MethodSource("awkwardNames")
    void anyWordServesInEveryPosition(String written) {
        List<String> words = awkwardNames().toList();
        List<String> slots = SLOT.matcher(EVERY_POSITION)
                .results()
                .map(match -> match.group(1))
                .distinct()
                .toList();
        String text = SLOT.matcher(EVERY_POSITION.replace("@", written)).replaceAll(match -> {
            String word = words.get((words.indexOf(written) + slots.indexOf(match.group(1))) % words.size());
            // A study's name is also its folder's.
            return match.group(1).equals("study") && word.matches(".*[*/].*") ? "my_study" : word;
        });
        Study study = Texts.study(text);
        Model model = study.model();
        String name = written.replace("\"", "");
        assertThat(model.name()).isEqualTo(name);
        assertThat(study.tracks().get(0).weights().get(0).name()).isEqualTo(name);
        assertThat(model.markers().get(0).point().position()).isEqualTo(new Vector3(0.003, -0.003, 0.006));
    }

    @Test
    void lineBreaksMeanNothing() {
        String text = Texts.edited(
                "PART", "ligament band { path = ground -> forearm  reference_strain = 0.02  stiffness = 1 N }");
        for (String space : List.of(" ", "\n", " /* a */ ")) {
            assertThat(Texts.study(text.replaceAll("\\s+", space)))
                    .usingRecursiveComparison()
                    .ignoringFieldsOfTypes(Source.class)
                    .withEqualsForType(Path::equals, Path.class)
                    .isEqualTo(Texts.study(text));
        }
    }
}
