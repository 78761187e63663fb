package org.sinew.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        description = "Validate models, their studies and the files that they name.")
final class CheckCommand implements Callable<Integer> {
    /** Some seconds' worth. */
    private static final int RUNS_CHECKED = 500;

    private final Console console;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "A .sinew model or a compiled .json.")
    List<Path> files = new ArrayList<>();

    @Mixin
    Overrides overrides = new Overrides();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        StudyLoader loader = new StudyLoader();
        ExitStatus status = ExitStatus.DONE;
        for (Path file : files) {
            try {
                status = status.worse(check(loader, file));
            } catch (RuntimeException e) {
                status = status.worse(console.failure(e));
            }
        }
        return status.code;
    }

    private ExitStatus check(StudyLoader loader, Path file) {
        Diagnostics diagnostics = new Diagnostics();
        StudyLoader.Loaded loaded = loader.check(file, overrides.values, diagnostics);
        console.report(diagnostics.list());
        boolean sound = !diagnostics.hasErrors();
        int warnings = diagnostics.list().size();
        StringBuilder sweeps = new StringBuilder();
        for (Sweep sweep : loaded.sweeps()) {
            SweepCheck check = new SweepCheck(sweep, console);
            sound &= check.checkRuns(RUNS_CHECKED);
            warnings += check.warnings();
            int runs = sweep.runs().size();
            sweeps.append(", " + Wording.count(runs, "run") + " in `" + sweep.name() + "`")
                    .append(
                            runs > RUNS_CHECKED
                                    ? " (checked the first, the last and " + (RUNS_CHECKED - 2) + " others)"
                                    : "");
        }
        if (!sound) {
            return ExitStatus.FAULT;
        }
        int studies = loaded.studies().size() + loaded.sweeps().size();
        console.say(file + ": ok, " + studies + (studies == 1 ? " study" : " studies") + sweeps
                + (warnings == 0 ? "" : ", " + Wording.count(warnings, "warning")));
        return ExitStatus.DONE;
    }
}
