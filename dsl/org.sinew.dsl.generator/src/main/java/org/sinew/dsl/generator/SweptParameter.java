package org.sinew.dsl.generator;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.config.Formula;
import org.sinew.config.Source;
import org.sinew.config.Sweep;
import org.sinew.dsl.scoping.Builtins;
import org.sinew.dsl.types.Type;

/** How a parameter appears in the table of runs: a number has a column, a vector one for each entry, all else is text. */
record SweptParameter(String name, Source source, Type type) {
    List<Sweep.Parameter> columns() {
        if (!(type instanceof Type.Numeric numeric)) {
            return List.of(new Sweep.Parameter(name, source, null));
        }
        return IntStream.range(0, numeric.size())
                .mapToObj(i -> new Sweep.Parameter(
                        entryName(i, numeric.size()),
                        source,
                        numeric.dimension().siUnit()))
                .toList();
    }

    private String entryName(int index, int size) {
        if (size == 1) {
            return name;
        }
        return size == 3 ? name + "." + Builtins.COMPONENTS.get(index).getName() : name + "[" + (index + 1) + "]";
    }

    static Stream<Sweep.Setting> settings(Value value) {
        return value instanceof Value.Numbers numbers
                ? numbers.entries().stream().map(entry -> new Sweep.Setting(((Formula.Constant) entry).value(), null))
                : Stream.of(new Sweep.Setting(null, text(value)));
    }

    private static String text(Value value) {
        if (value instanceof Value.Text text) {
            return text.text();
        } else if (value instanceof Value.Truth truth) {
            return Boolean.toString(truth.holds());
        } else if (value instanceof Value.Items list) {
            return list.entries().stream().map(SweptParameter::text).collect(Collectors.joining(", ", "[", "]"));
        }
        List<Formula> entries = ((Value.Numbers) value).entries();
        String numbers = entries.stream()
                .map(entry -> Double.toString(((Formula.Constant) entry).value()))
                .collect(Collectors.joining(", "));
        return entries.size() == 1 ? numbers : "(" + numbers + ")";
    }
}
