package org.sinew.analysis.fdk;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sinew.numerics.PositiveSolver;
import org.sinew.numerics.RowSpace;
import org.sinew.numerics.Vectors;

/** A stiffness matrix K, which need not be symmetric: whether it is stable, and the steps that it suggests. */
final class Stiffness {
    /** A negative eigenvalue of less than this share of K's largest entry, or than 1 mN/m, counts as neutral. */
    private static final double NEUTRAL = 1e-7;

    final double[][] matrix;

    private final int size;
    private final double[][] shifted;
    private final RowSpace space;
    private final PositiveSolver symmetric;
    private final EigenDecomposition_F64<DMatrixRMaj> eigen;
    private final DMatrixRMaj eigenInput;

    Stiffness(int size) {
        this.size = size;
        matrix = new double[size][size];
        shifted = new double[size][size];
        space = new RowSpace(size, size, 1e-13);
        symmetric = new PositiveSolver(size);
        eigen = DecompositionFactory_DDRM.eig(size, false);
        eigenInput = new DMatrixRMaj(size, size);
    }

    /**
     * By how much the least real eigenvalue is negative; 0 if no displacement is pushed further along itself. Complex
     * ones, which recruitment can cause, say nothing without a model of damping.
     */
    double instability() {
        double largest = 0;
        for (double[] row : matrix) {
            largest = Math.max(largest, Vectors.maxAbs(row, size));
        }
        double neutral = NEUTRAL * largest + 1e-3;
        if (symmetric.factor(matrix, size, neutral)) {
            return 0;
        }
        eigenInput.set(matrix);
        double least = 0;
        if (Double.isFinite(largest) && eigen.decompose(eigenInput)) {
            for (int i = 0; i < size; i++) {
                least = Math.min(least, eigen.getEigenvalue(i).isReal() ? eigen.getEigenvalue(i).real : 0);
            }
        }
        return least < -neutral ? -least : 0;
    }

    /** Solves (K + shift I) step = forces. False if that matrix is singular; the step is then the shortest best one. */
    boolean solve(double shift, double[] forces, double[] step) {
        for (int i = 0; i < size; i++) {
            Vectors.copy(matrix[i], shifted[i], size);
            shifted[i][i] += shift;
        }
        space.factor(shifted, size, size);
        space.solve(forces, step);
        return space.rank() == size;
    }

    /** A unit vector along which an unstable equilibrium gives way, by inverse iteration. */
    void unstableDirection(double instability, double[] out) {
        Arrays.setAll(out, i -> 1 + 0.37 * i);
        for (int iteration = 0; iteration < 4; iteration++) {
            solve(1.05 * instability, out, out);
            Vectors.setScaled(1 / Vectors.norm(out, size), out, out, size);
        }
    }
}
