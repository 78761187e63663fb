package org.sinew.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The {@code --geometry} option. */
final class GeometryFolders {
    @Option(
            names = "--geometry",
            paramLabel = "DIR",
            description = "Also look for an .osim model's meshes here. May be repeated.")
    List<Path> given = new ArrayList<>();

    /** Throws a {@link UsageException} if one is no folder. */
    List<Path> folders() {
        for (Path folder : given) {
            if (!Files.isDirectory(folder)) {
                throw new UsageException("--geometry must name a folder, and `" + folder + "` is none");
            }
        }
        return given;
    }
}
