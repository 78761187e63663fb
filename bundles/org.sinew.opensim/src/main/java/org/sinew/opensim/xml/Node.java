package org.sinew.opensim.xml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.sinew.config.Source;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.Numbers;

/** An XML element: an object or one of its properties. As in OpenSim, a property that is absent or empty has its default. */
public final class Node {
    private static final Pattern SEPARATOR = Pattern.compile("[\\s()\\[\\]~]+");

    private final Source source;
    private final Map<String, String> attributes = new LinkedHashMap<>(2);
    private final List<Node> children = new ArrayList<>();
    private String tag;
    private String text = "";
    private @Nullable Node parent;

    public Node(String tag, Source source) {
        this.tag = tag;
        this.source = source;
    }

    public String tag() {
        return tag;
    }

    public boolean is(String kind) {
        return tag.equals(kind);
    }

    public Source source() {
        return source;
    }

    /** Empty if it has none. */
    public String name() {
        return attribute("name");
    }

    public String attribute(String key) {
        return attributes.getOrDefault(key, "");
    }

    Map<String, String> attributes() {
        return attributes;
    }

    public Optional<Node> parent() {
        return Optional.ofNullable(parent);
    }

    /** The nearest element around this one that has a name. */
    public Optional<Node> owner() {
        return parent().flatMap(around -> around.name().isEmpty() ? around.owner() : Optional.of(around));
    }

    /** A copy, so that the caller may change the tree while it walks. */
    public List<Node> children() {
        return List.copyOf(children);
    }

    public Optional<Node> child(String property) {
        for (Node child : children) {
            if (child.is(property)) {
                return Optional.of(child);
            }
        }
        return Optional.empty();
    }

    /** The objects in a list property, or in a set with its {@code objects} element. */
    public List<Node> members(String property) {
        return child(property).map(Node::members).orElse(List.of());
    }

    public List<Node> members() {
        return tag.endsWith("Set") || child("objects").isPresent()
                ? child("objects").map(Node::children).orElse(List.of())
                : children();
    }

    /** The one object of a property, written as {@code <property><Kind>} or as {@code <Kind name="property">}. */
    public Optional<Node> object(String property) {
        return child(property)
                .flatMap(holder -> holder.children.stream().findFirst())
                .or(() -> children.stream()
                        .filter(child -> child.name().equals(property))
                        .findFirst());
    }

    /** The elements at any depth below this one that pass the test, in the order of the file. */
    public List<Node> find(Predicate<Node> test) {
        List<Node> found = new ArrayList<>();
        collect(test, found);
        return found;
    }

    private void collect(Predicate<Node> test, List<Node> found) {
        for (Node child : children) {
            if (test.test(child)) {
                found.add(child);
            }
            child.collect(test, found);
        }
    }

    public String text() {
        return text;
    }

    /** Empty also for OpenSim's placeholder. */
    public String text(String property) {
        return child(property)
                .map(Node::text)
                .filter(value -> !value.equalsIgnoreCase("Unassigned"))
                .orElse("");
    }

    public boolean has(String property) {
        return !text(property).isEmpty();
    }

    public List<String> words(String property) {
        return has(property) ? List.of(text(property).split("\\s+")) : List.of();
    }

    public boolean flag(String property, boolean absent) {
        return switch (text(property).toLowerCase(Locale.ROOT)) {
            case "" -> absent;
            case "true", "1" -> true;
            case "false", "0" -> false;
            default -> throw badValue(property, "`" + text(property) + "`", "write `true` or `false`");
        };
    }

    /** They may be infinite, but are never NaN. */
    public double[] numbers(String property) {
        return SEPARATOR
                .splitAsStream(text(property))
                .filter(word -> !word.isEmpty())
                .mapToDouble(word -> parse(property, word))
                .toArray();
    }

    private double parse(String property, String word) {
        double value = Numbers.parse(word.endsWith(",") ? word.substring(0, word.length() - 1) : word);
        if (!Double.isNaN(value)) {
            return value;
        }
        if (word.matches("(?i)[-+]?(inf|infinity|1\\.#inf0*)")) {
            return word.startsWith("-") ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
        }
        throw badValue(property, "`" + word + "`, which is not a number", "write a plain number there");
    }

    /** As many numbers as {@code absent} has. */
    public double[] numbers(String property, double... absent) {
        double[] values = has(property) ? numbers(property) : absent;
        if (values.length != absent.length) {
            throw badValue(property, Wording.count(values.length, "number"), "give " + absent.length);
        }
        return values;
    }

    public double number(String property, double absent) {
        return numbers(property, absent)[0];
    }

    public double number(String property) {
        if (!has(property)) {
            throw fault(Code.MISSING_PROPERTY, described() + " has no `" + property + "`", "add it to the file");
        }
        return number(property, 0);
    }

    public Vector3 vector(String property, Vector3 absent) {
        double[] values = numbers(property, absent.x(), absent.y(), absent.z());
        return new Vector3(values[0], values[1], values[2]);
    }

    public Vector3 vector(String property) {
        return vector(property, Vector3.ZERO);
    }

    /** The place of a property, or else of this element. */
    public Source sourceOf(String property) {
        return child(property).orElse(this).source;
    }

    /** {@code the PinJoint `ankle_r`}. */
    public String described() {
        return name().isEmpty()
                ? "the " + tag
                        + owner().map(owner -> " of `" + owner.name() + "`").orElse("")
                : "the " + tag + " `" + name() + "`";
    }

    public DiagnosticException fault(Code code, String message, String help) {
        return new DiagnosticException(code, source, message, help);
    }

    /** {@code found} ends the sentence "`property` of this element has ...". */
    public DiagnosticException badValue(String property, String found, String help) {
        return new DiagnosticException(
                Code.BAD_VALUE, sourceOf(property), "`" + property + "` of " + described() + " has " + found, help);
    }

    public void setTag(String other) {
        tag = other;
    }

    public void setText(String other) {
        text = other;
    }

    public Node named(String name) {
        attributes.put("name", name);
        return this;
    }

    /** The property, which is made if it is absent. */
    public Node ensure(String property) {
        return child(property).orElseGet(() -> add(property));
    }

    public Node set(String property, String value) {
        ensure(property).text = value;
        return this;
    }

    public Node set(String property, double... values) {
        return set(property, Arrays.stream(values).mapToObj(Double::toString).collect(Collectors.joining(" ")));
    }

    public Node set(String property, Vector3 value) {
        return set(property, value.x(), value.y(), value.z());
    }

    /** Returns the new child, which has this element's place. */
    public Node add(String childTag) {
        return add(new Node(childTag, source));
    }

    /** Moves the child here, and returns it. */
    public Node add(Node child) {
        child.remove();
        child.parent = this;
        children.add(child);
        return child;
    }

    /** In the place of its own. */
    void takeChildrenOf(Node other) {
        children.forEach(child -> child.parent = null);
        children.clear();
        children.addAll(other.children);
        other.children.clear();
        children.forEach(child -> child.parent = this);
    }

    public void remove() {
        if (parent != null) {
            parent.children.remove(this);
            parent = null;
        }
    }

    public void remove(String property) {
        child(property).ifPresent(Node::remove);
    }

    /** Unless there is a property of the new name already. */
    public void rename(String property, String newName) {
        if (child(newName).isEmpty()) {
            child(property).ifPresent(child -> child.tag = newName);
        }
    }

    public Node copy() {
        Node copy = new Node(tag, source);
        copy.text = text;
        copy.attributes.putAll(attributes);
        children.forEach(child -> copy.add(child.copy()));
        return copy;
    }
}
