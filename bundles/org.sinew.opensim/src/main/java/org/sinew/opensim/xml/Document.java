package org.sinew.opensim.xml;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.sinew.config.diagnostic.Code;
import org.sinew.io.Escapes;
import org.sinew.io.InputFile;

/**
 * One of OpenSim's files. {@code version} is its format, as in 40000 for 4.0. In {@code root}, the object that it holds,
 * classes have today's names, {@code file} attributes are followed, and {@code defaults} are filled in.
 */
public record Document(Node root, int version) {
    private static final String WRAPPER = "OpenSimDocument";

    /** That of the first files, which state none. */
    private static final int OLDEST = 10500;

    private static final Map<String, String> FORMER_NAMES = Map.ofEntries(
            Map.entry("ActuatorSet", "ForceSet"),
            Map.entry("MuscleWrap", "PathWrap"),
            Map.entry("MuscleWrapSet", "PathWrapSet"),
            Map.entry("MusclePoint", "PathPoint"),
            Map.entry("MusclePointSet", "PathPointSet"),
            Map.entry("MuscleViaPoint", "ConditionalPathPoint"),
            Map.entry("MovingMusclePoint", "MovingPathPoint"),
            Map.entry("NaturalCubicSpline", "SimmSpline"),
            Map.entry("natCubicSpline", "SimmSpline"),
            Map.entry("GeneralizedForce", "CoordinateActuator"),
            Map.entry("Force", "PointActuator"),
            Map.entry("Torque", "TorqueActuator"),
            Map.entry("Schutte1993Muscle", "Schutte1993Muscle_Deprecated"),
            Map.entry("Delp1990Muscle", "Delp1990Muscle_Deprecated"),
            Map.entry("pennation_angle", "pennation_angle_at_optimal"));

    public static Document read(InputFile file) {
        return file.guarded(() -> read(file, List.of(), new Allowance()));
    }

    private static Document read(InputFile file, List<Path> including, Allowance allowance) {
        Path path = file.path().toAbsolutePath().normalize();
        if (including.contains(path)) {
            throw file.fault("includes itself", "remove the `file` attribute that leads back to it");
        }
        Node top = XmlReader.read(file, allowance);
        top.find(node -> FORMER_NAMES.containsKey(node.tag()))
                .forEach(node -> node.setTag(FORMER_NAMES.getOrDefault(node.tag(), node.tag())));
        top.setTag(FORMER_NAMES.getOrDefault(top.tag(), top.tag()));
        List<Path> chain = Stream.concat(including.stream(), Stream.of(path)).toList();
        top.find(node -> !node.attribute("file").isEmpty()).forEach(node -> include(node, file, chain, allowance));
        fillDefaults(top, allowance);
        Node root = top.is(WRAPPER)
                ? top.children().stream()
                        .findFirst()
                        .orElseThrow(() -> file.fault("holds nothing", "save it from OpenSim again"))
                : top;
        root.remove();
        return new Document(root, versionOf(top));
    }

    private static int versionOf(Node top) {
        String stated = top.attribute("Version");
        if (!stated.matches("\\d{0,8}")) {
            throw top.fault(Code.UNREADABLE_FILE, "`" + stated + "` is not a file format", "OpenSim 4.0 writes 40000");
        }
        return stated.isEmpty() ? OLDEST : Integer.parseInt(stated);
    }

    private static void include(Node node, InputFile file, List<Path> including, Allowance allowance) {
        String name = node.attribute("file").replace('\\', '/');
        node.attributes().remove("file");
        Path path;
        try {
            path = file.path().resolveSibling(name);
            Path beside = file.path().resolveSibling(name.substring(name.lastIndexOf('/') + 1));
            path = Files.exists(path) || !Files.isRegularFile(beside) ? path : beside;
        } catch (InvalidPathException e) {
            throw node.fault(Code.BAD_VALUE, "this system cannot have a file called `" + name + "`", "rename the file");
        }
        node.takeChildrenOf(
                read(new InputFile(path, node.source()), including, allowance).root());
    }

    /** An object under {@code defaults} gives its properties to each object of its class that lacks them. */
    private static void fillDefaults(Node top, Allowance allowance) {
        Map<String, Node> defaults = new HashMap<>();
        for (Node block : top.find(node -> node.is("defaults"))) {
            block.children().forEach(prototype -> defaults.put(prototype.tag(), prototype));
            block.remove();
        }
        for (Node object : top.find(node -> defaults.containsKey(node.tag()))) {
            for (Node property :
                    Objects.requireNonNull(defaults.get(object.tag())).children()) {
                boolean given = object.child(property.tag()).isPresent()
                        || object.object(property.tag()).isPresent()
                        || (!property.name().isEmpty()
                                && object.object(property.name()).isPresent());
                if (!given) {
                    allowance.takeElements(1 + property.find(inner -> true).size(), object.source());
                    object.add(property.copy());
                }
            }
        }
    }

    /** As OpenSim reads it. */
    public String toXml() {
        StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\" ?>\n");
        xml.append("<" + WRAPPER + " Version=\"").append(version).append("\">\n");
        write(root, "\t", xml);
        return xml.append("</" + WRAPPER + ">\n").toString();
    }

    private static void write(Node node, String indent, StringBuilder xml) {
        xml.append(indent).append('<').append(node.tag());
        node.attributes()
                .forEach((key, value) -> xml.append(' ')
                        .append(key)
                        .append("=\"")
                        .append(Escapes.xml(value))
                        .append('"'));
        xml.append('>');
        if (node.children().isEmpty()) {
            xml.append(Escapes.xml(node.text()));
        } else {
            xml.append('\n');
            node.children().forEach(child -> write(child, indent + "\t", xml));
            xml.append(indent);
        }
        xml.append("</").append(node.tag()).append(">\n");
    }
}
