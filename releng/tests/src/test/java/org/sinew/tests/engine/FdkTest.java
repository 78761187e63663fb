package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.analysis.PreparedStudy;
import org.sinew.io.results.FrameStatus;

class FdkTest {
    private static final String HANGER = """
            model M {
              gravity = (0, -10, 0) m/s^2
              ground { point hook = (0, 1, 0) m  surface floor = "floor.obj" in m }
              body bob { mass = 1 kg  inertia = (1, 1, 1) kg*m^2  surface sole = "sole.obj" in m }
              joint rail: prismatic from ground to bob { axis = (0, 1, 0)  travel = 0.1 m }
              fdk height = rail.travel
              %s
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.25 s  fdk_tolerance = 1e-7 N  %s }
            """;
    private static final String SEAT =
            "contact seat: elastic_foundation between bob.sole and ground.floor { pressure_modulus = 1 GN/m^3 }\n";
    private static final String PENDULUM = """
            model M {
              gravity = (0, -10, 0) m/s^2
              body rod { mass = 1 kg  center = (0, 1, 0) m  inertia = (1, 1, 1) kg*m^2 }
              joint pivot: revolute from ground to rod
              spring k on pivot.angle { stiffness = %s N*m/rad  rest = 0 }
              fdk lean = pivot.angle
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.5 s  fdk_tolerance = 1e-7 N }
            """;

    private final Workbench workbench =
            new Workbench().file("floor.obj", Synthetic.square(0.2, 3)).file("sole.obj", Synthetic.square(-0.02, 2));

    /** Eq. 15, inverted: the toe holds up to 30 N here. */
    @ParameterizedTest
    @ValueSource(strings = {"analytic", "reference"})
    void aSlackLigamentIsFoundAndPulledThroughItsToe(String solver) {
        workbench
                .solve(HANGER.formatted("""
                ligament band { path = ground.hook -> bob  stiffness = 1000 N  slack_length = 1.2 m }
                force pull on bob = (0, -80 * t / 1 s, 0) N
                """, "fdk_solver = " + solver))
                .has("band.force", t -> 10 + 80 * t, 1e-7)
                .has(
                        "height",
                        t -> 1
                                - 1.2
                                        * (1
                                                + (t < 0.25
                                                        ? Math.sqrt(0.12 * (10 + 80 * t) / 1000)
                                                        : (10 + 80 * t) / 1000 + 0.03)),
                        1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "4, 5", "16, 10", "4, 1000"})
    @Tag("pitfall-Contact-1")
    void aFlatPunchSinksByLoadOverModulusAndArea(int cells, double factor) {
        workbench
                .file("sole.obj", Synthetic.square(-0.02, cells))
                .solve(HANGER.formatted(SEAT + "force press on bob = (0, -" + factor + " * t / 1 s, 0) N", ""))
                .has("height", t -> -(10 + factor * t) / (1e9 * 4e-4), 1e-12)
                .has("seat.area", t -> 4e-4, 1e-15)
                .has("seat.pressure", t -> (10 + factor * t) / 4e-4, 1e-3);
    }

    @Test
    void aFallingPunchLandsOnAThinShell() {
        workbench
                .file("floor.obj", Synthetic.slab(0.2, 3e-4))
                .solve(HANGER.formatted(SEAT, ""))
                .has("height", t -> -10 / (1e9 * 4e-4), 1e-12);
    }

    @Test
    void aPunchThatIsPushedPastTheMiddleOfAShellIsWarnedOf() {
        Results results = workbench
                .file("floor.obj", Synthetic.slab(0.2, 3e-4))
                .run(HANGER.replace("fdk height = rail.travel", "")
                        .replace("fdk_tolerance = 1e-7 N", "")
                        .formatted(SEAT, "drive rail.travel = -0.24 mm/s * t"));
        assertThat(results.summary.failures()).singleElement().satisfies(fault -> {
            assertThat(fault.isError()).isFalse();
            assertThat(fault.message())
                    .startsWith("at 0.75 s `seat` has sunk past the middle")
                    .contains("2 frames");
        });
    }

    /** The force is the modulus times the volume of the cap, π δ² (R - δ/3). */
    @Test
    @Tag("pitfall-Contact-1")
    void aBallsDepthConvergesWithTheMesh() {
        double depth = 0.002;
        double load = 1e9 * Math.PI * depth * depth * (0.02 - depth / 3);
        double[] errors = IntStream.of(12, 30, 90)
                .mapToDouble(bands -> workbench
                        .file("sole.obj", Synthetic.ball(0.02, bands))
                        .solve(HANGER.formatted(SEAT + "force press on bob = (0, " + (10 - load) + ", 0) N", ""))
                        .column("height")[0])
                .map(height -> Math.abs(0.02 - height - depth) / depth)
                .toArray();
        assertThat(errors[2]).isLessThan(0.002).isLessThan(errors[0] / 10);
    }

    @Test
    void aLoadThatReversesLiftsOffAndLandsAgain() {
        workbench
                .solve(HANGER.formatted(SEAT + """
                spring soft on rail.travel { stiffness = 100 N/m  rest = 0 }
                force lift on bob = (0, 10 + 5 * cos(4 * pi * 1 Hz * t), 0) N
                """, ""))
                .has("height", t -> Math.cos(4 * Math.PI * t) > 0 ? 0.05 : -5 / (4e5 + 100), 1e-9);
    }

    /** k (r - rest) = m ω² r. Here the inertial force's own change, which the analytic stiffness leaves out, is most of it. */
    @Test
    void aBeadOnASpinningRodSettlesWhereTheSpringHoldsIt() {
        workbench
                .solve("""
                model M {
                  gravity = (0, 0, 0) m/s^2
                  body rod { mass = 0 }
                  body bead { mass = 1 kg  inertia = (1, 1, 1) kg*m^2 }
                  joint hub: revolute from ground to rod
                  joint slide: prismatic from rod to bead
                  spring k on slide.travel { stiffness = 100 N/m  rest = 0.1 m }
                  fdk radius = slide.travel
                }
                study s: inverse_dynamics of M { time = 0 s to 1 s step 0.25 s  drive hub.angle = 4.75 rad * (t / 1 s)^2  fdk_tolerance = 1e-8 N }
                """)
                .has("radius", t -> 10 / (100 - Math.pow(9.5 * t, 2)), 1e-8)
                .has("slide.travel.speed", t -> 0, 1e-12);
    }

    /** Upright, the forces balance but are unstable. With k = 10 sin θ / θ the rod comes to rest at θ. */
    @Test
    void anUprightRodOnAWeakSpringBuckles() {
        double[] lean = workbench.solve(PENDULUM.formatted(10 * Math.sin(1))).column("lean");
        assertThat(Arrays.stream(lean).map(Math::abs).toArray()).containsExactly(new double[] {1, 1, 1}, within(1e-7));
        workbench.solve(PENDULUM.formatted(11)).has("lean", t -> 0, 0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"analytic", "reference"})
    void aBalanceThatCannotBeStableIsNotSolved(String solver) {
        Results results = workbench.run(
                HANGER.formatted("force repel on bob = (0, 50 N/m * rail.travel, 0)", "fdk_solver = " + solver));
        assertThat(results.statuses).containsOnly(FrameStatus.NOT_CONVERGED);
        assertThat(results.summary.failures()).singleElement().satisfies(fault -> {
            assertThat(fault.isError()).isTrue();
            assertThat(fault.message()).contains("`height`", "unstable");
        });
    }

    @Test
    void aDofThatNothingHoldsIsNamedAndLaterFramesRecover() {
        Results results =
                workbench.run(HANGER.formatted(SEAT + "force lift on bob = (0, 12 * sin(pi * 1 Hz * t), 0) N", ""));
        assertThat(results.statuses)
                .containsExactly(
                        FrameStatus.OK, FrameStatus.OK, FrameStatus.NOT_CONVERGED, FrameStatus.OK, FrameStatus.OK);
        assertThat(results.summary.failures().get(0).message())
                .contains("0.5 s", "`height`", " 2 N", "nothing holds it against rising", "`seat` out of contact");
        assertThat(results.column("height")[2]).isNaN();
    }

    @Test
    void theFrameLoopDoesNotAllocate() throws IOException {
        Path example = Path.of(System.getProperty("sinew.root"), "releng/tests/src/test/resources/version-1/mandible");
        for (String mesh : List.of("condyle.obj", "fossa.obj")) {
            workbench.file(mesh, Files.readString(example.resolve(mesh)));
        }
        PreparedStudy study = workbench.prepare(Files.readString(example.resolve("mandible.sinew")));
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] allocated = new long[study.frames()];
        int[] frame = {0};
        study.run((time, values, status) -> allocated[frame[0]++] = threads.getCurrentThreadAllocatedBytes());
        // A class that is loaded on first use allocates once; a frame loop that allocates does so in most frames.
        assertThat(IntStream.range(1, allocated.length)
                        .filter(i -> allocated[i] > allocated[i - 1])
                        .count())
                .isLessThan(study.frames() / 10);
    }
}
