package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.analysis.PreparedStudy;
import org.sinew.cli.StudyLoader;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.Folders;
import org.sinew.io.table.TimeSeries;
import org.sinew.opensim.setup.Recording;
import org.sinew.opensim.setup.Setup;

/** Setups for a synthetic cart of 3 kg on an upright rail, which carries a level arm of 1 kg and a coupled flap. */
class SetupTest {
    private static final String MODEL = """
            <OpenSimDocument Version="40000"><Model name="cart"><gravity>0 -10 0</gravity>
            <BodySet><objects>
            <Body name="cart"><mass>3</mass><inertia>1 1 1 0 0 0</inertia></Body>
            <Body name="arm"><mass>1</mass><mass_center>0.5 0 0</mass_center><inertia>1 1 1 0 0 0</inertia></Body>
            <Body name="flap"><mass>1</mass><inertia>1 1 1 0 0 0</inertia></Body>
            </objects></BodySet>
            <JointSet><objects>
            <SliderJoint name="rail">%s<coordinates><Coordinate name="x"/></coordinates></SliderJoint>
            <PinJoint name="pin">%s<coordinates><Coordinate name="lift"/></coordinates></PinJoint>
            <PinJoint name="hinge">%s<coordinates><Coordinate name="tilt"/></coordinates></PinJoint>
            </objects></JointSet>
            <ConstraintSet><objects><CoordinateCouplerConstraint name="gear">
            <coupled_coordinates_function><LinearFunction><coefficients>2 0</coefficients></LinearFunction></coupled_coordinates_function>
            <independent_coordinate_names>lift</independent_coordinate_names><dependent_coordinate_name>tilt</dependent_coordinate_name>
            </CoordinateCouplerConstraint></objects></ConstraintSet>
            <ForceSet><objects><Thelen2003Muscle name="lifter"><GeometryPath><PathPointSet><objects>
            <PathPoint name="a"><socket_parent_frame>/bodyset/cart</socket_parent_frame><location>0 0.3 0</location></PathPoint>
            <PathPoint name="b"><socket_parent_frame>/bodyset/arm</socket_parent_frame><location>0.3 0 0</location></PathPoint>
            </objects></PathPointSet></GeometryPath><max_isometric_force>100</max_isometric_force>
            <optimal_fiber_length>0.1</optimal_fiber_length><tendon_slack_length>0.05</tendon_slack_length></Thelen2003Muscle></objects></ForceSet>
            </Model></OpenSimDocument>
            """.formatted(
                    between("/ground", "cart"), between("/bodyset/cart", "arm"), between("/bodyset/cart", "flap"));

    private static final String DYNAMICS = """
            <OpenSimDocument Version="40000"><InverseDynamicsTool name="trial">
            <results_directory>Results</results_directory>
            <model_file>cart.osim</model_file>
            <coordinates_file>data/still.mot</coordinates_file>
            <lowpass_cutoff_frequency_for_coordinates>6</lowpass_cutoff_frequency_for_coordinates>
            <forces_to_exclude>Muscles</forces_to_exclude>
            </InverseDynamicsTool></OpenSimDocument>
            """;

    private static final String ANALYSIS = """
            <OpenSimDocument Version="40000"><AnalyzeTool name="trial">
            <model_file>cart.osim</model_file><coordinates_file>data/still.mot</coordinates_file>
            <initial_time>0</initial_time><final_time>0.1</final_time><speeds_file/>
            <AnalysisSet><objects>%s</objects></AnalysisSet>
            </AnalyzeTool></OpenSimDocument>
            """;

    @TempDir
    Path folder;

    private Path home;
    private Path out;

    private static String between(String parent, String child) {
        return "<socket_parent_frame>" + parent + "</socket_parent_frame><socket_child_frame>/bodyset/" + child
                + "</socket_child_frame>";
    }

    @BeforeEach
    void writeTheLab() throws IOException {
        home = Files.createDirectories(folder.resolve("my lab/data")).resolveSibling("");
        out = folder.resolve("out");
        Files.writeString(home.resolve("cart.osim"), MODEL);
        writeMotion("inDegrees=yes\n");
    }

    private void writeMotion(String header) throws IOException {
        Files.writeString(
                home.resolve("data/still.mot"),
                header + "endheader\ntime\tx\tlift\ttilt\n"
                        + IntStream.range(0, 11)
                                .mapToObj(i -> i / 100.0 + "\t2\t60\t120\n")
                                .collect(Collectors.joining()));
    }

    private Invocation run(String setup) throws IOException {
        return sinew("run", Files.writeString(home.resolve("setup.xml"), setup), "--out", out);
    }

    @ParameterizedTest
    @ValueSource(strings = {"inDegrees=yes\n", ""})
    @Tag("pitfall-MOT-1")
    @Tag("pitfall-Filter-1")
    void onlyAnglesAreInDegreesAndAFilterKeepsTheTimes(String header) throws IOException {
        writeMotion(header);
        run(DYNAMICS).endsWith(0);
        StudyTable results = StudyTable.of(out, "setup");
        assertThat(Stream.of("rail.x", "pin.lift", "hinge.tilt")
                        .mapToDouble(name -> results.column(name)[5])
                        .toArray())
                .containsExactly(new double[] {2, Math.PI / 3, 2 * Math.PI / 3}, within(1e-9));
        TimeSeries forces = Storages.read(out.resolve("inverse_dynamics.sto"));
        assertThat(forces.headings()).containsExactly("x_force", "lift_moment", "tilt_moment");
        assertThat(forces.times())
                .containsExactly(Storages.read(home.resolve("data/still.mot")).times());
        assertThat(forces.column("lift_moment")[5]).isCloseTo(10 * 0.5 * 0.5, within(1e-6));
        assertThat(Folders.entriesOf(home)).hasSize(3);
    }

    @Test
    void aCoordinateThatOnlyFeedsAFunctionIsInRadiansEvenInAFileOfDegrees() throws IOException {
        String halved =
                "<SpatialTransform><TransformAxis name='rotation1'><coordinates>lift</coordinates><axis>0 0 1</axis>"
                        + "<SimmSpline name='function'><x>0 50 100</x><y>0 0.5 1</y></SimmSpline></TransformAxis></SpatialTransform></CustomJoint>";
        Files.writeString(
                home.resolve("cart.osim"),
                MODEL.replace("PinJoint name=\"pin\"", "CustomJoint name=\"pin\"")
                        .replaceFirst("</PinJoint>", halved));
        run(DYNAMICS).endsWith(0);
        assertThat(Storages.read(out.resolve("inverse_dynamics.sto")).column("lift_force")[5])
                .isCloseTo(0.01 * 10 * 0.5 * Math.cos(0.6), within(1e-6));
    }

    @Test
    void withoutAFolderItWritesWhereOpenSimWould() throws IOException {
        Diagnostics diagnostics = new Diagnostics();
        Setup setup = Setup.read(Files.writeString(home.resolve("setup.xml"), DYNAMICS), null, Map.of(), diagnostics);
        PreparedStudy study = new StudyLoader()
                .load(home.resolve("setup.xml"), Map.of(), List.of(), diagnostics)
                .studies()
                .get(0);
        Recording recording = setup.record("setup", study.columns(), List.of());
        study.run(recording);
        assertThat(recording.write()).containsExactly(home.resolve("Results/inverse_dynamics.sto"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".\\data\\still.mot",
                "C:\\Users\\Ann Lee\\study\\Data\\Still.MOT",
                "/home/nobody/my lab/data/still.mot"
            })
    void findsAFileThatIsPlainlyThere(String path) throws IOException {
        Path setup = Files.writeString(home.resolve("setup.xml"), DYNAMICS.replace("data/still.mot", path));
        assertThat(sinew("check", setup).endsWith(0).out()).contains("ok, 1 study");
    }

    @Test
    void anOutputOfTheSameNameDoesNotHideAnInput() throws IOException {
        Files.writeString(Files.createDirectories(out).resolve("still.mot"), "another subject's");
        run(DYNAMICS).endsWith(0);
    }

    @Test
    void aForceThatSinewLacksStopsOnlyTheAnalysesThatItWouldChange() throws IOException {
        Files.writeString(
                home.resolve("cart.osim"),
                MODEL.replace("</Thelen2003Muscle>", "</Thelen2003Muscle><HuntCrossleyForce name='sole'/>"));
        run(ANALYSIS.formatted("<MuscleAnalysis/>")).endsWith(0);
        assertThat(run(ANALYSIS.formatted("<StaticOptimization/>")).endsWith(1).err())
                .contains("`sole` is OpenSim's HuntCrossleyForce");
    }

    @Test
    void analysesAMuscle() throws IOException {
        run(ANALYSIS.formatted(
                        "<MuscleAnalysis name='M'><moment_arm_coordinate_list>lift</moment_arm_coordinate_list></MuscleAnalysis><Kinematics><on>false</on></Kinematics>"))
                .endsWith(0);
        // Two sides of 0.3 m with 30° between them.
        assertThat(Storages.read(out.resolve("trial_M_Length.sto")).column("lifter")[0])
                .isCloseTo(0.6 * Math.sin(Math.PI / 12), within(1e-12));
        assertThat(Storages.read(out.resolve("trial_M_MomentArm_lift.sto")).column("lifter")[0])
                .isCloseTo(0.3 * Math.cos(Math.PI / 12), within(1e-12));
    }

    @Test
    void optimisesWithIdealActuatorsInPlaceOfTheModels() throws IOException {
        run(ANALYSIS.formatted(
                        "<StaticOptimization name='S'><use_model_force_set>false</use_model_force_set></StaticOptimization>"))
                .endsWith(0);
        assertThat(Storages.read(out.resolve("trial_S_force.sto")).column("lift_actuator")[0])
                .isCloseTo(2.5, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "InverseDynamicsTool | CMCTool | 1 | does not run OpenSim's `CMCTool`",
                ">Muscles< | >< | 6 | keep muscles",
                "still.mot | stil.mot | 4 | did you mean `still.mot`",
                ">6< | >six< | 5 | not a number",
                ">6< | >600< | 4 | too high"
            })
    void aFaultPointsIntoTheSetup(String old, String changed, int line, String cause) throws IOException {
        assertThat(run(DYNAMICS.replace(old, changed)).endsWith(1).err()).contains("setup.xml:" + line + ":", cause);
        assertThat(out.resolve("inverse_dynamics.sto")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<InducedAccelerations/> | `InducedAccelerations` analysis",
                "<JointReaction/> | `<forces_file>`",
                "<MuscleAnalysis><muscle_list>liftr</muscle_list></MuscleAnalysis> | did you mean `lifter`",
                "'' | no analysis"
            })
    void refusesAnAnalysisThatItCannotMatch(String analysis, String cause) throws IOException {
        assertThat(run(ANALYSIS.formatted(analysis)).endsWith(1).err()).contains(cause);
    }
}
