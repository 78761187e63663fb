package org.sinew.analysis.kinematics;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.frame.Fault;
import org.sinew.analysis.input.TrackedMarker;
import org.sinew.analysis.input.Trajectory;
import org.sinew.config.Axis;
import org.sinew.config.Body;
import org.sinew.config.Formula;
import org.sinew.config.Placement;
import org.sinew.io.results.FrameStatus;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.measure.Measure;
import org.sinew.mechanics.measure.Measures;

/** The markers as soft equations Ψ, three rows each: the model's position less the measured one. */
public final class SoftEquations {
    public final int count;

    final Measure[] positions;
    final double[] errors;
    /** Zero for a marker that is not seen. */
    final double[] weights;

    private final List<TrackedMarker> markers;
    private final Measure[] markerWeights;
    private final Trajectory.@Nullable Stretch[] seen;
    private final Pose pose;

    public SoftEquations(List<TrackedMarker> markers, Pose pose, Measures measures) {
        this.markers = markers;
        this.pose = pose;
        count = 3 * markers.size();
        positions = markers.stream()
                .flatMap(tracked -> Arrays.stream(Axis.values())
                        .map(axis -> new Formula.Position(tracked.marker().point(), Placement.of(Body.GROUND), axis)))
                .map(measures::of)
                .toArray(Measure[]::new);
        markerWeights =
                markers.stream().map(tracked -> measures.of(tracked.weight())).toArray(Measure[]::new);
        seen = new Trajectory.Stretch[markers.size()];
        errors = new double[count];
        weights = new double[count];
    }

    public List<TrackedMarker> markers() {
        return markers;
    }

    /** Fixes which markers count as seen, for the pose's time and the instants around it. */
    @Nullable
    Fault look() {
        for (int m = 0; m < seen.length; m++) {
            seen[m] = markers.get(m).trajectory().at(pose.time());
            double weight = markerWeights[m].update(pose);
            if (!(weight > -1e-12 && weight < Double.POSITIVE_INFINITY)) {
                return new Fault(
                        FrameStatus.UNDEFINED,
                        markers.get(m).track(),
                        "the weight of `" + markers.get(m).marker().name() + "` is negative or undefined",
                        "keep it at 0 or more, as `max(0, ...)` does");
            }
        }
        return null;
    }

    void update() {
        for (int row = 0; row < count; row++) {
            double weight = seen[row / 3] == null ? 0 : markerWeights[row / 3].update(pose);
            weights[row] = weight > 0 ? weight : 0;
            errors[row] = positions[row].update(pose) - measured(row, 0);
        }
    }

    /** The measured coordinate's derivative of this order; 0 in a gap. */
    double measured(int row, int order) {
        Trajectory.Stretch stretch = seen[row / 3];
        return stretch == null ? 0 : stretch.axis(row % 3).evaluate(pose.time(), order);
    }

    /** The distance from where the marker was measured; NaN in a gap. */
    public double error(int marker) {
        int x = 3 * marker;
        return seen[marker] == null
                ? Double.NaN
                : Math.sqrt(errors[x] * errors[x] + errors[x + 1] * errors[x + 1] + errors[x + 2] * errors[x + 2]);
    }

    /** Over the markers that are seen and have weight; NaN if there is none. */
    public double rootMeanSquareError() {
        double sum = 0;
        int used = 0;
        for (int m = 0; m < seen.length; m++) {
            if (weights[3 * m] > 0) {
                sum += error(m) * error(m);
                used++;
            }
        }
        return Math.sqrt(sum / used);
    }

    List<String> unseen() {
        return IntStream.range(0, seen.length)
                .filter(m -> weights[3 * m] == 0)
                .mapToObj(m -> markers.get(m).marker().name())
                .toList();
    }
}
