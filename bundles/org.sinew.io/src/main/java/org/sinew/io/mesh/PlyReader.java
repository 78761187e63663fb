package org.sinew.io.mesh;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.ToDoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** The Stanford polygon format, as text or binary: its vertices' places, and its faces or strips. */
final class PlyReader {
    private static final String CURE = "copy or export the PLY file again";
    private static final Pattern HEADER_END = Pattern.compile("(?m)^[ \\t]*+end_header[ \\t]*+(\\r?\\n|\\r)");

    /** A list has the type of its {@code count}. */
    private record Property(
            String name, Scalar type, @Nullable Scalar count) {}

    private record Section(String name, long count, List<Property> properties) {}

    private final InputFile file;
    private final List<Corner> vertices = new ArrayList<>();
    private final List<double[]> faces = new ArrayList<>();
    private final List<double[]> strips = new ArrayList<>();

    private PlyReader(InputFile file) {
        this.file = file;
    }

    static void read(InputFile file, MeshBuilder mesh) {
        byte[] bytes = file.bytes(4);
        String raw = new String(bytes, StandardCharsets.ISO_8859_1);
        Matcher binary =
                Pattern.compile("(?m)^format\\s+binary_(little|big)_endian").matcher(raw);
        boolean isBinary = binary.find();
        String text = isBinary ? raw : file.text();
        Matcher end = HEADER_END.matcher(text);
        if (!text.strip().startsWith("ply") || !end.find()) {
            throw file.fault("has no PLY header, from `ply` to `end_header`", CURE);
        }
        PlyReader reader = new PlyReader(file);
        List<Section> sections =
                reader.sections(text.substring(0, end.start()).lines().toList());
        try {
            if (isBinary) {
                ByteBuffer data = ByteBuffer.wrap(bytes)
                        .position(end.end())
                        .order(binary.group(1).equals("big") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
                sections.forEach(section -> reader.read(section, type -> type.next(data)));
            } else {
                Iterator<String> words = Words.of(text.substring(end.end())).iterator();
                sections.forEach(section -> reader.read(section, type -> Numbers.parse(words.next())));
                if (words.hasNext()) {
                    throw file.fault("has more numbers than its header promises", CURE);
                }
            }
        } catch (BufferUnderflowException | NoSuchElementException e) {
            throw file.fault("is cut off: it has fewer numbers than its header promises", CURE);
        }
        reader.faces.forEach(face -> mesh.addFace(reader.vertices, face));
        reader.strips.forEach(strip -> mesh.addStrip(reader.vertices, strip));
    }

    private List<Section> sections(List<String> header) {
        List<Section> sections = new ArrayList<>();
        for (int line = 0; line < header.size(); line++) {
            List<String> words = Words.of(header.get(line));
            String statement = String.join(" ", words);
            if (statement.matches("element \\S+ \\d{1,10}")) {
                sections.add(new Section(words.get(1), Long.parseLong(words.get(2)), new ArrayList<>()));
            } else if (statement.matches("property (list \\S+ )?\\S+ \\S+") && !sections.isEmpty()) {
                int last = words.size() - 1;
                sections.get(sections.size() - 1)
                        .properties()
                        .add(new Property(
                                words.get(last),
                                Scalar.named(words.get(last - 1), file),
                                last > 2 ? Scalar.named(words.get(2), file) : null));
            } else if (statement.matches("(element|property)\\b.*")) {
                throw file.faultAt(line + 1, "this line of the header is not complete", CURE);
            }
        }
        return sections;
    }

    private void read(Section section, ToDoubleFunction<Scalar> next) {
        for (long row = 0; row < section.count() && !section.properties().isEmpty(); row++) {
            double[] place = {Double.NaN, Double.NaN, Double.NaN};
            for (Property property : section.properties()) {
                double count = property.count() == null ? 1 : next.applyAsDouble(property.count());
                DoubleStream.Builder values = DoubleStream.builder();
                for (long i = 0; i < count; i++) {
                    values.add(next.applyAsDouble(property.type()));
                }
                int axis = List.of("x", "y", "z").indexOf(property.name());
                if (axis >= 0) {
                    place[axis] = values.build().findFirst().orElse(Double.NaN);
                } else if (property.name().startsWith("vertex_ind")) {
                    addIndices(section.name(), values.build().toArray());
                }
            }
            if (section.name().equals("vertex")) {
                vertices.add(Corner.finite(place[0], place[1], place[2], file));
            }
        }
    }

    /** In a list of strips, -1 ends each. */
    private void addIndices(String section, double[] indices) {
        if (section.equals("face")) {
            faces.add(indices);
        }
        int start = 0;
        for (int i = 0; i <= indices.length && section.equals("tristrips"); i++) {
            if (i == indices.length || indices[i] == -1) {
                strips.add(Arrays.copyOfRange(indices, start, i));
                start = i + 1;
            }
        }
    }
}
