package org.sinew.io.mesh;

import java.io.BufferedReader;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** Wavefront OBJ: the faces of all its groups. Textures, normals and materials are ignored. */
final class ObjReader {
    private final InputFile file;
    private final Numbers numbers;
    private final List<Corner> vertices = new ArrayList<>();
    private final List<Face> faces = new ArrayList<>();
    private int line;

    /** Indices count from 1, and may point at vertices further down the file. */
    private record Face(List<Integer> indices, int line) {}

    private ObjReader(InputFile file) {
        this.file = file;
        this.numbers = new Numbers(file);
    }

    static void read(InputFile file, MeshBuilder mesh) {
        ObjReader reader = new ObjReader(file);
        for (Face face : file.readText(reader::readFaces)) {
            mesh.addFace(face.indices().stream()
                    .map(index -> reader.vertex(index, face))
                    .toList());
        }
    }

    private List<Face> readFaces(BufferedReader in) throws IOException {
        List<String> statement = new ArrayList<>();
        for (String text = in.readLine(); text != null; text = in.readLine()) {
            line++;
            int comment = text.indexOf('#');
            String code = Words.trim(comment < 0 ? text : text.substring(0, comment));
            boolean continues = code.endsWith("\\");
            statement.addAll(Words.of(continues ? code.substring(0, code.length() - 1) : code));
            if (!continues && !statement.isEmpty()) {
                readStatement(statement);
                statement.clear();
            }
        }
        if (!statement.isEmpty()) {
            readStatement(statement);
        }
        return faces;
    }

    private void readStatement(List<String> words) {
        if (words.get(0).equalsIgnoreCase("v")) {
            vertices.add(Corner.parse(words, 0, numbers, line));
        } else if (words.get(0).equalsIgnoreCase("f")) {
            if (words.size() < 4) {
                throw file.faultAt(line, "this face has fewer than 3 vertices", "complete the face or remove it");
            }
            faces.add(new Face(words.stream().skip(1).map(this::index).toList(), line));
        }
    }

    private int index(String word) {
        int slash = word.indexOf('/');
        try {
            int index = Integer.parseInt(slash < 0 ? word : word.substring(0, slash));
            return index < 0 && index >= -vertices.size() ? vertices.size() + 1 + index : index;
        } catch (NumberFormatException e) {
            throw file.faultAt(line, "`" + word + "` is not the number of a vertex", "write a face as `f 1 2 3`");
        }
    }

    private Corner vertex(int index, Face face) {
        if (index < 1 || index > vertices.size()) {
            throw file.faultAt(
                    face.line(),
                    "this face uses vertex " + index + ", and the file has vertices 1 to " + vertices.size(),
                    "copy or export the OBJ file again");
        }
        return vertices.get(index - 1);
    }
}
