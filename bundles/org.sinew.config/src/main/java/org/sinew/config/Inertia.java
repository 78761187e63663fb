package org.sinew.config;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The entries of an inertia tensor. */
public record Inertia(double xx, double yy, double zz, double xy, double xz, double yz) {
    public static final Inertia ZERO = new Inertia(0, 0, 0, 0, 0, 0);

    /** The eigenvalues, smallest first. */
    public double[] principalMoments() {
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, false, true);
        DMatrixRMaj tensor = new DMatrixRMaj(new double[][] {{xx, xy, xz}, {xy, yy, yz}, {xz, yz, zz}});
        // The decomposition fails where squares overflow. Dividing by a power of two is exact.
        double size = Math.scalb(1.0, Math.getExponent(CommonOps_DDRM.elementMaxAbs(tensor)));
        CommonOps_DDRM.divide(tensor, size);
        if (!eigen.decompose(tensor)) {
            return DoubleStream.of(xx, yy, zz).sorted().toArray();
        }
        return IntStream.range(0, 3)
                .mapToDouble(i -> size * eigen.getEigenvalue(i).real)
                .sorted()
                .toArray();
    }
}
