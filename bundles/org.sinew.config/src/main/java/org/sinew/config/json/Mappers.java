package org.sinew.config.json;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.JsonTypeInfo;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonSerializer;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.PropertyNamingStrategies;
import com.fasterxml.jackson.databind.SerializerProvider;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.jsontype.NamedType;
import com.fasterxml.jackson.databind.module.SimpleModule;
import java.io.File;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Formula;
import org.sinew.config.Omissible;
import org.sinew.config.limits.BoundedJson;

/** Sets Jackson up to map the records strictly: nothing missing but the omissible, nothing unknown, no null where none may be. */
final class Mappers {
    @JsonTypeInfo(use = JsonTypeInfo.Id.NAME, property = "type")
    private interface TypedFormula {}

    private Mappers() {}

    static ObjectMapper relativeTo(Path file) {
        Path folder = inRealFolder(file).resolveSibling("");
        SimpleModule scalars = new SimpleModule()
                .addSerializer(Path.class, new PathWriter(folder))
                .addDeserializer(Path.class, new PathReader(folder))
                .addDeserializer(Double.class, new FiniteReader())
                .addDeserializer(double.class, new FiniteReader());
        return JsonMapper.builder(BoundedJson.factory())
                .annotationIntrospector(new NullsOnlyWhereMarked())
                .propertyNamingStrategy(PropertyNamingStrategies.SNAKE_CASE)
                .addModule(scalars)
                .addMixIn(Formula.class, TypedFormula.class)
                .registerSubtypes(Arrays.stream(Formula.class.getPermittedSubclasses())
                        .map(type -> new NamedType(type, type.getSimpleName().toLowerCase(Locale.ROOT)))
                        .toArray(NamedType[]::new))
                .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
                .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
                .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
                .enable(
                        DeserializationFeature.FAIL_ON_NUMBERS_FOR_ENUMS,
                        DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                .disable(DeserializationFeature.ACCEPT_FLOAT_AS_INT)
                .build();
    }

    /** A stored {@code ..} must mean the same by whichever symbolic link the folder is reached. */
    private static Path inRealFolder(Path file) {
        Path absolute = file.toAbsolutePath();
        try {
            return absolute.resolveSibling("").toRealPath().resolve(absolute.getFileName());
        } catch (IOException e) {
            return absolute.normalize();
        }
    }

    private static final class NullsOnlyWhereMarked extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1;

        @Override
        public JsonSetter.Value findSetterInfo(Annotated annotated) {
            boolean nullable = annotated instanceof AnnotatedParameter parameter
                    && ((Executable) parameter.getMember())
                            .getAnnotatedParameterTypes()[parameter.getIndex()].isAnnotationPresent(Nullable.class);
            Nulls otherwise = annotated.hasAnnotation(Omissible.class) ? Nulls.AS_EMPTY : Nulls.FAIL;
            return JsonSetter.Value.construct(nullable ? Nulls.SET : otherwise, Nulls.FAIL);
        }

        @Override
        public Boolean hasRequiredMarker(AnnotatedMember member) {
            return !member.hasAnnotation(Omissible.class);
        }

        @Override
        public JsonInclude.Value findPropertyInclusion(Annotated annotated) {
            return annotated.hasAnnotation(Omissible.class)
                    ? JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.NON_EMPTY)
                    : super.findPropertyInclusion(annotated);
        }
    }

    private static final class PathWriter extends JsonSerializer<Path> {
        private final Path folder;

        PathWriter(Path folder) {
            this.folder = folder;
        }

        @Override
        public void serialize(Path path, JsonGenerator out, SerializerProvider provider) throws IOException {
            Path absolute = inRealFolder(path);
            Path stored = Objects.equals(absolute.getRoot(), folder.getRoot()) ? folder.relativize(absolute) : absolute;
            out.writeString(stored.toString().replace(File.separatorChar, '/'));
        }
    }

    private static final class PathReader extends JsonDeserializer<Path> {
        private final Path folder;

        PathReader(Path folder) {
            this.folder = folder;
        }

        @Override
        public Path deserialize(JsonParser in, DeserializationContext context) throws IOException {
            return folder.resolve(context.readValue(in, String.class)).normalize();
        }
    }

    private static final class FiniteReader extends JsonDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser in, DeserializationContext context) throws IOException {
            if (!in.currentToken().isNumeric() || !Double.isFinite(in.getDoubleValue())) {
                throw context.weirdStringException(in.getText(), Double.class, "not a finite number");
            }
            return in.getDoubleValue();
        }
    }
}
