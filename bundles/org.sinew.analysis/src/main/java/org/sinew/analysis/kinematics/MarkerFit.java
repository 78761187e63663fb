package org.sinew.analysis.kinematics;

import java.util.Arrays;
import java.util.Random;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.PositiveSolver;
import org.sinew.numerics.Vectors;

/**
 * Minimises ½ Ψᵀ W Ψ under the hard equations (Eq. 4 and 5). Gauss-Newton steps come near; Newton steps with the exact
 * Hessian finish, and that Hessian also tells how the best pose follows an FDK DOF.
 */
final class MarkerFit {
    private static final int MAX_ITERATIONS = 300;
    /** Sizes of a step, by how far it moves a marker, in metres. */
    private static final double NEAR = 1e-2;

    private static final double LAST_NEWTON_STEP = 1e-9;
    private static final double STALLED = 1e-12;
    private static final double ROUNDING = 1e-15;

    /** An orthonormal basis of what the hard equations leave free. */
    final double[][] free;
    /** The rate of each soft row along each free direction; zero for a row without weight. */
    final double[][] freeRates;

    private final Pose pose;
    private final Equations hard;
    private final SoftEquations soft;
    private final int size;
    private final Motion motion;
    private final GeneralisedForces forces;
    private final PositiveSolver solver;
    private final double[][] gaussNewton;
    private final double[][] exact;
    private final double[] gradient;
    private final double[] multipliers;
    private final double[] product;
    private final double[] reduced;
    private final double[] step;
    private final double[] lastStep;
    private boolean isExact;

    MarkerFit(Pose pose, Equations hard, SoftEquations soft) {
        this.pose = pose;
        this.hard = hard;
        this.soft = soft;
        size = pose.tree().size();
        motion = new Motion(pose);
        forces = new GeneralisedForces(pose);
        solver = new PositiveSolver(Math.max(1, size));
        free = new double[size][size];
        freeRates = new double[soft.count][size];
        gaussNewton = new double[size][size];
        exact = new double[size][size];
        gradient = new double[size + 1];
        multipliers = new double[hard.count];
        product = new double[size + 1];
        reduced = new double[size];
        step = new double[size];
        lastStep = new double[size];
    }

    /** Leaves everything linearised at the last pose, even if that is not the best. */
    boolean solve() {
        double longest = Turns.LONGEST;
        double lastMove = Double.POSITIVE_INFINITY;
        Arrays.fill(lastStep, 0);
        for (int iteration = 0; iteration < MAX_ITERATIONS && hard.linearise(); iteration++) {
            boolean finished = isExact && lastMove < LAST_NEWTON_STEP;
            linearise(iteration == 0 || lastMove < NEAR);
            hard.space.solve(hard.errors, step);
            complete(step, 1);
            double move = Math.max(largestMove(step), hard.largestError());
            if (finished || move < (isExact ? ROUNDING : STALLED)) {
                if (isExact) {
                    return true;
                }
                // A saddle, such as a body that faces exactly away from its markers.
                Turns.shake(pose, 0.1, new Random(iteration));
            } else {
                boolean swings = Vectors.dot(step, lastStep, size) < 0 && move > 0.7 * lastMove;
                longest = swings ? longest / 2 : Math.min(Turns.LONGEST, 1.5 * longest);
                Vectors.addScaled(-Math.min(1, longest / Turns.largest(pose.tree(), step)), step, pose.q, size);
            }
            Vectors.copy(step, lastStep, size);
            lastMove = move;
        }
        return false;
    }

    private void linearise(boolean near) {
        soft.update();
        forces.into(gradient);
        for (int row = 0; row < soft.count; row++) {
            soft.positions[row].push(soft.weights[row] * soft.errors[row], forces);
        }
        hard.space.solveTransposed(gradient, multipliers);
        hard.space.nullBasis(free);
        int freedoms = hard.space.nullity();
        for (int a = 0; a < freedoms; a++) {
            move(free[a]);
            for (int row = 0; row < soft.count; row++) {
                freeRates[row][a] = soft.weights[row] > 0 ? soft.positions[row].rate(motion) : 0;
            }
            addCurvature(forces.into(product));
            Vectors.project(free, freedoms, product, size, exact[a]);
            Arrays.fill(gaussNewton[a], 0);
        }
        double trace = 0;
        for (int a = 0; a < freedoms; a++) {
            for (int row = 0; row < soft.count; row++) {
                if (freeRates[row][a] != 0) {
                    Vectors.addScaled(soft.weights[row] * freeRates[row][a], freeRates[row], gaussNewton[a], freedoms);
                }
            }
            Vectors.addScaled(1, gaussNewton[a], exact[a], freedoms);
            trace += gaussNewton[a][a];
        }
        double shift = 1e-12 * trace + 1e-100;
        isExact = freedoms == 0 || (near && solver.factor(exact, freedoms, shift));
        if (!isExact) {
            solver.factor(gaussNewton, freedoms, shift);
        }
    }

    private void move(double[] direction) {
        Vectors.copy(direction, motion.u, size);
        motion.update();
    }

    /** The second derivatives in the Lagrangian's Hessian, times the present motion. */
    private void addCurvature(GeneralisedForces out) {
        for (int row = 0; row < soft.count; row++) {
            soft.positions[row].pushRate(motion, soft.weights[row] * soft.errors[row], out);
        }
        for (int row = 0; row < hard.count; row++) {
            hard.get(row).measure().pushRate(motion, -multipliers[row], out);
        }
    }

    /** Adds to a change that serves the hard equations the free change that keeps the fit at its best. */
    void follow(double[] change) {
        complete(change, 0);
    }

    /** Adds the free change z for which the Hessian times the sum has {@code share} of the gradient as its free part. */
    private void complete(double[] change, double share) {
        int freedoms = hard.space.nullity();
        if (freedoms == 0) {
            return;
        }
        move(change);
        forces.into(product);
        for (int row = 0; row < soft.count; row++) {
            soft.positions[row].push(soft.weights[row] * soft.positions[row].rate(motion), forces);
        }
        if (isExact) {
            addCurvature(forces);
        }
        for (int a = 0; a < freedoms; a++) {
            reduced[a] = share * Vectors.dot(free[a], gradient, size) - Vectors.dot(free[a], product, size);
        }
        solver.solveInPlace(reduced);
        Vectors.addCombination(free, freedoms, reduced, change, size);
    }

    private double largestMove(double[] change) {
        move(change);
        double largest = 0;
        for (int row = 0; row < soft.count; row++) {
            largest = Math.max(largest, soft.weights[row] > 0 ? Math.abs(soft.positions[row].rate(motion)) : 0);
        }
        return largest;
    }
}
