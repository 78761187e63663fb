package org.sinew.analysis.kinematics;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.mechanics.Tree;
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
    /** Of the joints on the first approach, as levers squared in m², from stiff to hardly felt. */
    private static final double[] DAMPING = {1e4, 10, 1, 0.1, 0.01};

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
    /** 1 for a coordinate that moves some markers against others, 0 for one that carries them all. */
    private final double[] bending;

    private int freedoms;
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
        Tree tree = pose.tree();
        bending = IntStream.range(0, size)
                .mapToDouble(i -> soft.markers().stream()
                                .allMatch(tracked -> tree.moves(
                                        i, tree.body(tracked.marker().point().body())))
                        ? 0
                        : 1)
                .toArray();
    }

    /**
     * Comes near the markers from afar. The model first turns and moves as one piece, and its joints are then eased, so
     * that no limb winds itself round on the way.
     */
    void approach() {
        for (double damping : DAMPING) {
            double move = Double.POSITIVE_INFINITY;
            for (int iteration = 0;
                    iteration < (damping == DAMPING[0] ? 100 : 8) && move > 1e-5 && hard.linearise();
                    iteration++) {
                linearise(false, damping);
                move = findStep();
                Vectors.addScaled(-Math.min(1, Turns.LONGEST / Turns.largest(pose.tree(), step)), step, pose.q, size);
            }
        }
    }

    /** Finishes a fit that is near the last linearisation, on that one's Hessian. It leaves the errors of the last pose. */
    boolean refine() {
        double lastMove = Double.POSITIVE_INFINITY;
        while (isExact && hard.linearise() && hard.space.nullity() == freedoms) {
            findGradient();
            double move = findStep();
            if (move < ROUNDING || !(move < Math.min(NEAR, 0.3 * lastMove))) {
                return move < 100 * ROUNDING;
            }
            Vectors.addScaled(-1, step, pose.q, size);
            lastMove = move;
        }
        return false;
    }

    /** After the pose was put back to that of the last linearisation. */
    void resume() {
        hard.linearise();
        findGradient();
    }

    /** Returns how far it moves a marker, or how far the hard equations are off. */
    private double findStep() {
        hard.space.solve(hard.errors, step);
        complete(step, 1);
        return Math.max(largestMove(step), hard.largestError());
    }

    /** Leaves everything linearised at the last pose, even if that is not the best. */
    boolean solve() {
        double longest = Turns.LONGEST;
        double lastMove = Double.POSITIVE_INFINITY;
        Arrays.fill(lastStep, 0);
        for (int iteration = 0; iteration < MAX_ITERATIONS && hard.linearise(); iteration++) {
            boolean finished = isExact && lastMove < LAST_NEWTON_STEP;
            linearise(iteration == 0 || lastMove < NEAR, 0);
            double move = findStep();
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
            lastMove = move < NEAR && refine() ? 0 : move;
        }
        return false;
    }

    /** Of the Lagrangian, so that it vanishes at the best fit. */
    private void findGradient() {
        soft.update();
        forces.into(gradient);
        for (int row = 0; row < soft.count; row++) {
            soft.positions[row].push(soft.weights[row] * soft.errors[row], forces);
        }
        hard.space.solveTransposed(gradient, multipliers);
        for (int row = 0; row < hard.count; row++) {
            Vectors.addScaled(-multipliers[row], hard.gradients[row], gradient, size);
        }
    }

    private void linearise(boolean near, double damping) {
        findGradient();
        hard.space.nullBasis(free);
        freedoms = hard.space.nullity();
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
        if (damping > 0) {
            addDamping(damping * Vectors.maxAbs(soft.weights, soft.count));
        }
        isExact = freedoms == 0 || (near && solver.factor(exact, freedoms, shift));
        if (!isExact) {
            solver.factor(gaussNewton, freedoms, shift);
        }
    }

    private void addDamping(double damping) {
        for (int a = 0; a < freedoms; a++) {
            for (int b = 0; b < freedoms; b++) {
                for (int i = 0; i < size; i++) {
                    gaussNewton[a][b] += damping * bending[i] * free[a][i] * free[b][i];
                }
            }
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
