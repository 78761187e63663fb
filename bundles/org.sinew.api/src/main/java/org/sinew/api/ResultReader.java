package org.sinew.api;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.sinew.analysis.compare.MeanCycle;
import org.sinew.analysis.compare.Verdict;
import org.sinew.analysis.elastic.ModeFiles;
import org.sinew.analysis.torque.FitFindings;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.BoundedJson;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.io.results.FrameTable;
import org.sinew.io.results.ResultColumn;
import org.sinew.io.results.ResultTable;
import org.sinew.io.results.RunRow;
import org.sinew.io.results.SavedRun;
import org.sinew.io.results.SavedSweep;
import org.sinew.io.results.SummaryJson;
import org.sinew.io.results.SweepTable;

/** Reads the folders that a run writes. */
final class ResultReader {
    private static final ObjectMapper JSON = new ObjectMapper(BoundedJson.factory());
    private static final String CSV = ".csv";
    private static final String RUN_AGAIN = "run the study again";

    private ResultReader() {}

    static Results readAll(Path given) {
        return explained(() -> {
            if (!Files.isDirectory(given)) {
                throw InputFile.of(given)
                        .fault(
                                Files.exists(given) ? "is not a folder" : "does not exist",
                                "name the folder that a run wrote into");
            }
            List<Path> folders =
                    kindOf(given).isPresent() || isUnfinished(given) ? List.of(given) : Folders.entriesOf(given);
            List<Result> whole = folders.stream()
                    .filter(folder -> kindOf(folder).isPresent())
                    .map(folder -> read(folder, true))
                    .toList();
            List<String> unfinished = folders.stream()
                    .filter(ResultReader::isUnfinished)
                    .map(folder -> folder.getFileName() + ": not finished, since it has no " + SummaryJson.FILE_NAME)
                    .toList();
            if (whole.isEmpty()) {
                throw unfinished.isEmpty()
                        ? InputFile.of(given).fault("has no results", "name the folder that a run wrote into")
                        : InputFile.of(given).fault("has only the results of a run that was not finished", RUN_AGAIN);
            }
            return new Results(whole, unfinished, List.of(), List.of());
        });
    }

    /** Unless the folder is {@code kept}, all that the result may be asked for is read now. */
    static Result read(Path given, boolean kept) {
        Path folder = given.toAbsolutePath().normalize();
        return explained(() -> switch (kindOf(folder)
                .orElseThrow(() -> InputFile.of(folder).fault("has no whole results", RUN_AGAIN))) {
            case STUDY -> study(folder, kept);
            case SWEEP -> sweep(folder, kept);
            case REPORT -> report(folder, kept);
        });
    }

    private static Optional<Result.Kind> kindOf(Path folder) {
        boolean whole = has(folder, SummaryJson.FILE_NAME);
        if (whole && has(folder, ResultTable.FILE_NAME)) {
            return Optional.of(Result.Kind.STUDY);
        } else if (whole && has(folder, SweepTable.FILE_NAME)) {
            return Optional.of(Result.Kind.SWEEP);
        }
        return has(folder, Verdict.FILE_NAME) ? Optional.of(Result.Kind.REPORT) : Optional.empty();
    }

    private static boolean isUnfinished(Path folder) {
        return kindOf(folder).isEmpty()
                && (has(folder, ResultTable.FILE_NAME) || Files.isDirectory(folder.resolve("runs/1")));
    }

    /** Not the name in its summary, which a copy beside it has too. */
    private static String nameOf(Path folder) {
        return String.valueOf(folder.getFileName());
    }

    private static boolean has(Path folder, String name) {
        return Files.isRegularFile(folder.resolve(name));
    }

    private static Result study(Path folder, boolean kept) {
        SavedRun run = SavedRun.read(folder);
        FrameTable frames = run.table();
        Map<String, Table.Column> columns = new LinkedHashMap<>();
        columns.put(
                "time",
                new Table.Column(
                        "s",
                        IntStream.range(0, frames.frames())
                                .mapToDouble(frames::time)
                                .toArray()));
        Map<String, String> units = new HashMap<>(Map.of("time", "s", "cycle %", "%", "frequency", "Hz"));
        for (ResultColumn column : frames.columns()) {
            columns.put(
                    column.name(),
                    new Table.Column(column.unit(), frames.values(column.name()).orElseThrow()));
            units.put(column.name(), column.unit());
            units.put(column.name() + ".sd", column.unit());
        }
        columns.put(
                "status",
                new Table.Column(IntStream.range(0, frames.frames())
                        .mapToObj(frame -> frames.status(frame).id())
                        .toList()));
        Map<String, Table> extras = new LinkedHashMap<>();
        for (Path file : Folders.entriesOf(folder)) {
            String name = String.valueOf(file.getFileName());
            if (isExtra(name)) {
                extras.put(name.substring(0, name.length() - CSV.length()), CsvTable.read(file, units, Set.of()));
            }
        }
        return new Result(
                run.number() == 0 ? nameOf(folder) : run.title(),
                Result.Kind.STUDY,
                kept ? folder : null,
                new Table(columns, frames.frames()),
                extras,
                summary(folder));
    }

    /** Other files there may be the user's. */
    private static boolean isExtra(String name) {
        return name.endsWith(CSV)
                && (name.equals(MeanCycle.FILE_NAME)
                        || FitFindings.FILES.contains(name)
                        || ModeFiles.NAMES.matcher(name).matches());
    }

    private static Result sweep(Path folder, boolean kept) {
        List<Object> stamp = stampOf(folder);
        SavedSweep sweep = SavedSweep.read(folder);
        Map<String, Object> summary = summary(folder);
        Map<String, String> units = new HashMap<>();
        if (summary.get("units") instanceof Map<?, ?> stated) {
            stated.forEach((column, unit) ->
                    Optional.ofNullable(unit).ifPresent(known -> units.put(column.toString(), known.toString())));
        }
        Path file = folder.resolve(SweepTable.FILE_NAME);
        List<String> headings = CsvTable.headings(file);
        if (!headings.containsAll(List.of("frames", "frames_failed"))) {
            throw CsvTable.damaged(InputFile.of(file));
        }
        Set<String> text = new HashSet<>(headings.subList(1, headings.indexOf("status") + 1));
        text.removeAll(units.keySet());
        text.add("message");
        Table table = CsvTable.read(file, units, text);
        if (summary.get("runs") instanceof Integer runs && runs != table.rows()) {
            throw InputFile.of(file)
                    .fault("has " + Wording.count(table.rows(), "run") + ", and its summary counts " + runs, RUN_AGAIN);
        }
        IntFunction<Result> fromFolder = number -> explained(() -> {
            Result run = read(sweep.runs().get(number - 1).folder(), kept);
            if (!stamp.equals(stampOf(folder))) {
                throw InputFile.of(folder)
                        .fault(
                                "has been written again since these results were read",
                                "read it anew, or give each sweep a folder of its own");
            }
            return run;
        });
        List<Optional<Result>> held = kept
                ? List.of()
                : sweep.runs().stream()
                        .map(run -> Optional.of(run)
                                .filter(each -> each.status() != RunRow.Status.FAILED)
                                .map(each -> read(each.folder(), false)))
                        .toList();
        return new Result(
                nameOf(folder),
                Result.Kind.SWEEP,
                kept ? folder : null,
                table,
                Map.of(),
                summary,
                kept ? fromFolder : number -> held.get(number - 1).orElseThrow());
    }

    /** Every run of a sweep writes its summary anew. */
    private static List<Object> stampOf(Path folder) {
        File summary = folder.resolve(SummaryJson.FILE_NAME).toFile();
        return summary.isFile() ? List.of(summary.lastModified(), summary(folder)) : List.of();
    }

    private static Result report(Path folder, boolean kept) {
        Table table = CsvTable.read(
                folder.resolve(Verdict.FILE_NAME), Map.of(), Set.of("section", "reference", "study", "column", "unit"));
        return new Result(nameOf(folder), Result.Kind.REPORT, kept ? folder : null, table, Map.of(), summary(folder));
    }

    private static Map<String, Object> summary(Path folder) {
        InputFile file = InputFile.of(folder.resolve(SummaryJson.FILE_NAME));
        try {
            return Files.exists(file.path())
                    ? frozen(JSON.readValue(file.text(), Object.class) instanceof Map<?, ?> map ? map : Map.of())
                    : Map.of();
        } catch (JsonProcessingException e) {
            throw file.faultAt(1, BoundedJson.describe(e), RUN_AGAIN);
        }
    }

    private static Map<String, Object> frozen(Map<?, ?> object) {
        Map<String, Object> copy = new LinkedHashMap<>();
        object.forEach((key, value) -> copy.put(key.toString(), value == null ? null : frozenValue(value)));
        return Collections.unmodifiableMap(copy);
    }

    private static Object frozenValue(Object value) {
        if (value instanceof List<?> list) {
            return list.stream()
                    .map(entry -> entry == null ? null : frozenValue(entry))
                    .toList();
        }
        return value instanceof Map<?, ?> map ? frozen(map) : value;
    }

    private static <T> T explained(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (DiagnosticException e) {
            throw new SinewException(List.of(Diagnostic.of(e.diagnostic())));
        }
    }
}
