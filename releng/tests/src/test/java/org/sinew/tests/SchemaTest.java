package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sinew.tests.Invocation.sinew;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.networknt.schema.InputFormat;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sinew.config.json.ConfigurationJson;

class SchemaTest {
    private static final Path COMMITTED = Checkout.ROOT.resolve(
            "bundles/org.sinew.config/src/main/resources/org/sinew/config/json/configuration.schema.json");

    @TempDir
    Path folder;

    private static JsonSchema schema() throws IOException {
        return JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(Files.readString(COMMITTED));
    }

    @Test
    void theCommittedSchemaFollowsTheRecords() throws IOException {
        JsonNode generated = SchemaGeneration.generate();
        Path fresh = Files.writeString(Path.of("target/configuration.schema.json"), generated.toPrettyString() + "\n");
        assertThat(new ObjectMapper().readTree(COMMITTED.toFile()).equals(generated))
                .as("The format changed. If that is meant, copy %s over %s", fresh.toAbsolutePath(), COMMITTED)
                .isTrue();
    }

    @Test
    void acceptsTheStoredSampleAndRejectsItWhenDamaged() throws IOException {
        String sample = Files.readString(Checkout.resource("version-1/lever.json"));
        assertThat(schema().validate(sample, InputFormat.JSON)).isEmpty();
        for (String word : List.of("\"mass\"", "\"revolute\"", "\"constant\"")) {
            assertThat(schema().validate(sample.replace(word, "\"other\""), InputFormat.JSON))
                    .as(word)
                    .isNotEmpty();
        }
    }

    @Test
    void acceptsTheStoredSweep() throws IOException {
        assertCompileToValidJson(List.of(Checkout.resource("version-1/grid.json")));
    }

    @Test
    void acceptsTheCompiledExamples() throws IOException {
        assertCompileToValidJson(Checkout.models(Checkout.ROOT.resolve("examples")));
    }

    @Test
    void acceptsTheCompiledCases() throws IOException {
        assertCompileToValidJson(Checkout.models(Checkout.shared("cases/core")));
        assertCompileToValidJson(List.of(Checkout.shared("cases/templates/templates/model.sinew")));
    }

    private void assertCompileToValidJson(List<Path> models) throws IOException {
        assertThat(models).isNotEmpty();
        Path json = folder.resolve("compiled.json");
        for (Path model : models) {
            sinew("compile", model, "--out", json).endsWith(0);
            String text = Files.readString(json);
            assertThat(schema().validate(text, InputFormat.JSON))
                    .as(model.toString())
                    .isEmpty();
            assertThat(ConfigurationJson.write(ConfigurationJson.read(text, json), json))
                    .isEqualTo(text);
        }
    }
}
