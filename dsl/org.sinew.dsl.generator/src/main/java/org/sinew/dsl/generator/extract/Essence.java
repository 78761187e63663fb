package org.sinew.dsl.generator.extract;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Element;
import org.sinew.config.Source;
import org.sinew.config.Sweep;
import org.sinew.dsl.generator.Compilation;

/** What a configuration means, without where and in which order its parts were written. */
final class Essence {
    /** The runs of a sweep are generated on demand, so the first ones stand for all. */
    private static final int MOST_RUNS = 50;

    private Essence() {}

    static Object of(@Nullable Object value) {
        if (value == null || value instanceof Source) {
            return "";
        } else if (value instanceof Compilation compiled) {
            return List.of(of(compiled.configuration()), of(compiled.modelsWithoutStudy()));
        } else if (value instanceof Path file) {
            return file.toAbsolutePath().normalize();
        } else if (value instanceof List<?> list) {
            Object first = list.isEmpty() ? null : list.get(0);
            Stream<Object> entries = list.stream().map(Essence::of);
            return first instanceof Element || first instanceof Path
                    ? entries.collect(Collectors.toSet())
                    : entries.limit(first instanceof Sweep.Run ? MOST_RUNS : list.size())
                            .toList();
        } else if (value instanceof Record) {
            return List.of(
                    value.getClass(),
                    Arrays.stream(value.getClass().getRecordComponents())
                            .map(component -> of(read(component, value)))
                            .toList());
        }
        return value;
    }

    private static @Nullable Object read(RecordComponent component, Object record) {
        try {
            return component.getAccessor().invoke(record);
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(component.toString(), e);
        }
    }
}
