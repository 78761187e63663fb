package org.sinew.io.trial;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sinew.io.LengthUnit;
import org.sinew.io.table.TimeSeries;

/** Finds the vectors of a table: three neighbouring columns whose headings differ only in x, y and z. */
final class VectorColumns {
    private static final Pattern FIRST = Pattern.compile("(.*?)([_.: ]?)([xX]|(?<=_)1)(\\s*[(\\[](\\w+)[)\\]])?");

    /** {@code name} may end in the letter of a kind, as in {@code ground_force_v}. */
    record Vector(String name, List<String> headings, Optional<LengthUnit> unit) {
        double[] values(TimeSeries table) {
            List<double[]> columns = headings.stream().map(table::column).toList();
            double[] triples = new double[3 * columns.get(0).length];
            Arrays.setAll(triples, i -> columns.get(i % 3)[i / 3]);
            return triples;
        }
    }

    private VectorColumns() {}

    static List<Vector> of(TimeSeries table) {
        List<String> headings = table.headings();
        Set<String> all = new HashSet<>(headings);
        List<Vector> vectors = new ArrayList<>();
        for (int i = 0; i + 2 < headings.size(); i++) {
            Matcher first = FIRST.matcher(headings.get(i));
            if (first.matches()) {
                List<String> three = IntStream.range(0, 3)
                        .mapToObj(axis -> first.group(1)
                                + first.group(2)
                                + (char) (first.group(3).charAt(0) + axis)
                                + Objects.toString(first.group(4), ""))
                        .toList();
                // `emg_1` to `emg_4` are channels, not a vector and one more.
                boolean goesOn = first.group(3).equals("1") && all.contains(first.group(1) + first.group(2) + "4");
                if (three.equals(headings.subList(i, i + 3)) && !goesOn) {
                    vectors.add(new Vector(
                            first.group(1),
                            three,
                            Optional.ofNullable(first.group(5)).flatMap(LengthUnit::named)));
                }
            }
        }
        return vectors;
    }

    static void put(Map<String, double[]> columns, List<String> headings, double[] triples) {
        for (int axis = 0; axis < 3; axis++) {
            int first = axis;
            double[] column = new double[triples.length / 3];
            Arrays.setAll(column, i -> triples[3 * i + first]);
            columns.put(headings.get(axis), column);
        }
    }

    static List<String> headings(String stem) {
        return List.of(stem + "x", stem + "y", stem + "z");
    }
}
