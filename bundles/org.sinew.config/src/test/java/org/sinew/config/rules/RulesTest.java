package org.sinew.config.rules;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Condition;
import org.sinew.config.Configuration;
import org.sinew.config.FdkSettings;
import org.sinew.config.Formula;
import org.sinew.config.Inertia;
import org.sinew.config.Joint;
import org.sinew.config.JointKind;
import org.sinew.config.Mirror;
import org.sinew.config.Model;
import org.sinew.config.Operation;
import org.sinew.config.Placement;
import org.sinew.config.Recruitment;
import org.sinew.config.SiUnits;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.TimeRange;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;

class RulesTest {
    private static final Source AT = Source.ofLine(Path.of("a.json"), 1);
    private static final Formula ANGLE = new Formula.Coordinate("hinge", "angle");
    private static final Body LINK = body("link", Inertia.ZERO);
    private static final Joint HINGE = joint("hinge", Body.GROUND, "link");

    private final Diagnostics diagnostics = new Diagnostics();

    private static Body body(String name, Inertia inertia) {
        return new Body(name, AT, 1, Vector3.ZERO, inertia);
    }

    private static Joint joint(String name, String parent, String child) {
        return new Joint(
                name,
                AT,
                JointKind.REVOLUTE,
                Placement.of(parent),
                Placement.of(child),
                Axis.Z.direction(),
                List.of(0.0),
                Mirror.NONE);
    }

    private static Model model(List<Body> bodies, List<Joint> joints) {
        return new Model(
                "m",
                AT,
                Vector3.ZERO,
                bodies,
                joints,
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of(),
                List.of());
    }

    private static Study study(String name, Model model, Formula measure, Formula value) {
        List<Condition> drives = List.of(new Condition("drive", AT, measure, value, SiUnits.ANGLE));
        return new Study(
                name,
                AT,
                Study.Kind.INVERSE_DYNAMICS,
                model,
                new TimeRange(0, 1, 1),
                drives,
                List.of(),
                Recruitment.DEFAULT,
                FdkSettings.DEFAULT);
    }

    private static List<String> referenceFaults(Study... studies) {
        Diagnostics found = new Diagnostics();
        ReferenceRules.checkNames(new Configuration(List.of(studies), List.of()), found);
        List.of(studies).forEach(study -> ReferenceRules.check(study, found));
        return found.list().stream().map(Diagnostic::message).toList();
    }

    /** A tensor with these principal moments, turned about z. */
    private static boolean isPossible(double a, double b, double c, double turn) {
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        Inertia inertia =
                new Inertia(a * cos * cos + b * sin * sin, a * sin * sin + b * cos * cos, c, (a - b) * sin * cos, 0, 0);
        Diagnostics found = new Diagnostics();
        new ValueRules(Places.ELEMENTS_ONLY, found).check(model(List.of(body("link", inertia)), List.of()));
        return !found.hasErrors();
    }

    @Property(seed = "6", tries = 200)
    void inertiaIsJudgedByItsPrincipalMoments(
            @ForAll @DoubleRange(min = 0.01, max = 5) double b,
            @ForAll @DoubleRange(min = 0.01, max = 5) double c,
            @ForAll @DoubleRange(max = 6.28) double turn) {
        assertThat(isPossible(b + c, b, c, turn)).as("a flat plate").isTrue();
        assertThat(isPossible(0, c, c, turn)).as("a thin rod").isTrue();
        assertThat(isPossible(1.01 * (b + c), b, c, turn)).isFalse();
        assertThat(isPossible(-0.01 * c, c, c, turn)).isFalse();
    }

    @Test
    void jointsConnectBodiesInAnyOrderAndDirection() {
        List<Body> bodies = Stream.of("link", "tip", "lost", "stray")
                .map(name -> body(name, Inertia.ZERO))
                .toList();
        TopologyRules.check(
                model(bodies, List.of(joint("a", "tip", "link"), joint("b", "lost", "stray"), HINGE)), diagnostics);
        assertThat(diagnostics.list())
                .satisfiesExactly(
                        fault -> assertThat(fault.message()).contains("`lost` is loose"),
                        fault -> assertThat(fault.message()).contains("`stray` is loose"));
    }

    @Test
    void formulasMustFitTheModelAndTheirPlace() {
        Model model = model(List.of(LINK), List.of(HINGE));
        Formula time = new Formula.Time();
        assertThat(referenceFaults(study("s", model, ANGLE, time))).isEmpty();
        Map<Study, String> faulty = Map.of(
                study("s", model, new Formula.Coordinate("knee", "angle"), time), "unknown `knee`",
                study("s", model, new Formula.Coordinate("hinge", "tx"), time), "unknown coordinate `tx`",
                study("s", model, ANGLE, new Formula.Column("data", "c")), "unknown `data`",
                study("s", model, new Formula.Apply(Operation.ADD, List.of(ANGLE)), time), "number of arguments",
                study("s", model, new Formula.Length(List.of()), time), "fewer than two points",
                study("s", model, new Formula.Apply(Operation.ADD, List.of(ANGLE, time)), time), "depends on time",
                study("s", model, ANGLE, ANGLE), "depends on the pose",
                study("s", model(List.of(), List.of(HINGE)), ANGLE, time), "unknown `link`",
                study("s", model(List.of(LINK, LINK), List.of(HINGE)), ANGLE, time), "twice");
        faulty.forEach((study, fault) ->
                assertThat(referenceFaults(study)).singleElement().asString().contains(fault));
    }

    @Test
    void studiesCannotShareAFolder() {
        Model model = model(List.of(LINK), List.of(HINGE));
        Formula time = new Formula.Time();
        assertThat(referenceFaults(study("walk", model, ANGLE, time), study("Walk", model, ANGLE, time)))
                .singleElement()
                .asString()
                .contains("`Walk` is there twice");
    }
}
