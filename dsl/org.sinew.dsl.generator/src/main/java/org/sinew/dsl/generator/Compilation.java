package org.sinew.dsl.generator;

import java.util.List;
import org.sinew.config.Configuration;
import org.sinew.config.Model;

/** The studies of a file, and the models that no study uses, whose files still deserve a check. */
public record Compilation(Configuration configuration, List<Model> modelsWithoutStudy) {}
