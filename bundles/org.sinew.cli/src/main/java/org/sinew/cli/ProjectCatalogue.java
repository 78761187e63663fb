package org.sinew.cli;

import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds the project templates. The built-in ones are inside the jar, and can be read until this is closed. */
final class ProjectCatalogue implements Closeable {
    private static final String VARIABLE = "SINEW_TEMPLATES";
    private static final String BUILT_IN = "org/sinew/cli/projects";

    private final @Nullable FileSystem jar;
    private final Path builtIn;

    ProjectCatalogue() throws IOException {
        Path program = program();
        jar = Files.isDirectory(program) ? null : FileSystems.newFileSystem(program);
        builtIn = jar == null ? program.resolve(BUILT_IN) : jar.getPath(BUILT_IN);
    }

    private static Path program() {
        try {
            return Path.of(ProjectCatalogue.class
                    .getProtectionDomain()
                    .getCodeSource()
                    .getLocation()
                    .toURI());
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Sorted by name. Of two with one name, the one that is found first hides the other. */
    Map<String, ProjectTemplate> templates(List<Path> from) {
        List<ProjectTemplate> all = new ArrayList<>();
        for (Path folder : from) {
            List<ProjectTemplate> inside = inside(existing(folder, "--from"), false);
            if (inside.isEmpty()) {
                throw NewCommand.refusal(
                        "no folder in `" + folder + "` holds a .sinew file",
                        "after --from, name the folder above the template's own");
            }
            all.addAll(inside);
        }
        Pattern.compile(File.pathSeparator)
                .splitAsStream(variable(VARIABLE).orElse(""))
                .filter(entry -> !entry.isEmpty())
                .forEach(entry -> all.addAll(inside(existing(Path.of(entry), VARIABLE), false)));
        if (Files.isDirectory(personal())) {
            all.addAll(inside(personal(), false));
        }
        all.addAll(inside(builtIn, true));
        Map<String, ProjectTemplate> byName = new TreeMap<>();
        all.forEach(template -> byName.putIfAbsent(template.name(), template));
        return byName;
    }

    private static Path personal() {
        return variable("XDG_CONFIG_HOME")
                .map(Path::of)
                .orElseGet(() -> Path.of(variable("HOME").orElse(System.getProperty("user.home")), ".config"))
                .resolve("sinew/templates");
    }

    private static Optional<String> variable(String name) {
        return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isEmpty());
    }

    private static Path existing(Path folder, String namedBy) {
        if (!Files.isDirectory(folder)) {
            throw NewCommand.refusal(
                    namedBy + " names `" + folder + "`, which is not a folder",
                    "name a folder that has one folder for each template");
        }
        return folder;
    }

    private static List<ProjectTemplate> inside(Path folder, boolean builtIn) {
        return Folders.entriesOf(folder).stream()
                .filter(entry -> Files.isDirectory(entry) && Files.isReadable(entry))
                .flatMap(entry -> ProjectTemplate.in(entry, builtIn).stream())
                .toList();
    }

    @Override
    public void close() throws IOException {
        if (jar != null) {
            jar.close();
        }
    }
}
