package org.sinew.dsl.ide.project;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Wording;
import org.sinew.dsl.ide.RefusalException;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.io.StagedFiles;

/** Copies all of a template's files or none, and replaces nothing. */
final class ProjectCopy {
    private ProjectCopy() {}

    /** The files are written into a hidden folder first. A new project then gets its name in one step. */
    static void make(Path template, List<Path> files, Path project) {
        Path target = project.toAbsolutePath().normalize();
        Path home = target;
        while (!Files.exists(home, LinkOption.NOFOLLOW_LINKS)) {
            home = Objects.requireNonNull(home.getParent());
        }
        requireRoom(home, files, target);
        List<Path> written = new ArrayList<>();
        try (StagedFiles hidden = new StagedFiles(home)) {
            Path stage = hidden.scratch();
            for (Path file : files) {
                copy(
                        template.resolve(file),
                        stage.resolve(home.relativize(target)).resolve(file.toString()));
            }
            try (Stream<Path> entries = Files.list(stage)) {
                for (Path entry : entries.toList()) {
                    written.add(Files.move(entry, home.resolve(stage.relativize(entry))));
                }
            }
            written.clear();
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(project, Source.ofLine(project, 1), e);
        } finally {
            written.forEach(ProjectCopy::remove);
        }
    }

    private static void requireRoom(Path home, List<Path> files, Path project) {
        if (!Files.isDirectory(home)) {
            throw new RefusalException("`" + Folders.shown(home) + "` exists and is not a folder", "name a new folder");
        }
        List<String> taken = files.stream()
                .map(file -> file.getName(0).toString())
                .filter(name -> Files.exists(project.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .distinct()
                .sorted()
                .toList();
        if (!taken.isEmpty()) {
            throw new RefusalException(
                    "`" + Folders.shown(project) + "` already has " + Wording.allOf(taken) + ", so nothing was written",
                    "name a new folder");
        }
    }

    /** Not with the template's permissions: a project from a read-only template is still for editing. */
    private static void copy(Path from, Path to) throws IOException {
        InputFile.of(from).readBytes(InputStream::read);
        Files.createDirectories(to.resolveSibling(""));
        try (OutputStream out = Files.newOutputStream(to)) {
            Files.copy(from, out);
        }
        if (Files.isExecutable(from)) {
            to.toFile().setExecutable(true);
        }
    }

    private static void remove(Path tree) {
        try (Stream<Path> entries = Files.walk(tree)) {
            for (Path entry : entries.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(entry);
            }
        } catch (IOException e) {
            // It was never made, or the fault that is being reported keeps it from being removed.
        }
    }
}
