package org.sinew.api;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.results.FrameStatus;
import org.sinew.io.results.RunRow;

/** What one study, sweep, run of a sweep or report gave. */
public final class Result {
    /** What a result is of, which decides the rows of its {@linkplain Result#table table}. */
    public enum Kind {
        /** A study, or one run of a sweep: a row for each frame, with {@code time} first and {@code status} last. */
        STUDY,
        /** A row for each run, with its values, its {@code status} and its summaries. */
        SWEEP,
        /** A row for each study and column that was compared. */
        REPORT
    }

    private final String name;
    private final Kind kind;
    private final @Nullable Path folder;
    private final Table table;
    private final Map<String, Table> extras;
    private final Map<String, Object> summary;
    private final IntFunction<Result> runs;

    Result(
            String name,
            Kind kind,
            @Nullable Path folder,
            Table table,
            Map<String, Table> extras,
            Map<String, Object> summary) {
        this(name, kind, folder, table, extras, summary, number -> {
            throw new IllegalStateException("only a sweep has runs");
        });
    }

    /** {@code runs} is asked only for those that have results. */
    Result(
            String name,
            Kind kind,
            @Nullable Path folder,
            Table table,
            Map<String, Table> extras,
            Map<String, Object> summary,
            IntFunction<Result> runs) {
        this.name = name;
        this.kind = kind;
        this.folder = folder;
        this.table = table;
        this.extras = Collections.unmodifiableMap(extras);
        this.summary = summary;
        this.runs = runs;
    }

    /**
     * Gives the name of the study or report.
     *
     * @return the name of its folder, which is that in the file, or text such as {@code curl, run 2}
     */
    public String name() {
        return name;
    }

    /**
     * Tells what this is the result of.
     *
     * @return its kind
     */
    public Kind kind() {
        return kind;
    }

    /**
     * Gives the folder that has its tables and its {@code report.html}.
     *
     * @return an absolute path, or empty if there was no out folder
     */
    public Optional<Path> folder() {
        return Optional.ofNullable(folder);
    }

    /**
     * Gives the frames, the runs or the comparisons.
     *
     * @return what {@code results.csv}, {@code sweep.csv} or {@code comparison.csv} has
     */
    public Table table() {
        return table;
    }

    /**
     * Gives the other tables of a study, such as {@code cycles}, {@code fit} or {@code tibia.modes}.
     *
     * @return the tables, by the names of their files without {@code .csv}
     */
    public Map<String, Table> extras() {
        return extras;
    }

    /**
     * Gives what {@code summary.json} has, such as {@code solve_seconds}.
     *
     * @return numbers, text, lists and maps by their keys, and null where the file has that
     */
    public Map<String, Object> summary() {
        return summary;
    }

    /**
     * Gives one run of a sweep. If there is a {@linkplain #folder folder}, it is read from there at each call.
     *
     * @param number as the {@code run} column has it, from 1
     * @return its frames
     * @throws NoSuchElementException if this has no such run, or if that failed
     * @throws SinewException if the folder has changed since
     */
    public Result run(int number) {
        if (kind != Kind.SWEEP || number < 1 || number > table.rows()) {
            throw new NoSuchElementException("`" + name + "` has no run " + number
                    + (kind == Kind.SWEEP ? ", only 1 to " + table.rows() : ", since it is no sweep"));
        }
        if (table.text("status").get(number - 1).equals(RunRow.Status.FAILED.id())) {
            throw new NoSuchElementException("run " + number + " of `" + name + "` failed: "
                    + table.text("message").get(number - 1));
        }
        return runs.apply(number);
    }

    /**
     * Tells whether every frame was solved.
     *
     * @return true if each row of a study or a sweep has the status {@code ok}
     */
    public boolean isComplete() {
        return shortfall().isEmpty();
    }

    Optional<String> shortfall() {
        long unsolved = kind == Kind.REPORT
                ? 0
                : table.text("status").stream()
                        .filter(status -> !status.equals(FrameStatus.OK.id()))
                        .count();
        return unsolved == 0
                ? Optional.empty()
                : Optional.of(unsolved + " of " + size()
                        + (kind == Kind.SWEEP ? " failed or with unsolved frames" : " not solved"));
    }

    private String size() {
        return Wording.count(
                table.rows(),
                switch (kind) {
                    case STUDY -> "frame";
                    case SWEEP -> "run";
                    case REPORT -> "row";
                });
    }

    @Override
    public String toString() {
        return name + ": " + shortfall().orElseGet(this::size);
    }
}
