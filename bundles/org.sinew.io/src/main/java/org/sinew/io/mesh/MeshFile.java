package org.sinew.io.mesh;

import java.nio.file.Path;
import org.sinew.config.Source;
import org.sinew.io.InputFile;

/** Reads a mesh in the format that its file's extension names. */
public final class MeshFile {
    private MeshFile() {}

    /** {@code at} is where the model names the file. */
    public static Mesh read(Path file, Source at) {
        InputFile input = new InputFile(file, at);
        return input.guarded(() -> read(input));
    }

    private static Mesh read(InputFile input) {
        // Reading first lets a missing file be reported as that, whatever its extension.
        byte[] start = input.readBytes(in -> in.readNBytes(BinaryStl.SAMPLE_BYTES));
        MeshBuilder mesh = new MeshBuilder(input);
        if (input.hasExtension("obj")) {
            ObjReader.read(input, mesh);
        } else if (input.hasExtension("vtp")) {
            VtpReader.read(input, mesh);
        } else if (input.hasExtension("ply")) {
            PlyReader.read(input, mesh);
        } else if (!input.hasExtension("stl")) {
            throw input.fault(
                    "is not in a mesh format that Sinew reads", "export it as `.stl`, `.obj`, `.ply` or `.vtp`");
        } else if (BinaryStl.matches(input, start)) {
            BinaryStl.read(input, mesh);
        } else {
            TextStl.read(input, mesh);
        }
        return mesh.build();
    }
}
