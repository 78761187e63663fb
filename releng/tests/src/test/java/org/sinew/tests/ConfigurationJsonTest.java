package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sinew.config.Configuration;
import org.sinew.config.Source;
import org.sinew.config.json.ConfigurationJson;
import org.sinew.io.table.TableFile;

/** Files of format version 1 must keep opening, and damaged ones must be explained. */
class ConfigurationJsonTest {
    private static final Path LEVER = Checkout.resource("version-1/lever.json");
    private static final Path SLED = Checkout.resource("version-1/sled.json");
    private static final ObjectMapper MAPPER = new ObjectMapper();

    @TempDir
    Path folder;

    private double last(String study, String column) {
        Path table = folder.resolve(study).resolve("results.csv");
        double[] values = TableFile.read(table, Source.ofLine(table, 1)).column(column);
        return values[values.length - 1];
    }

    private Invocation check(String json) throws IOException {
        return sinew("check", Files.writeString(folder.resolve("changed.json"), json));
    }

    @Test
    void theStoredSamplesStillGiveTheirClosedForms() throws IOException {
        sinew("run", LEVER, "--out", folder).endsWith(0);
        assertThat(last("fine", "lifter.force")).isCloseTo(519.62, within(1e-5));
        sinew("run", SLED, "--out", folder).endsWith(0);
        assertThat(last("slide", "seat.fy")).isCloseTo(19.81, within(2e-3));
        assertThat(last("slide", "motor.force")).isCloseTo(2, within(1e-4));
        JsonNode summary = MAPPER.readTree(folder.resolve("slide/summary.json").toFile());
        assertThat(summary.required("max_fdk_residual").doubleValue()).isBetween(0.0, 1e-3);
        assertThat(summary.required("residual_evaluations").intValue()).isGreaterThanOrEqualTo(11);
    }

    @Test
    void aRoundTripThroughAnotherFolderChangesNothing() throws IOException {
        Configuration first = ConfigurationJson.read(Files.readString(SLED), SLED);
        Path elsewhere = folder.resolve("a/b.json");
        assertThat(ConfigurationJson.read(ConfigurationJson.write(first, elsewhere), elsewhere))
                .isEqualTo(first);
    }

    @Test
    void aFileWrittenThroughASymbolicLinkOpensByItsRealPath() throws IOException {
        Path real = Files.createDirectories(folder.resolve("a/b/c"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), real);
        sinew("compile", SLED, "--out", link.resolve("sled.json")).endsWith(0);
        sinew("check", real.resolve("sled.json")).endsWith(0);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '\'',
            value = {
                "\"version\": 1 | \"version\": 2 | has version 2",
                "sinew-configuration | other | not a Sinew solver configuration",
                "\"mass\": 1.0 | \"mass\": 1.0, \"colour\": 1 | colour` is not part of the format",
                "\"mass\": 1.0, | '' | mass` is missing",
                "\"mass\": 1.0 | \"mass\": null | mass` is missing",
                "\"mass\": 1.0 | \"mass\": 1e999 | mass` cannot be `1e999`",
                "\"mass\": 1.0 | \"mass\": \"heavy\" | cannot be `heavy`",
                "\"mass\": 1.0 | \"mass\": -1 | [impossible-mass]",
                "\"mass\": 1.0 | \"mass\": 1,, | not valid JSON",
                "\"revolute\" | \"screw\" | cannot be `screw`",
                "\"constant\" | \"other\" | has no `type`",
                "\"joint\": \"hinge\" | \"joint\": \"nowhere\" | `nowhere`",
                "\"name\": \"fine\" | \"name\": \"../fine\" | [bad-name]"
            })
    void explainsDamage(String from, String to, String cause) throws IOException {
        assertThat(check(Files.readString(LEVER).replace(from, to)).endsWith(1).err())
                .contains(cause);
    }

    @Test
    void explainsAFileThatWasCutShort() throws IOException {
        String whole = Files.readString(LEVER).strip();
        for (int length = 0; length < whole.length(); length += 499) {
            assertThat(check(whole.substring(0, length)).endsWith(1).err()).contains("[bad-configuration]");
        }
    }

    @Test
    void noChangeOfOneValueEndsInAnInternalError() throws IOException {
        try (Stream<Path> files = Files.list(SLED.getParent())) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        JsonNode root = MAPPER.readTree(SLED.toFile());
        List<String> crashes = new ArrayList<>();
        changeEachValue(root, root, "", crashes);
        assertThat(crashes).isEmpty();
    }

    private void changeEachValue(JsonNode root, JsonNode node, String path, List<String> crashes) throws IOException {
        if (node instanceof ArrayNode array) {
            for (JsonNode element : array) {
                changeEachValue(root, element, path, crashes);
            }
        } else if (node instanceof ObjectNode object) {
            for (Map.Entry<String, JsonNode> field : List.copyOf(object.properties())) {
                JsonNode value = field.getValue();
                String changed = value.isArray()
                        ? "[]"
                        : value.isNumber()
                                ? (value.doubleValue() == 0 ? "-1" : "0")
                                : value.isTextual() ? "\"\\u0000\"" : "null";
                object.set(field.getKey(), MAPPER.readTree(changed));
                String said = check(root.toString()).err();
                if (said.contains("internal error")) {
                    crashes.add(path + "." + field.getKey() + ": " + said);
                }
                object.set(field.getKey(), value);
                if (!field.getKey().equals("source") || path.equals(".studies")) {
                    changeEachValue(root, value, path + "." + field.getKey(), crashes);
                }
            }
        }
    }
}
