package org.sinew.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.sinew.config.Configuration;
import org.sinew.config.Element;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.io.Version;
import org.sinew.run.Loader;
import org.sinew.run.RequestException;
import org.sinew.run.Workload;

/**
 * The entry to Sinew. A file is a {@code .sinew} model, a compiled {@code .json} or an OpenSim setup {@code .xml}. It is
 * read anew at each call.
 *
 * <pre>{@code
 * Results results = Sinew.run(Path.of("elbow.sinew"), Options.defaults().set("dumbbell", "5 kg"));
 * double[] force = results.get("curl").table().numbers("biceps.force");
 * }</pre>
 */
public final class Sinew {
    private Sinew() {}

    /**
     * Gives the version of Sinew.
     *
     * @return text such as {@code 0.1.0}
     */
    public static String version() {
        return Version.current();
    }

    /**
     * Checks a file with the default options.
     *
     * @param file the file to check
     * @return what was found
     * @see #check(Path, Options)
     */
    public static Check check(Path file) {
        return check(file, Options.defaults());
    }

    /**
     * Checks a file, its studies and the files that they name, as {@code sinew check} does. A fault in them is a value
     * in the result, not an exception.
     *
     * @param file the file to check
     * @param options only the values, the working folder and, for a chain of OpenSim setups, the out folder count
     * @return what was found
     * @throws OptionException if a value does not fit the file
     */
    public static Check check(Path file, Options options) {
        Transcript transcript = new Transcript(options);
        Optional<Configuration> found =
                fitting(() -> loader(options).check(options.resolve(file), options.values, transcript));
        return new Check(
                names(found.stream().flatMap(configuration -> configuration.all().stream())),
                names(found.stream().flatMap(configuration -> configuration.reports().stream())),
                transcript.diagnostics(),
                transcript.notes());
    }

    /**
     * Loads a file with the default options.
     *
     * @param file the file to load
     * @return its studies, ready to run
     * @throws SinewException if the file, or one that it names, has an error
     * @see #load(Path, Options)
     */
    public static Model load(Path file) {
        return load(file, Options.defaults());
    }

    /**
     * Reads and checks the chosen studies of a file, without solving them. The runs of a sweep are checked as they are
     * solved.
     *
     * @param file the file to load
     * @param options what to run, and how
     * @return the studies, ready to run
     * @throws SinewException if the file, or one that it names, has an error
     * @throws OptionException if a name or a value in the options does not fit the file
     */
    public static Model load(Path file, Options options) {
        Diagnostics found = new Diagnostics();
        Path place = options.resolve(file);
        Workload workload = fitting(() -> options.givenSweep()
                .map(sweep -> loader(options).loadSweep(place, options.values, sweep, found))
                .orElseGet(() -> loader(options).load(place, options.values, options.studies, found)));
        List<Diagnostic> diagnostics = found.list().stream().map(Diagnostic::of).toList();
        if (found.hasErrors()) {
            throw new SinewException(diagnostics);
        }
        return new Model(workload, options, diagnostics);
    }

    /**
     * Runs all studies and reports of a file, and keeps their results only in memory.
     *
     * @param file the file to run
     * @return the results, with every frame solved
     * @throws SinewException as {@link #load(Path)} and {@link Model#run()} do
     */
    public static Results run(Path file) {
        return load(file).run();
    }

    /**
     * Loads a file and runs it.
     *
     * @param file the file to run
     * @param options what to run, and how
     * @return the results
     * @throws SinewException as {@link #load(Path, Options)} and {@link Model#run()} do
     * @throws OptionException if a name or a value in the options does not fit the file
     */
    public static Results run(Path file, Options options) {
        return load(file, options).run();
    }

    /**
     * Reads results that were written earlier, by this API or by the command. Ask {@link Results#isComplete} whether all
     * their frames were solved.
     *
     * @param folder an out folder, or the folder of one study, sweep, report or run of a sweep
     * @return the results, in the order of their names
     * @throws SinewException if the folder has no results, or damaged ones
     */
    public static Results read(Path folder) {
        return ResultReader.readAll(folder);
    }

    static List<String> names(Stream<? extends Element> elements) {
        return elements.map(Element::name).toList();
    }

    private static Loader loader(Options options) {
        return new Loader(options.outFolder().orElse(null), options.workingFolder);
    }

    /** The loader's messages name the command's option. */
    private static <T> T fitting(Supplier<T> loading) {
        try {
            return loading.get();
        } catch (RequestException e) {
            throw new OptionException(String.valueOf(e.getMessage())
                    .replaceFirst("^--set needs", "setting a parameter needs")
                    .replaceFirst("^--set ", ""));
        }
    }
}
