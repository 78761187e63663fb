package org.sinew.export;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Wording;

/** Gives each thing a name that the format allows, and that nothing else of its space has. */
final class Names {
    enum Space {
        BODY,
        JOINT,
        COORDINATE,
        POINT,
        SHAPE,
        FORCE,
        CONSTRAINT,
        POSE,
        /** Case may not count here. */
        FILE
    }

    /** {@code key} is its kind and its name in Sinew. */
    record Claim(String key, String wanted, Source source) {}

    private final Format format;
    private final Map<Space, Set<String>> taken = new EnumMap<>(Space.class);
    private final Map<String, String> given = new LinkedHashMap<>();
    private final List<Claim> refused = new ArrayList<>();

    Names(Format format) {
        this.format = format;
    }

    /** Names that can stay as they are go first, so that no changed one takes their place. */
    void claim(Space space, List<Claim> claims) {
        for (boolean legal : List.of(true, false)) {
            for (Claim claim : claims) {
                if (legal(space, claim.wanted()).equals(claim.wanted()) == legal && !given.containsKey(claim.key())) {
                    String name = fresh(space, claim.wanted());
                    given.put(claim.key(), name);
                    if (!name.equals(claim.wanted())) {
                        refused.add(claim);
                    }
                }
            }
        }
    }

    String of(String key) {
        return Objects.requireNonNull(given.get(key), key);
    }

    /** For a thing that the export adds. */
    String fresh(Space space, String wanted) {
        Set<String> used = taken.computeIfAbsent(space, key -> new HashSet<>());
        String stem = legal(space, wanted);
        String name = stem;
        for (int count = 2; !used.add(space == Space.FILE ? name.toLowerCase(Locale.ROOT) : name); count++) {
            name = stem + "_" + count;
        }
        return name;
    }

    String legal(Space space, String wanted) {
        String forbidden = space == Space.FILE ? "[^A-Za-z0-9_-]+" : format.forbidden;
        String name = wanted.replaceAll("(" + forbidden + ")$", "").replaceAll(forbidden, "_");
        return name.matches("[. ]*") ? "unnamed" : name;
    }

    Map<String, String> all() {
        return Collections.unmodifiableMap(given);
    }

    Optional<Diagnostic> warning() {
        return refused.stream()
                .findFirst()
                .map(first -> Diagnostic.warning(
                        Code.BAD_NAME,
                        first.source(),
                        "changed " + Wording.count(refused.size(), "name") + " that " + format.title
                                + " forbids or that another part has: "
                                + refused.stream()
                                        .map(claim -> "`" + claim.wanted() + "` to `" + of(claim.key()) + "` (line "
                                                + claim.source().line() + ")")
                                        .collect(Collectors.joining(", ")),
                        "use the new names in the data files that go with the exported model"));
    }

    List<String> remarks() {
        return refused.stream()
                .map(claim -> "The " + claim.key() + " is called " + of(claim.key()) + " here.")
                .toList();
    }
}
