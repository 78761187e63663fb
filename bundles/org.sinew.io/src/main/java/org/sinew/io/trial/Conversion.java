package org.sinew.io.trial;

import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sinew.config.SiUnits;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.Csv;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;
import org.sinew.io.LengthUnit;
import org.sinew.io.Numbers;
import org.sinew.io.StagedFiles;
import org.sinew.io.c3d.C3dWriter;
import org.sinew.io.c3d.Channel;
import org.sinew.io.c3d.Event;
import org.sinew.io.table.MarkerTrial;
import org.sinew.io.table.StorageWriter;
import org.sinew.io.table.TimeSeries;
import org.sinew.io.table.TrcWriter;

/** Writes a trial in another format. */
public final class Conversion {
    /** In metres: the markers of anything from a mouse's paw to a horse lie between these distances across. */
    private static final double SMALLEST = 0.005;

    private static final double LARGEST = 30;

    /** The formats that can be written, named as their extensions. */
    public enum Format {
        C3D,
        TRC,
        MOT,
        STO,
        CSV;

        public static Optional<Format> of(Path file) {
            return Arrays.stream(values())
                    .filter(format ->
                            InputFile.of(file).hasExtension(format.name().toLowerCase(Locale.ROOT)))
                    .findFirst();
        }
    }

    /** The parts of a C3D file, of which a table holds one. */
    public enum Data {
        MARKERS,
        FORCES,
        ANALOG,
        /** The angles, forces, moments and powers that a model has stored as points. */
        COMPUTED,
        EVENTS
    }

    /** What the user says; null leaves it to the file. */
    public record Choices(
            @Nullable Data data,
            @Nullable LengthUnit unit,
            @Nullable Boolean degrees) {}

    private final Trial trial;
    private final InputFile file;
    private final Choices choices;
    private final Diagnostics diagnostics;
    private final List<String> notes = new ArrayList<>();

    public Conversion(Trial trial, Choices choices, Diagnostics diagnostics) {
        this.trial = trial;
        this.file = trial.file;
        this.choices = choices;
        this.diagnostics = diagnostics;
        if (trial instanceof C3dTrial c3d && choices.unit() != null) {
            c3d.assume(choices.unit());
        } else if (!(trial instanceof C3dTrial) && choices.data() != null && choices.data() != Data.MARKERS) {
            throw file.fault("is not a C3D file, so it has no parts to choose from", "leave `--data` out");
        }
    }

    /** Returns lines that tell what was written and what was not. After a fault, {@code out} is as it was. */
    public List<String> write(Path out, Format format) {
        String name = String.valueOf(out.getFileName());
        try (StagedFiles folder = new StagedFiles(out.toAbsolutePath().resolveSibling(""))) {
            String contents;
            if (format == Format.C3D) {
                try (OutputStream bytes = folder.stageBytes(name)) {
                    contents = writeC3d(bytes);
                }
            } else {
                try (Writer text = folder.stage(name)) {
                    contents = format == Format.TRC ? writeTrc(text, name) : writeTable(text, name, format);
                }
            }
            folder.commit();
            notes.add(0, "wrote " + out + ": " + contents);
            return notes;
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(out, file.namedAt(), e);
        }
    }

    /** With a unit that fits their size. */
    private MarkerTrial markers() {
        MarkerTrial markers =
                choices.unit() == null ? trial.markers() : trial.markers().in(choices.unit());
        LengthUnit unit = markers.unit()
                .orElseThrow(() -> new DiagnosticException(
                        Code.MISSING_UNIT,
                        file.namedAt(),
                        "`" + file.name() + "` does not state its unit",
                        "give it, as in `--unit mm`"));
        double across = across(markers);
        if (choices.unit() == null
                && across > 0
                && (across * unit.metres() < SMALLEST || across * unit.metres() > LARGEST)) {
            throw new DiagnosticException(
                    Code.SUSPECT_UNITS,
                    file.namedAt(),
                    "in units of " + unit.symbol() + ", the markers of `" + file.name() + "` are "
                            + Wording.quantity(across * unit.metres(), SiUnits.LENGTH) + " across",
                    "give the true unit, as in `--unit " + (across < LARGEST ? "m" : "mm") + "`");
        }
        if (trial instanceof C3dTrial c3d && !c3d.computedPoints().isEmpty()) {
            notes.add("  left out: " + Wording.count(c3d.computedPoints().size(), "point")
                    + " with computed angles, forces, moments or powers");
        }
        return markers;
    }

    /** The distance between the markers at two ends, in the first frame that has two apart. */
    private static double across(MarkerTrial markers) {
        List<double[]> all = markers.names().stream().map(markers::positions).toList();
        return IntStream.range(0, markers.times().length)
                .mapToObj(i -> all.stream()
                        .map(positions -> Triple.at(positions, i))
                        .filter(place -> Double.isFinite(place.norm()))
                        .toList())
                .filter(seen -> !seen.isEmpty())
                .mapToDouble(seen -> {
                    Triple end = furthest(seen, seen.get(0));
                    return furthest(seen, end).minus(end).norm();
                })
                .filter(distance -> distance > 0)
                .findFirst()
                .orElse(0);
    }

    private static Triple furthest(List<Triple> places, Triple from) {
        return Collections.max(
                places, Comparator.comparingDouble(place -> place.minus(from).norm()));
    }

    private String writeTrc(Writer out, String name) throws IOException {
        MarkerTrial markers = markers();
        LengthUnit unit = markers.unit().orElseThrow();
        // OpenSim knows only these three.
        boolean known = List.of(LengthUnit.MM, LengthUnit.CM, LengthUnit.M).contains(unit);
        MarkerTrial written = known
                ? markers
                : markers.map(values -> Arrays.stream(values)
                                .map(value -> value * unit.metres())
                                .toArray())
                        .in(LengthUnit.M);
        TrcWriter.write(out, name, written, written.unit().orElseThrow(), EvenTimes.rate(markers.times()));
        noteOthers(Data.MARKERS);
        return describe(written);
    }

    private static String describe(MarkerTrial markers) {
        long unseen = markers.names().stream()
                        .flatMapToDouble(name -> Arrays.stream(markers.positions(name)))
                        .filter(Double::isNaN)
                        .count()
                / 3;
        return Wording.count(markers.names().size(), "marker") + " in "
                + markers.unit().orElseThrow().symbol() + ", " + span(markers.times(), "frame")
                + (unseen == 0 ? "" : ", " + Wording.count(unseen, "position") + " unseen");
    }

    private static String span(double[] times, String noun) {
        return Wording.count(times.length, noun) + " from " + Wording.seconds(times[0]) + " to "
                + Wording.seconds(times[times.length - 1]);
    }

    private String writeTable(Writer out, String name, Format format) throws IOException {
        Data data = choices.data() != null ? choices.data() : usualData(format);
        if (data != null) {
            noteOthers(data);
        }
        if (data == Data.EVENTS && trial instanceof C3dTrial c3d) {
            return writeEvents(out, c3d.events());
        }
        TimeSeries table = tableOf(data);
        if (format == Format.CSV) {
            writeCsv(out, table);
            table.meansDegrees()
                    .filter(degrees -> degrees)
                    .ifPresent(
                            degrees -> notes.add("  any angles are still in degrees, which a CSV file cannot state"));
        } else {
            StorageWriter.write(
                    out,
                    name.replaceAll("[=\\s]", "_"),
                    table,
                    data == null ? inDegrees(table) : data == Data.COMPUTED);
        }
        return Wording.count(table.headings().size(), "column") + ", " + span(table.times(), "row");
    }

    /** Null for the columns of a table. */
    private @Nullable Data usualData(Format format) {
        if (trial instanceof C3dTrial c3d) {
            boolean hasMarkers = !c3d.stored.pointLabels().isEmpty();
            if (c3d.hasPlates()
                    && (format != Format.CSV || !hasMarkers || !trial.lab.feet().isEmpty())) {
                return Data.FORCES;
            }
            return hasMarkers ? Data.MARKERS : Data.ANALOG;
        }
        return trial instanceof TrcTrial || choices.unit() != null ? Data.MARKERS : null;
    }

    private TimeSeries tableOf(@Nullable Data data) {
        if (data == Data.MARKERS) {
            return trial.markerTable(markers());
        } else if (trial instanceof C3dTrial c3d) {
            return data == Data.FORCES
                    ? c3d.forces(diagnostics)
                    : data == Data.COMPUTED ? c3d.computed() : c3d.analog();
        }
        TimeSeries table = trial.table(diagnostics);
        List<String> text = table.headings().stream().filter(table::isText).toList();
        if (!text.isEmpty()) {
            notes.add("  left out: the text under " + Wording.allOf(text));
        }
        return table.withoutText();
    }

    private void noteOthers(Data written) {
        if (trial instanceof C3dTrial c3d && choices.data() == null) {
            Map<Data, Boolean> present = Map.of(
                    Data.MARKERS, !c3d.stored.pointLabels().isEmpty(),
                    Data.FORCES, c3d.hasPlates(),
                    Data.ANALOG, c3d.stored.samplesPerFrame() > 0,
                    Data.COMPUTED, !c3d.computedPoints().isEmpty(),
                    Data.EVENTS, !c3d.events().isEmpty());
            List<String> others = Arrays.stream(Data.values())
                    .filter(data -> data != written && present.getOrDefault(data, false))
                    .map(data -> "--data " + data.name().toLowerCase(Locale.ROOT))
                    .toList();
            if (!others.isEmpty()) {
                notes.add("  for the rest, write a table with " + Wording.oneOf(others));
            }
        }
    }

    /** A MOT file must state the unit of its angles, and a CSV file does not. */
    private boolean inDegrees(TimeSeries table) {
        Optional<Boolean> known = Optional.ofNullable(choices.degrees()).or(table::meansDegrees);
        if (known.isPresent()) {
            return known.get();
        }
        Set<String> vectors = VectorColumns.of(table).stream()
                .flatMap(vector -> vector.headings().stream())
                .collect(Collectors.toSet());
        Set<String> scalars = table.headings().stream()
                .filter(heading -> !vectors.contains(heading))
                .collect(Collectors.toSet());
        // Sinew's own results are in radians, and have each coordinate's speed beside it.
        if (scalars.isEmpty() || scalars.stream().anyMatch(heading -> scalars.contains(heading + ".speed"))) {
            return false;
        }
        boolean large = scalars.stream()
                .flatMapToDouble(heading -> Arrays.stream(table.column(heading)))
                .anyMatch(value -> Math.abs(value) > 2 * Math.PI);
        diagnostics.warning(
                Code.MISSING_UNIT,
                file.namedAt(),
                "`" + file.name()
                        + "` does not state the unit of its angles; by the size of its numbers, they are marked as "
                        + (large ? "degrees" : "radians"),
                "say which with `--angles deg` or `--angles rad`");
        return large;
    }

    private static void writeCsv(Writer out, TimeSeries table) throws IOException {
        CsvWriter csv = Csv.writer(
                out, Stream.concat(Stream.of("time"), table.headings().stream()).toList());
        List<double[]> columns = Stream.concat(
                        Stream.of(table.times()), table.headings().stream().map(table::column))
                .toList();
        String[] cells = new String[columns.size()];
        for (int row = 0; row < columns.get(0).length; row++) {
            for (int i = 0; i < cells.length; i++) {
                cells[i] = Double.isNaN(columns.get(i)[row]) ? "" : Numbers.text(columns.get(i)[row]);
            }
            csv.writeRecord(cells);
        }
        csv.flush();
    }

    private String writeEvents(Writer out, List<Event> events) throws IOException {
        if (events.isEmpty()) {
            throw file.fault("has no events", "mark them in the program that recorded the trial");
        }
        CsvWriter csv = Csv.writer(out, List.of("time", "label", "context"));
        events.forEach(event -> csv.writeRecord(
                Numbers.text(event.time()), Escapes.cell(event.label()), Escapes.cell(event.context())));
        csv.flush();
        return Wording.count(events.size(), "event");
    }

    private void write(C3dWriter writer, OutputStream out) throws IOException {
        writer.excess().ifPresent(excess -> {
            throw file.fault("has " + excess + ", which a C3D file cannot hold", "write a TRC, MOT, STO or CSV file");
        });
        writer.write(out);
    }

    private String writeC3d(OutputStream out) throws IOException {
        boolean onlyColumns = trial instanceof TableTrial table && choices.data() == null && !table.hasOnlyMarkers();
        if (onlyColumns) {
            TimeSeries table = tableOf(null);
            EvenTimes clock = EvenTimes.of(table.times(), file, diagnostics);
            List<Channel> channels = table.headings().stream()
                    .map(heading -> new Channel(heading, "", table.column(heading)))
                    .toList();
            write(
                    new C3dWriter(
                            clock.firstFrame(),
                            table.times().length,
                            clock.rate(),
                            "m",
                            Map.of(),
                            channels,
                            List.of(),
                            List.of()),
                    out);
            return Wording.count(channels.size(), "analog channel") + ", " + span(table.times(), "frame");
        }
        C3dTrial c3d = trial instanceof C3dTrial whole ? whole : null;
        MarkerTrial markers = c3d != null && c3d.stored.pointLabels().isEmpty()
                ? c3d.anyMarkers().in(c3d.anyMarkers().unit().orElse(LengthUnit.MM))
                : markers();
        Map<String, double[]> points = new LinkedHashMap<>();
        markers.names().forEach(name -> points.put(name, markers.positions(name)));
        EvenTimes clock = c3d == null
                ? EvenTimes.of(markers.times(), file, diagnostics)
                : new EvenTimes(c3d.stored.firstFrame(), c3d.stored.rate());
        C3dWriter writer = new C3dWriter(
                clock.firstFrame(),
                markers.times().length,
                clock.rate(),
                markers.unit().orElseThrow().symbol(),
                points,
                c3d == null ? List.of() : c3d.stored.channels(),
                c3d == null ? List.of() : c3d.turnedPlates(),
                c3d == null ? List.of() : c3d.events());
        write(writer, out);
        return describe(markers)
                + (c3d == null
                        ? ""
                        : ", " + Wording.count(writer.channels().size(), "analog channel") + ", "
                                + Wording.count(writer.plates().size(), "plate") + ", "
                                + Wording.count(writer.events().size(), "event"));
    }
}
