package org.sinew.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.run.Loader;
import org.sinew.run.RequestException;
import org.sinew.run.Workload;

/**
 * Turns a model, a configuration or an OpenSim setup into studies that are ready to solve. Faults go to the diagnostics. A
 * study with a fault is left out, and the others are still returned. {@code org.sinew.api} is the simpler way.
 */
public final class StudyLoader {
    private final Loader loader = new Loader();

    /** The runs of the sweeps have not been checked yet. A report is there only if all its studies are. */
    public record Loaded(List<PreparedStudy> studies, List<Sweep> sweeps, List<PreparedReport> reports) {
        public Loaded(List<PreparedStudy> studies, List<Sweep> sweeps) {
            this(studies, sweeps, List.of());
        }
    }

    /**
     * The studies and reports called {@code names}, or all if that is empty. A file with no study is a fault.
     *
     * @throws UsageException if an override or a name does not fit the file
     */
    public Loaded load(Path file, Map<String, String> overrides, List<String> names, Diagnostics diagnostics) {
        return loaded(() -> loader.load(file, overrides, names, diagnostics));
    }

    /** Like {@link #load}, for all studies; it also checks the models that have none. */
    public Loaded check(Path file, Map<String, String> overrides, Diagnostics diagnostics) {
        return loaded(() -> loader.loadAll(file, overrides, diagnostics));
    }

    private static Loaded loaded(Supplier<Workload> loading) {
        try {
            Workload workload = loading.get();
            return new Loaded(workload.studies(), workload.sweeps(), workload.reports());
        } catch (RequestException e) {
            throw new UsageException(String.valueOf(e.getMessage()));
        }
    }
}
