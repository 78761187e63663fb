package org.sinew.dsl.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.sinew.config.Formula;
import org.sinew.config.Source;
import org.sinew.config.Statistic;
import org.sinew.config.Sweep;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.validation.Choices;
import org.sinew.model.ModelFile;
import org.sinew.model.Parameter;
import org.sinew.model.Study;

/** A {@link GivenSweep}, with its values read and checked against its study. */
record GivenLines(List<Parameter> parameters, List<SweepGenerator.Line> lines, Map<String, String> summaries) {
    static final GivenLines NONE = new GivenLines(List.of(), List.of(), Map.of());

    private static final Pattern SUMMARY = Pattern.compile("(\\w+)\\s+of\\s+(\\S.*)");

    static Study studyOf(GivenSweep given, ModelFile root) {
        List<Study> studies = EcoreUtil2.typeSelect(root.getDeclarations(), Study.class);
        List<String> names = studies.stream().map(Study::getName).toList();
        String name = given.study();
        if (names.isEmpty()) {
            throw new OverrideException("the file has no study to sweep");
        } else if (name == null && names.size() > 1) {
            throw new OverrideException("name the study to sweep: " + Wording.oneOf(names));
        } else if (name != null && !names.contains(name)) {
            throw new OverrideException(
                    "there is no study `" + name + "`, only " + Wording.allOf(names) + Wording.suggestion(name, names));
        }
        return studies.get(name == null ? 0 : names.indexOf(name));
    }

    /** {@code reader} knows the parameters of the study, and those called {@code overridden} have one value already. */
    static GivenLines of(GivenSweep given, CommandLineValues reader, Set<String> overridden) {
        List<Parameter> parameters = new ArrayList<>();
        List<SweepGenerator.Line> lines = new ArrayList<>();
        for (List<Map<String, String>> steps : given.lines()) {
            Map<String, IntFunction<Value>> values = new HashMap<>();
            for (String name : steps.get(0).keySet()) {
                Parameter parameter =
                        reader.named(name, steps.get(0).getOrDefault(name, "")).get(0);
                if (parameters.contains(parameter) || overridden.contains(parameter.getName())) {
                    throw new OverrideException(
                            "`" + name + "` is swept, and is given other values too; leave out one of the two");
                }
                parameters.add(parameter);
                Map<String, Value> known = new HashMap<>();
                List<Value> column = steps.stream()
                        .map(step -> known.computeIfAbsent(
                                step.getOrDefault(name, ""), text -> constant(reader, parameter, text)))
                        .toList();
                values.put(parameter.getName(), column::get);
            }
            lines.add(new SweepGenerator.Line(steps.size(), values));
        }
        return new GivenLines(parameters, lines, given.summaries());
    }

    private static Value constant(CommandLineValues reader, Parameter parameter, String text) {
        Value value = reader.value(parameter, text);
        if (!isConstant(value)) {
            throw new OverrideException(
                    parameter.getName(), text, "a swept value must be a constant", "sweep a factor of it instead");
        }
        return value;
    }

    private static boolean isConstant(Value value) {
        if (value instanceof Value.Numbers numbers) {
            return numbers.entries().stream().allMatch(Formula.Constant.class::isInstance);
        } else if (value instanceof Value.Items list) {
            return list.entries().stream().allMatch(GivenLines::isConstant);
        }
        return value instanceof Value.Text || value instanceof Value.Truth;
    }

    boolean gives(String name) {
        return parameters.stream().anyMatch(parameter -> parameter.getName().equals(name));
    }

    /** They have no place in the text, so they take the study's. */
    Stream<Sweep.Summary> summariesAt(Source study) {
        return summaries.entrySet().stream().map(summary -> {
            Matcher parts = SUMMARY.matcher(summary.getValue().strip());
            Statistic statistic = Optional.of(parts)
                    .filter(Matcher::matches)
                    .flatMap(found -> Choices.named(Statistic.class, found.group(1)))
                    .orElseThrow(() -> new OverrideException("the summary `" + summary.getKey() + "` is `"
                            + summary.getValue() + "`; write `STATISTIC of COLUMN`, with "
                            + Wording.oneOf(Choices.words(Statistic.class))));
            return new Sweep.Summary(summary.getKey(), study, statistic, parts.group(2));
        });
    }
}
