package org.sinew.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sinew.analysis.elastic.ElasticStudy;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.input.ModelData;
import org.sinew.analysis.scaling.Records;
import org.sinew.config.Body;
import org.sinew.config.Element;
import org.sinew.config.FdkSettings;
import org.sinew.config.Marker;
import org.sinew.config.Model;
import org.sinew.config.Muscle;
import org.sinew.config.Recruitment;
import org.sinew.config.Spring;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.export.Format;
import org.sinew.export.ModelExport;
import org.sinew.mechanics.Anchor;
import org.sinew.mechanics.Tree;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;
import org.sinew.numerics.Vectors;

/**
 * One model in one format, for a peer to load. Whatever the export does not warn of must be there as it is in Sinew, so a
 * force that it does warn of is switched off on both sides.
 */
final class PeerTrial {
    private static final Pattern PART = Pattern.compile("`([^`]+)` \\((line |[^ ]+:)\\d+");

    /** Warnings of what no net force of a given state depends on. */
    private static final Pattern HARMLESS = Pattern.compile(
            "armature|volume|reference pose|gravity|elastic body|needs an|needs a lag|cannot be rigid|opposite sign|written out|one motor|peak torque|1 km");

    private static final Pattern OF_CURVES = Pattern.compile("curves|floor and end|activity of");

    final String title;
    final Path file;
    final List<RandomState> states = new ArrayList<>();
    private final Format format;
    private final ModelExport export;
    private final Model compared;
    private final Set<String> absent = new HashSet<>();
    private final Set<String> changed = new HashSet<>();
    private final Set<String> recurved = new HashSet<>();
    private final Set<String> flipped = new HashSet<>();

    /** The largest differences: of poses in metres and radians, of lengths in metres, and of forces over the largest force. */
    record Gaps(double pose, double length, double force, double constraint, double strength) {}

    PeerTrial(String title, Model model, Path file, int stateCount) {
        this.title = title + " as " + file.getFileName().toString().replaceFirst(".*\\.", "");
        this.file = file;
        format = Format.of(file).orElseThrow();
        Diagnostics diagnostics = new Diagnostics();
        export = ModelExport.of(model, format, file, diagnostics)
                .orElseThrow(() -> new AssertionError(diagnostics.list()));
        export.write(List.of());

        for (Diagnostic warning : export.warnings().stream()
                .filter(each -> each.code() == Code.LEFT_OUT)
                .toList()) {
            String message = warning.message();
            String reason = message.substring(0, Math.max(0, message.indexOf("): `")));
            Set<String> list = message.startsWith("left out")
                    ? absent
                    : OF_CURVES.matcher(reason).find() ? recurved : changed;
            PART.matcher(reason.contains("opposite sign") ? message : "")
                    .results()
                    .forEach(part -> flipped.add(part.group(1)));
            if (list == absent || list == recurved || !HARMLESS.matcher(reason).find()) {
                PART.matcher(message).results().forEach(part -> list.add(part.group(1)));
            }
        }
        compared = comparable(model);
        for (int seed = 1; seed <= stateCount; seed++) {
            states.add(new RandomState(compared, this::isIdle, seed));
        }
    }

    private boolean isIdle(Element actuator) {
        return format == Format.URDF
                || changed.contains(actuator.name())
                || (actuator instanceof Muscle muscle && muscle.muscleTendon() != null);
    }

    /** Whether a warning says that a joint, a constraint or a body is not as in Sinew. */
    boolean hasOtherSkeleton() {
        return Stream.of(compared.joints(), compared.constraints(), compared.bodies())
                .flatMap(List::stream)
                .anyMatch(part -> changed.contains(part.name()));
    }

    List<String> warnings() {
        return export.warnings().stream().map(Diagnostic::message).toList();
    }

    /** The parts that are not compared. */
    SortedSet<String> excused() {
        return Stream.concat(absent.stream(), changed.stream()).collect(Collectors.toCollection(TreeSet::new));
    }

    private Model comparable(Model model) {
        Study holder = new Study(
                "",
                model.source(),
                Study.Kind.MODAL,
                model,
                null,
                List.of(),
                List.of(),
                Recruitment.DEFAULT,
                FdkSettings.DEFAULT);
        Model bare = model.bodies().stream().allMatch(body -> body.elastic() == null)
                ? model
                : ElasticStudy.weighed(
                                holder,
                                ModelData.read(model, new InputCache(), new Diagnostics())
                                        .orElseThrow())
                        .orElse(holder)
                        .model();
        bare = Records.with(
                bare,
                "bodies",
                bare.bodies().stream().map(body -> body.with(null)).toList());
        for (String idle : List.of(
                "surfaces",
                "tables",
                "fdkDofs",
                "measures",
                "contacts",
                "resultants",
                "pointContacts",
                "groups",
                "ellipsoidContacts")) {
            bare = Records.with(bare, idle, List.of());
        }
        Map<String, List<? extends Element>> kept = Map.of(
                "joints",
                model.joints(),
                "constraints",
                model.constraints(),
                "muscles",
                model.muscles(),
                "reserves",
                model.reserves(),
                "supports",
                model.supports(),
                "bodyActuators",
                model.bodyActuators(),
                "torqueGenerators",
                model.torqueGenerators());
        Map<String, List<? extends Element>> passive = Map.of(
                "ligaments",
                model.ligaments(),
                "springs",
                model.springs(),
                "loads",
                model.loads(),
                "limits",
                model.limits(),
                "measureLoads",
                model.measureLoads());
        for (Map<String, List<? extends Element>> lists : List.of(kept, passive)) {
            for (Map.Entry<String, List<? extends Element>> list : lists.entrySet()) {
                bare = Records.with(
                        bare,
                        list.getKey(),
                        list.getValue().stream()
                                .filter(part -> !absent.contains(part.name()))
                                .flatMap(part -> lists == kept || !changed.contains(part.name())
                                        ? Stream.of(part)
                                        : remainsOf(part))
                                .toList());
            }
        }
        return format == Format.URDF ? Records.with(bare, "poses", List.of()) : bare;
    }

    /** A URDF joint keeps a spring's damping, which cannot be switched off by name. */
    private Stream<Element> remainsOf(Element part) {
        return format == Format.URDF && part instanceof Spring spring
                ? Stream.of(Records.with(spring, "stiffness", 0.0))
                : Stream.of();
    }

    /** What the file calls the forces of this name in Sinew. */
    private Stream<String> forcesCalled(String name) {
        return export.names().entrySet().stream()
                .filter(entry -> entry.getKey()
                        .replaceFirst(
                                "^(muscle|reserve|support|actuator|torque generator|ligament|spring|load|limit|force along a measure) ",
                                "")
                        .equals(name))
                .map(Map.Entry::getValue);
    }

    private String nameOf(String kind, String name) {
        return Objects.requireNonNull(export.names().get(kind + " " + name), name);
    }

    Map<String, Object> job() {
        List<Map<String, Object>> asked = new ArrayList<>();
        for (RandomState state : states) {
            Map<String, Object> motion = new HashMap<>();
            state.motion.forEach((name, values) -> motion.put(nameOf("coordinate", name), values));
            Map<String, Object> controls = new HashMap<>();
            state.activities.forEach((actuator, activity) -> forcesCalled(actuator.name())
                    .forEach(name -> controls.put(name, flipped.contains(actuator.name()) ? -activity : activity)));
            asked.add(Map.of("time", RandomState.TIME, "motion", motion, "controls", controls));
        }
        List<String> off = Stream.concat(
                        changed.stream(),
                        compared.actuators().stream().filter(this::isIdle).map(Element::name))
                .flatMap(this::forcesCalled)
                .toList();
        return Map.of("file", file.toString(), "off", off, "states", asked);
    }

    /** With {@code allPaths}, the lengths of approximated paths count too. */
    Gaps gaps(JsonNode answer, boolean allPaths) {
        assertThat(answer.path("error").asText()).as(title).isEmpty();
        double[] gaps = new double[5];
        for (int i = 0; i < states.size(); i++) {
            RandomState state = states.get(i);
            JsonNode found = answer.required("states").required(i);
            gaps[0] = Math.max(gaps[0], poseGap(state, found));
            gaps[2] = Math.max(gaps[2], forceGap(state, found.required("forces")));
            for (JsonNode error : found.required("errors")) {
                gaps[3] = Math.max(gaps[3], Math.abs(error.asDouble()));
            }
            for (Muscle muscle : compared.muscles()) {
                String name = nameOf("muscle", muscle.name());
                if (allPaths || !changed.contains(muscle.name())) {
                    gaps[1] = Math.max(
                            gaps[1],
                            Math.abs(found.required("lengths").required(name).asDouble()
                                    - state.measures.of(muscle.length()).update(state.pose)));
                }
                if (muscle.muscleTendon() != null
                        && !changed.contains(muscle.name())
                        && !recurved.contains(muscle.name())
                        && found.required("strengths").has(name)) {
                    gaps[4] = Math.max(
                            gaps[4],
                            Math.abs(found.get("strengths").get(name).asDouble() - state.strength(muscle))
                                    / muscle.strength());
                }
            }
        }
        return new Gaps(gaps[0], gaps[1], gaps[2], gaps[3], gaps[4]);
    }

    private double poseGap(RandomState state, JsonNode found) {
        double gap = 0;
        for (Body body : compared.bodies()) {
            Transform X_GB = state.pose.of(state.pose.tree().body(body.name()));
            JsonNode theirs = found.required("bodies").required(nameOf("body", body.name()));
            for (int i = 0; i < 4; i++) {
                gap = Math.max(gap, distance(i == 0 ? X_GB.origin : X_GB.axis(i - 1), theirs, 3 * i));
            }
        }
        for (Marker marker : compared.markers()) {
            Vec3 own = new Anchor(state.pose.tree(), marker.point()).update(state.pose);
            gap = Math.max(gap, distance(own, found.required("markers").required(nameOf("marker", marker.name())), 0));
        }
        return gap;
    }

    private static double distance(Vec3 own, JsonNode numbers, int first) {
        return new Vec3(
                        numbers.get(first).asDouble(),
                        numbers.get(first + 1).asDouble(),
                        numbers.get(first + 2).asDouble())
                .subtract(own)
                .norm();
    }

    /** Along the motions that the constraints allow, where their reactions do no work. */
    private double forceGap(RandomState state, JsonNode found) {
        Tree tree = state.pose.tree();
        double[] theirs = IntStream.range(0, tree.size())
                .mapToDouble(i ->
                        found.path(nameOf("coordinate", tree.link(i).name())).asDouble(0))
                .toArray();
        double largest = 1;
        double gap = 0;
        for (double[] direction : state.freedoms) {
            double own = Vectors.dot(direction, state.forces, tree.size());
            largest = Math.max(largest, Math.abs(own));
            gap = Math.max(gap, Math.abs(own - Vectors.dot(direction, theirs, tree.size())));
        }
        return gap / largest;
    }

    /** Runs all trials in one process, and gives each its answer. */
    static Map<PeerTrial, JsonNode> askPeers(List<PeerTrial> trials, Path folder)
            throws IOException, InterruptedException {
        Path peers = Checkout.ROOT.resolve("releng/export-peers");
        String python = Invocation.of(new ProcessBuilder(
                        Checkout.ROOT.resolve("releng/python-environment").toString(),
                        peers.resolve("requirements.txt").toString()))
                .endsWith(0)
                .out()
                .strip();
        ObjectMapper json = JsonMapper.builder()
                .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
                .build();
        json.writeValue(
                folder.resolve("jobs.json").toFile(),
                trials.stream().map(PeerTrial::job).toList());
        Invocation.of(new ProcessBuilder(
                                python, "-B", peers.resolve("peers.py").toString(), "jobs.json", "answers.json")
                        .directory(folder.toFile()))
                .endsWith(0);
        JsonNode answers = json.readTree(folder.resolve("answers.json").toFile());
        return IntStream.range(0, trials.size())
                .boxed()
                .collect(Collectors.toMap(trials::get, answers::required, (a, b) -> a, LinkedHashMap::new));
    }
}
