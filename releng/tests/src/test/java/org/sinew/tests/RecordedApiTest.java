package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.tdk.signaturetest.Setup;
import com.sun.tdk.signaturetest.SignatureTest;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.analysis.PreparedStudy;
import org.sinew.api.Sinew;
import org.sinew.cli.Main;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.json.ConfigurationJson;
import org.sinew.io.Folders;
import org.sinew.io.results.ResultTable;

/**
 * Holds the public Java packages to their recorded signatures, with SigTest. That looks at them by reflection: its own
 * reader of class files drops members at JSpecify's annotations.
 */
class RecordedApiTest {
    private static final Path RECORDED = Checkout.ROOT.resolve("releng/api/java.sig");
    private static final List<Class<?>> ONE_OF_EACH_PACKAGE = List.of(
            Sinew.class,
            Main.class,
            Study.class,
            Diagnostic.class,
            ConfigurationJson.class,
            PreparedStudy.class,
            ResultTable.class);

    @Test
    void signaturesAreAsRecorded() throws IOException {
        Path current =
                Files.createDirectories(Checkout.ROOT.resolve("target/api")).resolve("java.sig");
        record(current);
        assertThat(breachesOf(RECORDED))
                .as("changes that break users' programs")
                .isEmpty();
        assertThat(ownTypesIn(current).stream().filter(Predicate.not(ownTypesIn(RECORDED)::contains)))
                .as("these have grown; to promise that, copy %s to %s", current, RECORDED)
                .isEmpty();
    }

    @Test
    void aMethodThatHasGoneIsFound(@TempDir Path folder) throws IOException {
        String type = "CLSS public final org.sinew.cli.Main\n";
        Path earlier = Files.writeString(
                folder.resolve("java.sig"),
                Files.readString(RECORDED).replace(type, type + "meth public static void withdrawn(int)\n"));
        assertThat(breachesOf(earlier).orElseThrow()).contains("withdrawn");
    }

    @Test
    void aNewMethodBreaksNothing(@TempDir Path folder) throws IOException {
        String earlier = Files.readString(RECORDED).replace("meth public static void main(java.lang.String[])\n", "");
        assertThat(earlier).isNotEqualTo(Files.readString(RECORDED));
        assertThat(breachesOf(Files.writeString(folder.resolve("java.sig"), earlier)))
                .isEmpty();
    }

    private static void record(Path file) throws IOException {
        Files.deleteIfExists(file);
        StringWriter log = new StringWriter();
        Setup setup = new Setup();
        setup.run(arguments(file, "-XReflection", "-BootCP", "17"), new PrintWriter(log), null);
        assertThat(setup.isPassed()).as(log.toString()).isTrue();
        // The private fields and classes that it names are no part of the promise.
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("\r", "")
                        .replaceAll("(?m)^(hfds|hcls) .*\n|^CLSS .*package-info\n(.+\n)*\n| +$", ""));
    }

    /** The file also has the JDK's supertypes, which differ from one Java to the next. */
    private static List<String> ownTypesIn(Path signatures) throws IOException {
        return Pattern.compile("\n\n")
                .splitAsStream(Files.readString(signatures))
                .filter(type -> type.matches("(?s)CLSS [^.]* org\\.sinew\\..*"))
                .toList();
    }

    private static Optional<String> breachesOf(Path signatures) {
        StringWriter report = new StringWriter();
        SignatureTest test = new SignatureTest();
        test.run(arguments(signatures, "-Backward", "-NoCheckValue"), new PrintWriter(report), null);
        return test.isPassed() ? Optional.empty() : Optional.of(test + "\n" + report);
    }

    private static String[] arguments(Path signatures, String... options) {
        List<String> arguments = new ArrayList<>(List.of(options));
        String classPath = ONE_OF_EACH_PACKAGE.stream()
                .map(type -> Folders.placeOf(type).toString())
                .distinct()
                .collect(Collectors.joining(File.pathSeparator));
        arguments.addAll(List.of("-FileName", signatures.toString(), "-Classpath", classPath));
        ONE_OF_EACH_PACKAGE.forEach(
                type -> arguments.addAll(List.of("-PackageWithoutSubpackages", type.getPackageName())));
        return arguments.toArray(String[]::new);
    }
}
