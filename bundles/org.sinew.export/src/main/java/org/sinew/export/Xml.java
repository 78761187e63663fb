package org.sinew.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.Vector3;
import org.sinew.io.Escapes;
import org.sinew.io.Numbers;
import org.sinew.numerics.Vec3;

/** An element that is being built. The JDK's writers neither indent nor keep the order of attributes. */
final class Xml {
    /** More would only show the rounding of conversions between units. */
    private static final MathContext DIGITS = new MathContext(15);

    private final String tag;
    private final Map<String, String> attributes = new LinkedHashMap<>();
    private final List<Xml> children = new ArrayList<>();
    private String content = "";

    Xml(String tag) {
        this.tag = tag;
    }

    Xml(String tag, String name) {
        this(tag);
        attributes.put("name", name);
    }

    String name() {
        return Objects.requireNonNull(attributes.get("name"));
    }

    /** Gives this an attribute. */
    Xml set(String attribute, Object... values) {
        attributes.put(attribute, words(values));
        return this;
    }

    /** Gives this a child that holds only text. */
    Xml put(String childTag, Object... values) {
        add(childTag).content = words(values);
        return this;
    }

    /** Gives this a child, and returns this. */
    Xml with(Xml child) {
        children.add(child);
        return this;
    }

    /** Returns the new child. */
    Xml add(String childTag) {
        Xml child = new Xml(childTag);
        children.add(child);
        return child;
    }

    Xml add(String childTag, String name) {
        return add(childTag).set("name", name);
    }

    /** The first child with this tag, which is added if there is none. */
    Xml section(String childTag) {
        return all(childTag).findFirst().orElseGet(() -> add(childTag));
    }

    Stream<Xml> all(String childTag) {
        return children.stream().filter(child -> child.tag.equals(childTag));
    }

    boolean isEmpty() {
        return children.isEmpty();
    }

    static String number(double value) {
        if (Double.isInfinite(value)) {
            return value > 0 ? "Inf" : "-Inf";
        }
        return Numbers.text(new BigDecimal(value).round(DIGITS).doubleValue())
                .replace('E', 'e')
                .replace(".0e", "e");
    }

    private static String words(Object... values) {
        return Stream.of(values).map(Xml::word).collect(Collectors.joining(" "));
    }

    private static String word(Object value) {
        if (value instanceof Double real) {
            return number(real);
        } else if (value instanceof Vector3 v) {
            return words(v.x(), v.y(), v.z());
        } else if (value instanceof Vec3 v) {
            return words(Frames.tidy(v));
        } else if (value instanceof double[] reals) {
            return words(Arrays.stream(reals).boxed().toArray());
        }
        return value instanceof List<?> list ? words(list.toArray()) : value.toString();
    }

    /** The whole file, with these lines in a comment at its top. */
    String document(List<String> remarks) {
        StringBuilder text = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<!--\n");
        remarks.forEach(line -> text.append(("  " + Escapes.line(line).replaceAll("-(?=-)", "- ")).stripTrailing())
                .append('\n'));
        write(text.append("-->\n"), "");
        return text.toString();
    }

    private void write(StringBuilder text, String indent) {
        text.append(indent).append('<').append(tag);
        attributes.forEach((key, value) -> text.append(' ')
                .append(key)
                .append("=\"")
                .append(Escapes.xml(value))
                .append('"'));
        if (children.isEmpty()) {
            text.append(content.isEmpty() ? "/>\n" : ">" + Escapes.xml(content) + "</" + tag + ">\n");
            return;
        }
        text.append(">\n");
        children.forEach(child -> child.write(text, indent + "  "));
        text.append(indent).append("</").append(tag).append(">\n");
    }
}
