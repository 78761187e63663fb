package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;

class DiagnosticsTest {
    @ParameterizedTest(name = "{0} -> {1}")
    @CsvFileSource(
            resources = {"/slips.txt", "/reuse-slips.txt"},
            delimiter = '|',
            quoteCharacter = '~')
    void oneSlipGivesOneDiagnostic(String old, String replacement, String code, String underlined, String phrase) {
        String text = Texts.edited(
                old.replace("\\n", "\n"),
                Objects.requireNonNullElse(replacement, "").replace("\\n", "\n"));
        assertThat(Texts.faults(text)).singleElement().satisfies(fault -> {
            assertThat((fault.isError() ? "" : "warning ") + fault.code().id()).isEqualTo(code);
            assertThat(Texts.underlined(text, fault.at())).isEqualTo(underlined);
            assertThat(fault.message() + " / " + fault.help()).contains(phrase);
        });
    }

    @Test
    void independentFaultsAreAllReported() {
        String text = Texts.edited("1.5 kg", "1.5 N").replace("900 N", "900").replace("drive elbow", "drive elbw");
        assertThat(Texts.faults(text))
                .extracting(Diagnostic::code)
                .containsExactly(Code.WRONG_DIMENSION, Code.MISSING_UNIT, Code.UNKNOWN_NAME);
    }

    @Test
    void onlyTheFirstSyntaxErrorIsReported() {
        String text = Texts.edited("mass =", "mass").replace("900 N", "900 N;").replace("drive elbow", "drive elbw");
        assertThat(Texts.faults(text)).extracting(fault -> fault.at().line()).containsExactly(5);
    }

    @Test
    void aModelsFaultIsReportedOnceForAllItsStudies() {
        String text =
                Texts.edited("1.5 kg", "-1.5 kg") + "study again: inverse_dynamics of Arm { time = 0 to 0 step 1 s }";
        assertThat(Texts.faults(text)).extracting(Diagnostic::code).containsExactly(Code.IMPOSSIBLE_MASS);
    }

    @Test
    void aModelWithoutAStudyIsChecked() {
        assertThat(Texts.faults("model M { body b { mass = 1 kg } }"))
                .extracting(Diagnostic::code)
                .containsExactly(Code.LOOSE_BODY);
    }
}
