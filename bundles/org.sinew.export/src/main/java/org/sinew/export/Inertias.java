package org.sinew.export;

import java.util.List;
import org.sinew.config.Body;
import org.sinew.config.Inertia;
import org.sinew.config.diagnostic.Wording;

/** Masses for programs that refuse a body which is massless, a point, or flatter than flat. */
final class Inertias {
    /** In kg, and in kg m². */
    static final double LEAST = 1e-9;

    private Inertias() {}

    /** With the least added to its diagonal that makes it positive and obey the triangle inequality. */
    static Inertia possible(Inertia given, Body body, Ledger ledger) {
        double[] moments = given.principalMoments();
        double more = Math.max(0, Math.max(LEAST - moments[0], (1 + 1e-10) * moments[2] - moments[1] - moments[0]));
        if (more > 2 * LEAST + 1e-9 * moments[2]) {
            ledger.approximate(
                    body,
                    "no principal moment may exceed the sum of the others",
                    Wording.quantity(more, "kg*m^2") + " added to each");
        }
        return new Inertia(given.xx() + more, given.yy() + more, given.zz() + more, given.xy(), given.xz(), given.yz());
    }

    static List<Double> entries(Inertia inertia) {
        return List.of(inertia.xx(), inertia.yy(), inertia.zz(), inertia.xy(), inertia.xz(), inertia.yz());
    }
}
