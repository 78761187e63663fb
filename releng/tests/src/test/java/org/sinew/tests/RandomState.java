package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.analysis.Preflight;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.dynamics.Calibration;
import org.sinew.analysis.dynamics.ForceSet;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.input.ModelData;
import org.sinew.analysis.kinematics.Equation;
import org.sinew.analysis.kinematics.NamedPoses;
import org.sinew.config.Condition;
import org.sinew.config.Curve;
import org.sinew.config.Element;
import org.sinew.config.FdkSettings;
import org.sinew.config.Formula;
import org.sinew.config.Joint;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.MuscleTendon;
import org.sinew.config.NamedPose;
import org.sinew.config.Recruitment;
import org.sinew.config.Study;
import org.sinew.config.TimeRange;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.results.RunSummary;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
import org.sinew.mechanics.force.Actuator;
import org.sinew.mechanics.force.ActuatorLaw;
import org.sinew.mechanics.force.MuscleTendonLaw;
import org.sinew.mechanics.measure.Measures;
import org.sinew.numerics.Vectors;

/** A seeded state of a model that obeys its constraints, with what Sinew finds in it. */
final class RandomState {
    static final double TIME = 0.25;

    final Pose pose;
    final Measures measures;

    /** Under each coordinate's name: its value, speed and acceleration. */
    final Map<String, List<Double>> motion = new LinkedHashMap<>();

    /** For each coordinate, the net force that is left when the actuators have their {@link #activities}. */
    final double[] forces;

    final Map<Element, Double> activities = new LinkedHashMap<>();

    /** A basis of the motions that the constraints allow. */
    final List<double[]> freedoms;

    private final Model model;
    private final Tree tree;
    private final ModelData data;

    /** The actuators that are {@code idle} have no force. The others have their strength at any length. */
    RandomState(Model model, Predicate<Element> idle, long seed) {
        this.model = model;
        Random random = new Random(seed * 104729);
        tree = new Tree(model.joints());
        data = ModelData.read(model, new InputCache(), new Diagnostics()).orElseThrow();
        measures = new Measures(tree, data::column);
        pose = NamedPoses.assemble(new NamedPose("start", model.source(), List.of()), model, tree, measures);
        Map<Integer, double[]> rows = reducedConstraints();
        double reach = rows.size()
                        > model.constraints().stream()
                                .filter(each -> each.measure() instanceof Formula.Coordinate)
                                .count()
                ? 0.1
                : 0.4;
        List<Condition> drives = new ArrayList<>();
        for (Joint joint : model.joints()) {
            for (String name : joint.coordinateNames()) {
                int index = tree.coordinate(joint.name(), name);
                Link link = tree.link(index);
                double value = Math.max(
                        link.min(),
                        Math.min(
                                link.max(),
                                pose.q[index] + random.nextDouble(-reach, reach) * (link.turns() ? 1 : 0.05)));
                if (!rows.containsKey(index)) {
                    drives.add(new Condition(
                            link.name(),
                            joint.source(),
                            new Formula.Coordinate(joint.name(), name),
                            parabola(value, random.nextDouble(-1, 1), random.nextDouble(-3, 3)),
                            link.unit()));
                }
            }
        }
        Map<String, Double> results = solve(drives);
        forces = new double[pose.q.length];
        for (int i = 0; i < tree.size(); i++) {
            String name = tree.link(i).name();
            motion.put(
                    name,
                    Stream.of("", ".speed", ".acceleration")
                            .map(ending -> results.get(name + ending))
                            .toList());
            pose.q[i] = results.get(name);
            forces[i] = results.get(name + ".force");
        }
        pose.setTime(TIME);
        pose.update();
        for (Actuator actuator : new ForceSet(model, Recruitment.Physiology.NONE, data, tree, measures).actuators) {
            if (!idle.test(actuator.element())) {
                double activity = random.nextDouble(Math.max(0.1, actuator.lower()), Math.min(0.9, actuator.upper()));
                activities.put(actuator.element(), activity);
                actuator.measure().update(pose);
                actuator.measure().push(-activity * actuator.gain(), new GeneralisedForces(pose).onto(forces));
            }
        }
        freedoms = nullSpace(reducedConstraints());
    }

    private static Formula parabola(double value, double speed, double acceleration) {
        return new Formula.Interpolate(
                new Curve(
                        Curve.Kind.SIMM,
                        List.of(TIME - 1, TIME, TIME + 1),
                        List.of(value - speed + acceleration / 2, value, value + speed + acceleration / 2)),
                new Formula.Time());
    }

    private Map<String, Double> solve(List<Condition> drives) {
        Study study = new Study(
                "state",
                model.source(),
                Study.Kind.INVERSE_DYNAMICS,
                model,
                new TimeRange(TIME, TIME, 1),
                drives,
                List.of(),
                new Recruitment(Recruitment.Criterion.NONE, 3, Recruitment.Physiology.NONE),
                FdkSettings.DEFAULT);
        Diagnostics diagnostics = new Diagnostics();
        PreparedStudy prepared =
                new Preflight(diagnostics).prepare(study).orElseThrow(() -> new AssertionError(diagnostics.list()));
        Map<String, Double> results = new HashMap<>();
        RunSummary summary = prepared.run((time, values, status) -> {
            for (int i = 0; i < values.length; i++) {
                results.put(prepared.columns().get(i).name(), values[i]);
            }
        });
        assertThat(summary.failures()).as(model.name()).noneMatch(Diagnostic::isError);
        return results;
    }

    /** The constraints' gradients after Gauss and Jordan, under the coordinate that each is solved for. */
    private Map<Integer, double[]> reducedConstraints() {
        Map<Integer, double[]> rows = new HashMap<>();
        for (Equation equation : Equation.of(model, List.of(), tree, measures)) {
            double[] row = new double[pose.q.length];
            equation.measure().update(pose);
            equation.measure().push(1, new GeneralisedForces(pose).into(row));
            rows.forEach((pivot, known) -> Vectors.addScaled(-row[pivot], known, row, row.length));
            int pivot = Vectors.indexOfMaxAbs(row, tree.size());
            if (Math.abs(row[pivot]) > 1e-7) {
                Vectors.setScaled(1 / row[pivot], row, row, row.length);
                rows.values().forEach(known -> Vectors.addScaled(-known[pivot], row, known, row.length));
                rows.put(pivot, row);
            }
        }
        return rows;
    }

    private List<double[]> nullSpace(Map<Integer, double[]> rows) {
        return IntStream.range(0, tree.size())
                .filter(free -> !rows.containsKey(free))
                .mapToObj(free -> {
                    double[] direction = new double[tree.size()];
                    direction[free] = 1;
                    rows.forEach((pivot, row) -> direction[pivot] = -row[free]);
                    return direction;
                })
                .toList();
    }

    /** The force of a muscle with fibres, when it is fully active and at rest. */
    double strength(Muscle muscle) {
        MuscleTendon unit = Objects.requireNonNull(muscle.muscleTendon());
        ActuatorLaw.Capacity capacity = new ActuatorLaw.Capacity();
        new MuscleTendonLaw(unit, new Calibration(model, tree, measures).tendonLength(muscle, unit))
                .evaluate(measures.of(muscle.length()).update(pose), 0, capacity);
        return muscle.strength() * (capacity.passive + capacity.active);
    }
}
