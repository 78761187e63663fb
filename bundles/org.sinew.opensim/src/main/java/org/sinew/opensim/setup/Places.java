package org.sinew.opensim.setup;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.io.StagedFiles;
import org.sinew.opensim.xml.Node;

/**
 * Finds a setup's inputs and places its outputs. With a folder for the outputs, a list in it notes where OpenSim would
 * have written each, so that the next setup of a chain takes it for that file and for no other of the same name.
 */
final class Places {
    private static final String LIST = ".sinew-setups";
    private static final Pattern ABSOLUTE = Pattern.compile("([A-Za-z]:|/).*");

    /** A stale path is looked for from the setup's folder and from this many above it. */
    private static final int LEVELS = 2;

    private final Path home;
    private final @Nullable Path out;
    private final List<String> notes = new ArrayList<>();
    private final Map<Path, Path> meantFor = new HashMap<>();

    Places(Path setup, @Nullable Path out) {
        this.home = setup.resolveSibling("");
        this.out = out;
    }

    Path home() {
        return home;
    }

    /** Each input that is not where the setup says. */
    List<String> notes() {
        return List.copyOf(notes);
    }

    InputFile input(Node owner, String property) {
        if (!owner.has(property)) {
            throw new DiagnosticException(
                    Code.MISSING_PROPERTY,
                    owner.sourceOf(property),
                    owner.described() + " has no `" + property + "`",
                    "name the file in `<" + property + ">`");
        }
        return input(owner.text(property), owner.sourceOf(property));
    }

    /** From the folder of the file that names it, or else the setup's. If it is nowhere, its reader says so. */
    InputFile input(String written, Source at) {
        Path base = at.file().resolveSibling("");
        Path stated = resolve(base, written, at);
        Optional<Path> earlier =
                inOutputs(stated).filter(file -> keyOf(stated).equals(list().getProperty(nameOf(stated))));
        Path found = earlier.or(() -> Optional.of(stated).filter(Files::exists))
                .or(() -> inOutputs(stated))
                .or(() -> search(base, written))
                .or(() -> search(home, written))
                .orElse(stated);
        if (!found.equals(stated)) {
            notes.add("reading " + Folders.shown(found) + " for `" + written + "`");
        }
        return new InputFile(found, at);
    }

    /** The folder in which an input belongs, though it may be among the outputs. */
    Path usualFolder(Path input) {
        String meant =
                out != null && input.equals(out.resolve(nameOf(input))) ? list().getProperty(nameOf(input)) : null;
        return (meant == null || meant.indexOf(0) >= 0 ? input : Path.of(meant)).resolveSibling("");
    }

    private Optional<Path> inOutputs(Path stated) {
        return Optional.ofNullable(out)
                .map(folder -> folder.resolve(nameOf(stated)))
                .filter(Files::isRegularFile);
    }

    /** The longest end of the path that leads to a file, in any case, as Windows would find it. */
    private static Optional<Path> search(Path base, String written) {
        List<String> parts = List.of(written.split("[\\\\/]+"));
        boolean stale = ABSOLUTE.matcher(slashed(written)).matches();
        for (int first = 0; first < parts.size(); first++) {
            Path from = base.toAbsolutePath().normalize();
            // A bare name is looked for only beside the setup: further up, it could be another subject's.
            int levels = stale && first < parts.size() - 1 ? LEVELS : 0;
            for (int level = 0; level <= levels && from != null; level++) {
                Optional<Path> found = descend(from, parts.subList(first, parts.size()));
                if (found.isPresent()) {
                    return found;
                }
                from = from.getParent();
            }
        }
        return Optional.empty();
    }

    private static Optional<Path> descend(Path from, List<String> parts) {
        if (parts.isEmpty()) {
            return Optional.of(from.normalize()).filter(Files::isRegularFile);
        } else if (!Files.isDirectory(from) || !Files.isReadable(from)) {
            return Optional.empty();
        }
        String part = parts.get(0);
        List<Path> entries = part.matches("\\.\\.?") ? List.of(from.resolve(part)) : Folders.entriesOf(from);
        List<Path> exact =
                entries.stream().filter(entry -> nameOf(entry).equals(part)).toList();
        List<Path> next = exact.isEmpty()
                ? entries.stream()
                        .filter(entry -> nameOf(entry).equalsIgnoreCase(part))
                        .toList()
                : exact;
        return next.size() == 1 ? descend(next.get(0), parts.subList(1, parts.size())) : Optional.empty();
    }

    /** Of a file that the setup names from its own folder. */
    Path output(String written, Source at) {
        return placed(fresh(written, at));
    }

    /** Of a file in the tool's {@code results_directory}. */
    Path result(Node tool, String name) {
        Source at = tool.sourceOf("results_directory");
        String folder = tool.text("results_directory");
        return placed(
                fresh(folder.isEmpty() || ABSOLUTE.matcher(slashed(name)).matches() ? name : folder + "/" + name, at));
    }

    /** Another machine's absolute path means the setup's folder. */
    private Path fresh(String written, Source at) {
        Path stated = resolve(home, written, at);
        Path folder = stated.resolveSibling("");
        boolean stale = ABSOLUTE.matcher(slashed(written)).matches()
                && !Files.isDirectory(folder)
                && (!Path.of(slashed(written)).isAbsolute()
                        || !Files.isDirectory(folder.resolveSibling(""))
                        || folder.getNameCount() < 2);
        return stale ? home.resolve(nameOf(stated)) : stated;
    }

    private Path placed(Path usual) {
        Path place = out == null ? usual.normalize() : out.resolve(nameOf(usual));
        meantFor.put(place, usual);
        return place;
    }

    /** Call when these outputs have been written. */
    synchronized void remember(List<Path> written) throws IOException {
        if (out == null) {
            return;
        }
        try (StagedFiles folder = new StagedFiles(out)) {
            folder.lock(() -> {});
            Properties list = list();
            written.stream()
                    .filter(meantFor::containsKey)
                    .forEach(file -> list.setProperty(nameOf(file), keyOf(Objects.requireNonNull(meantFor.get(file)))));
            try (Writer text = folder.stage(LIST)) {
                list.store(text, "Where each setup meant its outputs to go");
            }
            folder.commit();
        }
    }

    private Properties list() {
        Properties list = new Properties();
        return out == null || !Files.isRegularFile(out.resolve(LIST))
                ? list
                : InputFile.of(out.resolve(LIST)).readText(text -> {
                    try {
                        list.load(text);
                    } catch (IllegalArgumentException damaged) {
                        list.clear();
                    }
                    return list;
                });
    }

    private static String keyOf(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    private static Path resolve(Path base, String written, Source at) {
        try {
            return base.resolve(slashed(written));
        } catch (InvalidPathException e) {
            throw new DiagnosticException(
                    Code.BAD_VALUE, at, "this system cannot have a file called `" + written + "`", "rename the file");
        }
    }

    private static String slashed(String written) {
        return written.replace('\\', '/');
    }

    private static String nameOf(Path file) {
        return String.valueOf(file.getFileName());
    }
}
