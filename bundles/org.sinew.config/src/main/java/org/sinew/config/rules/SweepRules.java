package org.sinew.config.rules;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.config.Element;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;

/** Checks what a sweep needs apart from its runs: a folder, and a column of its own for each name. */
public final class SweepRules {
    private static final Set<String> FIXED_COLUMNS = Set.of("run", "status", "frames", "frames_failed", "message");

    private SweepRules() {}

    public static void check(Sweep sweep, Diagnostics diagnostics) {
        new ValueRules(Places.ELEMENTS_ONLY, diagnostics).checkFolderName(sweep);
        Set<String> columns = new HashSet<>(FIXED_COLUMNS);
        for (Element column : Stream.<Element>concat(sweep.parameters().stream(), sweep.summaries().stream())
                .toList()) {
            if (!columns.add(column.name())) {
                diagnostics.error(
                        Code.DUPLICATE_NAME,
                        column.source(),
                        "the table of runs would have two columns called `" + column.name() + "`",
                        "give this " + (column instanceof Sweep.Summary ? "summary" : "parameter") + " another name");
            }
        }
    }
}
