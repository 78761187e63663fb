package org.sinew.io.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.io.Fixtures;
import org.sinew.io.table.TableFile;

class ResultTableTest {
    private static final List<ResultColumn> COLUMNS =
            List.of(new ResultColumn("a, \"b\"", "m", ResultColumn.Group.MEASURE));

    @Test
    void writesEmptyCellsForWhatWasNotFound() throws IOException {
        StringWriter text = new StringWriter();
        try (ResultTable table = new ResultTable(text, COLUMNS)) {
            table.accept(0, new double[] {-0.0}, FrameStatus.OK);
            table.accept(0.1, new double[] {Double.NaN}, FrameStatus.NOT_CONVERGED);
        }
        assertThat(text).hasToString("time,\"a, \"\"b\"\"\",status\n0,0,ok\n0.1,,not_converged\n");
    }

    @Test
    void everyDoubleReadsBackExactly(@TempDir Path folder) throws IOException {
        double[] values = new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .toArray();
        Path file = folder.resolve(ResultTable.FILE_NAME);
        try (ResultTable table = new ResultTable(Files.newBufferedWriter(file), COLUMNS)) {
            for (int i = 0; i < values.length; i++) {
                table.accept(i / 3.0, new double[] {values[i]}, FrameStatus.OK);
            }
        }
        assertThat(TableFile.read(file, Fixtures.NAMED_AT).column("a, \"b\"")).containsExactly(values);
    }
}
