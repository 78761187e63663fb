package org.sinew.opensim.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sinew.config.Vector3;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;
import org.sinew.opensim.xml.Document;
import org.sinew.opensim.xml.Node;

/** A model's tree in the layout of format 4.0, with its components and what their sockets lead to. */
public final class OsimModel {
    private static final int FORMAT_4 = 40000;

    private final Path file;
    private final Node root;
    private final int version;
    private final Map<Family, List<Node>> components = new EnumMap<>(Family.class);
    private final Map<List<Object>, List<Node>> byName = new HashMap<>();

    private OsimModel(Path file, Node root, int version) {
        this.file = file;
        this.root = root;
        this.version = version;
        Upgrade.apply(root);
        root.ensure("Ground").named("ground");
        index();
    }

    public static OsimModel read(InputFile file) {
        Document document = Document.read(file);
        if (!document.root().is("Model")) {
            throw document.root()
                    .fault(
                            Code.UNREADABLE_FILE,
                            "`" + file.name() + "` holds `" + document.root().tag() + "`, not an OpenSim model",
                            document.root().tag().endsWith("Tool")
                                    ? "a setup is for `sinew run`"
                                    : "name an `.osim` file");
        }
        return new OsimModel(file.path(), document.root(), document.version());
    }

    public Path file() {
        return file;
    }

    public Node root() {
        return root;
    }

    /** Of the file that it was read from. */
    public int version() {
        return version;
    }

    public Node ground() {
        return root.ensure("Ground");
    }

    /** At any depth, in the order of the file. */
    public List<Node> all(Family family) {
        return List.copyOf(components.getOrDefault(family, List.of()));
    }

    /** Without ground. */
    public List<Node> bodies() {
        return all(Family.FRAME).stream().filter(frame -> frame.is("Body")).toList();
    }

    public List<Node> markers() {
        return all(Family.STATION).stream()
                .filter(station -> station.is("Marker"))
                .toList();
    }

    /** Adds the members of a {@code ForceSet} or {@code MarkerSet} of any format. Each replaces its namesake. */
    public void add(Node set) {
        Node added = set.copy();
        Upgrade.apply(added);
        for (Node member : added.members()) {
            root.members(set.tag()).stream()
                    .filter(old -> old.name().equals(member.name()))
                    .forEach(Node::remove);
            root.ensure(set.tag()).ensure("objects").add(member);
        }
        index();
    }

    public void remove(Collection<Node> doomed) {
        doomed.forEach(Node::remove);
        index();
    }

    private void index() {
        components.clear();
        byName.clear();
        for (Node node : root.find(element -> true)) {
            Family.of(node).ifPresent(family -> {
                components.computeIfAbsent(family, key -> new ArrayList<>()).add(node);
                byName.computeIfAbsent(List.of(family, node.name()), key -> new ArrayList<>())
                        .add(node);
            });
        }
    }

    /** The component that a socket, or a property with a name or a path in it, leads to. */
    public Node follow(Node user, String property, Family family) {
        return resolve(user, property, user.text(property), family);
    }

    /**
     * The same for one of several names in a property. Older formats count {@code ..} differently and leave out the sets,
     * so a path serves only to choose among components of one name.
     */
    public Node resolve(Node user, String property, String path, Family family) {
        if (path.isEmpty()) {
            throw user.fault(
                    Code.MISSING_PROPERTY,
                    user.described() + " has no `" + property + "`",
                    "name a " + family.noun + " there");
        }
        if (path.matches("\\.\\./?") && user.owner().flatMap(Family::of).equals(Optional.of(family))) {
            return user.owner().orElseThrow();
        }
        String name = path.substring(path.lastIndexOf('/') + 1);
        List<Node> namesakes =
                byName.getOrDefault(List.of(family, name), byName.getOrDefault(List.of(family, path), List.of()));
        if (namesakes.size() == 1) {
            return namesakes.get(0);
        }
        String tail = path.replaceFirst("^(\\.{0,2}/)*", "/");
        return namesakes.stream()
                .filter(candidate -> !candidate.equals(user))
                .max(Comparator.<Node, Boolean>comparing(
                                candidate -> pathOf(candidate).equals(path))
                        .thenComparing(candidate -> pathOf(candidate).endsWith(tail))
                        .thenComparingInt(candidate -> sharedOwners(candidate, user))
                        .thenComparing(candidate -> candidate.is("Body")))
                .orElseThrow(() -> new DiagnosticException(
                        Code.UNKNOWN_NAME,
                        user.sourceOf(property),
                        user.described() + " names `" + name + "`, but the model has no such " + family.noun
                                + Wording.suggestion(
                                        name,
                                        all(family).stream().map(Node::name).toList()),
                        "correct `" + property + "`"));
    }

    private static int sharedOwners(Node one, Node other) {
        List<Node> around = lineage(one);
        around.retainAll(lineage(other));
        return around.size();
    }

    private static List<Node> lineage(Node node) {
        List<Node> lineage = node.parent().map(OsimModel::lineage).orElseGet(ArrayList::new);
        lineage.add(node);
        return lineage;
    }

    /** As format 4.0 has it: {@code /jointset/knee_r/knee_angle_r}. */
    public static String pathOf(Node component) {
        return lineage(component).stream()
                .skip(1)
                .map(node -> isModelSet(node) ? node.tag().toLowerCase(Locale.ROOT) : node.name())
                .filter(name -> !name.isEmpty())
                .collect(Collectors.joining("/", "/", ""));
    }

    private static boolean isModelSet(Node node) {
        return node.tag().endsWith("Set")
                && node.parent().filter(around -> around.is("Model")).isPresent();
    }

    /** Where the frame that a property names sits on its body. */
    public Offset frame(Node user, String property) {
        return place(follow(user, property, Family.FRAME));
    }

    public Offset place(Node frame) {
        return place(frame, 0, new HashMap<>());
    }

    /** A frame through stations rests on four others, so without those that are {@code known} a chain would take for ever. */
    private Offset place(Node frame, int depth, Map<Node, Offset> known) {
        Offset place = known.get(frame);
        if (place == null) {
            place = findPlace(frame, depth, known);
            known.put(frame, place);
        }
        return place;
    }

    private Offset findPlace(Node frame, int depth, Map<Node, Offset> known) {
        if (depth > InputLimit.OFFSETS.most()) {
            throw frame.fault(
                    Code.CIRCULAR_DEFINITION,
                    frame.described() + " is an offset of itself",
                    "attach one of its frames to a body");
        }
        return switch (frame.tag()) {
            case "Body", "Ground" -> Offset.of(frame);
            case "PhysicalOffsetFrame" ->
                place(follow(frame, "socket_parent", Family.FRAME), depth + 1, known)
                        .then(frame.vector("translation"), frame.vector("orientation"));
            case "StationDefinedFrame" -> throughStations(frame, depth + 1, known);
            default ->
                throw frame.fault(
                        Code.UNREADABLE_FILE,
                        "Sinew cannot place " + frame.described(),
                        "replace it by a PhysicalOffsetFrame");
        };
    }

    /** One axis runs from a to b, and another is normal to the triangle a, b, c. */
    private Offset throughStations(Node frame, int depth, Map<Node, Offset> known) {
        List<Offset> points = Stream.of("point_a", "point_b", "point_c", "origin_point")
                .map(socket -> follow(frame, "socket_" + socket, Family.STATION))
                .map(station -> place(follow(station, "socket_parent_frame", Family.FRAME), depth, known)
                        .then(station.vector("location"), Vector3.ZERO))
                .toList();
        List<Vec3> p = points.stream()
                .map(point -> new Vec3(
                        point.position().x(),
                        point.position().y(),
                        point.position().z()))
                .toList();
        Vec3 edge = p.get(1).subtract(p.get(0)).normalize();
        Transform X_BF = new Transform();
        int first = setAxis(X_BF, frame, "ab_axis", "+x", edge);
        int second = setAxis(
                X_BF,
                frame,
                "ab_x_ac_axis",
                "+y",
                new Vec3().setCross(edge, p.get(2).subtract(p.get(0))).normalize());
        int third = (6 - first - second) % 3;
        X_BF.axis(third).setCross(X_BF.axis((third + 1) % 3), X_BF.axis((third + 2) % 3));
        if (first == second || X_BF.axis(third).norm() < 0.5) {
            throw frame.fault(
                    Code.BAD_VALUE,
                    frame.described() + " has no definite axes",
                    "give it a triangle and two different axes");
        }
        X_BF.origin.set(p.get(3));
        return Offset.of(points.get(0).body(), X_BF);
    }

    private static int setAxis(Transform X_BF, Node frame, String property, String absent, Vec3 direction) {
        String axis = (frame.has(property) ? frame.text(property) : absent).toLowerCase(Locale.ROOT);
        if (!axis.matches("[-+]?[xyz]")) {
            throw frame.badValue(property, "`" + axis + "`", "write an axis such as `+x` or `-z`");
        }
        int index = axis.charAt(axis.length() - 1) - 'x';
        X_BF.axis(index).set(direction).scale(axis.startsWith("-") ? -1 : 1);
        return index;
    }

    /** As a file that OpenSim 4 reads. */
    public String toXml() {
        for (Node socket : root.find(
                node -> node.tag().startsWith("socket_") && !node.text().isEmpty())) {
            Node user = socket.parent().orElseThrow();
            Family family = socket.tag().endsWith("coordinate") ? Family.COORDINATE : Family.FRAME;
            String name = socket.text().substring(socket.text().lastIndexOf('/') + 1);
            if (byName.containsKey(List.of(family, name))
                    && socket.tag().matches(".*(frame|parent|body|coordinate).*")) {
                socket.setText(pathOf(follow(user, socket.tag(), family)));
            }
        }
        root.children().stream()
                .filter(OsimModel::isModelSet)
                .forEach(set -> set.named(set.tag().toLowerCase(Locale.ROOT)));
        return new Document(root, Math.max(version, FORMAT_4)).toXml();
    }
}
