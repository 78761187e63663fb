package org.sinew.export;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.sinew.analysis.elastic.ElasticStudy;
import org.sinew.analysis.input.InputCache;
import org.sinew.analysis.input.ModelData;
import org.sinew.config.FdkSettings;
import org.sinew.config.Model;
import org.sinew.config.Recruitment;
import org.sinew.config.Study;
import org.sinew.config.diagnostic.Code;
import org.sinew.config.diagnostic.Diagnostic;
import org.sinew.config.diagnostic.DiagnosticException;
import org.sinew.config.diagnostic.Diagnostics;
import org.sinew.config.diagnostic.Wording;
import org.sinew.io.StagedFiles;

/** A model in another program's format, with its meshes, and with a warning for all that the format cannot hold. */
public final class ModelExport {
    private final Original original;
    private final Path file;
    private final String meshFolder;
    private final String text;

    private ModelExport(Model model, ModelData data, Format format, Path file) {
        this.file = file;
        meshFolder = new Names(format).legal(Names.Space.FILE, String.valueOf(file.getFileName())) + "_meshes";
        original = new Original(model, data, format, meshFolder);
        Xml root =
                switch (format) {
                    case OSIM -> new OsimWriter(original).write();
                    case URDF -> new UrdfWriter(original).write();
                    case MJCF -> new MjcfWriter(original).write();
                };
        original.ledger.close();
        List<String> remarks = new ArrayList<>(List.of(
                "The model " + model.name() + " of " + model.source().file().getFileName()
                        + ", exported by Sinew. Units are SI, and angles are in radians."));
        remarks.addAll(original.names.remarks());
        remarks.addAll(original.ledger.remarks());
        text = root.document(remarks);
    }

    /**
     * Reads the files that the model names, and writes nothing yet. The model must have passed the configuration's rules.
     * Empty after an error, which is then among the diagnostics.
     */
    public static Optional<ModelExport> of(Model model, Format format, Path file, Diagnostics diagnostics) {
        try {
            return ModelData.read(model, new InputCache(), diagnostics)
                    .map(data -> new ModelExport(weighed(model, data), data, format, file));
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            return Optional.empty();
        }
    }

    private static Model weighed(Model model, ModelData data) {
        Study holder = new Study(
                model.name(),
                model.source(),
                Study.Kind.MODAL,
                model,
                null,
                List.of(),
                List.of(),
                Recruitment.DEFAULT,
                FdkSettings.DEFAULT);
        return ElasticStudy.weighed(holder, data).orElse(holder).model();
    }

    /** What was left out, approximated or renamed. */
    public List<Diagnostic> warnings() {
        return Stream.concat(original.names.warning().stream(), original.ledger.warnings().stream())
                .toList();
    }

    /** What the file calls the model's parts, under keys such as {@code body femur} and {@code coordinate knee.angle}. */
    public Map<String, String> names() {
        return original.names.all();
    }

    /** In a few words: what goes with the file, and how much is missing from it. */
    public String summary() {
        int meshes = original.shapes.size();
        long leftOut = original.ledger.count(true);
        long approximated = original.ledger.count(false);
        return (meshes == 0
                        ? ""
                        : meshes + (meshes == 1 ? " mesh" : " meshes") + " in " + file.resolveSibling(meshFolder)
                                + "; ")
                + (leftOut == 0 ? "nothing" : Wording.count(leftOut, "part")) + " left out, "
                + (approximated == 0 ? "nothing" : approximated) + " approximated";
    }

    /**
     * Writes the file and its meshes. None appears before all are whole.
     *
     * @throws DiagnosticException if that fails, or would replace one of the {@code inputs} or of the model's meshes
     */
    public void write(Collection<Path> inputs) {
        Path folder = file.toAbsolutePath().resolveSibling("");
        try {
            refuseToReplace(inputs);
            try (StagedFiles files = new StagedFiles(folder)) {
                for (Shape shape : original.shapes.values()) {
                    try (Writer out = files.stage(folder.resolve(shape.file()))) {
                        shape.write(out);
                    }
                }
                try (Writer out = files.stage(String.valueOf(file.getFileName()))) {
                    out.write(text);
                }
                files.commit();
            }
        } catch (IOException e) {
            throw StagedFiles.cannotWrite(file, original.model.source(), e);
        }
    }

    private void refuseToReplace(Collection<Path> given) throws IOException {
        Model model = original.model;
        Set<Path> inputs = new LinkedHashSet<>(given);
        Stream.of(Kind.values())
                .flatMap(kind -> kind.in(model).stream())
                .forEach(part -> inputs.add(part.source().file()));
        model.surfaces().forEach(surface -> inputs.add(surface.file()));
        List<Path> outputs = Stream.concat(
                        Stream.of(file),
                        original.shapes.values().stream().map(shape -> file.resolveSibling(shape.file())))
                .filter(Files::exists)
                .toList();
        for (Path output : outputs) {
            for (Path read : inputs) {
                if (Files.exists(read) && Files.isSameFile(output, read)) {
                    throw new DiagnosticException(
                            Code.CANNOT_WRITE,
                            model.source(),
                            "cannot write `" + output + "`: the model is read from it",
                            "give `--out` another name");
                }
            }
        }
    }
}
