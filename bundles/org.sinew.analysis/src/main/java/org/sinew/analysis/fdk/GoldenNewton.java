package org.sinew.analysis.fdk;

import java.util.Arrays;
import org.sinew.numerics.Vectors;

/**
 * The paper's method: Newton-Raphson on a central-difference Jacobian, with a golden-section search for the least
 * residual along each step. It needs a start with some stiffness, and takes any root, stable or not.
 */
final class GoldenNewton {
    private static final int MAX_ITERATIONS = 50;
    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;
    /** The width, as a share of the step, to which the search narrows. */
    private static final double SEARCH_WIDTH = 0.01;

    private final Equilibrium equilibrium;
    private final CentralDifferences differences;
    private final Stiffness stiffness;
    private final double tolerance;
    private final int size;
    private final double[] forces;
    private final double[] step;
    private final double[] trial;

    GoldenNewton(Equilibrium equilibrium, double tolerance) {
        this.equilibrium = equilibrium;
        this.tolerance = tolerance;
        size = equilibrium.size();
        differences = new CentralDifferences(equilibrium);
        stiffness = new Stiffness(size);
        forces = new double[size];
        step = new double[size];
        trial = new double[size];
    }

    /** Moves x. On success the equilibrium is left evaluated there. */
    boolean solve(double[] x) {
        Arrays.fill(step, 0);
        double residual = residualAt(x, 0);
        for (int iteration = 0; iteration < MAX_ITERATIONS && Double.isFinite(residual); iteration++) {
            if (Vectors.maxAbs(forces, size) <= tolerance) {
                return true;
            }
            if (!differences.stiffness(x, stiffness.matrix) || !stiffness.solve(0, forces, step)) {
                return false;
            }
            double fraction = search(x);
            double next = residualAt(x, fraction);
            if (next >= residual) {
                return false;
            }
            Vectors.addScaled(fraction, step, x, size);
            residual = next;
        }
        return false;
    }

    private double search(double[] x) {
        double low = 0;
        double high = 1;
        double left = 1 - GOLDEN;
        double right = GOLDEN;
        double atLeft = residualAt(x, left);
        double atRight = residualAt(x, right);
        while (high - low > SEARCH_WIDTH) {
            if (atLeft <= atRight) {
                high = right;
                right = left;
                atRight = atLeft;
                left = high - GOLDEN * (high - low);
                atLeft = residualAt(x, left);
            } else {
                low = left;
                left = right;
                atLeft = atRight;
                right = low + GOLDEN * (high - low);
                atRight = residualAt(x, right);
            }
        }
        // The full step keeps Newton's quadratic convergence where nothing spoke against it.
        return high == 1 ? 1 : atLeft <= atRight ? left : right;
    }

    private double residualAt(double[] x, double fraction) {
        Vectors.copy(x, trial, size);
        Vectors.addScaled(fraction, step, trial, size);
        return equilibrium.evaluate(trial, forces) ? Vectors.norm(forces, size) : Double.POSITIVE_INFINITY;
    }
}
