package org.sinew.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sinew.run.RequestException;

/** What the command says before any cluster takes part. */
class SparkOptionsTest {
    private static final Path MODEL = Outcome.ROOT.resolve("releng/tests/src/test/resources/version-1/sled.json");

    @TempDir
    Path folder;

    private Outcome run(String... options) {
        Path out = folder.resolve("out");
        Outcome outcome = Outcome.of(Stream.concat(Stream.of("run", MODEL, "--out", out), Stream.of(options))
                .toArray());
        assertThat(out).doesNotExist();
        assertThat(outcome.err()).doesNotContain("\tat ", "internal error");
        return outcome;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "host:7077",
                "http://host:8080",
                "spark://host",
                "spark://host:70777",
                "spark://a:1,",
                "local[0]",
                "local[two]",
                "Local"
            })
    void aMalformedMasterIsRefused(String master) {
        assertThatThrownBy(() -> Master.of(master))
                .isInstanceOf(RequestException.class)
                .hasMessageContaining(
                        "`" + master + "` is not the address of a Spark master; write `spark://HOST:PORT`");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--spark=local[0] | --force | is not the address",
                "--spark-conf=spark.a=1 | --force | --spark-conf needs --spark",
                "--spark=local | --spark-conf=executor.memory=1g | `executor.memory` is not a setting of Spark",
                "--spark=local | --spark-conf=spark.sinew.timeout=0 | must be a time such as 90s",
                "--spark=local | --spark-conf=spark.driver.memory=lots | must be a size such as 800m"
            })
    void wrongUsageIsExplained(String first, String second, String message) {
        Outcome outcome = run(
                first,
                second,
                first.startsWith("--spark=") ? "--spark-conf=spark.home=" + Outcome.SPARK : "--threads=1");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains(message);
    }

    @Test
    void aMasterThatDoesNotListenIsToldAtOnce() throws IOException {
        // Bound, so that the port is no one else's, but not listening.
        try (Socket socket = new Socket()) {
            socket.bind(new InetSocketAddress("127.0.0.1", 0));
            String master = "spark://127.0.0.1:" + socket.getLocalPort();
            Outcome outcome = run("--spark", master, "--spark-conf", "spark.home=" + Outcome.SPARK);
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.err()).startsWith("sinew: error: cannot reach the Spark master `" + master + "`: ");
        }
    }

    @Test
    void aFolderWithoutSparkNamesTheCure() throws IOException {
        String[] options = {"--spark=local", "--spark-conf=spark.home=" + folder};
        assertThat(run(options).err()).contains("there is no Spark in `" + folder + "`", "set SPARK_HOME");
        Files.createDirectory(folder.resolve("jars"));
        assertThat(run(options).err()).contains("does not hold a Spark", "set SPARK_HOME");
    }

    @Test
    void aDriverThatCannotStartSaysWhy() {
        Outcome outcome =
                run("--spark=local", "--spark-conf=spark.home=" + Outcome.SPARK, "--spark-conf=spark.driver.memory=1m");
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("Spark has stopped: ", "heap");
    }

    @Test
    void theUsersSettingsGoBeforeTheInstallationsAndThoseBeforeSinews() throws IOException {
        Settings settings = new Settings(
                Master.of("local[2]"),
                Map.of("spark.master", "yarn", "spark.app.name", "lab", "spark.driver.memory", "2g"),
                Map.of("spark.driver.memory", "3GB", "spark.sinew.timeout", "2min"));
        assertThat(settings.values())
                .containsEntry("spark.master", "local[2]")
                .containsEntry("spark.app.name", "lab")
                .containsEntry("spark.ui.enabled", "false")
                .containsEntry("spark.driver.host", "127.0.0.1");
        assertThat(settings.driverOptions()).endsWith("-Xmx3G");
        assertThat(settings.timeout).isEqualTo(Duration.ofSeconds(120));
    }

    @Test
    void thePlainCommandLoadsNoneOfThisModule() throws IOException, InterruptedException {
        Path log = folder.resolve("classes.txt");
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-verbose:class",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "org.sinew.cli.Main",
                        "run",
                        MODEL.toString(),
                        "--out=" + folder)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        assertThat(process.waitFor()).isZero();
        assertThat(Files.readAllLines(log))
                .anyMatch(line -> line.contains("] org.sinew.run.ThreadSolver "))
                .noneMatch(line -> line.matches(
                        ".*] (org\\.sinew\\.spark|org\\.apache\\.spark|scala|com\\.google\\.common\\.jimfs)\\..*"));
    }
}
