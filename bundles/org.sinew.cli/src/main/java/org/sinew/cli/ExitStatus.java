package org.sinew.cli;

import org.sinew.run.Completion;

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

    static ExitStatus of(Completion completion) {
        return switch (completion) {
            case DONE -> DONE;
            case UNSOLVED_FRAMES -> UNSOLVED_FRAMES;
            case FAULT -> FAULT;
        };
    }

    ExitStatus worse(ExitStatus other) {
        return compareTo(other) >= 0 ? this : other;
    }
}
