package org.sinew.run;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * The finished runs that a sweep finds in its folder. A new trial or value renumbers the runs after it, so they are
 * found by their keys and moved. One whose folder is needed first waits in a hidden folder until the sweep ends.
 */
final class EarlierRuns {
    private static final String WAITING = ".sinew-earlier-";
    private static final Pattern NUMBER = Pattern.compile("[1-9]\\d{0,8}");

    private final Path runs;

    /** By key, the names of the folders that no run has taken yet. */
    private final Map<String, String> untaken = new HashMap<>();

    /** None is on offer until {@link #find} is called. */
    EarlierRuns(Path sweepFolder) {
        runs = sweepFolder.resolve("runs");
    }

    RunFolder folderOf(int number) {
        return named(Integer.toString(number));
    }

    synchronized void find() throws IOException {
        for (String name : namesBeyond(0)) {
            named(name).key().ifPresent(key -> untaken.put(key, name));
        }
    }

    /** Leaves the earlier run with this key, if there is one, in the folder of this number. */
    synchronized void bring(String key, int number) throws IOException {
        if (folderOf(number).key().equals(Optional.of(key))) {
            untaken.remove(key, Integer.toString(number));
            return;
        }
        vacate(number);
        String name = untaken.remove(key);
        if (name != null) {
            named(name).moveTo(folderOf(number));
        }
    }

    /** Sets aside what this folder holds, since a later run may want it. */
    synchronized void vacate(int number) throws IOException {
        String key = folderOf(number).key().orElse("");
        if (untaken.replace(key, Integer.toString(number), WAITING + key)) {
            folderOf(number).moveTo(named(WAITING + key));
        }
    }

    /** Removes the runs beyond the first {@code kept} and those that wait, and tells whether there were any. */
    boolean removeBeyond(int kept) throws IOException {
        boolean found = false;
        for (String name : namesBeyond(kept)) {
            found |= named(name).remove();
        }
        if (found) {
            RunFolder.removeIfEmpty(runs);
        }
        return found;
    }

    private RunFolder named(String name) {
        return new RunFolder(runs.resolve(name));
    }

    private List<String> namesBeyond(int kept) throws IOException {
        List<String> names = new ArrayList<>();
        if (Files.isDirectory(runs)) {
            try (DirectoryStream<Path> folders = Files.newDirectoryStream(runs)) {
                for (Path folder : folders) {
                    String name = folder.getFileName().toString();
                    if (NUMBER.matcher(name).matches() ? Integer.parseInt(name) > kept : name.startsWith(WAITING)) {
                        names.add(name);
                    }
                }
            }
        }
        return names;
    }
}
