package org.sinew.run;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.sinew.analysis.elastic.ModeFiles;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.json.DiagnosticsJson;
import org.sinew.io.Folders;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.Inputs;
import org.sinew.io.results.SummaryJson;
import org.sinew.io.results.WrittenFiles;
import org.sinew.report.Report;

/**
 * The folder of one run of a sweep. A hidden stamp marks it as Sinew's and, once the run is finished, tells what the
 * run was made from. Its first line is that key, its second a digest of the key, the files and the rest, which
 * holds the solver's messages.
 */
final class RunFolder {
    /** The start of the name of a folder that has no number yet. Such a name marks it as Sinew's, as the stamp does. */
    static final String WAITING = ".sinew-earlier-";

    private static final Pattern KEY = Pattern.compile("(\\p{XDigit}{64})\n");
    private static final String STAMP = ".sinew-run";
    private static final Pattern TIMING = Pattern.compile("\"solve_seconds\": ?[-.\\dE]+");

    /** What may be Sinew's in a run whose summary is missing, or is from a version that listed no files. */
    private static final Pattern UNLISTED =
            Pattern.compile("(results|cycles|fit|feasibility|strengths)\\.csv|report\\.html|(fitted|scaled)\\.sinew|"
                    + ModeFiles.NAMES);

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

    /** Those that Sinew wrote here, with the summary and the stamp last. */
    private List<String> names() {
        WrittenFiles written = WrittenFiles.in(path);
        Stream<String> names = written.complete()
                ? written.names().stream()
                : Folders.entriesOf(path).stream()
                        .map(file -> String.valueOf(file.getFileName()))
                        .filter(UNLISTED.asMatchPredicate());
        return Stream.concat(names, Stream.of(SummaryJson.FILE_NAME, STAMP)).toList();
    }

    /** Of what Sinew wrote here, and nothing else. */
    void stageMove(RunFolder other, StagedFiles files) throws IOException {
        for (String name : names()) {
            files.stageMove(path.resolve(name), other.path.resolve(name));
        }
    }

    /** Of what Sinew wrote here, and nothing else. */
    void stageRemoval(StagedFiles files) {
        if (Files.isRegularFile(path.resolve(STAMP))
                || String.valueOf(path.getFileName()).startsWith(WAITING)) {
            names().forEach(name -> files.stageRemoval(path.resolve(name)));
        }
    }

    void requireRoom() throws IOException {
        if (Files.exists(path, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(path)) {
            throw new FileAlreadyExistsException(path.toString());
        } else if (Files.isDirectory(path) && !Files.isWritable(path)) {
            throw new AccessDeniedException(path.toString());
        }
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
            for (String name : WrittenFiles.in(path).names()) {
                if (name.equals(Report.FILE_NAME)) {
                    out.write(untimed(name).getBytes(StandardCharsets.ISO_8859_1));
                } else {
                    Files.copy(path.resolve(name), out);
                }
            }
            String summary = SummaryJson.withInputs(untimed(SummaryJson.FILE_NAME), Inputs.NONE);
            out.write(summary.getBytes(StandardCharsets.ISO_8859_1));
        }
        return Fingerprints.ofText(
                key + " " + checksum.getValue() + " " + (messages.isEmpty() ? "" : messages + study));
    }

    private String untimed(String name) throws IOException {
        return TIMING.matcher(Files.readString(path.resolve(name), StandardCharsets.ISO_8859_1))
                .replaceFirst("");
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
