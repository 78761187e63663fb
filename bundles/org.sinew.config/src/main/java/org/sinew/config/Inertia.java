package org.sinew.config;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The entries of an inertia tensor. */
public record Inertia(double xx, double yy, double zz, double xy, double xz, double yz) {
    public static final Inertia ZERO = new Inertia(0, 0, 0, 0, 0, 0);

    /** The eigenvalues, smallest first. */
    public double[] principalMoments() {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, false, true);
        eigen.decompose(new DMatrixRMaj(new double[][] {{xx, xy, xz}, {xy, yy, yz}, {xz, yz, zz}}));
        return IntStream.range(0, 3)
                .mapToDouble(i -> eigen.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }
}
