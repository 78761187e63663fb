package org.sinew.dsl.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sinew.config.Model;
import org.sinew.config.Source;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;

/** Compiles variations of one small, synthetic model. */
final class Texts {
    static final Path FILE = Path.of("models", "arm.sinew");

    static final String ARM = """
            model Arm {
              parameter lever = 45 mm
              ground { point origin = (20, 280, 0) mm  surface desk = "desk.stl" in mm }
              body forearm {
                mass = 1.5 kg
                center = (150, 0, 0) mm
                inertia = (0.002, 0.018, 0.018) kg*m^2
                point insertion = (lever, 0, 0)
                frame grip { position = (300, 0, 0) mm  rotation = (0, 0, 90) deg }
                marker wrist = (260, 0, 0) mm
                surface skin = "skin.stl" in mm
              }
              joint elbow: revolute from ground to forearm { axis = (0, 0, 1) }
              muscle biceps { path = ground.origin -> forearm.insertion  strength = 900 N }
              PART
            }
            study curl: inverse_dynamics of Arm {
              time = 0 s to 1 s step 100 ms
              drive elbow.angle = 25 deg * sin(2 * pi * 1 Hz * t)
              SETTING
            }
            """;

    private static final ModelCompiler COMPILER = new ModelCompiler();

    private Texts() {}

    /** The model with the first {@code old} replaced. PART and SETTING are empty places in the model and the study. */
    static String edited(String old, String replacement) {
        assertThat(ARM).contains(old);
        return ARM.replaceFirst(Pattern.quote(old), Matcher.quoteReplacement(replacement))
                .replaceAll("PART|SETTING", "");
    }

    static List<Diagnostic> faults(String text) {
        Diagnostics diagnostics = new Diagnostics();
        boolean compiled = COMPILER.compile(text, FILE, Map.of(), diagnostics).isPresent();
        assertThat(compiled).isNotEqualTo(diagnostics.hasErrors());
        return diagnostics.list();
    }

    static Compilation compile(String text, Map<String, String> overrides) {
        Diagnostics diagnostics = new Diagnostics();
        Optional<Compilation> compilation = COMPILER.compile(text, FILE, overrides, diagnostics);
        assertThat(diagnostics.list()).as(text).isEmpty();
        return compilation.orElseThrow();
    }

    static Study study(String text) {
        return compile(text, Map.of()).configuration().studies().get(0);
    }

    static Study studyWith(String settings) {
        return study(edited("SETTING", settings));
    }

    static Model modelWith(String parts) {
        return study(edited("PART", parts)).model();
    }

    /** The text that the caret underlines. */
    static String underlined(String text, Source at) {
        String line = text.lines().skip(at.line() - 1L).findFirst().orElse("");
        return line.substring(at.column() - 1, at.column() - 1 + at.length());
    }
}
