package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.io.table.TimeSeries;

/** OpenSim's forward setups, and EMG in {@code sinew compare}. */
class ForwardSetupTest {
    private static final String SETUP = """
            <OpenSimDocument Version="40000"><ForwardTool name="run">
            <model_file>%s</model_file><initial_time>0</initial_time><final_time>0.5</final_time>
            <integrator_error_tolerance>1e-8</integrator_error_tolerance>%s
            </ForwardTool></OpenSimDocument>
            """;

    @TempDir
    Path folder;

    private Invocation run(String more) throws IOException {
        Path setup = Files.writeString(
                folder.resolve("setup.xml"), SETUP.formatted(Checkout.resource("opensim/excited.osim"), more));
        return Invocation.sinew("run", setup, "--out", folder);
    }

    @Test
    void everyStateOfEachKindOfMuscleIsOpenSims() throws IOException {
        run("<AnalysisSet><objects><Kinematics name=\"K\"/></objects></AnalysisSet>")
                .endsWith(0);
        TimeSeries theirs = Storages.read(Checkout.resource("opensim/excited.sto"));
        TimeSeries ours = Storages.read(folder.resolve("run_states.sto"));
        assertThat(ours.headings()).containsExactlyInAnyOrderElementsOf(theirs.headings());
        for (String heading : theirs.headings()) {
            double[] all = ours.column(heading);
            assertThat(IntStream.rangeClosed(1, 20)
                            .mapToDouble(check -> all[5 * check])
                            .toArray())
                    .as(heading)
                    .containsExactly(theirs.column(heading), within(2e-5));
        }
        assertThat(Storages.read(folder.resolve("run_K_q.sto")).column("flexion")[0])
                .isCloseTo(Math.toDegrees(0.1), within(1e-9));
    }

    @Test
    void aRunGoesOnFromItsOwnStates() throws IOException {
        run("").endsWith(0);
        Path first = Files.move(folder.resolve("run_states_degrees.mot"), folder.resolve("first.mot"));
        Path setup = folder.resolve("setup.xml");
        Files.writeString(
                setup,
                Files.readString(setup)
                        .replace("<initial_time>0<", "<states_file>first.mot</states_file><initial_time>0.25<"));
        Invocation.sinew("run", setup, "--out", folder).endsWith(0);
        Storages.assertAgree(folder.resolve("run_states_degrees.mot"), first, 1e-3);
    }

    /** As in OpenSim's own test, which reads the muscles in their deprecated form. */
    private TimeSeries runArm(UnaryOperator<String> edit, String accuracy) throws IOException {
        Path source = Checkout.shared("data/opensim/arm26_forward");
        String text = Files.readString(source.resolve("arm26.osim"))
                .replace("Thelen2003Muscle", "Thelen2003Muscle_Deprecated");
        Path model = Files.writeString(folder.resolve("old.osim"), edit.apply(text));
        Invocation.sinew(
                        "run",
                        source.resolve("arm26_Setup_Forward.xml"),
                        "--set",
                        "model_file=" + model,
                        "--set",
                        "integrator_error_tolerance=" + accuracy,
                        "--out",
                        folder)
                .endsWith(0);
        return Storages.read(folder.resolve("arm26_states.sto"));
    }

    /** The figures are those of OpenSim 4.6's ForwardTool on the same files, at the same accuracy. */
    @Test
    void withoutWrappingTheArmEndsAtOpenSimsAnglesAndSpeeds() throws IOException {
        TimeSeries ours = runArm(model -> model.replaceAll("(?s)<PathWrap[ >].*?</PathWrap>", ""), "1e-8");
        assertThat(ours.headings().stream()
                        .limit(4)
                        .mapToDouble(state -> ours.column(state)[200])
                        .toArray())
                .containsExactly(new double[] {-0.36969106, 0.08525496, 1.62634712, 0.12848555}, within(1e-5));
    }

    /** OpenSim's wrapped paths are not quite geodesics, which moves the shoulder's last speed by 0.01 rad/s. */
    @Test
    void theArmEndsWhereOpenSimStoredIt() throws IOException {
        TimeSeries stored = Storages.read(Checkout.shared("data/opensim/arm26_forward/std_arm26_states.sto"));
        TimeSeries ours = runArm(model -> model, "1e-5");
        List<String> states = ours.headings().stream()
                .filter(heading -> !heading.endsWith("/speed"))
                .toList();
        assertThat(states).hasSize(14);
        for (String heading : states) {
            String old = heading.replaceFirst("^/jointset/\\w+/(\\w+)/value$", "$1")
                    .replace("/forceset/", "")
                    .replace('/', '.');
            assertThat(ours.column(heading)[200]).as(old).isCloseTo(stored.column(old)[388], within(0.005));
        }
    }

    @Test
    void aControllerThatSinewLacksIsRefused() throws IOException {
        assertThat(run("<ControllerSet><objects><CorrectionController name=\"c\"/></objects></ControllerSet>")
                        .endsWith(1)
                        .err())
                .contains("`CorrectionController`");
    }

    @Test
    void theEnvelopeOfEmgIsTheAmplitudeOfItsNoise() throws IOException {
        DoubleUnaryOperator burst = t -> 1.2 + Math.sin(2 * Math.PI * t);
        Path emg = table(
                "emg.csv",
                "soleus (mV)",
                2000,
                t -> 5 + 0.3 * burst.applyAsDouble(t) * Math.sin(2 * Math.PI * 137 * t));
        Path force = table("force.csv", "soleus.force (N)", 100, t -> 900 * burst.applyAsDouble(t));
        Path out = folder.resolve("out.csv");
        Invocation.sinew("compare", force, emg, "--emg-b", "--column", "soleus.force=soleus (mV)", "--out", out)
                .endsWith(0);
        String[] figures = Files.readAllLines(out).get(1).split(",", -1);
        assertThat(Double.parseDouble(figures[1])).isLessThan(0.01);
        assertThat(Double.parseDouble(figures[5])).isGreaterThan(0.999);
        assertThat(Invocation.sinew("compare", force, emg, "--emg-a", "--emg-lowpass", "40")
                        .endsWith(1)
                        .err())
                .contains("too few rows");
        Invocation.sinew("compare", force, emg, "--emg-lowpass", "6").endsWith(2);
    }

    private Path table(String name, String heading, int rate, DoubleUnaryOperator signal) throws IOException {
        return Files.writeString(
                folder.resolve(name),
                IntStream.rangeClosed(0, 2 * rate)
                        .mapToObj(i -> (double) i / rate + "," + signal.applyAsDouble((double) i / rate))
                        .collect(Collectors.joining("\n", "time," + heading + "\n", "\n")));
    }
}
