package org.sinew.opensim.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.InputFile;
import org.sinew.opensim.model.OsimModel;

class ModelImportTest {
    /** Synthetic. */
    private static final String ARM = """
        <?xml version="1.0" encoding="UTF-8" ?>
        <OpenSimDocument Version="30000"><Model name="arm">
        <credits>Müller & Søn</credits><!-- a -- b -->
        <BodySet><objects><Body name="ground"/>
        <Body name="arm"><mass>1.5</mass>
        <Joint><PinJoint name="arm"><parent_body>ground</parent_body>
        <location_in_parent>0 0.25 0</location_in_parent></PinJoint></Joint></Body>
        </objects></BodySet>
        <ForceSet><objects></objects></ForceSet>
        </Model></OpenSimDocument>
        """;

    private static final String PATH = """
        <GeometryPath><PathPointSet><objects>
        <PathPoint><body>ground</body></PathPoint><PathPoint><body>arm</body></PathPoint>
        </objects></PathPointSet></GeometryPath>""";

    @TempDir
    Path folder;

    private ModelImport imported(String xml, Charset charset) throws IOException {
        return ModelImport.of(
                OsimModel.read(InputFile.of(Files.writeString(folder.resolve("arm.osim"), xml, charset))),
                folder,
                List.of());
    }

    private ModelImport imported(String xml) throws IOException {
        return imported(xml, StandardCharsets.UTF_8);
    }

    private ModelImport withForces(String forces) throws IOException {
        return imported(ARM.replace("<objects></objects>", "<objects>" + forces + "</objects>"));
    }

    @Test
    void theTextHasCreditsUnitsAndDistinctNames() throws IOException {
        assertThat(imported(ARM).script().text()).isEqualTo("""
        // Imported from arm.osim, the OpenSim model arm.
        //
        // Credits: Müller & Søn

        model arm {
          gravity = (0, -9.80665, 0) m/s^2

          ground {
            frame arm { position = (0, 250, 0) mm }
          }

          body arm {
            mass = 1.5 kg
          }

          joint arm_joint: revolute from ground.arm to arm {
            coordinate arm_coord_0 = 0 deg
          }
        }
        """);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "UTF-16LE", "windows-1252"})
    void theEncodingAndTheLineEndsDoNotMatter(String charset) throws IOException {
        assertThat(imported("\n" + ARM.replace("\n", "\r\n").replace("1.5", "1,5"), Charset.forName(charset))
                        .script()
                        .text())
                .isEqualTo(imported(ARM).script().text());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        1.5 | heavy | 5 | `mass` of the Body `arm` has `heavy`, which is not a number
        <mass>1.5</mass> | '' | 5 | has no `mass`
        0 0.25 0 | 0 0.25 | 7 | has 2 numbers
        >ground< | >gruond< | 6 | did you mean `ground`
        </mass> | </mas> | 5 | not well-formed XML
        </Model></OpenSimDocument> | '' | 10 | ends inside the Model `arm`
        PinJoint | ConstantCurvatureJoint | 6 | which Sinew lacks
        Model | ScaleTool | 2 | not an OpenSim model
        <ForceSet> | <ForceSet file="arm.osim"> | 9 | includes itself
        """)
    void aFaultIsReportedAtItsLine(String old, String replacement, int line, String message) {
        Diagnostic fault = catchThrowableOfType(
                        DiagnosticException.class, () -> imported(ARM.replace(old, replacement)))
                .diagnostic();
        assertThat(fault.message()).contains(message);
        assertThat(fault.at().line()).isEqualTo(line);
    }

    @Test
    void anExternalEntityIsNotRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "7.25");
        String xml = ARM.replace(
                        "<OpenSimDocument V",
                        "<!DOCTYPE a [<!ENTITY m SYSTEM \"" + other.toUri() + "\">]><OpenSimDocument V")
                .replace("1.5", "&m;");
        assertThat(catchThrowableOfType(DiagnosticException.class, () -> imported(xml)))
                .hasMessageContaining("document type");
    }

    @Test
    void defaultsAndIncludedFilesAreFollowed() throws IOException {
        Files.writeString(folder.resolve("forces.xml"), """
        <ForceSet><defaults><CoordinateActuator><optimal_force>30</optimal_force></CoordinateActuator></defaults>
        <objects><CoordinateActuator name="motor"><coordinate>arm_coord_0</coordinate></CoordinateActuator></objects>
        </ForceSet>""");
        assertThat(imported(ARM.replace("<ForceSet>", "<ForceSet file=\"C:\\old\\forces.xml\">"))
                        .script()
                        .text())
                .contains("reserve motor on arm_joint.arm_coord_0 { strength = 30 N*m }");
    }

    @Test
    @Tag("pitfall-Import-1")
    void whatWouldChangeResultsIsAnErrorAndTheRestAWarning() throws IOException {
        ModelImport result = withForces("""
        <HuntCrossleyForce name="heel"><HuntCrossleyForce::ContactParametersSet/></HuntCrossleyForce>
        <HuntCrossleyForce name="toe"><isDisabled>true</isDisabled></HuntCrossleyForce>
        <ExpressionBasedCoordinateForce name="drag"><coordinate>arm_coord_0</coordinate><expression>-qdot</expression>
        </ExpressionBasedCoordinateForce>
        <Schutte1993Muscle name="biceps">""" + PATH + "</Schutte1993Muscle>");
        assertThat(result.missing()).extracting(fault -> fault.at().line()).containsExactly(9, 11, 13);
        assertThat(result.script().text())
                .contains("unsupported heel", "unsupported drag", "unsupported Schutte", "muscle biceps: millard");
        assertThat(result.omissions())
                .extracting(Diagnostic::message)
                .containsExactly("left out parts that are switched off: `toe`");
    }

    @Test
    void musclesWithTheSameCurvesShareATissue() throws IOException {
        String text = withForces(Stream.of("a", "b", "c")
                        .map(name -> "<Thelen2003Muscle name='" + name + "'><Af>" + (name.equals("b") ? 0.2 : 0.3)
                                + "</Af>" + PATH + "</Thelen2003Muscle>")
                        .collect(Collectors.joining()))
                .script()
                .text();
        assertThat(text.lines().map(String::strip).filter(line -> line.startsWith("tissue")))
                .containsExactly(
                        "tissue usual: thelen { min_activity = 0.01  curvature = 0.3 }",
                        "tissue b_like: thelen { min_activity = 0.01  curvature = 0.2 }",
                        "tissue = usual",
                        "tissue = b_like",
                        "tissue = usual");
    }
}
