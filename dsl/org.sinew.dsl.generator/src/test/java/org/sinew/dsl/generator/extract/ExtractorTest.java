package org.sinew.dsl.generator.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.diagnostic.Diagnostics;

class ExtractorTest {
    private static final String LEG = """
            // A synthetic leg.
            import ligaments

            template Pad(on: Body) { attach a to on { surface s = "meshes/pad.stl" in mm } }

            model Leg {
              /** Of the whole joint. */
              parameter k = 300 N

              body thigh { mass = 7 kg  frame knee { position = (0, -0.4, 0) m }  for i in 1 to 2 { point p[i] = (i, 0, 0) cm } }
              body shank { mass = 3 kg  point tubercle = (30, -50, 0) mm }
              joint hip: revolute from ground to thigh

              // The knee

              // It only bends.
              joint knee: revolute from thigh.knee to shank { angle = -5 deg } // slightly

              muscle glute { path = ground -> thigh.p[1]  strength = 900 N }

              muscle vastus {
                path = thigh.p[2] -> shank.tubercle // no patella
                strength = 900 N
              }

              instance band = LigamentBundle(origin = thigh.knee, insertion = shank.tubercle, stiffness = k)
              instance pad = Pad(on = shank)
              for i in 1 to 2 { measure gap[i] = distance(thigh.p[i], ground) }
              spring stop on knee.angle { stiffness = 1 N*m/rad  rest = hip_rest }
              parameter hip_rest = k / 300 N * 1 deg
            }
            """;

    @TempDir
    Path folder;

    private Extractor.Extraction extract(String text, boolean crossing, Map<String, String> values, String... parts)
            throws IOException {
        Path source = Files.writeString(folder.resolve("leg.sinew"), text);
        Diagnostics diagnostics = new Diagnostics();
        return new Extractor()
                .extract(
                        new Request(
                                source,
                                null,
                                List.of(parts),
                                crossing,
                                values,
                                "Knee",
                                folder.resolve("parts/knee.sinew")),
                        diagnostics)
                .orElseThrow(() -> new AssertionError(diagnostics.list()));
    }

    private String template() throws IOException {
        return Files.readString(folder.resolve("parts/knee.sinew"));
    }

    @Test
    void aJointBringsAllThatCrossesItWithItsComments() throws IOException {
        Extractor.Extraction made = extract(LEG, true, Map.of("power", "vastus.strength"), "knee");
        assertThat(template()).isEqualTo("""
                import ligaments

                /** Parts of the model `Leg`. */
                template Knee(
                  thigh_knee: Frame,
                  shank: Frame,
                  thigh_p_2: Point,
                  shank_tubercle: Point,
                  /** Of the whole joint. */
                  k: Force = 300 N,
                  hip_rest: Angle,
                  power: Force = 900 N
                ) {
                  // It only bends.
                  joint knee: revolute from thigh_knee to shank { angle = -5 deg } // slightly

                  muscle vastus {
                    path = thigh_p_2 -> shank_tubercle // no patella
                    strength = power
                  }

                  instance band = LigamentBundle(origin = thigh_knee, insertion = shank_tubercle, stiffness = k)
                  spring stop on knee.angle { stiffness = 1 N*m/rad  rest = hip_rest }
                }
                """);
        assertThat(made.source())
                .startsWith("// A synthetic leg.\nimport \"parts/knee.sinew\"\nimport ligaments\n")
                .endsWith("""
                  // The knee

                  include Knee(
                    thigh_knee = thigh.knee,
                    shank = shank,
                    thigh_p_2 = thigh.p[2],
                    shank_tubercle = shank.tubercle,
                    k = k,
                    hip_rest = hip_rest
                  )

                  muscle glute { path = ground -> thigh.p[1]  strength = 900 N }

                  instance pad = Pad(on = shank)
                  for i in 1 to 2 { measure gap[i] = distance(thigh.p[i], ground) }
                  parameter hip_rest = k / 300 N * 1 deg
                }
                """);
    }

    @Test
    void aCoordinateFromOutsideIsATypedParameter() throws IOException {
        extract(LEG, false, Map.of(), "stop");
        assertThat(template()).contains("knee_angle: Coordinate,");
    }

    @Test
    void aTemplateOfTheSourceIsCopiedAndItsFilesAreStillFound() throws IOException {
        extract(LEG, false, Map.of(), "pad");
        assertThat(template()).contains("shank: Body", "template Pad(", "\"../meshes/pad.stl\"");
    }

    @Test
    void oneParameterStandsForEqualValues() throws IOException {
        assertThat(extract(LEG.replace("\n", "\r\n"), false, Map.of("power", "*.strength"), "glute", "vast*")
                        .source())
                .doesNotContainPattern("[^\r]\n");
        assertThat(template()).containsOnlyOnce("900 N").contains("path = ground -> thigh_p_1  strength = power");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            vastis | x | vastus.strength | did you mean `vastus`
            k      | x | vastus.strength | is a parameter
            gap    | x | vastus.strength | extract `thigh` too
            vastus | x | vastus.strenght | did you mean `vastus.strength`
            vastus | t | vastus.strength | is taken
            *h*    | x | *.mass          | differ
            thigh  | x | thigh.p.position | each turn of its loop
            """)
    void aRequestThatCannotBeMetLeavesNoFile(String part, String name, String value, String phrase) {
        assertThatThrownBy(() -> extract(LEG, false, Map.of(name, value), part))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(phrase);
        assertThat(folder.resolve("parts/knee.sinew")).doesNotExist();
    }

    @Test
    void aCutThatWouldChangeTheModelIsRefused() {
        String text = "model M { if true { parameter a = 1  measure b = a }  measure c = a }";
        assertThatThrownBy(() -> extract(text, false, Map.of(), "b")).hasMessageContaining("nothing was changed");
        assertThat(folder.resolve("parts/knee.sinew")).doesNotExist();
    }

    @Test
    void anExistingFileIsKept() throws IOException {
        extract(LEG, false, Map.of(), "stop");
        String first = template();
        assertThatThrownBy(() -> extract(LEG, false, Map.of(), "glute")).hasMessageContaining("exists already");
        assertThat(template()).isEqualTo(first);
    }

    @Property(seed = "51", tries = 40)
    void anyChoiceOfPartsCanBeExtracted(@ForAll @IntRange(min = 1, max = 511) int choice) throws IOException {
        folder = Files.createTempDirectory(Path.of("target"), "extract");
        List<String> all = List.of("thigh", "shank", "hip", "knee", "glute", "vastus", "band", "pad", "stop");
        List<String> parts = IntStream.range(0, all.size())
                .filter(i -> (choice >> i & 1) == 1)
                .mapToObj(all::get)
                .toList();
        Extractor.Extraction made = extract(LEG, false, Map.of(), parts.toArray(String[]::new));
        assertThat(made.parts()).isEqualTo(parts);
        assertThat(made.source() + template())
                .containsOnlyOnce("// It only bends.")
                .containsOnlyOnce("// no patella")
                .containsOnlyOnce("// The knee")
                .doesNotContain("\n\n\n");
    }
}
