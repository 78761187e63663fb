package org.sinew.run;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.SummaryJson;
import org.sinew.io.results.WrittenFiles;

/**
 * What a study finds in its folder, all of which stays untouched until one commit replaces it. The finished runs of a
 * sweep are offered by their keys, since a new trial or value renumbers those after it. A new run that has earlier
 * results in its way waits in a hidden folder, where a later sweep can find it too.
 */
final class EarlierRuns {

    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

    private final Path folder;
    private final Path runs;
    private final StagedFiles files;
    private final boolean looksWhole;

    /** By key, the folders that no run has taken yet. */
    private final Map<String, Set<Path>> untaken = new HashMap<>();

    private final Set<Path> finished = new HashSet<>();
    private final Set<Path> kept = new HashSet<>();

    /** Takes the folder's lock. {@code onWait} is called if another command has it. */
    EarlierRuns(Path folder, StagedFiles files, Runnable onWait) throws IOException {
        this.folder = folder;
        this.files = files;
        runs = folder.resolve("runs");
        files.lock(onWait);
        looksWhole = Files.exists(folder.resolve(SummaryJson.FILE_NAME));
        for (RunFolder run : present()) {
            Optional<String> key = run.key();
            if (key.isPresent()) {
                untaken.computeIfAbsent(key.get(), unused -> new LinkedHashSet<>())
                        .add(run.path);
                finished.add(run.path);
            } else {
                // It may take the room that this command needs.
                StagedFiles.removeLeftovers(run.path);
            }
        }
    }

    RunFolder folderOf(int number) {
        return new RunFolder(runs.resolve(Integer.toString(number)));
    }

    /** An earlier run with this key, which is offered to no other. That of this number comes first. */
    synchronized Optional<RunFolder> take(String key, int number) {
        Set<Path> offers = untaken.getOrDefault(key, new HashSet<>());
        Path own = folderOf(number).path;
        Optional<Path> taken =
                offers.contains(own) ? Optional.of(own) : offers.stream().findFirst();
        taken.ifPresent(offers::remove);
        return taken.map(RunFolder::new);
    }

    /** A folder in which to solve this run. */
    RunFolder vacantFor(int number) throws IOException {
        RunFolder own = folderOf(number);
        if (looksWhole || finished.contains(own.path)) {
            return new RunFolder(runs.resolve(RunFolder.WAITING + UUID.randomUUID()));
        }
        own.claim();
        return own;
    }

    /** After the commit, the results in this folder are those of this number. */
    void keep(RunFolder run, int number) throws IOException {
        RunFolder target = folderOf(number);
        if (run.path.equals(target.path)) {
            synchronized (this) {
                kept.add(run.path);
            }
        } else {
            run.stageMove(target, files);
        }
    }

    /** Another text, or files of other names, can give the same run. Its summary is to name the present ones. */
    void restate(RunFolder run, int number, Inputs inputs) throws IOException {
        String summary = Files.readString(run.path.resolve(SummaryJson.FILE_NAME));
        String present = SummaryJson.withInputs(summary, inputs);
        if (!present.equals(summary)) {
            try (Writer out = files.stage(folderOf(number).path.resolve(SummaryJson.FILE_NAME))) {
                out.write(present);
            }
        }
    }

    /** Commits what is staged, and with it removes all else that Sinew wrote here. */
    synchronized void replace() throws IOException {
        // The command that this one waited for may have been killed.
        StagedFiles.removeLeftovers(folder);
        WrittenFiles.in(folder).names().forEach(name -> files.stageRemoval(folder.resolve(name)));
        List<RunFolder> found = present();
        for (RunFolder run : found) {
            StagedFiles.removeLeftovers(run.path);
            if (!kept.contains(run.path)) {
                run.stageRemoval(files);
            }
        }
        files.commit();
        for (RunFolder run : found) {
            if (!kept.contains(run.path)) {
                RunFolder.removeIfEmpty(run.path);
            }
        }
        if (!found.isEmpty()) {
            RunFolder.removeIfEmpty(runs);
        }
    }

    private List<RunFolder> present() throws IOException {
        List<RunFolder> found = new ArrayList<>();
        if (Files.isDirectory(runs)) {
            try (DirectoryStream<Path> entries = Files.newDirectoryStream(runs)) {
                for (Path entry : entries) {
                    String name = String.valueOf(entry.getFileName());
                    if ((NUMBER.matcher(name).matches() || name.startsWith(RunFolder.WAITING))
                            && Files.isDirectory(entry)) {
                        found.add(new RunFolder(entry));
                    }
                }
            }
        }
        return found;
    }
}
