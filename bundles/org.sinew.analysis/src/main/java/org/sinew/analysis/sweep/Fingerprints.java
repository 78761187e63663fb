package org.sinew.analysis.sweep;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.InputFile;
import org.sinew.io.mesh.IncludedFiles;

/**
 * Digests of all that a study's results depend on: its values and the contents of its files, but not where either is
 * kept. The records are walked by reflection, so that a new property can never be forgotten.
 */
public final class Fingerprints {
    private static final int FILES_KEPT = 1024;
    private static final String MISSING = "missing";
    private static final String UNREADABLE = "unreadable";

    /** By file, its digest and then those of the files that it includes. */
    private final Map<Path, Map<Path, String>> files = new LinkedHashMap<>(16, 0.75f, true);

    /** Take it before the study reads its files: one that changes in between then looks changed the next time. */
    public String of(Study study) {
        return of(study, Recipe.PRESENT);
    }

    /** Whether this or an earlier version of Sinew stored such a fingerprint with the study's results. */
    public boolean matches(Study study, @Nullable String stored) {
        return Stream.of(Recipe.values()).anyMatch(recipe -> of(study, recipe).equals(stored));
    }

    String of(Record part, Recipe recipe) {
        return ofText(new Description(recipe).add(part).text.toString());
    }

    /** The SHA-256 of each file that a study or a report names and that can be read, and of those that they include. */
    public Map<Path, String> filesOf(Record part) {
        return filesOf(new Description(Recipe.PRESENT).add(part).named);
    }

    /** The same for these files. */
    public Map<Path, String> filesOf(Collection<Path> named) {
        Map<Path, String> digests = new LinkedHashMap<>();
        named.forEach(file -> digests.putAll(digestsOf(file)));
        digests.values().removeAll(Set.of(MISSING, UNREADABLE));
        return digests;
    }

    public static String ofText(String text) {
        return HexFormat.of().formatHex(sha256().digest(text.getBytes(StandardCharsets.UTF_8)));
    }

    private final class Description {
        final StringBuilder text = new StringBuilder();
        final Set<Path> named = new LinkedHashSet<>();
        private final Recipe recipe;

        Description(Recipe recipe) {
            this.recipe = recipe;
        }

        Description add(@Nullable Object value) {
            if (value instanceof Double number) {
                text.append(Double.doubleToLongBits(number));
            } else if (value instanceof Path file) {
                named.add(file);
                digestsOf(file).values().stream()
                        .limit(recipe.countsIncludedFiles ? Long.MAX_VALUE : 1)
                        .forEach(text::append);
            } else if (value instanceof String words) {
                text.append(words.length()).append(':').append(words);
            } else if (value instanceof List<?> list) {
                text.append(list.size()).append('[');
                list.forEach(this::add);
            } else if (!(value instanceof Record)) {
                text.append(value);
            } else if (!(value instanceof Source)) {
                text.append(value.getClass().getSimpleName()).append('(');
                recipe.keysOf(value.getClass()).forEach(key -> add(key, value));
            }
            text.append(',');
            return this;
        }

        private void add(Recipe.Key key, Object owner) {
            Object value;
            try {
                value = key.component().getAccessor().invoke(owner);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
            if (key.alwaysCounted()) {
                add(value);
            } else if (value != null && !List.of().equals(value)) {
                text.append(key.component().getName()).append('=');
                add(value);
            }
        }
    }

    private Map<Path, String> digestsOf(Path file) {
        Map<Path, String> digests;
        synchronized (files) {
            digests = files.get(file);
        }
        if (digests == null) {
            digests = new LinkedHashMap<>();
            digests.put(file, read(file));
            for (Path included : Files.isRegularFile(file) ? IncludedFiles.of(file) : List.<Path>of()) {
                digests.put(included, read(included));
            }
        }
        synchronized (files) {
            files.put(file, digests);
            if (files.size() > FILES_KEPT) {
                files.remove(files.keySet().iterator().next());
            }
        }
        return digests;
    }

    /** A file that cannot be read is explained by its own reader. */
    private static String read(Path file) {
        if (!Files.isRegularFile(file)) {
            return MISSING;
        }
        MessageDigest digest = sha256();
        try (OutputStream out = new DigestOutputStream(OutputStream.nullOutputStream(), digest)) {
            InputFile.of(file).requireRoom();
            Files.copy(file, out);
            return HexFormat.of().formatHex(digest.digest());
        } catch (IOException | DiagnosticException e) {
            return UNREADABLE;
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
