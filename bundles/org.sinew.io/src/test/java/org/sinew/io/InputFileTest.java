package org.sinew.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;

class InputFileTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "UTF-8,false",
        "UTF-8,true",
        "UTF-16LE,true",
        "UTF-16BE,true",
        "UTF-16LE,false",
        "UTF-16BE,false",
        "UTF-32LE,true",
        "windows-1252,false"
    })
    void decodes(String charset, boolean marked) {
        byte[] bytes = ((marked ? "\uFEFF" : "") + "time,Höhe €").getBytes(Charset.forName(charset));
        assertThat(InputFile.of(Fixtures.write(folder, "a.csv", bytes)).text()).isEqualTo("time,Höhe €");
    }

    @Test
    void reportsAMissingFileWhereItIsNamedAndSuggestsItsNeighbour() {
        Fixtures.write(folder, "Femur.stl", "");
        Diagnostic fault = Fixtures.faultOf(new InputFile(folder.resolve("femurr.stl"), Fixtures.NAMED_AT)::text);
        assertThat(fault.code()).isEqualTo(Code.MISSING_FILE);
        assertThat(fault.at()).isEqualTo(Fixtures.NAMED_AT);
        assertThat(fault.message()).contains("`femurr.stl`", "did you mean `Femur.stl`");
    }

    @Test
    void refusesFoldersAndBinaryFiles() {
        assertThat(Fixtures.faultOf(InputFile.of(folder)::text).message()).contains("is a folder");
        Path workbook = Fixtures.write(folder, "a.xlsx", "PK\3\4\24\0\0\0\10\0");
        assertThat(Fixtures.faultOf(InputFile.of(workbook)::text).message()).contains("not a text file");
    }
}
