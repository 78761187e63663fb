package org.sinew.dsl.generator.extract;

import java.lang.reflect.RecordComponent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;

/** What a configuration means, without where and in which order its parts were written. */
final class Essence {
    /** Of a longer list, such as the runs of a large sweep, the first entries stand for all. */
    private static final int MOST_RUNS = 50;

    private Essence() {}

    static Object of(@Nullable Object value) {
        if (value == null || value instanceof Source) {
            return "";
        } else if (value instanceof Path file) {
            return file.toAbsolutePath().normalize();
        } else if (value instanceof List<?> list) {
            boolean parts = !list.isEmpty() && list.get(0) instanceof org.sinew.config.Element;
            return parts
                    ? list.stream().map(Essence::of).collect(Collectors.toSet())
                    : list.stream().limit(MOST_RUNS).map(Essence::of).toList();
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
