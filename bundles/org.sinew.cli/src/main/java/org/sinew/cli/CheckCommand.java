package org.sinew.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Configuration;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.ide.check.FileCheck;
import org.sinew.run.Loader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "check",
        mixinStandardHelpOptions = true,
        description = "Validate models, their studies and the files that they name.")
final class CheckCommand implements Callable<Integer> {

    private final Console console;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE",
            description = "A .sinew model, a compiled .json or an OpenSim setup .xml.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description = "Where earlier OpenSim setups of a chain wrote their files.")
    @Nullable
    Path out;

    @Mixin
    Overrides overrides = new Overrides();

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Loader loader = new Loader(out);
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

    private ExitStatus check(Loader loader, Path file) {
        PrintedFindings findings = new PrintedFindings(console);
        Optional<Configuration> compiled = loader.check(file, overrides.values, findings);
        if (compiled.isEmpty() || findings.errors() > 0) {
            return ExitStatus.FAULT;
        }
        Configuration configuration = compiled.get();
        int studies = configuration.all().size();
        console.say(file + ": ok, " + studies + (studies == 1 ? " study" : " studies")
                + configuration.sweeps().stream().map(CheckCommand::describe).collect(Collectors.joining())
                + (configuration.reports().isEmpty()
                        ? ""
                        : ", " + Wording.count(configuration.reports().size(), "report"))
                + (findings.warnings() == 0 ? "" : ", " + Wording.count(findings.warnings(), "warning")));
        return ExitStatus.DONE;
    }

    private static String describe(Sweep sweep) {
        int runs = sweep.runs().size();
        return ", " + Wording.count(runs, "run") + " in `" + sweep.name() + "`"
                + (runs > FileCheck.RUNS_CHECKED
                        ? " (checked the first, the last and " + (FileCheck.RUNS_CHECKED - 2) + " others)"
                        : "");
    }
}
