package org.sinew.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.analysis.compare.Agreement;
import org.sinew.analysis.compare.Comparison;
import org.sinew.analysis.compare.Dataset;
import org.sinew.config.diagnostic.Wording;
import org.sinew.report.DisplayUnit;
import org.sinew.run.DiagnosticText;

/** A comparison as the terminal shows it. */
final class ComparisonText {
    private static final List<String> HEADINGS = List.of("column", "RMSD", "", "r²", "M", "P", "correlation", "");
    /** Of the {@link #HEADINGS}, those over words. */
    private static final Set<Integer> FLUSH_LEFT = Set.of(0, 2, 7);

    private static final String UNDEFINED = "-";

    private ComparisonText() {}

    static List<String> lines(Comparison comparison, Dataset a, Dataset b, boolean stretched) {
        List<String> lines = new ArrayList<>();
        lines.add("A: " + a.title() + ", " + a.period().describe() + " (the reference)");
        lines.add("B: " + b.title() + ", " + b.period().describe() + (stretched ? " (stretched to A's time)" : ""));
        lines.add("compared at " + comparison.samples() + " of A's times, "
                + comparison.period().describe() + (comparison.interpolated() ? ", with B interpolated linearly" : ""));
        lines.add("");
        lines.addAll(aligned(
                Stream.concat(Stream.of(HEADINGS), comparison.rows().stream().map(ComparisonText::cells))
                        .toList()));
        if (!comparison.leftOfReference().isEmpty() || !comparison.leftOfOther().isEmpty()) {
            lines.add("");
        }
        addLeftOut("A", comparison.leftOfReference(), lines);
        addLeftOut("B", comparison.leftOfOther(), lines);
        return lines.stream().map(DiagnosticText::printable).toList();
    }

    private static void addLeftOut(String side, List<String> columns, List<String> lines) {
        if (!columns.isEmpty()) {
            lines.add("not compared, of " + side + ": " + Wording.allOf(columns));
        }
    }

    private static List<String> cells(Comparison.Row row) {
        Agreement found = row.agreement();
        DisplayUnit unit = DisplayUnit.of(row.column());
        double rmsd = found.rmsd() * unit.perSi();
        String gaps = found.skipped() == 0 || found.samples() == 0
                ? ""
                : Wording.count(found.skipped(), "time") + " left out as unsolved or empty";
        return List.of(
                row.column().name(),
                Double.isFinite(rmsd) ? Wording.number(rmsd) : UNDEFINED,
                unit.symbol(),
                fixed(found.r2()),
                fixed(found.magnitude()),
                fixed(found.phase()),
                fixed(found.correlation()),
                Stream.of(found.remark().describe("A", "B"), gaps)
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("; ")));
    }

    private static String fixed(double figure) {
        if (!Double.isFinite(figure)) {
            return UNDEFINED;
        }
        return Math.abs(figure) >= 1000
                ? Wording.number(figure)
                : String.format(Locale.ROOT, "%.4f", figure).replace("-0.0000", "0.0000");
    }

    private static List<String> aligned(List<List<String>> rows) {
        int[] widths = IntStream.range(0, HEADINGS.size())
                .map(i ->
                        rows.stream().mapToInt(row -> row.get(i).length()).max().orElse(0))
                .toArray();
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(i -> {
                            String padding = " ".repeat(widths[i] - row.get(i).length());
                            return FLUSH_LEFT.contains(i) ? row.get(i) + padding : padding + row.get(i);
                        })
                        .collect(Collectors.joining("  "))
                        .stripTrailing())
                .toList();
    }
}
