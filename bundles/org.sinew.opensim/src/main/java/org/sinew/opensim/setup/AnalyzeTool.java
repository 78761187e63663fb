package org.sinew.opensim.setup;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.InputFile;
import org.sinew.opensim.importer.ModelImport;
import org.sinew.opensim.model.Family;
import org.sinew.opensim.model.OsimModel;
import org.sinew.opensim.text.Literals;
import org.sinew.opensim.xml.Node;

/** OpenSim's {@code AnalyzeTool}: each analysis that is on becomes a study. */
final class AnalyzeTool {
    private static final String OPTIMISATION = "StaticOptimization";
    private static final List<String> KNOWN = List.of(OPTIMISATION, "MuscleAnalysis", "JointReaction");

    private final Tool tool;
    private final Node node;
    private final List<Node> analyses;

    AnalyzeTool(Tool tool) {
        this.tool = tool;
        this.node = tool.node;
        analyses = node.members("AnalysisSet").stream()
                .filter(analysis -> analysis.flag("on", true))
                .toList();
    }

    void translate() {
        check();
        OsimModel model = tool.model(node);
        addForces(model);
        if (analyses.stream().allMatch(analysis -> analysis.is("MuscleAnalysis"))) {
            // The motion is given, so no other force changes what muscles do, not even one that Sinew lacks.
            model.remove(Kinds.forces(model, force -> !Kinds.isActuator(force)));
        }
        ModelImport parts = tool.write(model);
        ExternalLoads loads = new ExternalLoads(tool);
        InputFile motion = tool.places.input(node, node.has("states_file") ? "states_file" : "coordinates_file");
        for (Node analysis : analyses) {
            String name = analysis.name().isEmpty() ? analysis.tag() : analysis.name();
            String study = analyses.size() == 1 ? tool.stem : tool.stem + "_" + name.replaceAll("\\W", "_");
            Function<String, Path> files =
                    suffix -> tool.places.result(node, tool.prefix() + Tool.inFileName(name + "_" + suffix));
            tool.open(
                    analysis.source(),
                    study,
                    analysis.is(OPTIMISATION)
                            ? "static_optimisation"
                            : analysis.is("JointReaction") ? "joint_reactions" : "muscle_analysis",
                    parts);
            tool.time(
                    node.sourceOf("initial_time"),
                    node.number("initial_time", 0),
                    node.number("final_time", 1),
                    Math.max(1, (int) analysis.number("step_interval", 1)));
            tool.motion(
                    motion, node.has("states_file") ? 0 : node.number("lowpass_cutoff_frequency_for_coordinates", -1));
            loads.write(model, parts);
            List<Export> exports =
                    switch (analysis.tag()) {
                        case OPTIMISATION -> optimise(analysis, model, parts, loads, files);
                        case "JointReaction" -> List.of(new JointReaction(tool, analysis, model, parts).write(files));
                        default -> new MuscleAnalysis(tool, analysis, model, parts).write(motion, files);
                    };
            exports.forEach(export -> tool.export(study, export));
            tool.script.close();
        }
    }

    private void check() {
        for (Node analysis : analyses) {
            if (!KNOWN.contains(analysis.tag())) {
                throw analysis.fault(
                        Code.BAD_VALUE,
                        "Sinew does not run OpenSim's `" + analysis.tag() + "` analysis",
                        "turn it off with `<on>false</on>`; Sinew runs " + Wording.allOf(KNOWN));
            } else if (!analysis.flag("use_model_force_set", true) && analyses.size() > 1) {
                throw Tool.unsupported(
                        analysis,
                        "use_model_force_set",
                        "replace the model's forces for only one of several analyses",
                        "give this one a setup of its own");
            }
        }
        if (analyses.isEmpty()) {
            throw new DiagnosticException(
                    Code.NO_STUDY,
                    node.sourceOf("AnalysisSet"),
                    "this setup has no analysis that is on",
                    "add " + Wording.oneOf(KNOWN) + " to its `AnalysisSet`");
        } else if (node.has("speeds_file")) {
            throw Tool.unsupported(
                    node,
                    "speeds_file",
                    "take speeds from a file: it finds them from the coordinates",
                    "leave `<speeds_file>` empty");
        }
    }

    private void addForces(OsimModel model) {
        tool.addForceSets(model);
        if (!analyses.get(0).flag("use_model_force_set", true)) {
            model.remove(model.all(Family.FORCE));
            Node set = new Node("ForceSet", analyses.get(0).sourceOf("use_model_force_set"));
            model.all(Family.COORDINATE).stream()
                    .filter(coordinate -> Kinds.isFree(model, coordinate))
                    .forEach(coordinate -> set.ensure("objects")
                            .add("CoordinateActuator")
                            .named(coordinate.name() + "_actuator")
                            .set("coordinate", coordinate.name())
                            .set("optimal_force", 1));
            model.add(set);
        }
    }

    private List<Export> optimise(
            Node analysis, OsimModel model, ModelImport parts, ExternalLoads loads, Function<String, Path> files) {
        List<Node> actuators = Kinds.forces(model, Kinds::isActuator);
        if (actuators.isEmpty()) {
            throw analysis.fault(
                    Code.MISSING_PROPERTY,
                    "the model has no muscles or actuators to share the load",
                    "add some through `force_set_files`, or run inverse dynamics");
        }
        tool.script.line(
                analysis.sourceOf("activation_exponent"),
                "recruitment = polynomial(" + Literals.of("", analysis.number("activation_exponent", 2)) + ")");
        tool.script.line(
                analysis.sourceOf("use_muscle_physiology"),
                "physiology = " + (analysis.flag("use_muscle_physiology", true) ? "active" : "none"));
        Map<String, String> external = loads.report();
        BiConsumer<Columns, Map<String, ToDoubleFunction<double[]>>> activations =
                (columns, cells) -> actuators.forEach(
                        actuator -> cells.put(actuator.name(), columns.get(parts.resultName(actuator) + ".activity")));
        return List.of(
                new Storage(files.apply("activation.sto"), "Static Optimization", Storage.Form.RADIANS, activations),
                new Storage(files.apply("force.sto"), "ModelForces", Storage.Form.RADIANS, (columns, cells) -> {
                    Kinds.forces(model, force -> columns.has(parts.resultName(force) + ".force"))
                            .forEach(force -> cells.put(force.name(), columns.get(parts.resultName(force) + ".force")));
                    external.forEach((heading, column) -> cells.put(heading, columns.get(column)));
                }),
                new Storage(files.apply("controls.xml"), "", Storage.Form.CONTROLS, activations));
    }
}
