package org.sinew.config.diagnostic;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.text.similarity.DamerauLevenshteinDistance;
import org.sinew.config.SiUnits;

/** The phrases that messages share. */
public final class Wording {
    private static final int LONGEST_LIST = 12;
    private static final int LONGEST_QUOTATION = 1000;
    private static final int START_OF_QUOTATION = 60;
    private static final Pattern SUGGESTION = Pattern.compile("; did you mean `([^`]+)`\\?");

    private Wording() {}

    /** {@code "; did you mean `x`?"} if a candidate is close to what was typed, else nothing. */
    public static String suggestion(String typed, Collection<String> candidates) {
        return closest(typed, candidates)
                .map(name -> "; did you mean `" + name + "`?")
                .orElse("");
    }

    /** The word that a message suggests, in the way of {@link #suggestion}. */
    public static Optional<String> suggestedIn(String message) {
        Matcher suggestion = SUGGESTION.matcher(message);
        return suggestion.find() ? Optional.of(suggestion.group(1)) : Optional.empty();
    }

    /** Case aside, a name of up to three characters may be one edit away and a longer one two. */
    public static Optional<String> closest(String typed, Collection<String> candidates) {
        DamerauLevenshteinDistance edits = new DamerauLevenshteinDistance();
        String lower = typed.toLowerCase(Locale.ROOT);
        ToDoubleFunction<String> distance = name -> edits.apply(lower, name.toLowerCase(Locale.ROOT));
        int allowed = Math.min(typed.length() - 1, typed.length() <= 3 ? 1 : 2);
        return candidates.stream()
                .filter(name ->
                        typed.length() <= LONGEST_QUOTATION && Math.abs(name.length() - typed.length()) <= allowed)
                .filter(name -> !name.equals(typed) && distance.applyAsDouble(name) <= allowed)
                .min(Comparator.comparingDouble(distance));
    }

    /** A message may quote a word of a damaged file, which can be as long as the file. */
    static String shortened(String message) {
        return message.length() <= LONGEST_QUOTATION
                ? message
                : Stream.of(message.split("`", -1))
                        .limit(LONGEST_QUOTATION)
                        .map(part -> part.length() > LONGEST_QUOTATION
                                ? part.substring(0, START_OF_QUOTATION) + "..."
                                : part)
                        .collect(Collectors.joining("`"));
    }

    /** {@code `a`, `b` or `c`}. */
    public static String oneOf(Collection<String> names) {
        return joined(names, "or");
    }

    /** {@code `a`, `b` and `c`}. */
    public static String allOf(Collection<String> names) {
        return joined(names, "and");
    }

    private static String joined(Collection<String> names, String conjunction) {
        List<String> words =
                new ArrayList<>(names.stream().map(name -> "`" + name + "`").toList());
        if (words.size() > LONGEST_LIST + 8) {
            words.subList(LONGEST_LIST, words.size()).clear();
            words.add((names.size() - LONGEST_LIST) + " more");
        }
        if (words.size() < 2) {
            return words.isEmpty() ? "none" : words.get(0);
        }
        String last = words.remove(words.size() - 1);
        return String.join(", ", words) + " " + conjunction + " " + last;
    }

    /** {@code 1 frame}, {@code 2 frames}. */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** Four significant digits, with no trailing zeros. */
    public static String number(double value) {
        return rounded(value, 4);
    }

    /** With enough digits to tell frames apart. */
    public static String seconds(double time) {
        return rounded(time, 8) + " s";
    }

    /** An SI value in the unit that a reader would choose. */
    public static String quantity(double value, String unit) {
        return switch (unit) {
            case SiUnits.ANGLE -> number(Math.toDegrees(value)) + " deg";
            case SiUnits.LENGTH -> Math.abs(value) < 1 ? number(value * 1000) + " mm" : number(value) + " m";
            case SiUnits.NUMBER -> number(value);
            default -> number(value) + " " + unit;
        };
    }

    private static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "an undefined amount of";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        boolean plain = value == 0 || (Math.abs(value) >= 1e-6 && Math.abs(value) < 1e9);
        return plain ? rounded.toPlainString() : rounded.toString().replace('E', 'e');
    }
}
