package org.sinew.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.generator.GivenSweep;

/** What to run, and how. Start from {@link #defaults}; each method gives a changed copy. */
public final class Options {
    // Each is assigned only in a copy that nobody has seen yet.
    Map<String, String> values = Map.of();
    List<String> studies = List.of();
    Path workingFolder = Path.of("");
    int threads = Runtime.getRuntime().availableProcessors();
    boolean force;
    Progress progress = (done, total, things) -> {};
    private @Nullable Path out;
    private List<List<Map<String, String>>> lines = List.of();
    private Map<String, String> summaries = Map.of();

    private Options() {}

    /**
     * Gives the options that run every study and report on all cores, and keep the results only in memory.
     *
     * @return the default options
     */
    public static Options defaults() {
        return new Options();
    }

    /**
     * Gives a parameter another value, as {@code --set} does. In an OpenSim setup, it changes a property.
     *
     * @param parameter the parameter's name
     * @param value as a model would write it, with its unit: {@code 5 kg}, {@code (0, 1, 0) m}, {@code true}. Text and
     *     file names need no quotes.
     * @return the changed options
     */
    public Options set(String parameter, String value) {
        return with(copy -> copy.values = plus(values, parameter, value));
    }

    /**
     * Chooses what to run. A report brings its studies with it.
     *
     * @param names names of studies and reports, or none for all
     * @return the changed options
     */
    public Options studies(String... names) {
        return with(copy -> copy.studies = List.of(names));
    }

    /**
     * Keeps the results in a folder, as {@code --out} does. An OpenSim setup then writes its own files there too, and
     * otherwise where it says.
     *
     * @param folder each study and report gets a folder of its name in it
     * @return the changed options
     */
    public Options out(Path folder) {
        return with(copy -> copy.out = Objects.requireNonNull(folder));
    }

    /**
     * Limits how many studies, runs of a sweep or blocks of frames are solved at a time.
     *
     * @param count 1 or more
     * @return the changed options
     * @throws OptionException if the count is less
     */
    public Options threads(int count) {
        if (count < 1) {
            throw new OptionException("threads must be 1 or more, not " + count);
        }
        return with(copy -> copy.threads = count);
    }

    /**
     * Chooses whether to solve those runs of a sweep again that the out folder has, finished and unchanged.
     *
     * @param again true to solve all runs
     * @return the changed options
     */
    public Options force(boolean again) {
        return with(copy -> copy.force = again);
    }

    /**
     * Sweeps one parameter, as a {@code sweep} line does.
     *
     * @param parameter the parameter's name
     * @param steps its values, each as for {@link #set}
     * @return the changed options
     * @throws OptionException if there is no value
     * @see #sweep(List)
     */
    public Options sweep(String parameter, List<String> steps) {
        return sweep(steps.stream().map(value -> Map.of(parameter, value)).toList());
    }

    /**
     * Sweeps parameters that change together. Then only one study is run, which {@link #studies} must name if the file
     * has several. Lines multiply, with each other and with the study's own, and the last varies fastest. One of the
     * study's own gives way if it sweeps the same parameter.
     *
     * @param steps for each step, the values by the names of the parameters, as for {@link #set}
     * @return the changed options
     * @throws OptionException if there is no step, or if the steps differ in their parameters
     */
    public Options sweep(List<Map<String, String>> steps) {
        if (steps.isEmpty() || steps.get(0).isEmpty()) {
            throw new OptionException("a sweep needs at least one value");
        }
        List<Map<String, String>> line = new ArrayList<>();
        for (Map<String, String> step : steps) {
            if (!step.keySet().equals(steps.get(0).keySet())) {
                throw new OptionException("each step of a sweep must set the same parameters, but step 1 sets "
                        + steps.get(0).keySet() + " and step " + (line.size() + 1) + " sets " + step.keySet());
            }
            step.values().forEach(Objects::requireNonNull);
            line.add(new LinkedHashMap<>(step));
        }
        return with(copy ->
                copy.lines = Stream.concat(lines.stream(), Stream.of(line)).toList());
    }

    /**
     * Adds a column to the table of runs, as a {@code summary} line does. As with {@link #sweep(List)}, only one study
     * is then run.
     *
     * @param name the column's name
     * @param statistic a statistic of a column of the results, such as {@code max of biceps.force}
     * @return the changed options
     */
    public Options summary(String name, String statistic) {
        return with(copy -> copy.summaries = plus(summaries, name, statistic));
    }

    /**
     * Takes relative paths from this folder, not from that of the process: the file, the out folder, and files that
     * values name.
     *
     * @param folder the folder
     * @return the changed options
     */
    public Options workingFolder(Path folder) {
        return with(copy -> copy.workingFolder = Objects.requireNonNull(folder));
    }

    /**
     * Tells a listener how far each run is.
     *
     * @param listener the listener
     * @return the changed options
     */
    public Options progress(Progress listener) {
        return with(copy -> copy.progress = Objects.requireNonNull(listener));
    }

    Path resolve(Path path) {
        return workingFolder.resolve(path);
    }

    Optional<Path> outFolder() {
        return Optional.ofNullable(out).map(this::resolve);
    }

    Optional<GivenSweep> givenSweep() {
        if (lines.isEmpty() && summaries.isEmpty()) {
            return Optional.empty();
        }
        if (studies.size() > 1) {
            throw new OptionException("a sweep is of one study, not of " + Wording.allOf(studies));
        }
        return Optional.of(new GivenSweep(studies.isEmpty() ? null : studies.get(0), lines, summaries));
    }

    private static Map<String, String> plus(Map<String, String> entries, String key, String value) {
        Map<String, String> more = new LinkedHashMap<>(entries);
        more.put(Objects.requireNonNull(key), Objects.requireNonNull(value));
        return more;
    }

    private Options with(Consumer<Options> change) {
        Options copy = new Options();
        copy.values = values;
        copy.studies = studies;
        copy.workingFolder = workingFolder;
        copy.threads = threads;
        copy.force = force;
        copy.progress = progress;
        copy.out = out;
        copy.lines = lines;
        copy.summaries = summaries;
        change.accept(copy);
        return copy;
    }
}
