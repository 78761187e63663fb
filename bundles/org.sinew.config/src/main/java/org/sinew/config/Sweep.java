package org.sinew.config;

import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;

/** A study that is solved once for each combination of its parameters' values. */
public record Sweep(String name, Source source, List<Parameter> parameters, List<Summary> summaries, List<Run> runs)
        implements Element {
    public static final int MAX_RUNS = (int) InputLimit.RUNS.most();

    /** A swept parameter, or one entry of a swept vector. It has an SI {@code unit} unless its values are text. */
    public record Parameter(
            String name, Source source, @Nullable String unit) implements Element {}

    /** One number for each run: a statistic of a column of its results, over the frames that were solved. */
    public record Summary(String name, Source source, Statistic statistic, String column) implements Element {}

    /** A parameter's value in one run: either a number or text. */
    public record Setting(@Nullable Double number, @Nullable String text) {}

    /**
     * The {@code settings} follow the parameters. There is no {@code study} if the diagnostics have an error. {@code
     * absorbed} are the data files whose contents went into its values, and which it does not name.
     */
    public record Run(
            List<Setting> settings, @Nullable Study study, List<Diagnostic> diagnostics, List<Path> absorbed) {
        public Run(List<Setting> settings, @Nullable Study study, List<Diagnostic> diagnostics) {
            this(settings, study, diagnostics, List.of());
        }
    }

    /** A list that makes a run each time that it is asked for it, and keeps none. Any thread may ask. */
    public static List<Run> onDemand(int count, IntFunction<Run> maker) {
        return new AbstractList<>() {
            @Override
            public Run get(int index) {
                return maker.apply(Objects.checkIndex(index, count));
            }

            @Override
            public int size() {
                return count;
            }
        };
    }

    /** As messages name a run: {@code run 2 (load = 20 N, trial = b.trc)}. */
    public String describe(int index, List<Setting> settings) {
        return "run " + (index + 1) + " (" + describe(settings) + ")";
    }

    public String describe(List<Setting> settings) {
        StringJoiner text = new StringJoiner(", ");
        for (int i = 0; i < parameters.size(); i++) {
            Double number = settings.get(i).number();
            String unit = parameters.get(i).unit();
            text.add(parameters.get(i).name() + " = "
                    + (number == null || unit == null ? settings.get(i).text() : Wording.quantity(number, unit)));
        }
        return text.toString();
    }
}
