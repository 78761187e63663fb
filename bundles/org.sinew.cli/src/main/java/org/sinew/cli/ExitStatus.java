package org.sinew.cli;

/** How a command ends. */
enum ExitStatus {
    // In the order in which they outrank each other.
    DONE(0),
    UNSOLVED_FRAMES(3),
    FAULT(1),
    USAGE(2);

    final int code;

    ExitStatus(int code) {
        this.code = code;
    }

    ExitStatus worse(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
