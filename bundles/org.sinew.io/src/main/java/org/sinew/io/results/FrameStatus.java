package org.sinew.io.results;

import java.util.Locale;

/** Whether a frame was solved, and if not, why. */
public enum FrameStatus {
    OK,
    /** No pose meets the drives and constraints. */
    UNREACHABLE,
    /** The markers that are seen leave some motion free. */
    UNDETERMINED,
    /** The coordinates or drives lose a direction at this pose. */
    SINGULAR,
    /** A formula has no finite value. */
    UNDEFINED,
    /** The actuators cannot carry the load. */
    OVERLOADED,
    /** No equilibrium of the FDK DOFs, best fit to the markers or sharing of the load was found. */
    NOT_CONVERGED;

    /** As the {@code status} column has it. */
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
