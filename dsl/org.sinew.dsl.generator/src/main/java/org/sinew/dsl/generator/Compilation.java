package org.sinew.dsl.generator;

import java.nio.file.Path;
import java.util.List;
import org.sinew.config.Configuration;
import org.sinew.config.Model;

/**
 * The studies of a file, and the models that no study uses, whose files still deserve a check. The {@code sources} are
 * the files that went into them: the text, all that it imports but the library, and data such as a reference trial.
 */
public record Compilation(Configuration configuration, List<Model> modelsWithoutStudy, List<Path> sources) {
    public Compilation(Configuration configuration, List<Model> modelsWithoutStudy) {
        this(configuration, modelsWithoutStudy, List.of());
    }
}
