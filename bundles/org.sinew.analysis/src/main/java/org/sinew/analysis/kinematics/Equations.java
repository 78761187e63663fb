package org.sinew.analysis.kinematics;

import java.util.Arrays;
import java.util.List;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.RowSpace;
import org.sinew.numerics.Vectors;

/** The hard equations, linearised at a pose. Its arrays are for reading, but for the targets. */
public final class Equations {
    public final int count;
    public final double[] targets;
    /** Each has an entry for time too. */
    public final double[][] gradients;

    final double[] errors;
    final RowSpace space;

    private final Equation[] rows;
    private final Pose pose;
    private final GeneralisedForces forces;

    public Equations(List<Equation> equations, Pose pose) {
        this.pose = pose;
        rows = equations.toArray(Equation[]::new);
        count = rows.length;
        forces = new GeneralisedForces(pose);
        gradients = new double[count][pose.q.length];
        errors = new double[count];
        space = new RowSpace(count, pose.tree().size());
        pose.update();
        targets = equations.stream()
                .mapToDouble(
                        row -> row.kind() == Equation.Kind.FDK ? row.measure().update(pose) : 0)
                .toArray();
    }

    public Equation get(int row) {
        return rows[row];
    }

    /** The number of rows before those of this kind. */
    public int firstOf(Equation.Kind kind) {
        return (int) Arrays.stream(rows)
                .filter(row -> row.kind().compareTo(kind) < 0)
                .count();
    }

    /** Updates the pose and all that follows from it. False if anything is not finite. */
    boolean linearise() {
        pose.update();
        for (int i = 0; i < count; i++) {
            double error = rows[i].measure().update(pose) - targets[i];
            errors[i] = rows[i].periodic() ? Math.IEEEremainder(error, 2 * Math.PI) : error;
            rows[i].measure().push(1, forces.into(gradients[i]));
        }
        space.factor(gradients, count, pose.tree().size());
        return firstUndefined() < 0;
    }

    /** -1 if there is none. */
    int firstUndefined() {
        for (int i = 0; i < count; i++) {
            if (!Double.isFinite(errors[i] + Vectors.norm(gradients[i], pose.q.length))) {
                return i;
            }
        }
        return -1;
    }

    double largestError() {
        return Vectors.maxAbs(errors, count);
    }
}
