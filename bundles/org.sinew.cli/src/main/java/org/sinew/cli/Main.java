package org.sinew.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.Escapes;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** Reads the command line and hands over to a command. */
@Command(
        name = "sinew",
        mixinStandardHelpOptions = true,
        description = "Checks, compiles and runs musculoskeletal models.",
        synopsisSubcommandLabel = "COMMAND",
        exitCodeListHeading = "Exit status:%n",
        exitCodeList = {
            "0:done",
            "1:a fault in a model or an input",
            "2:wrong usage",
            "3:some frames were not solved; the others are kept"
        })
public final class Main {
    @Option(names = "--debug", scope = ScopeType.INHERIT, description = "Show the stack trace of an internal error.")
    boolean debug;

    Main() {}

    public static void main(String[] arguments) {
        System.exit(execute(
                new PrintWriter(System.out, true, StandardCharsets.UTF_8),
                new PrintWriter(System.err, true, StandardCharsets.UTF_8),
                arguments));
    }

    /** Runs a command line and returns its exit status. */
    public static int execute(PrintWriter out, PrintWriter err, String... arguments) {
        Main main = new Main();
        // Java cannot tell whether standard error is a terminal, so the launcher says.
        Console console = new Console(out, err, Boolean.getBoolean("sinew.terminal"), () -> main.debug);
        CommandLine line = commands(main, console, out, err);
        try {
            return line.execute(arguments);
        } catch (Error e) {
            return console.failure(e).code;
        } finally {
            out.flush();
            err.flush();
        }
    }

    static CommandLine commands(Main main, Console console, PrintWriter out, PrintWriter err) {
        CommandLine line = new CommandLine(main)
                .addSubcommand(new NewCommand(console))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new RunCommand(console))
                .addSubcommand(new CompareCommand(console))
                .addSubcommand(new CompileCommand(console))
                .addSubcommand(new ImportCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new ConvertCommand(console))
                .addSubcommand(new VtkCommand(console))
                .addSubcommand(new MeshCommand(console))
                .addSubcommand(new ExtractCommand(console))
                .addSubcommand(new FormatCommand(console))
                .addSubcommand(new LspCommand())
                .addSubcommand(new PipeCommand())
                .addSubcommand(new IdeCommand())
                .addSubcommand(new CompletionCommand())
                .addSubcommand(new CommandLine.HelpCommand())
                .setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setParameterExceptionHandler((fault, unused) -> explainUsage(fault, err))
                .setExecutionExceptionHandler((fault, command, unused) -> console.failure(fault).code);
        String release = Main.class.getPackage().getImplementationVersion();
        String version = "sinew " + Objects.toString(release, "(not packaged)");
        line.getCommandSpec().version(version);
        line.getSubcommands()
                .values()
                .forEach(command -> command.getCommandSpec().version(version));
        return line;
    }

    private static int explainUsage(ParameterException fault, PrintWriter err) {
        CommandLine command = fault.getCommandLine();
        List<String> typed = command.getParseResult().originalArgs();
        if (typed.isEmpty()) {
            command.usage(err);
            return ExitStatus.USAGE.code;
        }
        Set<String> commands = command.getHelp().subcommands().keySet();
        if (command.getParent() == null && !typed.get(0).startsWith("-") && !commands.contains(typed.get(0))) {
            err.println("sinew: error: there is no command `" + Escapes.line(typed.get(0)) + "`"
                    + Wording.suggestion(typed.get(0), commands));
            err.println("  help: start with " + Wording.oneOf(commands));
        } else {
            err.println(Escapes.line("sinew: error: " + fault.getMessage()));
            UnmatchedArgumentException.printSuggestions(fault, err);
            err.println("  help: see `" + command.getCommandSpec().qualifiedName() + " --help`");
        }
        return ExitStatus.USAGE.code;
    }
}
