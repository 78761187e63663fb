package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.io.results.FrameStatus;

/** A lever with two vertical muscles, whose moments at full activity are 20 and 10 N·m. */
class RecruitmentTest {
    private static final String LEVER = """
            model M {
              ground { point a = (0.1, 1, 0) m  point b = (0.2, 1, 0) m }
              body arm { mass = 0  point a = (0.1, 0, 0) m  point b = (0.2, 0, 0) m  point hand = (1, 0, 0) m }
              joint elbow: revolute from ground to arm
              muscle big { path = ground.a -> arm.a  strength = 200 N  volume = 80 cm^3 }
              muscle small { path = ground.b -> arm.b  strength = 50 N  volume = 10 cm^3 }
              force weight on arm.hand = (0, -(%s), 0) N
            }
            study s: inverse_dynamics of M { time = 0 s to 1 s step 0.25 s  drive elbow.angle = 0  %s }
            """;

    private final Workbench workbench = new Workbench();

    /** At the optimum, w x^(p-1) is in proportion to the moment. */
    @ParameterizedTest
    @CsvSource({
        "polynomial(2), 2",
        "polynomial(1.5), 4",
        "polynomial(3), 1.4142135623730951",
        "polynomial(11), 1.0717734625362931",
        "min_max, 1",
        "volume_weighted, 0.25",
        "volume_weighted(3), 0.5"
    })
    void activitiesStandInTheCriterionsRatio(String criterion, double ratio) {
        workbench
                .solve(LEVER.formatted("10 * t / 1 s", "recruitment = " + criterion))
                .has("small.activity", t -> 10 * t / (20 * ratio + 10), 1e-8)
                .has("big.activity", t -> ratio * 10 * t / (20 * ratio + 10), 1e-8);
    }

    @Test
    void aLinearCriterionUsesTheBestMuscleUntilItIsFull() {
        workbench
                .solve(LEVER.formatted("28 * t / 1 s", "recruitment = polynomial(1)"))
                .has("big.activity", t -> Math.min(1, 1.4 * t), 1e-9)
                .has("small.activity", t -> Math.max(0, 2.8 * t - 2), 1e-9);
    }

    @Test
    void anOverloadNamesTimeCoordinateAndAmountAndKeepsTheOtherFrames() {
        Results results = workbench.run(LEVER.formatted("34 * sin(pi * 1 Hz * t)", ""));
        assertThat(results.statuses)
                .containsExactly(
                        FrameStatus.OK, FrameStatus.OK, FrameStatus.OVERLOADED, FrameStatus.OK, FrameStatus.OK);
        assertThat(results.summary.failures().get(0).message()).contains("0.5 s", "`elbow.angle`", " 4 N*m");
        assertThat(results.column("big.activity")[2]).isEqualTo(1);
        assertThat(results.column("elbow.reaction.fy")[2]).isNaN();
    }

    @Test
    void aReserveSuppliesWhatMusclesCannot() {
        workbench
                .solve(LEVER.formatted("-3", "reserve spare on elbow.angle { strength = 2 N*m }"))
                .has("spare.force", t -> -3, 1e-9)
                .has("spare.activity", t -> -1.5, 1e-9)
                .has("big.force", t -> 0, 0);
    }

    @Test
    void aFreeBodyWithNoSupportNamesItsWeight() {
        Results results = workbench.run("""
                model M {
                  body pelvis { mass = 10 kg  inertia = (1, 1, 1) kg*m^2  point a = (1, 0, 0) m }
                  body leg { mass = 0  point a = (0, -1, 0) m }
                  joint root: planar from ground to pelvis
                  joint hip: revolute from pelvis to leg
                  muscle flexor { path = pelvis.a -> leg.a  strength = 100 N }
                }
                study s: inverse_dynamics of M {
                  time = 0 s to 0 s step 1 s
                  drive root.tx = 0  drive root.ty = 1 m  drive root.rz = 0  drive hip.angle = 0
                }
                """);
        assertThat(results.summary.failures().get(0).message()).contains("`root.ty`", "98.1 N ");
    }

    @Test
    void gimbalLockIsNotPassedOffAsSolved() {
        String text = LEVER.formatted(
                        "1",
                        "drive elbow.ry = 90 deg/s * t  drive elbow.rz = 0  reserve x on elbow.rx { strength = 1 N*m }"
                                + " reserve y on elbow.ry { strength = 1 N*m }  reserve z on elbow.rz { strength = 1 N*m }")
                .replace("revolute", "spherical")
                .replace("elbow.angle", "elbow.rx");
        assertThat(workbench.run(text).statuses).endsWith(FrameStatus.OK, FrameStatus.SINGULAR);
    }
}
