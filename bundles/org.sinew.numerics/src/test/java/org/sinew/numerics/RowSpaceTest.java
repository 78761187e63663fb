package org.sinew.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.junit.jupiter.api.Test;

class RowSpaceTest {
    @Property(seed = "1", tries = 300)
    void agreesWithThePseudoInverseAtAnyShapeAndRank(@ForAll long seed) {
        Random random = new Random(seed);
        RowSpace space = new RowSpace(8, 8);
        for (int reuse = 0; reuse < 3; reuse++) {
            int rows = 1 + random.nextInt(8);
            int columns = 1 + random.nextInt(8);
            int rank = 1 + random.nextInt(Math.min(rows, columns));
            RealMatrix a = matrix(random, rows, rank).multiply(matrix(random, rank, columns));
            RealMatrix inverse = pseudoInverse(a, rank);
            double[] b = random.doubles(rows).toArray();
            double[] c = random.doubles(columns).toArray();
            double[] x = new double[columns];
            double[] y = new double[rows];
            double[][] nulls = new double[columns - rank][columns];

            space.factor(a.getData(), rows, columns);
            space.solve(b, x);
            space.solveTransposed(c, y);
            space.nullBasis(nulls);

            double tolerance = 1e-9 * inverse.getNorm() * inverse.getNorm() + 1e-12;
            assertThat(space.rank()).isEqualTo(rank);
            assertThat(x).containsExactly(inverse.operate(b), within(tolerance));
            assertThat(y).containsExactly(inverse.preMultiply(c), within(tolerance));
            for (double[] direction : nulls) {
                assertThat(new ArrayRealVector(a.operate(direction)).getNorm()).isLessThan(1e-10);
                assertThat(Vectors.norm(direction, columns)).isCloseTo(1, within(1e-12));
            }
        }
    }

    @Test
    void aZeroMatrixHasNoRankEvenAfterAnother() {
        RowSpace space = new RowSpace(1, 2);
        space.factor(new double[][] {{1, 2}}, 1, 2);
        space.factor(new double[][] {{0, 0}}, 1, 2);
        assertThat(space.nullity()).isEqualTo(2);
    }

    private static RealMatrix pseudoInverse(RealMatrix a, int rank) {
        SingularValueDecomposition svd = new SingularValueDecomposition(a);
        double[] values = svd.getSingularValues();
        Arrays.setAll(values, i -> i < rank ? 1 / values[i] : 0);
        return svd.getV().multiply(MatrixUtils.createRealDiagonalMatrix(values)).multiply(svd.getUT());
    }

    private static RealMatrix matrix(Random random, int rows, int columns) {
        return MatrixUtils.createRealMatrix(
                Stream.generate(() -> random.doubles(columns, -1, 1).toArray())
                        .limit(rows)
                        .toArray(double[][]::new));
    }
}
