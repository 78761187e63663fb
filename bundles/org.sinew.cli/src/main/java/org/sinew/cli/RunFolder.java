package org.sinew.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.sinew.analysis.sweep.Fingerprints;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.json.DiagnosticsJson;
import org.sinew.io.StagedFiles;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.SummaryJson;
import org.sinew.report.Report;

/**
 * The folder of one run of a sweep. A hidden stamp marks it as Sinew's and, once the run is finished, tells what the
 * run was made from. Its first line is a digest of that, of the three files and of the lines below, which hold the
 * solver's messages.
 */
final class RunFolder {
    private static final String RUNS = "runs";
    private static final String STAMP = ".sinew-run";
    private static final Pattern TIMING = Pattern.compile("\"solve_seconds\": ?[-.\\dE]+");

    final Path path;

    private RunFolder(Path path) {
        this.path = path;
    }

    static RunFolder of(Path sweepFolder, int number) {
        return new RunFolder(sweepFolder.resolve(RUNS).resolve(Integer.toString(number)));
    }

    /** Removes the runs that an earlier sweep left beyond the first {@code kept}, and tells whether there were any. */
    static boolean removeBeyond(Path sweepFolder, int kept) throws IOException {
        Path runs = sweepFolder.resolve(RUNS);
        if (!Files.isDirectory(runs)) {
            return false;
        }
        boolean found = false;
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(runs)) {
            for (Path folder : folders) {
                String name = folder.getFileName().toString();
                if (name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) > kept) {
                    found |= new RunFolder(folder).remove();
                }
            }
        }
        if (found) {
            removeIfEmpty(runs);
        }
        return found;
    }

    /** The solver's messages, if the folder holds the whole, undamaged results of what {@code key} stands for. */
    Optional<List<Diagnostic>> finished(String key, Study study) {
        try {
            String[] stamp = Files.readString(path.resolve(STAMP)).split("\n", 2);
            if (stamp.length < 2 || !stamp[0].equals(seal(key, study, stamp[1]))) {
                return Optional.empty();
            }
            return Optional.of(stamp[1].isEmpty() ? List.of() : DiagnosticsJson.read(stamp[1]));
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
        Files.writeString(path.resolve(STAMP), seal(key, study, stored) + "\n" + stored);
    }

    /** Messages name lines and files, so a run that has some also depends on where its elements stand. */
    private String seal(String key, Study study, String messages) throws IOException {
        CRC32C checksum = new CRC32C();
        try (OutputStream out = new CheckedOutputStream(OutputStream.nullOutputStream(), checksum)) {
            Files.copy(path.resolve(ResultTable.FILE_NAME), out);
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
        for (String name : List.of(SummaryJson.FILE_NAME, Report.FILE_NAME, ResultTable.FILE_NAME, STAMP)) {
            removeFile(path.resolve(name));
        }
        removeIfEmpty(path);
        return true;
    }

    static void removeFile(Path file) throws IOException {
        if (Files.isRegularFile(file)) {
            Files.delete(file);
        }
    }

    private static void removeIfEmpty(Path folder) throws IOException {
        try {
            if (Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)) {
                Files.delete(folder);
            }
        } catch (DirectoryNotEmptyException e) {
            // What is left is the user's.
        }
    }
}
