package org.sinew.tests.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.results.FrameStatus;

/** Contacts of points, against closed forms. */
class FrictionTest {
    private static final double WEIGHT = 98.1;

    /** A 10 kg block on two feet. The gaps are for the feet's properties, further parts and further lines of the study. */
    private static final String BLOCK = """
            model M {
              ground { plane floor { normal = (0, 2, 0) } }
              body block { mass = 10 kg  point front = (100, 0, 0) mm  point rear = (-100, 0, 0) mm }
              joint float: free from ground to block
              contact a: point_on_plane between block.front and ground.floor { static_friction = 0.3 %1$s }
              contact b: point_on_plane between block.rear and ground.floor { static_friction = 0.3 %1$s }
              %2$s
            }
            study s: inverse_dynamics of M {
              time = 0 s to 1 s step 0.25 s
              drive rotation(block) = (0, 0, 0) deg
              %3$s
            }
            """;

    private static final String AT_REST = "drive position(block) = (0, 0, 0) m\n";

    private final Workbench workbench = new Workbench();

    /** With both feet alike, Σ a² + λ² / w0 is least where the rope has the share S² / (S² + 2 w0 s² w²). */
    @Property(seed = "84", tries = 15)
    void theWeightAndTheGapShareALoadWithAMuscle(@ForAll long seed) {
        Random random = new Random(seed);
        double w0 = Math.pow(10, random.nextDouble(-2, 3));
        double gap = random.nextDouble(-0.002, 0.012);
        double w = 0.5 * (1 + Math.tanh(-Math.PI * (2 * (gap - 0.003) - 0.008) / 0.008));
        double rope = WEIGHT * 200 * 200 / (200 * 200 + 2 * w0 * 50 * 50 * w * w);

        workbench
                .solve(BLOCK.formatted(
                        "strength = 50 N  tolerance = 3 mm  transition = 8 mm",
                        "muscle rope { path = at(ground, (0, 1, 0) m) -> block  strength = 200 N }",
                        "drive position(block) = (0, " + gap + ", 0) m  recruitment = polynomial(2)  contact_weight = "
                                + w0))
                .has("rope.force", t -> rope, 1e-7)
                .has("a.normal", t -> (WEIGHT - rope) / 2, 1e-7)
                .has("a.gap", t -> gap, 1e-12)
                .has("float.ty.force", t -> rope, 1e-7);
    }

    /** A contact's activity is its force over strength × √w0, here 100 N, and the rope's is its force over 400 N. */
    @ParameterizedTest
    @CsvSource({"polynomial(3), 1.5", "polynomial(6), 1.2", "volume_weighted(2), 2", "min_max, 1"})
    void everyCriterionSharesAsItDoesAmongMuscles(String criterion, double exponent) {
        double ratio = Math.pow(4, exponent);

        workbench
                .solve(BLOCK.formatted(
                        "strength = 50 N  tolerance = 1 m",
                        "muscle rope { path = at(ground, (0, 1, 0) m) -> block  strength = 400 N  volume = 1 L }",
                        AT_REST + "contact_weight = 4  recruitment = " + criterion))
                .has("rope.force", t -> WEIGHT * ratio / (ratio + 2), 1e-5);
    }

    @Test
    void thePyramidHoldsADiagonalPushThatTheConeCannot() {
        String push = "force push on block = (25, 0, 25) N";

        workbench.solve(BLOCK.formatted("", push, AT_REST)).has("a.friction", t -> Math.hypot(12.5, 12.5), 1e-7);
        assertThat(failure(BLOCK.formatted("", push, AT_REST + "friction = cone")))
                .contains(Wording.number(Math.hypot(25, 25) - 0.3 * WEIGHT) + " N of friction is missing");
    }

    @Test
    @Tag("pitfall-Friction-1")
    void aPushBeyondFrictionNamesTheTimeTheContactsAndTheForceAndKeepsOtherFrames() {
        Results results = workbench.run(BLOCK.formatted("", "force push on block = (50, 0, 0) N * t / 1 s", AT_REST));

        assertThat(results.statuses)
                .containsExactly(
                        FrameStatus.OK, FrameStatus.OK, FrameStatus.OK, FrameStatus.OVERLOADED, FrameStatus.OVERLOADED);
        assertThat(results.column("a.fx")[2]).isCloseTo(-12.5, within(1e-8));
        assertThat(results.summary.failures())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("at 0.75 s friction cannot hold the motion: `a` and `b` are at their limit, and 8.07 N of")
                .contains("worst of all, at 1 s");
    }

    @Test
    void otherOverloadsTellWhyContactsCannotHelp() {
        assertThat(failure(BLOCK.formatted("", "force lift on block = (0, 100, 0) N", AT_REST)))
                .contains("1.9 N is missing; `a` and `b` would have to pull");
        assertThat(failure(BLOCK.formatted("", "", "drive position(block) = (0, 50, 0) mm")))
                .contains("98.1 N is missing; `a` and `b` do not touch");
        assertThat(failure(BLOCK.formatted("", "", "drive position(block) = (0, -200, 0) mm")))
                .contains("`a` bears load", "behind its surface");
    }

    /** The belt and the block both move, and the block passes the belt's speed at 0.5 s. */
    @Test
    void slipIsRelativeToTheOtherBodyWhichTakesTheOppositeForce() {
        DoubleUnaryOperator drag = t -> t == 0.5 ? 10 * 0.4 : -Math.signum(t - 0.5) * 0.2 * WEIGHT;

        workbench
                .solve("""
                        model M {
                          body belt { mass = 0  plane top { normal = (0, 1, 0) } }
                          body block { mass = 10 kg }
                          joint run: prismatic from ground to belt
                          joint float: planar from ground to block
                          constraint motor: run.travel = 0.2 m/s * t
                          constraint level: float.rz = 0
                          contact c: point_on_plane between block and belt.top {
                            static_friction = 0.5  kinetic_friction = 0.2
                          }
                          reserve hand on float.tx { strength = 1 N }
                          resultant load on belt = c
                        }
                        study s: inverse_dynamics of M {
                          time = 0 s to 1 s step 0.25 s
                          drive float.tx = 0.2 m/s^2 * t^2
                          drive float.ty = 0
                          recruitment = polynomial(2)
                        }
                        """)
                .has("c.slip", t -> Math.abs(0.4 * t - 0.2), 1e-9)
                .has("c.fx", drag, 1e-4)
                .has("load.fx", t -> -drag.applyAsDouble(t), 1e-4)
                .has("motor.reaction", drag, 1e-4)
                .has("run.reaction.fy", t -> WEIGHT, 1e-7);
    }

    /** A bead rests 20° from the top of a solid whose own axes are turned. */
    @ParameterizedTest
    @ValueSource(strings = {"sphere", "cylinder"})
    void aPointRestsOnASolid(String shape) {
        String text = """
                model M {
                  ground { obstacle dome: %1$s { position = (1, 2, 0) m  rotation = (0, 0, 70) deg  radius = 0.5 m %2$s } }
                  body bead { mass = 10 kg }
                  joint float: free from ground to bead
                  contact c: point_on_%1$s between bead and ground.dome { static_friction = 0.4 }
                }
                study s: inverse_dynamics of M {
                  time = 0 s to 0 s step 1 s
                  drive rotation(bead) = (0, 0, 0) deg
                  drive position(bead) = (1 + 0.5 * sin(20 deg), 2 + 0.5 * cos(20 deg), 0) m
                }
                """.formatted(shape, shape.equals("cylinder") ? "length = 1 m" : "");

        workbench
                .solve(text)
                .has("c.normal", t -> WEIGHT * Math.cos(Math.toRadians(20)), 1e-7)
                .has("c.friction", t -> WEIGHT * Math.sin(Math.toRadians(20)), 1e-7)
                .has("c.gap", t -> 0, 1e-9);
        assertThat(failure(text.replace("20 deg", "25 deg"))).contains("`c` is at its limit");
        assertThat(failure(text.replace("deg), 0) m", "deg), 0.6) m"))).contains("`c` does not touch");
    }

    @Test
    void aFastPointIsReleased() {
        String feet = "release_speed = 1 m/s  slip_speed = 10 m/s";

        workbench.solve(BLOCK.formatted(feet, "", "drive position(block) = (0.2, 0, 0) m/s * t"));
        assertThat(failure(BLOCK.formatted(feet, "", "drive position(block) = (2, 0, 0) m/s * t")))
                .contains("do not touch");
    }

    /** A spring presses an arm's tip on a ramp of 45°: 100 N/m (2 m - x) = F and F x = 96 N m, so x = 1.2 m. */
    @ParameterizedTest
    @ValueSource(strings = {"analytic", "reference"})
    void contactAndFdkFindTheirBalanceTogether(String solver) {

        workbench.solve("""
                        model M {
                          gravity = (0, 0, 0) m/s^2
                          ground { plane ramp { normal = (-1, 1, 0)  position = (1.2, 0, 0) m } }
                          body arm { mass = 1 kg }
                          body tip { mass = 1 kg }
                          joint hinge: revolute from ground to arm
                          joint rail: prismatic from arm to tip { travel = 1.1 m }
                          spring coil on rail.travel { stiffness = 100 N/m  rest = 2 m }
                          force press on hinge.angle = -96 N*m
                          contact c: point_on_plane between tip and ground.ramp { static_friction = 0  tolerance = 1 m  transition = 1 m }
                          fdk x = rail.travel
                        }
                        study s: inverse_dynamics of M {
                          time = 0 s to 0 s step 1 s
                          drive hinge.angle = 0
                          fdk_tolerance = 1e-7 N
                          fdk_solver = %s
                        }
                        """.formatted(solver)).has("x", t -> 1.2, 1e-7).has("c.fy", t -> 80, 1e-5);
    }

    @Test
    void aMirroredContactHasTheMirroredForce() {
        Results results = workbench.solve("""
                template Wedge() {
                  attach bank to ground { plane side { normal = (0, 4, 1)  along = (1, 1, 0)  position = (0, 0, 1) m } }
                  body bead { mass = 10 kg }
                  joint float: free from at_start.spot to bead
                  attach at_start to ground { frame spot { position = (0, 0, 1) m } }
                  contact c: point_on_plane between bead and bank.side { static_friction = 0.1 }
                  actuator prop: force on bead { direction = (0, 0, 1)  strength = 1 N }
                  drive position(bead, at_start.spot) = (0, 0, 0) m
                  drive rotation(bead) = (0, 0, 0) deg
                }
                model M { instance right = Wedge()  instance left = Wedge() mirror z }
                study s: inverse_dynamics of M { time = 0 s to 0 s step 1 s }
                """);

        assertThat(results.column("right.c.fz")[0]).isGreaterThan(5);
        results.has("left.c.fz", t -> -results.column("right.c.fz")[0], 1e-6).has("left.c.gap", t -> 0, 1e-9);
    }

    @Test
    void aScaledBodyTakesItsPlaneAlong() {
        workbench.solve("""
                        model M {
                          body stool { mass = 1 kg  plane top { normal = (0, 1, 0)  position = (0, 400, 0) mm } }
                          body bead { mass = 1 kg }
                          joint stand: weld from ground to stool
                          joint rail: prismatic from ground to bead { axis = (0, 1, 0) }
                          contact c: point_on_plane between bead and stool.top { static_friction = 0.5 }
                          scale stool by 1.25
                        }
                        study s: inverse_dynamics of M { time = 0 s to 0 s step 1 s  drive rail.travel = 500 mm }
                        """).has("c.gap", t -> 0, 1e-12);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            static_friction = 0.3 | static_friction = -1 | static_friction of `a` is negative
            static_friction = 0.3 | strength = 1 N | has no `static_friction`
            0.3 | 0.3 kinetic_friction = 0.4 | more friction when it slides
            0.3 | 0.3 transition = 0 mm | transition of `a` must be positive
            0.3 | 0.3 slip_speed = 1 mm | needs a speed
            0.3 | 0.3 pressure_modulus = 1 GN/m^3 | has no `pressure_modulus`
            (0, 2, 0) | (0, 0, 0) | normal of `ground.floor` has no direction
            (0, 2, 0) | (0, 2, 0) along = (0, -1, 0) | `along` gives no direction
            and ground.floor | and block.rear | needs a plane
            point_on_plane | point_on_sphere | needs an obstacle
            between block.front | between ground | both sides of the contact `a`
            time = | contact_weight = 0 time = | contact_weight of `s` must lie between
            time = | friction = cones time = | did you mean `cone`
            inverse_dynamics | joint_reactions | only recruitment can find the force of `a`
            """)
    void aSlipIsNamed(String right, String wrong, String message) {
        assertThat(workbench.faultsOfText(BLOCK.formatted("", "", AT_REST).replace(right, wrong)))
                .anyMatch(fault -> fault.message().contains(message));
    }

    private String failure(String text) {
        List<Diagnostic> failures = workbench.run(text).summary.failures();
        assertThat(failures).hasSize(1);
        return failures.get(0).message();
    }
}
