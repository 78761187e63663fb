package org.sinew.spark;

import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamWriteConstraints;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.KeyDeserializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.ser.std.ToStringSerializer;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Path;
import org.sinew.config.Formula;

/**
 * Records as bytes, between processes of one build. Unlike a stored configuration, they come back exactly as they
 * were: a path keeps its spelling, and no value is refused.
 */
final class Wire {
    @JsonTypeInfo(use = JsonTypeInfo.Id.SIMPLE_NAME)
    private interface TypedFormula {}

    private final ObjectMapper mapper;

    /** Paths that are read belong to {@code files}. */
    Wire(FileSystem files) {
        SimpleModule paths = new SimpleModule()
                .addSerializer(Path.class, ToStringSerializer.instance)
                .addKeySerializer(Path.class, new JsonSerializer<>() {
                    @Override
                    public void serialize(Path path, JsonGenerator out, SerializerProvider provider)
                            throws IOException {
                        out.writeFieldName(path.toString());
                    }
                })
                .addKeyDeserializer(Path.class, new KeyDeserializer() {
                    @Override
                    public Path deserializeKey(String key, DeserializationContext context) {
                        return files.getPath(key);
                    }
                })
                .addDeserializer(Path.class, new JsonDeserializer<>() {
                    @Override
                    public Path deserialize(JsonParser in, DeserializationContext context) throws IOException {
                        return files.getPath(in.getText());
                    }
                });
        JsonFactory unlimited = JsonFactory.builder()
                .streamReadConstraints(StreamReadConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .streamWriteConstraints(StreamWriteConstraints.builder()
                        .maxNestingDepth(Integer.MAX_VALUE)
                        .build())
                .build();
        mapper = JsonMapper.builder(unlimited)
                .disable(MapperFeature.AUTO_DETECT_IS_GETTERS)
                .addModule(paths)
                .addMixIn(Formula.class, TypedFormula.class)
                .registerSubtypes(Formula.class.getPermittedSubclasses())
                .build();
    }

    byte[] write(Record value) throws IOException {
        return mapper.writeValueAsBytes(value);
    }

    <T extends Record> T read(byte[] bytes, Class<T> type) throws IOException {
        return mapper.readValue(bytes, type);
    }
}
