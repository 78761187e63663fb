package org.sinew.opensim.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sinew.config.Source;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.Escapes;
import org.sinew.io.Folders;
import org.sinew.io.InputFile;
import org.sinew.opensim.importer.ModelImport;
import org.sinew.opensim.model.OsimModel;
import org.sinew.opensim.text.Literals;
import org.sinew.opensim.text.Script;
import org.sinew.opensim.xml.Document;
import org.sinew.opensim.xml.Node;

/** A setup while it is translated, with the steps that all tools share. */
final class Tool {
    final Node node;
    final Places places;
    final Diagnostics diagnostics;
    final Script script = new Script();
    final Map<String, List<Export>> exports = new LinkedHashMap<>();

    /** How Sinew's way to solve it differs from the tool's own. */
    final List<String> notes = new ArrayList<>();

    /** The setup's name, fit for a study and its folder. */
    final String stem;

    Tool(Node node, Path file, Places places, Diagnostics diagnostics) {
        this.node = node;
        this.places = places;
        this.diagnostics = diagnostics;
        stem = InputFile.of(file).name().replaceFirst("\\.[^.]*$", "").replaceAll("[^\\p{L}\\d_-]", "_");
    }

    /** OpenSim's window saves a setup with no model, and runs it on the one that is open. */
    OsimModel model(Node owner) {
        if (!owner.has("model_file")) {
            List<Path> models = Folders.entriesOf(places.home().toAbsolutePath()).stream()
                    .filter(file -> InputFile.of(file).hasExtension("osim"))
                    .toList();
            if (models.size() != 1) {
                throw new DiagnosticException(
                        Code.MISSING_PROPERTY,
                        owner.sourceOf("model_file"),
                        "this setup names no model",
                        "name it in `<model_file>`, or run with `--set model_file=subject.osim`");
            }
            owner.set("model_file", InputFile.of(models.get(0)).name());
            diagnostics.warning(
                    Code.MISSING_PROPERTY,
                    owner.sourceOf("model_file"),
                    "this setup names no model, so the only one beside it, `" + owner.text("model_file") + "`, is used",
                    "name it in `<model_file>`");
        }
        return OsimModel.read(places.input(owner, "model_file"));
    }

    /** Those of its `force_set_files`. */
    void addForceSets(OsimModel model) {
        if (node.flag("replace_force_set", false) && node.has("force_set_files")) {
            model.remove(model.root().members("ForceSet"));
        }
        // Names are separated by spaces, but one name may also hold some.
        for (String name : node.has("force_set_files")
                ? node.text("force_set_files").split("(?i)(?<=\\.xml)\\s+")
                : new String[0]) {
            model.add(holding(places.input(name, node.sourceOf("force_set_files")), "ForceSet"));
        }
    }

    /** The object in a file that should hold one of class {@code tag}. */
    static Node holding(InputFile file, String tag) {
        Node root = Document.read(file).root();
        if (!root.is(tag)) {
            throw file.fault("holds `" + root.tag() + "`, not `" + tag + "`", "name a file of that kind");
        }
        return root;
    }

    /** Writes the model, and gives the names that its parts have there. */
    ModelImport write(OsimModel model) {
        ModelImport parts = imported(model, places.home());
        parts.differences().forEach(diagnostics::add);
        script.append(parts.script());
        return parts;
    }

    /** A model among the outputs has left its meshes behind, where the setup meant it to be. */
    ModelImport imported(OsimModel model, Path folderOfText) {
        return ModelImport.of(
                model,
                folderOfText,
                Stream.of(places.usualFolder(model.file()), places.home())
                        .flatMap(folder -> Stream.of(folder.resolve("Geometry"), folder.resolve("../Geometry")))
                        .toList());
    }

    void open(Source at, String study, String kind, ModelImport parts) {
        script.gap().open(at, "study " + Literals.name(study) + ": " + kind + " of " + parts.name());
    }

    void export(String study, Export export) {
        exports.computeIfAbsent(study, key -> new ArrayList<>()).add(export);
    }

    /** Absolute, since a relative path would go astray through a symbolic link. */
    String text(InputFile file) {
        return Literals.text(file.path().toAbsolutePath().toString());
    }

    /** The start of the names of its results. */
    String prefix() {
        return inFileName(node.name()) + "_";
    }

    /** A name that becomes part of a file's must not lead to another folder. */
    static String inFileName(String name) {
        return Escapes.line(name).replaceAll("[\\\\/]", "_");
    }

    void timeRange(Node owner) {
        double[] range = owner.numbers("time_range", Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
        time(owner.sourceOf("time_range"), range[0], range[1], 1);
    }

    void time(Source at, double start, double end, int every) {
        if (Double.isFinite(start) || Double.isFinite(end) || every > 1) {
            script.line(
                    at,
                    "time = " + Literals.of("s", start) + " to " + Literals.of("s", end)
                            + (every > 1 ? " every " + every : ""));
        }
    }

    /** OpenSim's filter is of the third order. */
    static List<String> filter(double cutoff) {
        return cutoff > 0 ? List.of("lowpass = " + Literals.of("Hz", cutoff), "order = 3") : List.of();
    }

    void motion(InputFile file, double cutoff) {
        script.statement(file.namedAt(), "motion " + text(file), filter(cutoff));
    }

    static DiagnosticException unsupported(Node owner, String property, String what, String cure) {
        return new DiagnosticException(Code.BAD_VALUE, owner.sourceOf(property), "Sinew cannot " + what, cure);
    }

    /** The member of this name, or an error at the property that names it. */
    static Node among(List<Node> members, String name, String noun, Source at) {
        return members.stream()
                .filter(member -> member.name().equals(name))
                .findFirst()
                .orElseThrow(() -> new DiagnosticException(
                        Code.UNKNOWN_NAME,
                        at,
                        "the model has no " + noun + " `" + name + "`"
                                + Wording.suggestion(
                                        name, members.stream().map(Node::name).toList()),
                        "correct the name, or remove it"));
    }
}
