package org.sinew.analysis.scene;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.sinew.config.Body;
import org.sinew.config.Inertia;
import org.sinew.mechanics.Placements;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Shapes for bodies that have no mesh, or only small patches such as the surfaces of a joint. */
final class StandIns {
    /** From one point to another. */
    record Stick(Vec3 from, Vec3 to) {}

    /** {@code semiAxes} lie along the axes of {@code X_BE}. */
    record Ellipsoid(Transform X_BE, Vec3 semiAxes) {}

    /** Of the longest semi-axis, so that a rod or a plate stays visible. */
    private static final double THINNEST = 0.04;

    private StandIns() {}

    /** The shortest tree that joins all the points, by Prim's method. */
    static List<Stick> sticks(List<Vec3> points) {
        List<Stick> sticks = new ArrayList<>();
        List<Stick> offers = new ArrayList<>();
        points.stream().skip(1).forEach(point -> offers.add(new Stick(points.get(0), point)));
        while (!offers.isEmpty()) {
            Stick shortest =
                    Collections.min(offers, Comparator.comparingDouble(stick -> stick.from.distanceSquared(stick.to)));
            offers.remove(shortest);
            sticks.add(shortest);
            offers.replaceAll(offer -> shortest.to.distanceSquared(offer.to) < offer.from.distanceSquared(offer.to)
                    ? new Stick(shortest.to, offer.to)
                    : offer);
        }
        return sticks;
    }

    /** The uniform ellipsoid with the body's mass and inertia: a² = 5 (I_b + I_c - I_a) / 2m. Empty for a point mass. */
    static Optional<Ellipsoid> ellipsoid(Body body) {
        Inertia I = body.inertia();
        double trace = I.xx() + I.yy() + I.zz();
        if (body.mass() <= 0 || trace <= 0) {
            return Optional.empty();
        }
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
        if (!eigen.decompose(new DMatrixRMaj(
                new double[][] {{I.xx(), I.xy(), I.xz()}, {I.xy(), I.yy(), I.yz()}, {I.xz(), I.yz(), I.zz()}}))) {
            return Optional.empty();
        }
        Transform X_BE = new Transform();
        X_BE.origin.set(Placements.vector(body.center()));
        double[] semiAxes = new double[3];
        for (int i = 0; i < 3; i++) {
            X_BE.axis(i).load(eigen.getEigenVector(i).data, 0).normalize();
            semiAxes[i] = Math.sqrt(Math.max(0, 2.5 * (trace - 2 * eigen.getEigenvalue(i).real) / body.mass()));
        }
        X_BE.z.setCross(X_BE.x, X_BE.y);
        double least = THINNEST * DoubleStream.of(semiAxes).max().orElseThrow();
        return Optional.of(new Ellipsoid(
                X_BE,
                new Vec3()
                        .load(
                                DoubleStream.of(semiAxes)
                                        .map(a -> Math.max(a, least))
                                        .toArray(),
                                0)));
    }
}
