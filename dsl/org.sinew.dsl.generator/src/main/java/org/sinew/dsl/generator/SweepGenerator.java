package org.sinew.dsl.generator;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.Formula;
import org.sinew.config.Statistic;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.dsl.scoping.ColumnUses;
import org.sinew.dsl.scoping.Visibility;
import org.sinew.dsl.validation.Choices;
import org.sinew.model.Expression;
import org.sinew.model.Parameter;
import org.sinew.model.Reference;
import org.sinew.model.Sample;
import org.sinew.model.Study;
import org.sinew.model.Summary;
import org.sinew.model.SweepAxis;
import org.sinew.model.ValueSweep;
import org.sinew.model.Variation;

/** Evaluates the {@code sweep} and {@code sample} lines of a study. Its runs are generated only on demand. */
final class SweepGenerator {
    /** Makes the study of one run from all its fixed values. Empty after an error. */
    @FunctionalInterface
    interface RunMaker {
        Optional<org.sinew.config.Study> make(Map<String, Value> fixed, Diagnostics diagnostics);
    }

    /** One line: each of its {@code size} steps gives a value to each of its parameters. */
    record Line(int size, Map<String, IntFunction<Value>> values) {}

    private final Study study;
    private final Scope root;
    private final Evaluator values;
    private final Map<String, Value> fixed;
    private final GivenLines given;
    private final List<SweptParameter> swept = new ArrayList<>();
    private final List<Line> lines = new ArrayList<>();

    /** In {@code root}, the swept parameters have the values that they would have without the sweep. */
    SweepGenerator(Study study, Scope root, GivenLines given) {
        this.given = given;
        this.study = study;
        this.root = root;
        this.values = root.values();
        this.fixed = root.site.expansion().fixed;
    }

    Sweep generate(RunMaker maker) {
        given.parameters().forEach(parameter -> declare(parameter, study));
        lines.addAll(given.lines());
        for (SweepAxis axis : study.getSweeps()) {
            if (axis instanceof ValueSweep sweep) {
                declare(sweep.getParameter(), sweep);
            } else {
                ((Sample) axis).getVariations().forEach(variation -> declare(variation.getParameter(), variation));
            }
        }
        study.getSweeps()
                .forEach(axis -> lines.add(axis instanceof ValueSweep sweep ? line(sweep) : line((Sample) axis)));
        return new Sweep(
                study.getName(),
                root.site.source(study),
                swept.stream()
                        .flatMap(parameter -> parameter.columns().stream())
                        .toList(),
                Stream.concat(
                                study.getSummaries().stream().map(this::summary),
                                given.summariesAt(root.site.source(study)))
                        .toList(),
                Sweep.onDemand(countRuns(), index -> run(index, maker)));
    }

    private void declare(Parameter parameter, EObject at) {
        if (!at.equals(study) && given.gives(parameter.getName())) {
            return;
        }
        swept.add(new SweptParameter(
                parameter.getName(),
                root.site.source(at),
                root.site.expansion().types.typeOfName(parameter)));
    }

    private boolean isDecidedOutside(String name) {
        return fixed.containsKey(name) || given.gives(name);
    }

    private Line line(ValueSweep sweep) {
        String name = sweep.getParameter().getName();
        if (isDecidedOutside(name)) {
            return new Line(1, Map.of());
        }
        requireIndependent(sweep.getValues(), name);
        List<Value> entries = values.items(sweep.getValues());
        if (entries.isEmpty()) {
            throw root.site.fault(
                    Code.BAD_VALUE,
                    sweep.getValues(),
                    "the list for `" + name + "` is empty, so the sweep has no run",
                    "give at least one value");
        }
        return new Line(entries.size(), Map.of(name, entries::get));
    }

    private Line line(Sample sample) {
        requireIndependent(sample.getCount(), "");
        requireIndependent(sample.getSeed(), "");
        long count = values.whole(sample.getCount(), "the size of a sample");
        if (count < 1 || count > Sweep.MAX_RUNS) {
            throw root.site.fault(
                    Code.BAD_VALUE,
                    sample.getCount(),
                    "a sample cannot have " + count + " runs",
                    "ask for 1 to " + Sweep.MAX_RUNS);
        }
        long seed = values.whole(sample.getSeed(), "the seed");
        Map<String, IntFunction<Value>> varied = new HashMap<>();
        for (Variation variation : sample.getVariations()) {
            if (!isDecidedOutside(variation.getParameter().getName())) {
                varied.put(variation.getParameter().getName(), draw(variation, (int) count, seed));
            }
        }
        return new Line(varied.isEmpty() ? 1 : (int) count, varied);
    }

    /** The entries of a vector vary independently. */
    private IntFunction<Value> draw(Variation variation, int count, long seed) {
        String name = variation.getParameter().getName();
        requireIndependent(variation.getLow(), name);
        requireIndependent(variation.getHigh(), name);
        double[] low = values.numbers(variation.getLow());
        double[] high = values.numbers(variation.getHigh());
        double[][] fractions = new double[low.length][];
        Arrays.setAll(fractions, i -> LatinHypercube.fractions(count, seed, name + " " + (i + 1)));
        if (IntStream.range(0, low.length).anyMatch(i -> !Double.isFinite(high[i] - low[i]))) {
            throw root.site.fault(
                    Code.BAD_VALUE,
                    variation,
                    "the range of `" + name + "` is too wide to calculate with",
                    "check its ends");
        }
        return step -> new Value.Numbers(IntStream.range(0, low.length)
                .<Formula>mapToObj(i -> new Formula.Constant(low[i] + fractions[i][step] * (high[i] - low[i])))
                .toList());
    }

    /** A line is evaluated once, so it would silently read another line's parameter at its default. */
    private void requireIndependent(Expression expression, String own) {
        Map<String, Expression> definitions = new HashMap<>();
        EcoreUtil2.typeSelect(Visibility.partsAround(study), Parameter.class)
                .forEach(parameter -> definitions.put(parameter.getName(), parameter.getValue()));
        definitions.putAll(root.site.expansion().overrides);
        Deque<Expression> pending = new ArrayDeque<>(List.of(expression));
        while (!pending.isEmpty()) {
            for (Reference reference : EcoreUtil2.eAllOfType(pending.pop(), Reference.class)) {
                String name = reference.getTarget().getName();
                Expression definition = fixed.containsKey(name) ? null : definitions.remove(name);
                if (definition == null) {
                    continue;
                }
                if (!name.equals(own)
                        && swept.stream().anyMatch(other -> other.name().equals(name))) {
                    throw root.site.fault(
                            Code.NOT_CONSTANT,
                            expression,
                            "this depends on `" + name + "`, which changes from run to run",
                            "sweep a factor instead, and `set` the parameter from that factor and `" + name + "`");
                }
                pending.push(definition);
            }
        }
    }

    private int countRuns() {
        long runs = 1;
        for (int i = 0; i < lines.size(); i++) {
            runs *= lines.get(i).size();
            if (runs > Sweep.MAX_RUNS) {
                int inText = i - given.lines().size();
                throw root.site.fault(
                        Code.BAD_VALUE,
                        inText < 0 ? study : study.getSweeps().get(inText),
                        "the lines multiply to "
                                + lines.stream()
                                        .map(line -> String.valueOf(line.size()))
                                        .collect(Collectors.joining(" * "))
                                + " runs, but a sweep may have " + Sweep.MAX_RUNS,
                        "take fewer values, or cover the same ranges with `sample 200 seed 1 { vary NAME = LOW to HIGH }`");
            }
        }
        return (int) runs;
    }

    private Sweep.Summary summary(Summary summary) {
        return new Sweep.Summary(
                summary.getName(),
                root.site.source(summary),
                Choices.named(Statistic.class, summary.getStatistic()).orElseThrow(),
                ColumnUses.nameIn(summary));
    }

    private Sweep.Run run(int index, RunMaker maker) {
        Map<String, Value> chosen = new HashMap<>(fixed);
        int rest = index;
        for (int i = lines.size() - 1; i >= 0; i--) {
            int step = rest % lines.get(i).size();
            rest /= lines.get(i).size();
            lines.get(i).values().forEach((name, value) -> chosen.put(name, value.apply(step)));
        }
        Diagnostics diagnostics = new Diagnostics();
        return new Sweep.Run(
                swept.stream()
                        .flatMap(parameter ->
                                SweptParameter.settings(Objects.requireNonNull(chosen.get(parameter.name()))))
                        .toList(),
                maker.make(chosen, diagnostics).orElse(null),
                diagnostics.list());
    }
}
