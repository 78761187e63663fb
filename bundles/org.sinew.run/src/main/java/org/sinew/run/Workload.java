package org.sinew.run;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.config.Element;
import org.sinew.config.Sweep;
import org.sinew.io.results.Origin;
import org.sinew.opensim.setup.Setup;

/**
 * What a file gives to solve. The runs of the sweeps have not been checked yet, and a report is there only if all its
 * studies are. {@code overrides} is the text of the values that it was loaded with.
 */
public record Workload(
        List<PreparedStudy> studies,
        List<Sweep> sweeps,
        List<PreparedReport> reports,
        Map<String, String> overrides,
        @Nullable Setup setup,
        Lineage lineage) {
    /** A compiled file also names the text that it came from. */
    Origin originOf(Element study) {
        return new Origin(study.source().file(), overrides);
    }
}
