package org.sinew.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.run.Completion;
import org.sinew.run.Loader;
import org.sinew.run.Runner;
import org.sinew.run.Solver;
import org.sinew.run.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "run",
        mixinStandardHelpOptions = true,
        description = "Run a file's studies and write their tables and reports.")
final class RunCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A .sinew model, a compiled .json or an OpenSim setup .xml.")
    Path file = Path.of("");

    @Option(
            names = "--study",
            paramLabel = "NAME",
            description = "Run only this study, or this report with its studies. May be repeated.")
    List<String> names = new ArrayList<>();

    @Mixin
    Overrides overrides = new Overrides();

    @Option(
            names = "--out",
            paramLabel = "DIR",
            description =
                    "Write to DIR/STUDY (default: results). An OpenSim setup then writes its own files to DIR too.")
    @Nullable
    Path chosenOut;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description =
                    "Solve N studies, runs of a sweep or blocks of FDK frames at a time (default: the number of cores).")
    int threads = Runtime.getRuntime().availableProcessors();

    @Option(names = "--force", description = "Solve every run of a sweep, even one that is finished and unchanged.")
    boolean force;

    @Mixin
    SparkOptions spark = new SparkOptions();

    RunCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        if (threads < 1) {
            throw new UsageException("--threads must be 1 or more, not " + threads);
        }
        Diagnostics diagnostics = new Diagnostics();
        Workload workload = new Loader(chosenOut).load(file, overrides.values, names, diagnostics);
        Optional.ofNullable(workload.setup()).ifPresent(setup -> setup.notes().forEach(console::note));
        console.report(diagnostics.list());
        Path out = Objects.requireNonNullElse(chosenOut, Path.of("results"));
        try (Solver solver = spark.solverOf(workload, threads, console)) {
            Completion completion = new Runner(workload, out, new PrintedRun(console)).run(solver, threads, force);
            return (diagnostics.hasErrors() ? ExitStatus.FAULT : ExitStatus.of(completion)).code;
        }
    }
}
