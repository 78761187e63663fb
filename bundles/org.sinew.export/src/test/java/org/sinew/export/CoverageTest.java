package org.sinew.export;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sinew.config.Model;
import org.sinew.config.Source;

/** These fail when the configuration gains something that the exporters have not been told of. */
class CoverageTest {
    @Test
    void eachListOfAModelIsOneKind() throws ReflectiveOperationException {
        RecordComponent[] components = Model.class.getRecordComponents();
        Object[] values = Stream.of(components)
                .map(part -> part.getType() == List.class ? List.of(part.getName()) : null)
                .toArray();
        Model named = Model.class
                .getConstructor(
                        Stream.of(components).map(RecordComponent::getType).toArray(Class<?>[]::new))
                .newInstance(values);
        List<Object> listed = Stream.of(Kind.values())
                .filter(kind -> kind != Kind.MODEL)
                .<Object>flatMap(kind -> kind.in(named).stream())
                .toList();
        assertThat(listed)
                .as("add a Kind, and then write it or let the ledger report it")
                .containsExactlyInAnyOrderElementsOf(Stream.of(values)
                        .filter(Objects::nonNull)
                        .<Object>map(list -> ((List<?>) list).get(0))
                        .toList());
    }

    /** The ledger knows of parts, but not of their properties. */
    @Test
    void eachPropertyOfAPartHasBeenConsidered() throws IOException {
        Map<String, String> found = new TreeMap<>();
        collect(Model.class, found);
        try (InputStream considered = Objects.requireNonNull(getClass().getResourceAsStream("considered.txt"))) {
            assertThat(found.entrySet().stream().map(type -> type.getKey() + ": " + type.getValue()))
                    .as("make each writer carry or report what is new, and then add it to considered.txt")
                    .containsExactlyElementsOf(new String(considered.readAllBytes(), StandardCharsets.UTF_8)
                            .lines()
                            .toList());
        }
    }

    private static void collect(Type type, Map<String, String> found) {
        if (type instanceof ParameterizedType list) {
            collect(list.getActualTypeArguments()[0], found);
        } else if (type instanceof Class<?> own
                && own != Source.class
                && own.getPackage() == Model.class.getPackage()) {
            String name = own.getName().substring(own.getPackageName().length() + 1);
            if (own.isSealed()) {
                Stream.of(own.getPermittedSubclasses()).forEach(kind -> collect(kind, found));
            } else if (own.isEnum()) {
                found.put(
                        name,
                        Stream.of(own.getEnumConstants()).map(String::valueOf).collect(Collectors.joining(" ")));
            } else if (!found.containsKey(name)) {
                found.put(
                        name,
                        Stream.of(own.getRecordComponents())
                                .map(RecordComponent::getName)
                                .collect(Collectors.joining(" ", "(", ")")));
                Stream.of(own.getRecordComponents()).forEach(part -> collect(part.getGenericType(), found));
            }
        }
    }
}
