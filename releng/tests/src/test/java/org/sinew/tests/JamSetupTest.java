package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** OpenSim-JAM's setups for a synthetic block of 2 kg on a floor, which a muscle pulls along against a spring. */
class JamSetupTest {
    /** The weight over the area of 0.04 m × 0.04 m, times the compliance of the two layers. */
    private static final double DEPTH = 20 / 0.0016 * (0.005 / 1e6 + 0.002 / 2e6);

    @TempDir
    Path folder;

    @BeforeEach
    void writeInputs() throws IOException {
        Samples.copyTo(folder);
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(folder.resolve(name), text);
    }

    private Invocation run(String setup) {
        return sinew("run", folder.resolve(setup), "--out", folder.resolve("out"));
    }

    private double last(String file, String column) {
        double[] values = StudyTable.read(folder.resolve("out").resolve(file)).column(column);
        return values[values.length - 1];
    }

    /** The muscle costs 10⁶ × 4900 × 10⁻⁴ m³ (F / 70 N)² = 100 F², and the reserve 1000 F², so they share as 10 to 1. */
    @Test
    void comakSharesTheLoadByItsOwnCost() {
        Invocation done = run("comak.xml").endsWith(0);
        assertThat(done.out() + done.err()).contains("solved by force-dependent kinematics", "1 secondary coordinate");
        assertThat(last("pull_force.sto", "/forceset/puller")).isCloseTo(31 * 10 / 11.0, within(1e-3));
        assertThat(last("pull_activation.sto", "/forceset/spare")).isCloseTo(31 / 11.0 / 2, within(1e-3));
        assertThat(last("pull_force.sto", "/forceset/prop")).isZero();
        assertThat(last("pull_values.sto", "sink")).isCloseTo(-DEPTH, within(2e-8));
        assertThat(last("pull_kinematics.sto", "/jointset/play/slide/speed")).isCloseTo(0.02, within(1e-9));
    }

    /** The block is a left one, so its lateral half is where z is negative. */
    @Test
    void forsimFollowsItsInputs() {
        run("forsim.xml").endsWith(0);
        assertThat(last("rest_states.sto", "/jointset/play/slide/value")).isCloseTo(0.1, within(2e-6));
        assertThat(last("rest_Forces_forces.sto", "puller")).isCloseTo(100, within(1e-6));
        assertThat(last("rest_Forces_forces.sto", "seat.casting.total.contact_area"))
                .isCloseTo(0.0016, within(1e-9));
        assertThat(last("forsim/results.csv", "seat.lateral.cop.z")).isCloseTo(-0.02 / 3, within(1e-8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            comak.xml  | comak.xml  | play/slide<          | play/slid<           | did you mean `slide`
            comak.xml  | comak.xml  | play/tilt            | play/sink            | `sink` is already listed
            comak.xml  | comak.xml  | weight>0<            | weight>500<          | contact energy
            comak.xml  | comak.xml  | forceset/puller      | forceset/pusher      | no muscle `pusher`
            comak.xml  | comak.xml  | Constant             | SimmSpline           | change with time
            forsim.xml | inputs.sto | puller_force         | puller_torque        | end each heading in
            forsim.xml | forsim.xml | inputs.sto           | ''                   | give `start_time`
            forsim.xml | forsim.xml | actuator_input_file  | prescribed_coordinates_file | no coordinate `puller_force`
            forsim.xml | block.osim | thickness>false      | thickness>true       | vary in thickness
            forsim.xml | block.osim | square.obj           | lost.obj             | lost.obj
            forsim.xml | block.osim | >linear<             | >cubic<              | `linear` or `nonlinear`
            forsim.xml | block.osim | ratio>0.0<           | ratio>0.5<           | below 0.5
            forsim.xml | block.osim | proximity>0<         | proximity>0.001<     | shallow overlaps
            """)
    void aFaultIsExplained(String setup, String file, String old, String replacement, String phrase)
            throws IOException {
        write(file, Files.readString(folder.resolve(file)).replace(old, replacement));
        assertThat(run(setup).endsWith(1).err()).contains(phrase);
    }
}
