package org.sinew.numerics;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.decomposition.chol.CholeskyDecompositionInner_DDRM;

/** Solves with a symmetric positive definite matrix by EJML's Cholesky factorisation, on plain arrays. */
public final class PositiveSolver {
    private final CholeskyDecompositionInner_DDRM cholesky = new CholeskyDecompositionInner_DDRM(true);
    private final DMatrixRMaj matrix;

    public PositiveSolver(int maxSize) {
        matrix = new DMatrixRMaj(maxSize, maxSize);
        cholesky.setExpectedMaxSize(maxSize, maxSize);
    }

    /** Factors the symmetric part of {@code a}, plus {@code shift} on the diagonal. False if that is not positive. */
    public boolean factor(double[][] a, int size, double shift) {
        matrix.reshape(size, size);
        for (int i = 0; i < size; i++) {
            for (int j = 0; j < size; j++) {
                matrix.data[i * size + j] = (a[i][j] + a[j][i]) / 2 + (i == j ? shift : 0);
            }
        }
        return cholesky.decompose(matrix);
    }

    /** Overwrites the right-hand side with the solution. */
    public void solveInPlace(double[] b) {
        TriangularSolver_DDRM.solveL(matrix.data, b, matrix.numRows);
        TriangularSolver_DDRM.solveTranL(matrix.data, b, matrix.numRows);
    }
}
