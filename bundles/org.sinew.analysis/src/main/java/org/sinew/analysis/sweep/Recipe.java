package org.sinew.analysis.sweep;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.stream.Stream;
import org.sinew.config.Omissible;

/**
 * The ways in which fingerprints have been taken, the present one first. Results keep the one that they were stored with,
 * so none may change. A key that is newer than a recipe counts only while it has a value, so adding one changes nothing.
 */
enum Recipe {
    PRESENT(true, true),
    WITHOUT_INCLUDED_FILES(true, false),
    FIRST(false, false);

    /** One component of a record. Unless it is {@code alwaysCounted}, it is left out while it is empty. */
    record Key(RecordComponent component, boolean alwaysCounted) {}

    final boolean countsIncludedFiles;

    @SuppressWarnings("ImmutableEnumChecker") // It only remembers what reflection says.
    private final ClassValue<List<Key>> keys;

    Recipe(boolean pastTheBar, boolean countsIncludedFiles) {
        this.countsIncludedFiles = countsIncludedFiles;
        keys = new ClassValue<>() {
            @Override
            protected List<Key> computeValue(Class<?> type) {
                String row = Table.ROWS.getProperty(
                        type.getName().substring(type.getPackageName().length() + 1), "");
                List<String> counted = List.of((pastTheBar ? row : row.replaceFirst("\\|.*", "")).split(" ", -1));
                return Stream.of(type.getRecordComponents())
                        .map(component -> new Key(
                                component,
                                !component.isAnnotationPresent(Omissible.class)
                                        || counted.contains(component.getName())))
                        .toList();
            }
        };
    }

    List<Key> keysOf(Class<?> type) {
        return keys.get(type);
    }

    private static final class Table {
        static final Properties ROWS = new Properties();

        static {
            try (InputStream in =
                    Objects.requireNonNull(Recipe.class.getResourceAsStream("always-counted.properties"))) {
                ROWS.load(in);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }

        private Table() {}
    }
}
