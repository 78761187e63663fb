package org.sinew.config.diagnostic;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The stable identity of each kind of fault. The manual has a row for each. */
public enum Code {
    SYNTAX,
    UNKNOWN_NAME,
    DUPLICATE_NAME,
    BAD_NAME,
    CIRCULAR_DEFINITION,
    UNKNOWN_UNIT,
    MISSING_UNIT,
    WRONG_DIMENSION,
    WRONG_KIND,
    NOT_CONSTANT,
    NOT_A_MEASURE,
    MISSING_PROPERTY,
    REPEATED_PROPERTY,
    UNKNOWN_CHOICE,
    BAD_VALUE,
    IMPOSSIBLE_MASS,
    IMPOSSIBLE_INERTIA,
    LOOSE_BODY,
    SAME_BODY,
    NO_EFFECT,
    MISSING_FILE,
    UNREADABLE_FILE,
    SUSPECT_MESH,
    SUSPECT_UNITS,
    SUSPECT_CYCLES,
    OUTSIDE_DATA,
    UNMATCHED_MARKER,
    UNDETERMINED,
    DRIVEN_TWICE,
    REDUNDANT_CONSTRAINT,
    NO_STUDY,
    BAD_CONFIGURATION,
    UNREACHABLE,
    OVERLOADED,
    NOT_CONVERGED,
    SINGULAR,
    UNDEFINED,
    UNSUPPORTED,
    LEFT_OUT,
    NOT_FORMATTED,
    CANNOT_WRITE,
    NOT_RUN,
    TOO_LARGE;

    /** As users see it: {@code unknown-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public static Optional<Code> withId(String id) {
        return Arrays.stream(values()).filter(code -> code.id().equals(id)).findFirst();
    }
}
