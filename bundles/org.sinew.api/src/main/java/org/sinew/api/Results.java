package org.sinew.api;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Wording;

/** The results of the studies, sweeps and reports of one run or one folder. */
public final class Results {
    private final List<Result> all;
    private final List<String> missing;
    private final List<Diagnostic> diagnostics;
    private final List<String> notes;

    /** {@code missing} has a line for each that has no results. */
    Results(List<Result> all, List<String> missing, List<Diagnostic> diagnostics, List<String> notes) {
        this.all = List.copyOf(all);
        this.missing = List.copyOf(missing);
        this.diagnostics = List.copyOf(diagnostics);
        this.notes = List.copyOf(notes);
    }

    /**
     * Gives each study, sweep and report that has results.
     *
     * @return their results
     */
    public List<Result> all() {
        return all;
    }

    /**
     * Gives the result of one study, sweep or report.
     *
     * @param name its name
     * @return its result
     * @throws NoSuchElementException if it has none
     */
    public Result get(String name) {
        List<String> names = all.stream().map(Result::name).toList();
        if (!names.contains(name)) {
            throw new NoSuchElementException("there is no result `" + name + "`"
                    + (names.isEmpty() ? "" : ", only " + Wording.allOf(names) + Wording.suggestion(name, names)));
        }
        return all.get(names.indexOf(name));
    }

    /**
     * Tells whether everything has results, with every frame solved.
     *
     * @return true if there is no {@linkplain #shortfalls shortfall}
     */
    public boolean isComplete() {
        return shortfalls().isEmpty();
    }

    /**
     * Says what was not solved.
     *
     * @return lines such as {@code curl: 3 of 101 frames not solved}
     */
    public List<String> shortfalls() {
        return Stream.concat(
                        all.stream()
                                .flatMap(
                                        result -> result.shortfall().map(text -> result.name() + ": " + text).stream()),
                        missing.stream())
                .toList();
    }

    /**
     * Gives what loading and solving found. Results that were read from a folder have none: see {@code failures} in
     * each {@linkplain Result#summary summary}.
     *
     * @return the errors and warnings
     */
    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    /**
     * Gives remarks, such as which files an OpenSim setup wrote.
     *
     * @return one line for each
     */
    public List<String> notes() {
        return notes;
    }

    @Override
    public String toString() {
        return Stream.concat(all.stream().map(Result::toString), missing.stream())
                .collect(Collectors.joining("\n"));
    }
}
