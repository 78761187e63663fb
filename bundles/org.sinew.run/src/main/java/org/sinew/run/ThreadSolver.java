package org.sinew.run;

import java.util.Optional;
import org.sinew.config.diagnostic.Diagnostics;

/** Solves each job on the thread that asks. */
public record ThreadSolver(int capacity) implements Solver {
    @Override
    public Optional<Work> begin(Job job, Preparation preparation, Diagnostics diagnostics) {
        return preparation.prepare(diagnostics).map(prepared -> new StudyRunner(job, prepared));
    }

    @Override
    public void close() {}
}
