package org.sinew.opensim.setup;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.sinew.io.Escapes;
import org.sinew.io.Numbers;
import org.sinew.io.results.Scaled;
import org.sinew.io.table.StorageWriter;

/** A MOT or STO file with a row for each frame that was solved, or the same numbers as a set of controls. */
record Storage(Path file, String title, Form form, BiConsumer<Columns, Map<String, ToDoubleFunction<double[]>>> layout)
        implements Export {

    enum Form {
        RADIANS,
        DEGREES,
        CONTROLS
    }

    @Override
    public Contents begin(Columns columns, List<Scaled> scalings) {
        Map<String, ToDoubleFunction<double[]>> byHeading = new LinkedHashMap<>();
        layout.accept(columns, byHeading);
        return new Rows(List.copyOf(byHeading.keySet()), List.copyOf(byHeading.values()), this);
    }

    private static final class Rows implements Contents {
        private final List<String> headings;
        private final List<ToDoubleFunction<double[]>> cells;
        private final Storage storage;
        private final List<Double> times = new ArrayList<>();
        private final List<double[]> rows = new ArrayList<>();

        Rows(List<String> headings, List<ToDoubleFunction<double[]>> cells, Storage storage) {
            this.headings = headings;
            this.cells = cells;
            this.storage = storage;
        }

        @Override
        public void accept(double time, double[] values) {
            double[] row = new double[cells.size()];
            Arrays.setAll(row, i -> cells.get(i).applyAsDouble(values));
            times.add(time);
            rows.add(row);
        }

        @Override
        public void write(Writer out) throws IOException {
            if (storage.form() == Form.CONTROLS) {
                writeControls(out);
                return;
            }
            StorageWriter table =
                    new StorageWriter(out, storage.title(), rows.size(), headings, storage.form() == Form.DEGREES);
            for (int i = 0; i < rows.size(); i++) {
                table.row(times.get(i), rows.get(i));
            }
        }

        private void writeControls(Writer out) throws IOException {
            out.write(
                    "<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n<OpenSimDocument Version=\"40000\">\n<ControlSet><objects>\n");
            for (int column = 0; column < headings.size(); column++) {
                String name = Escapes.xml(headings.get(column));
                out.write("<ControlLinear name=\"" + name
                        + "\"><default_min>-Inf</default_min><default_max>Inf</default_max><x_nodes>\n");
                for (int i = 0; i < rows.size(); i++) {
                    out.write("<ControlLinearNode><t>" + Numbers.text(times.get(i)) + "</t><value>"
                            + Numbers.text(rows.get(i)[column]) + "</value></ControlLinearNode>\n");
                }
                out.write("</x_nodes></ControlLinear>\n");
            }
            out.write("</objects></ControlSet>\n</OpenSimDocument>\n");
        }
    }
}
