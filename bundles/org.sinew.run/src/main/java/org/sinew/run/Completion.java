package org.sinew.run;

/** How a piece of work ended. */
public enum Completion {
    // In the order in which they outrank each other.
    DONE,
    UNSOLVED_FRAMES,
    FAULT;

    Completion worse(Completion other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
