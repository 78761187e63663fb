package org.sinew.config;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file whose columns are functions of time. */
public record Table(
        String name, Source source, Path file, @Nullable Filter filter, List<TableColumn> columns) implements Element {}
