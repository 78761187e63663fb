package org.sinew.tests;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** A synthetic, level lever in a folder. Its muscle's force is 5 * load * t / 1 s, and it can pull 600 N. */
record SweptLever(Path folder) {
    private static final String MODEL = """
            model Lever {
              parameter load = 100 N
              parameter power = 600 N
              parameter end = 1 s
              ground { point origin = (50, 200, 0) mm }
              body bar { mass = 1 kg  point insertion = (50, 0, 0) mm  point tip = (250, 0, 0) mm }
              joint hinge: revolute from ground to bar
              muscle lifter { path = ground.origin -> bar.insertion  strength = power }
              force weight on bar.tip = (0 N, -load * t / 1 s, 0 N)
            }
            study s: inverse_dynamics of Lever {
              time = 0 s to end step 250 ms
              drive hinge.angle = 0 deg
            """;

    Path write(String lines) throws IOException {
        return Files.writeString(model(), MODEL + lines + "\n}\n");
    }

    Path model() {
        return folder.resolve("lever.sinew");
    }

    Invocation run(Object... options) {
        return Invocation.sinew(
                Stream.concat(Stream.of("run", model(), "--out", folder.resolve("out")), Stream.of(options))
                        .toArray());
    }

    Path result(String name) {
        return folder.resolve("out/s").resolve(name);
    }

    /** A column of sweep.csv. */
    List<String> cells(String column) throws IOException {
        try (CsvReader<NamedCsvRecord> rows = CsvReader.builder().ofNamedCsvRecord(result("sweep.csv"))) {
            return rows.stream().map(row -> row.getField(column)).toList();
        }
    }

    double[] numbers(String column) throws IOException {
        return cells(column).stream()
                .filter(cell -> !cell.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
    }

    Map<String, String> filesWithoutInputs() throws IOException {
        Map<String, String> files = files();
        files.replaceAll((name, text) -> text.replaceFirst("(?s)\"inputs\": \\[.*?]", ""));
        return files;
    }

    /** Every file of the results, with the timings left out. */
    Map<String, String> files() throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(result(""))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                files.put(
                        result("").relativize(file).toString(),
                        Files.readString(file).replaceAll("\"solve_seconds\":[^,]*", ""));
            }
        }
        return files;
    }
}
