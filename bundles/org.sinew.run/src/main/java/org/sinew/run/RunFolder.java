package org.sinew.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.sinew.analysis.compare.MeanCycle;
import org.sinew.analysis.elastic.ModeFiles;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.analysis.torque.FitFindings;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.json.DiagnosticsJson;
import org.sinew.io.Folders;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.SummaryJson;
import org.sinew.report.Report;

/**
 * The folder of one run of a sweep. A hidden stamp marks it as Sinew's and, once the run is finished, tells what the
 * run was made from. Its first line is that key, its second a digest of the key, the files and the rest, which
 * holds the solver's messages.
 */
final class RunFolder {
    private static final Pattern KEY = Pattern.compile("(\\p{XDigit}{64})\n");
    private static final String STAMP = ".sinew-run";
    private static final List<String> FILES = Stream.of(
                    List.of(SummaryJson.FILE_NAME, Report.FILE_NAME, ResultTable.FILE_NAME, MeanCycle.FILE_NAME),
                    FitFindings.FILES,
                    List.of(STAMP))
            .flatMap(List::stream)
            .toList();
    private static final Pattern TIMING = Pattern.compile("\"solve_seconds\": ?[-.\\dE]+");

    final Path path;

    RunFolder(Path path) {
        this.path = path;
    }

    /** What the run was made from, if it was finished. Its files may have been damaged since. */
    Optional<String> key() {
        try {
            Matcher key = KEY.matcher(Files.readString(path.resolve(STAMP)));
            return key.lookingAt() ? Optional.of(key.group(1)) : Optional.empty();
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Those that Sinew may have written here, with the stamp last. */
    private List<String> names() {
        return Stream.concat(
                        Folders.entriesOf(path).stream()
                                .map(file -> String.valueOf(file.getFileName()))
                                .filter(ModeFiles.NAMES.asMatchPredicate()),
                        FILES.stream())
                .toList();
    }

    /** Moves what Sinew wrote here and nothing else. */
    void moveTo(RunFolder other) throws IOException {
        other.claim();
        for (String name : names()) {
            if (Files.isRegularFile(path.resolve(name))) {
                Files.move(path.resolve(name), other.path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            }
        }
        removeIfEmpty(path);
    }

    /** The solver's messages, if the folder holds the whole, undamaged results of what {@code key} stands for. */
    Optional<List<Diagnostic>> finished(String key, Study study) {
        try {
            String[] stamp = Files.readString(path.resolve(STAMP)).split("\n", 3);
            if (stamp.length < 3 || !stamp[0].equals(key) || !stamp[1].equals(seal(key, study, stamp[2]))) {
                return Optional.empty();
            }
            return Optional.of(stamp[2].isEmpty() ? List.of() : DiagnosticsJson.read(stamp[2]));
        } catch (IOException missingOrDamaged) {
            return Optional.empty();
        }
    }

    /** Marks the folder before anything is written to it, so that no interruption leaves results that look foreign. */
    void claim() throws IOException {
        if (!Files.exists(path.resolve(STAMP))) {
            Files.createDirectories(path);
            Files.writeString(path.resolve(STAMP), "");
        }
    }

    void finish(String key, Study study, List<Diagnostic> messages) throws IOException {
        String stored = messages.isEmpty() ? "" : DiagnosticsJson.write(messages);
        Files.writeString(path.resolve(STAMP), key + "\n" + seal(key, study, stored) + "\n" + stored);
    }

    /** Messages name lines and files, so a run that has some also depends on where its elements stand. */
    private String seal(String key, Study study, String messages) throws IOException {
        CRC32C checksum = new CRC32C();
        try (OutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)) {
            Files.copy(path.resolve(ResultTable.FILE_NAME), out);
            if (Files.isRegularFile(path.resolve(MeanCycle.FILE_NAME))) {
                Files.copy(path.resolve(MeanCycle.FILE_NAME), out);
            }
            for (String name : study.torqueFit() == null ? List.<String>of() : FitFindings.FILES) {
                Files.copy(path.resolve(name), out);
            }
            for (String name : List.of(Report.FILE_NAME, SummaryJson.FILE_NAME)) {
                String bytes = Files.readString(path.resolve(name), StandardCharsets.ISO_8859_1);
                out.write(TIMING.matcher(bytes).replaceFirst("").getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return Fingerprints.ofText(
                key + " " + checksum.getValue() + " " + (messages.isEmpty() ? "" : messages + study));
    }

    /** Removes what Sinew wrote here and nothing else, and tells whether there was any. */
    boolean remove() throws IOException {
        if (!Files.isRegularFile(path.resolve(STAMP))) {
            return false;
        }
        StagedFiles.removeLeftovers(path);
        for (String name : names()) {
            removeFile(path.resolve(name));
        }
        removeIfEmpty(path);
        return true;
    }

    /** Only one that the folder's summary owns up to, since a file of that name may be the user's. */
    static void removeMeanCycle(Path folder) throws IOException {
        Path summary = folder.resolve(SummaryJson.FILE_NAME);
        if (Files.exists(folder.resolve(MeanCycle.FILE_NAME))
                && Files.isRegularFile(summary)
                && Files.readString(summary, StandardCharsets.ISO_8859_1)
                        .contains('"' + SummaryJson.CYCLE_TIMES + "\": [\n")) {
            removeFile(folder.resolve(MeanCycle.FILE_NAME));
        }
    }

    static void removeFile(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            Files.delete(file);
        }
    }

    static void removeIfEmpty(Path folder) throws IOException {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (DirectoryNotEmptyException e) {
            // What is left is the user's.
        }
    }
}
