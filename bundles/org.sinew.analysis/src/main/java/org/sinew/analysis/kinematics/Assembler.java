package org.sinew.analysis.kinematics;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.exception.ConvergenceException;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresBuilder;
import org.apache.commons.math3.fitting.leastsquares.LeastSquaresProblem;
import org.apache.commons.math3.fitting.leastsquares.LevenbergMarquardtOptimizer;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.util.Pair;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.frame.Fault;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.results.FrameStatus;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.Vectors;

/** Moves a pose until it meets the hard equations (Eq. 1), by as little as it can. */
final class Assembler {
    private static final double TOLERANCE = 1e-12;
    /** What counts as met when rounding, or a pose at the very end of its reach, allows no better. */
    private static final double LOOSE_TOLERANCE = 1e-9;

    private static final int MAX_ITERATIONS = 100_000;
    private static final int PATIENCE = 12;
    private static final int RETRIES = 3;
    /** In the nearest pose, what carries load is kept and drives give way. */
    private static final double DRIVE_WEIGHT = 1e-2;

    private final Pose pose;
    private final Equations equations;
    private final int size;
    private final double[] step;
    private final double[] start;

    Assembler(Pose pose, Equations equations) {
        this.pose = pose;
        this.equations = equations;
        size = pose.tree().size();
        step = new double[size];
        start = new double[size];
    }

    /** Leaves the equations linearised at the solution. */
    @Nullable
    Fault assemble() {
        Vectors.copy(pose.q, start, size);
        return newton() ? null : recover();
    }

    boolean newton() {
        double best = Double.POSITIVE_INFINITY;
        int idle = 0;
        for (int iteration = 0; iteration < MAX_ITERATIONS && equations.linearise(); iteration++) {
            double error = Vectors.norm(equations.errors, equations.count);
            idle = error < (1 - 1e-6) * best ? 0 : idle + 1;
            best = Math.min(best, error);
            if (error <= TOLERANCE || (idle > 0 && error <= LOOSE_TOLERANCE)) {
                return true;
            } else if (idle > PATIENCE) {
                return false;
            }
            equations.space.solve(equations.errors, step);
            Vectors.addScaled(-Math.min(1, Turns.LONGEST / Turns.largest(pose.tree(), step)), step, pose.q, size);
        }
        return false;
    }

    /** Newton's method stalls at a singular pose and wanders when there is no solution. Least squares tells which. */
    private @Nullable Fault recover() {
        Random random = new Random(1);
        Fault nearest = null;
        for (int attempt = 1; attempt <= RETRIES; attempt++) {
            Vectors.copy(start, pose.q, size);
            Turns.shake(pose, 0.05 * attempt * attempt, random);
            if (equations.linearise() && moveToNearest()) {
                Fault missed = missed();
                if (newton()) {
                    return null;
                }
                nearest = nearest == null || Math.abs(missed.amount()) < Math.abs(nearest.amount()) ? missed : nearest;
            }
        }
        Vectors.copy(start, pose.q, size);
        if (equations.linearise()) {
            return nearest == null ? missed() : nearest;
        }
        Equation undefined = equations.get(equations.firstUndefined());
        return nearest == null ? Fault.undefined(undefined.source(), undefined.name()) : nearest;
    }

    private boolean moveToNearest() {
        if (size == 0) {
            return true;
        }
        LeastSquaresProblem problem = new LeastSquaresBuilder()
                .start(Arrays.copyOf(pose.q, size))
                .target(new double[equations.count + size])
                .model(this::weightedErrors)
                .checker((iteration, previous, current) -> iteration >= 200)
                .maxIterations(Integer.MAX_VALUE)
                .maxEvaluations(Integer.MAX_VALUE)
                .build();
        try {
            Vectors.copy(
                    new LevenbergMarquardtOptimizer()
                            .withInitialStepBoundFactor(0.3)
                            .optimize(problem)
                            .getPoint()
                            .toArray(),
                    pose.q,
                    size);
        } catch (ConvergenceException e) {
            return false;
        }
        return equations.linearise();
    }

    /** A faint pull towards the start keeps coordinates that the equations hardly see from running off. */
    private Pair<RealVector, RealMatrix> weightedErrors(RealVector point) {
        Vectors.copy(point.toArray(), pose.q, size);
        boolean defined = equations.linearise();
        double[] errors = new double[equations.count + size];
        double[][] jacobian = new double[errors.length][size];
        for (int i = 0; i < equations.count; i++) {
            double weight = equations.get(i).kind() == Equation.Kind.DRIVE ? DRIVE_WEIGHT : 1;
            errors[i] = defined ? weight * equations.errors[i] : 1e9;
            if (defined) {
                Vectors.setScaled(weight, equations.gradients[i], jacobian[i], size);
            }
        }
        for (int j = 0; j < size; j++) {
            jacobian[equations.count + j][j] = 1e-4 * DRIVE_WEIGHT;
            errors[equations.count + j] = 1e-4 * DRIVE_WEIGHT * (pose.q[j] - start[j]);
        }
        return new Pair<>(new ArrayRealVector(errors, false), new Array2DRowRealMatrix(jacobian, false));
    }

    private Fault missed() {
        int worst = Vectors.indexOfMaxAbs(equations.errors, equations.count);
        Equation row = equations.get(worst);
        return new Fault(
                FrameStatus.UNREACHABLE,
                row.source(),
                amount -> row.description() + " cannot be met: the nearest pose found misses it by "
                        + Wording.quantity(amount, row.unit()),
                Math.abs(equations.errors[worst]),
                "keep it within the mechanism's reach; if it is, give the joints reference values near the wanted pose");
    }
}
