package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.List;
import org.sinew.config.Formula;

/** What an expression comes to. */
sealed interface Value {
    /** One formula for a single value, or one for each entry of a vector. */
    record Numbers(List<Formula> entries) implements Value {}

    record File(Path path) implements Value {}
}
