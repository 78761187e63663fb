package org.sinew.io.mesh;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;
import org.sinew.io.Words;

/** The text form of STL. Stated normals are ignored: the winding decides. */
final class TextStl {
    private static final String CURE = "copy or export the STL file again";

    private final InputFile file;
    private final MeshBuilder mesh;
    private final Numbers numbers;
    private final List<Corner> loop = new ArrayList<>();
    private boolean inFacet;
    private int line;

    private TextStl(InputFile file, MeshBuilder mesh) {
        this.file = file;
        this.mesh = mesh;
        this.numbers = new Numbers(file);
    }

    static void read(InputFile file, MeshBuilder mesh) {
        TextStl reader = new TextStl(file, mesh);
        file.readText(in -> {
            in.lines().forEachOrdered(reader::readLine);
            return mesh;
        });
        if (reader.inFacet) {
            throw file.faultAt(reader.line, "the file ends in the middle of a facet", CURE);
        }
    }

    private void readLine(String text) {
        line++;
        List<String> words = Words.of(text.toLowerCase(Locale.ROOT));
        // A solid's name may hold any word, as in `solid facet joint`.
        if (!words.isEmpty() && words.get(0).endsWith("solid") && !words.contains("endloop")) {
            return;
        }
        for (int i = 0; i < words.size(); i++) {
            switch (words.get(i)) {
                case "facet" -> inFacet = true;
                case "vertex" -> loop.add(Corner.parse(words, i, numbers, line));
                case "endloop" -> closeLoop();
                default -> {}
            }
        }
    }

    private void closeLoop() {
        if (loop.size() != 3) {
            throw file.faultAt(line, "a facet needs 3 vertices, and this one has " + loop.size(), CURE);
        }
        mesh.addFace(loop);
        loop.clear();
        inFacet = false;
    }
}
