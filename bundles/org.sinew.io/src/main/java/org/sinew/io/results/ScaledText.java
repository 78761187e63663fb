package org.sinew.io.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.Model;
import org.sinew.config.Study;
import org.sinew.config.Vector3;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Writes a scaled model as one that extends the generic model, so that it keeps that one's parameters and templates. */
public final class ScaledText {
    public static final String FILE_NAME = "scaled.sinew";

    private static final Pattern STEP = Pattern.compile("\\[([^\\]]*)]|[^.\\[]+");
    private static final MathContext DIGITS = new MathContext(10);

    private ScaledText() {}

    /** For a file in {@code folder}. The model's own scalings, which bear its name, come with it and are not repeated. */
    public static String of(Model model, List<Scaled> steps, Path folder) {
        return text(model, steps, folder, "a scaling study");
    }

    /** The same, and then a model with the study's name and these lines. {@code author} is the kind of study. */
    public static String extended(Study study, List<Scaled> steps, Path folder, String author, List<String> lines) {
        List<String> names = Stream.concat(
                        Stream.of(study.model().name()),
                        steps.stream().map(step -> step.scaling().name()))
                .toList();
        String base = steps.stream()
                .map(step -> step.scaling().name())
                .reduce(study.model().name(), (older, newer) -> newer);
        return text(study.model(), steps, folder, author)
                + extension(study.name() + (names.contains(study.name()) ? "_2" : ""), base, lines);
    }

    private static String extension(String model, String base, List<String> lines) {
        return "\nmodel " + Escapes.name(model) + " extends " + Escapes.name(base) + " {\n"
                + lines.stream().map(line -> "  " + line + "\n").collect(Collectors.joining()) + "}\n";
    }

    private static String text(Model model, List<Scaled> steps, Path folder, String author) {
        Path generic = model.source().file();
        StringBuilder text =
                new StringBuilder("// Written by " + author + ". Import this file and study its last model.\nimport ");
        if (Files.isRegularFile(generic)) {
            Path from = folder.toAbsolutePath().normalize();
            Path to = generic.toAbsolutePath().normalize();
            text.append(Escapes.quoted((Objects.equals(from.getRoot(), to.getRoot()) ? from.relativize(to) : to)
                    .toString()
                    .replace('\\', '/')));
        } else {
            text.append(Escapes.name(InputFile.of(generic).name().replaceFirst("\\.sinew$", "")));
        }
        text.append('\n');
        String base = model.name();
        for (Scaled step : steps) {
            if (!step.scaling().name().equals(model.name())) {
                text.append(extension(step.scaling().name(), base, lines(step)));
                base = step.scaling().name();
            }
        }
        return text.toString();
    }

    private static List<String> lines(Scaled step) {
        List<String> lines = new ArrayList<>();
        Double mass = step.scaling().mass();
        if (mass != null) {
            lines.add("total_mass = " + number(mass) + " kg");
        }
        if (!step.scaling().keepMassDistribution()) {
            lines.add("keep_mass_distribution = false");
        }
        Map<Vector3, List<String>> alike = new LinkedHashMap<>();
        step.factors()
                .forEach((body, factors) ->
                        alike.computeIfAbsent(factors, key -> new ArrayList<>()).add(reference(body)));
        alike.forEach((factors, bodies) -> lines.add("scale " + String.join(", ", bodies) + " by "
                + (factors.x() == factors.y() && factors.y() == factors.z()
                        ? number(factors.x())
                        : vector(factors, 1))));
        step.places()
                .forEach((marker, position) ->
                        lines.add("place " + Escapes.quoted(marker) + " at " + vector(position, 1000) + " mm"));
        return lines;
    }

    /** The body {@code leg[right].link[2]} is written {@code leg["right"].link[2]}. */
    public static String reference(String body) {
        return STEP.matcher(body).replaceAll(step -> {
            String index = step.group(1);
            return Matcher.quoteReplacement(
                    index == null
                            ? Escapes.name(step.group())
                            : Numbers.isNumber(index) ? step.group() : "[" + Escapes.quoted(index) + "]");
        });
    }

    private static String vector(Vector3 v, double factor) {
        return "(" + number(factor * v.x()) + ", " + number(factor * v.y()) + ", " + number(factor * v.z()) + ")";
    }

    private static String number(double value) {
        return new BigDecimal(value, DIGITS)
                .setScale(9, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }
}
