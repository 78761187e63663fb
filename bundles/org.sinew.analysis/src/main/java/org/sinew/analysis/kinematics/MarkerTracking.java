package org.sinew.analysis.kinematics;

import org.jspecify.annotations.Nullable;
import org.sinew.analysis.frame.Fault;
import org.sinew.analysis.input.TrackedMarker;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.results.FrameStatus;
import org.sinew.mechanics.GeneralisedForces;
import org.sinew.mechanics.Link;
import org.sinew.mechanics.Motion;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.RowSpace;
import org.sinew.numerics.Vectors;

/** Over-determinate kinematics: the best fit, and speeds and accelerations that follow it (Eq. 6 to 10). */
final class MarkerTracking {
    /** Δt of Eq. 7 as a share of the sample interval, and the least that rounding allows, in seconds. */
    private static final double PROBE_SHARE = 0.02;

    private static final double SHORTEST_PROBE = 1e-4;
    private static final double RANK_LIMIT = 1e-6;

    private final Pose pose;
    private final Equations hard;
    private final SoftEquations soft;
    private final MarkerFit fit;
    private final int size;
    private final double probe;
    private final RowSpace space;
    private final GeneralisedForces forces;
    private final Motion trial;
    private final double[] before;
    private final double[] after;
    private final double[] wanted;
    private final double[] reduced;
    private final double[] curvature;
    private final double[] centre;
    private boolean hasStarted;

    MarkerTracking(Pose pose, Equations hard, SoftEquations soft) {
        this.pose = pose;
        this.hard = hard;
        this.soft = soft;
        fit = new MarkerFit(pose, hard, soft);
        size = pose.tree().size();
        probe = Math.max(
                SHORTEST_PROBE,
                PROBE_SHARE
                        * soft.markers().stream()
                                .mapToDouble(TrackedMarker::interval)
                                .min()
                                .orElse(0));
        space = new RowSpace(soft.count, size, RANK_LIMIT);
        forces = new GeneralisedForces(pose);
        trial = new Motion(pose);
        before = new double[soft.count];
        after = new double[soft.count];
        wanted = new double[soft.count];
        reduced = new double[size];
        curvature = new double[size + 1];
        centre = new double[size + 1];
    }

    /** Starts from a pose that meets the hard equations. */
    @Nullable
    Fault solve() {
        Fault fault = soft.look();
        if (fault != null) {
            return fault;
        }
        if (!hasStarted) {
            fit.approach();
        }
        boolean fitted = fit.solve() && (hasStarted || unwind());
        factor();
        if (space.nullity() > Turns.lockedGimbals(pose, 100 * RANK_LIMIT)) {
            return undetermined();
        }
        Vectors.copy(pose.q, centre, size + 1);
        if (!(fitted && probe())) {
            Vectors.copy(centre, pose.q, size + 1);
            return new Fault(
                    FrameStatus.NOT_CONVERGED,
                    soft.markers().get(0).track(),
                    "no best fit to the markers was found",
                    "look for swapped markers, and give the joints reference values near the first pose");
        }
        hasStarted = true;
        return null;
    }

    private void factor() {
        space.factor(fit.freeRates, soft.count, hard.space.nullity());
    }

    /** Takes whole turns out of the first pose, where no hard equation counts them. */
    private boolean unwind() {
        for (int i = 0; i < size; i++) {
            Link link = pose.tree().link(i);
            double found = pose.q[i];
            pose.q[i] =
                    link.turns() ? link.reference() + Math.IEEEremainder(found - link.reference(), 2 * Math.PI) : found;
            if (Math.abs(pose.q[i] - found) < Math.PI || !hard.linearise() || hard.largestError() > 1e-9) {
                pose.q[i] = found;
            }
        }
        return fit.solve();
    }

    /** Fits at t ± Δt, on the Hessian of t if that will do, and comes back to t. */
    private boolean probe() {
        if (fitAt(-probe, before, false) && fitAt(probe, after, false)) {
            Vectors.copy(centre, pose.q, size + 1);
            fit.resume();
            return true;
        }
        boolean fitted = fitAt(-probe, before, true) && fitAt(probe, after, true) && fitAt(0, wanted, true);
        factor();
        return fitted;
    }

    private boolean fitAt(double offset, double[] errors, boolean afresh) {
        Vectors.copy(centre, pose.q, size);
        pose.setTime(centre[size] + offset);
        boolean fitted = afresh ? fit.solve() : fit.refine();
        Vectors.copy(soft.errors, errors, soft.count);
        return fitted;
    }

    /** Eq. 9: completes speeds that meet the hard equations. */
    void completeSpeeds(double[] speeds) {
        for (int row = 0; row < soft.count; row++) {
            wanted[row] = soft.measured(row, 1) + (after[row] - before[row]) / (2 * probe);
        }
        approach(speeds);
    }

    /** Eq. 10: completes accelerations that meet the hard equations. */
    void completeAccelerations(Motion motion, double[] accelerations) {
        for (int row = 0; row < soft.count; row++) {
            soft.positions[row].pushRate(motion, 1, forces.into(curvature));
            double bias = Vectors.dot(curvature, motion.u, size);
            wanted[row] =
                    soft.measured(row, 2) + (after[row] - 2 * soft.errors[row] + before[row]) / (probe * probe) - bias;
        }
        approach(accelerations);
    }

    private void approach(double[] rates) {
        Vectors.copy(rates, trial.u, size);
        trial.update();
        for (int row = 0; row < soft.count; row++) {
            wanted[row] = soft.weights[row] > 0 ? wanted[row] - soft.positions[row].rate(trial) : 0;
        }
        space.solve(wanted, reduced);
        Vectors.addCombination(fit.free, hard.space.nullity(), reduced, rates, size);
    }

    void follow(double[] change) {
        fit.follow(change);
    }

    private Fault undetermined() {
        double[][] unseen = new double[size][size];
        space.nullBasis(unseen);
        double[][] motions = new double[space.nullity()][size];
        for (int k = 0; k < motions.length; k++) {
            Vectors.addCombination(fit.free, hard.space.nullity(), unseen[k], motions[k], size);
        }
        String missing =
                soft.unseen().isEmpty() ? "the markers" : "without " + Wording.allOf(soft.unseen()) + ", the markers";
        return new Fault(
                FrameStatus.UNDETERMINED,
                soft.markers().get(0).track(),
                missing + " leave " + Wording.allOf(RankCheck.leadingCoordinates(pose.tree(), motions))
                        + " undetermined",
                "fill the gap in the file, add markers, or drive the coordinate");
    }
}
