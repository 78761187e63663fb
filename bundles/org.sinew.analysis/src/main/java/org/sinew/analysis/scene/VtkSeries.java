package org.sinew.analysis.scene;

import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sinew.io.StagedFiles;
import org.sinew.io.mesh.VtkFile;
import org.sinew.io.results.FrameTable;
import org.sinew.mechanics.Pose;
import org.sinew.numerics.Transform;
import org.sinew.numerics.Vec3;

/** Writes a playback's meshes, whole and with their fields, as a VTK file for each mesh and solved frame. */
public final class VtkSeries {
    /** The file that plays the others. */
    public static final String FILE_NAME = "frames.pvd";

    private static final Pattern FRAME_FILE = Pattern.compile(" file=\"([\\w-]+_\\d+\\.vt[pu])\"");

    private final Playback playback;
    private final Scene scene;
    private final List<Skin> skins;
    private final List<StrainField> solids;

    /** Of the skins, and then of the solids. */
    private final List<String> names;

    /** Unless {@code everySurface} is set, it has only the meshes that have a field or are in a contact. */
    public VtkSeries(Playback playback, boolean everySurface) {
        this.playback = playback;
        scene = playback.scene();
        Set<String> wanted = new HashSet<>();
        playback.fields.forEach(field -> wanted.add(field.skin()));
        scene.model.contacts().forEach(contact -> wanted.addAll(List.of(contact.first(), contact.second())));
        skins = scene.skins().stream()
                .filter(skin -> everySurface || wanted.contains(skin.name()))
                .toList();
        solids = playback.fields.stream()
                .filter(StrainField.class::isInstance)
                .map(StrainField.class::cast)
                .toList();
        names = Stream.concat(skins.stream().map(Skin::name), solids.stream().map(solid -> solid.skin() + ".solid"))
                .toList();
    }

    public int meshCount() {
        return skins.size();
    }

    /** Of every {@code stride} frames it takes the first, in the frame of {@code body}. Returns how many it wrote. */
    public int write(Path folder, int stride, String body) throws IOException {
        FrameTable table = playback.table();
        List<VtkFile.Step> steps = new ArrayList<>();
        List<String> stems = stems();
        int digits = Integer.toString(table.frames()).length();
        try (StagedFiles files = new StagedFiles(folder)) {
            for (long next = 0; next < table.frames(); next += stride) {
                int frame = (int) next;
                List<VtkFile> meshes = playback.whenSolved(frame, pose -> meshesAt(pose, frame, body))
                        .orElse(List.of());
                for (int part = 0; part < meshes.size(); part++) {
                    String number = Integer.toString(frame + 1);
                    String file = stems.get(part) + "_" + "0".repeat(digits - number.length()) + number
                            + (part < skins.size() ? ".vtp" : ".vtu");
                    try (Writer out = files.stage(file)) {
                        meshes.get(part).write(out);
                    }
                    steps.add(new VtkFile.Step(table.time(frame), part, names.get(part), file));
                }
            }
            try (Writer out = files.stage(FILE_NAME)) {
                VtkFile.writeSeries(out, steps);
            }
            files.lock(() -> {});
            Path earlier = folder.resolve(FILE_NAME);
            if (Files.isRegularFile(earlier)) {
                // A viewer groups files by their names, and would mix the frames of two writings.
                FRAME_FILE
                        .matcher(Files.readString(earlier, StandardCharsets.ISO_8859_1))
                        .results()
                        .forEach(frame -> files.stageRemoval(folder.resolve(frame.group(1))));
            }
            files.commit();
        }
        return steps.size() / Math.max(1, names.size());
    }

    /** Names that any file system takes and tells apart. */
    private List<String> stems() {
        Set<String> taken = new HashSet<>();
        List<String> stems = new ArrayList<>();
        for (String name : names) {
            String stem = name.replace("\"", "").replaceAll("[^A-Za-z0-9_]+", "-");
            while (!taken.add(stem.toLowerCase(Locale.ROOT))) {
                stem += "-";
            }
            stems.add(stem);
        }
        return stems;
    }

    private List<VtkFile> meshesAt(Pose pose, int frame, String viewer) {
        List<VtkFile> meshes = new ArrayList<>();
        for (Skin skin : skins) {
            Transform X_VB = new Transform();
            X_VB.setRelative(pose.of(scene.tree.body(viewer)), pose.of(scene.tree.body(skin.body())));
            double[] points = skin.mesh().vertices().clone();
            Vec3 p = new Vec3();
            for (int i = 0; i < points.length / 3; i++) {
                X_VB.apply(p.load(points, i), p).store(points, i);
            }
            VtkFile mesh = VtkFile.triangles(points, skin.mesh().triangles());
            for (Field field : playback.fields) {
                if (field.skin().equals(skin.name())) {
                    double[] values = Fields.values(field, scene, pose, frame);
                    if (field.onTriangles()) {
                        mesh.onCells(field.quantity().arrayName(), 1, values);
                    } else {
                        mesh.onPoints(field.quantity().arrayName(), 1, values);
                    }
                }
            }
            meshes.add(mesh);
        }
        for (StrainField solid : solids) {
            Transform X_GB = pose.of(scene.surface(solid.skin()).body());
            meshes.add(solid.volume(frame, new Transform().setRelative(pose.of(scene.tree.body(viewer)), X_GB)));
        }
        return meshes;
    }
}
