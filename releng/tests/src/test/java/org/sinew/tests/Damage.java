package org.sinew.tests;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Spoils a file of any format as disks, editors and people do. The same seed gives the same damage. */
final class Damage {
    private static final Pattern NUMBER = Pattern.compile("-?\\d+(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern WORD = Pattern.compile("[A-Za-z_]\\w*");
    private static final Pattern LINE = Pattern.compile(".*\n");

    /** An XML element that has no other in it, or a JSON key with a plain value. */
    private static final Pattern PROPERTY = Pattern.compile("<(\\w+)[^<>]*>[^<]*</\\1>|\"\\w+\": [^\\[{,]*,");

    private static final List<String> NUMBERS = List.of(
            "",
            "0",
            "-1",
            "1",
            "0.5",
            "1e308",
            "-1e308",
            "1e999",
            "1e-320",
            "1e30",
            "NaN",
            "-Inf",
            "2147483647",
            "4294967296",
            "99999999999999999999",
            "1,5",
            "1 1");
    private static final List<String> WORDS = List.of(
            "", "\"", "\0", "\n", "\t", ",", "<", "&", "..", "/", "\\u", "null", "[]", "{}", "ground", "time",
            "\033[2J", "\377");
    private static final int[] BITS = {
        0, -1, 1, 0xFFFF, Integer.MAX_VALUE, Integer.MIN_VALUE, 0x7F800000, 0x7F7FFFFF, 0x7FEFFFFF
    };

    private final Random random;

    /** A character for each byte. */
    private final StringBuilder text;

    private Damage(byte[] sound, long seed) {
        random = new Random(new SplittableRandom(seed).nextLong());
        text = new StringBuilder(new String(sound, StandardCharsets.ISO_8859_1));
    }

    static byte[] of(byte[] sound, long seed) {
        Damage damage = new Damage(sound, seed);
        boolean binary = damage.text.indexOf("\0") >= 0;
        // Mostly one fault, since the first one that is found hides the others.
        for (int left = Math.max(1, damage.random.nextInt(6) - 2); left > 0 && !damage.text.isEmpty(); left--) {
            if (damage.random.nextInt(6) < (binary ? 5 : 1)) {
                damage.spoilBytes();
            } else {
                damage.spoilText();
            }
        }
        return damage.text.toString().getBytes(StandardCharsets.ISO_8859_1);
    }

    private void spoilBytes() {
        // Headers are at the start, and hold the counts.
        int at = random.nextInt(random.nextInt(4) == 0 ? Math.min(128, text.length()) : text.length());
        switch (random.nextInt(8)) {
            case 0 -> text.setLength(at);
            case 1 -> text.delete(at, at + 1 + random.nextInt(40));
            case 2, 3, 4 -> text.setCharAt(at, (char) random.nextInt(256));
            default -> {
                int bits = BITS[random.nextInt(BITS.length)];
                for (int i = 0; i < Integer.BYTES && at + i < text.length(); i++) {
                    text.setCharAt(at + i, (char) ((bits >>> (8 * i)) & 0xFF));
                }
            }
        }
    }

    private void spoilText() {
        switch (random.nextInt(10)) {
            case 0, 1, 2, 3 -> replace(NUMBER, any(NUMBERS));
            case 4 -> replace(WORD, any(WORDS));
            case 5, 6 -> replace(WORD, find(WORD).map(MatchResult::group).orElse(""));
            case 7 ->
                replace(
                        LINE,
                        random.nextBoolean()
                                ? ""
                                : find(LINE).map(MatchResult::group).orElse(""));
            default ->
                find(PROPERTY)
                        .or(() -> find(LINE))
                        .ifPresent(found -> text.replace(
                                found.start(), found.end(), found.group().repeat(2 * random.nextInt(2))));
        }
    }

    private void replace(Pattern kind, String other) {
        find(kind).ifPresent(found -> text.replace(found.start(), found.end(), other));
    }

    private Optional<MatchResult> find(Pattern kind) {
        List<MatchResult> all = kind.matcher(text.toString()).results().toList();
        return all.isEmpty() ? Optional.empty() : Optional.of(any(all));
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
