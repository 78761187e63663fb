package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.io.InputFile;
import org.sinew.opensim.importer.ModelImport;
import org.sinew.opensim.model.Family;
import org.sinew.opensim.model.OsimModel;
import org.sinew.opensim.text.Literals;
import org.sinew.opensim.xml.Node;

/**
 * Synthetic models with OpenSim's usual components, against what OpenSim finds for them. OpenSim no longer reads format
 * 1.6, so that model has a twin in format 3.
 */
class ImportedMechanicsTest {
    @TempDir
    Path folder;

    private record Row(String study, String kind, String name, double[] values) {
        static Row of(String line) {
            String[] cells = line.split(",", -1);
            return new Row(
                    "s" + cells[0],
                    cells[1],
                    cells[2],
                    Stream.of(cells).skip(3).mapToDouble(Double::parseDouble).toArray());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "joints,joints",
        "forces,forces",
        "constraints,constraints",
        "format-3,format-3",
        "format-1,format-1-twin"
    })
    @Tag("pitfall-Import-1")
    void markersLengthsAndForcesAreOpenSims(String name, String reference) throws IOException {
        Path file = Checkout.resource("opensim/" + name + ".osim");
        OsimModel model = OsimModel.read(InputFile.of(file));
        ModelImport parts = ModelImport.of(model, folder, List.of());
        List<Row> rows = Files.readAllLines(Checkout.resource("opensim/" + reference + ".csv")).stream()
                .skip(1)
                .map(Row::of)
                .toList();
        Map<String, List<Row>> samples = rows.stream().collect(Collectors.groupingBy(Row::study));
        StringBuilder text = new StringBuilder("import " + Literals.file(file, folder) + "\n");
        for (List<Row> sample : samples.values()) {
            text.append(studies(sample, model, parts));
        }
        Invocation.sinew("run", Files.writeString(folder.resolve("main.sinew"), text), "--out", folder)
                .endsWith(0);

        assertThat(samples).hasSize(3);
        List<String> misses = new ArrayList<>();
        for (Row row : rows) {
            List<String> columns =
                    switch (row.kind()) {
                        case "marker" -> columns("at " + row.name(), "x", "y", "z");
                        case "length" -> columns(row.name(), "length");
                        case "force" -> columns(parts.resultName(named(model, Family.COORDINATE, row)), "force");
                        case "reaction" ->
                            columns(
                                    parts.resultName(named(model, Family.JOINT, row)) + ".reaction",
                                    "fx",
                                    "fy",
                                    "fz",
                                    "mx",
                                    "my",
                                    "mz");
                        default -> List.of();
                    };
            StudyTable table = StudyTable.of(folder, row.study() + (row.kind().equals("reaction") ? "_loaded" : ""));
            // The text has eight digits of each number.
            double tolerance = row.kind().equals("marker") || row.kind().equals("length") ? 1e-6 : 1e-4;
            for (int i = 0; i < columns.size(); i++) {
                double found = table.column(columns.get(i))[0];
                if (!(Math.abs(found - row.values()[i]) <= tolerance)) {
                    misses.add(row.study() + " " + columns.get(i) + " is " + found + ", not " + row.values()[i]);
                }
            }
        }
        assertThat(misses).isEmpty();
    }

    private static List<String> columns(String part, String... endings) {
        return Stream.of(endings).map(ending -> part + "." + ending).toList();
    }

    /** One with idle actuators and, if the sample has their forces, one of the reactions under those. */
    private String studies(List<Row> sample, OsimModel model, ModelImport parts) throws IOException {
        String name = sample.get(0).study();
        StringBuilder lines = new StringBuilder(" of " + parts.name() + " {\n time = 0.25 s to 0.25 s step 1 s\n");
        for (Row row : sample) {
            if (row.kind().equals("given")) {
                Node coordinate = named(model, Family.COORDINATE, row);
                double[] series = {row.values()[0], row.values()[1], row.values()[2] / 2};
                lines.append("drive " + parts.reference(coordinate) + " = polynomial(t / 1 s - 0.25, "
                        + Literals.list(series, parts.unitOf(coordinate)) + ")\n");
            } else if (row.kind().equals("marker")) {
                lines.append("measure \"at " + row.name() + "\" = position("
                        + parts.reference(named(model, Family.STATION, row)) + ")\n");
            }
        }
        String idle = "study " + name + ": inverse_dynamics" + lines + "recruitment = none  physiology = none }\n";
        List<Row> actuators =
                sample.stream().filter(row -> row.kind().equals("actuator")).toList();
        String forces = actuators.stream().map(row -> "," + row.values()[0]).collect(Collectors.joining());
        String headings = actuators.stream().map(row -> "," + row.name()).collect(Collectors.joining());
        Files.writeString(folder.resolve(name + ".csv"), "time" + headings + "\n0" + forces + "\n1" + forces + "\n");
        return actuators.isEmpty()
                ? idle
                : idle + "study " + name + "_loaded: joint_reactions" + lines + "forces \"" + name + ".csv\" }\n";
    }

    private static Node named(OsimModel model, Family family, Row row) {
        return model.resolve(model.root(), "name", row.name(), family);
    }
}
