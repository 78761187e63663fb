package org.sinew.cli;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.sinew.analysis.PreparedStudy;
import org.sinew.analysis.compare.PreparedReport;
import org.sinew.analysis.input.InputCache;
import org.sinew.config.Configuration;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.json.ConfigurationJson;
import org.sinew.dsl.ide.check.SweepCheck;
import org.sinew.io.StagedFiles;
import org.sinew.run.Loader;
import org.sinew.run.Workload;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compile",
        mixinStandardHelpOptions = true,
        description = "Check a model and write its studies as a solver configuration.")
final class CompileCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "FILE", description = "A .sinew model.")
    Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "X.json", description = "The file to write.")
    Path out = Path.of("");

    @Mixin
    Overrides overrides = new Overrides();

    CompileCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!Loader.isConfiguration(out)) {
            throw new UsageException("--out must name a file that ends in `.json`, and `" + out + "` does not");
        }
        Diagnostics diagnostics = new Diagnostics();
        Workload loaded = new Loader().load(file, overrides.values, List.of(), diagnostics);
        console.report(diagnostics.list());
        boolean sound = !diagnostics.hasErrors();
        for (Sweep sweep : loaded.sweeps()) {
            sound &= new SweepCheck(sweep, new InputCache(), new PrintedFindings(console)).checkRuns(Sweep.MAX_RUNS);
        }
        if (!sound) {
            return ExitStatus.FAULT.code;
        }
        Configuration configuration = new Configuration(
                loaded.studies().stream().map(PreparedStudy::written).toList(),
                loaded.sweeps(),
                loaded.reports().stream().map(PreparedReport::plan).toList());
        try (StagedFiles folder = new StagedFiles(out.toAbsolutePath().resolveSibling(""))) {
            try (Writer json = folder.stage(String.valueOf(out.getFileName()))) {
                json.write(ConfigurationJson.write(configuration, out));
            }
            folder.commit();
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(out, configuration.all().get(0).source(), e);
        }
        console.say("wrote " + out);
        return ExitStatus.DONE.code;
    }
}
