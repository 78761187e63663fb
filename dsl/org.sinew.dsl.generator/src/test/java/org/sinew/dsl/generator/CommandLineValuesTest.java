package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Formula;
import org.sinew.config.Model;

class CommandLineValuesTest {
    private static final String TEXT = Texts.edited("SETTING", """
            set lever = 50 mm
            parameter trial = "a.csv"  table data = trial { column c }
            parameter pull = (0, 1, 0) N  force cable on forearm = pull
            """);

    private static Model with(String name, String value) {
        return Texts.compile(TEXT, Map.of(name, value))
                .configuration()
                .studies()
                .get(0)
                .model();
    }

    @ParameterizedTest
    @CsvSource({"60mm, 0.06", "6 cm, 0.06", "-2 * 1 inch, -0.0508", "0, 0", "cos(pi) * 1 m, -1"})
    void winOverAStudysSet(String value, double lever) {
        assertThat(with("lever", value)
                        .muscles()
                        .get(0)
                        .path()
                        .get(1)
                        .position()
                        .x())
                .isEqualTo(lever);
    }

    @Test
    void mayBeVectors() {
        assertThat(with("pull", "(1,2,3)kN").loads().get(0).components().get(2)).isEqualTo(new Formula.Constant(3000));
    }

    @Test
    void aFileIsSoughtInTheWorkingFolderAndThenBesideTheModel() {
        assertThat(with("trial", "pom.xml").tables().get(0).file()).isEqualTo(Path.of("pom.xml"));
        assertThat(with("trial", "day 2.csv").tables().get(0).file()).isEqualTo(Path.of("models/day 2.csv"));
        assertThat(with("trial", "\"b.csv\"").tables().get(0).file()).isEqualTo(Path.of("models/b.csv"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            levre | 1 m                     | did you mean `lever`?
            lever | 50                      | has no unit
            lever | 5 kg                    | needs a length, but `5 kg` is a mass
            lever | 5 mmm                   | did you mean `mm`?
            lever | 1,5 m                   | not a value
            lever | ''                      | not a value
            lever | 1 m  parameter b = 1 m  | not a value
            lever | 1 m } model B {         | not a value
            lever | 1 m / 0                 | divides by zero
            lever | 1 m/s * t               | changes with time
            lever | long                    | nothing is called `long`
            pull  | 1 N                     | a vector of 3
            trial | ''                      | empty
            """)
    void areRefusedWithAReason(String name, String value, String reason) {
        assertThatThrownBy(() -> with(name, value))
                .isInstanceOf(OverrideException.class)
                .hasMessageStartingWith("--set " + name + "=" + value + ": ")
                .hasMessageContaining(reason);
    }
}
