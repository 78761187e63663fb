package org.sinew.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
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
        int studies = loader.check(file, overrides.values, diagnostics).size();
        console.report(diagnostics.list());
        if (diagnostics.hasErrors()) {
            return ExitStatus.FAULT;
        }
        int warnings = diagnostics.list().size();
        console.say(file + ": ok, " + studies + (studies == 1 ? " study" : " studies")
                + (warnings == 0 ? "" : ", " + Wording.count(warnings, "warning")));
        return ExitStatus.DONE;
    }
}
