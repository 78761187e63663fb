package org.sinew.io.mesh;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.config.limits.InputLimit;
import org.sinew.io.InputFile;
import org.sinew.io.Numbers;

/** Collects faces, cuts them into triangles and welds the corners that coincide. */
final class MeshBuilder {
    /** In memory, with its share of the corners of a closed surface. */
    private static final int TRIANGLE_BYTES = 80;

    private final Map<Corner, Integer> indices = new LinkedHashMap<>();
    private final IntStream.Builder triangles = IntStream.builder();

    private final InputFile file;
    private long count;

    MeshBuilder(InputFile file) {
        this.file = file;
    }

    /** Refuses a number of triangles before they are read. */
    void expect(long promised) {
        file.require(InputLimit.TRIANGLES, (double) promised);
        file.requireMemory((double) TRIANGLE_BYTES * promised);
    }

    /** Clips ears, so that a concave face is not covered where it has a notch. A convex one becomes a fan. */
    void addFace(List<Corner> face) {
        count += face.size() - 2;
        file.require(InputLimit.CORNERS, face.size());
        file.require(InputLimit.TRIANGLES, (double) count);
        List<Corner> left = new ArrayList<>(face);
        while (left.size() > 3) {
            int ear = findEar(left);
            addTriangle(left.get(ear - 1), left.get(ear), left.get((ear + 1) % left.size()));
            left.remove(ear);
        }
        addTriangle(left.get(0), left.get(1), left.get(2));
    }

    /** A face of {@code vertices} by their indices from 0. One of fewer than three is a line, and is left out. */
    void addFace(List<Corner> vertices, double[] indices) {
        List<Corner> face = new ArrayList<>();
        for (double index : indices) {
            if (!(index >= 0 && index < vertices.size() && index == Math.rint(index))) {
                throw file.fault(
                        "has a face that uses vertex " + Numbers.text(index) + ", and its vertices are 0 to "
                                + (vertices.size() - 1),
                        "copy or export the mesh again");
            }
            face.add(vertices.get((int) index));
        }
        if (face.size() >= 3) {
            addFace(face);
        }
    }

    /** Each three neighbours make a triangle, and every second one is turned over. */
    void addStrip(List<Corner> vertices, double[] strip) {
        for (int i = 0; i + 2 < strip.length; i++) {
            addFace(vertices, new double[] {strip[i + i % 2], strip[i + 1 - i % 2], strip[i + 2]});
        }
    }

    Mesh build() {
        if (indices.isEmpty()) {
            throw file.fault("has no triangles", "export the surface as a mesh of faces, not of points or curves");
        }
        double[] vertices = indices.keySet().stream()
                .flatMapToDouble(corner -> DoubleStream.of(corner.x(), corner.y(), corner.z()))
                .toArray();
        return new Mesh(vertices, triangles.build().toArray());
    }

    private void addTriangle(Corner a, Corner b, Corner c) {
        if (!a.equals(b) && !b.equals(c) && !c.equals(a)) {
            triangles.add(indexOf(a)).add(indexOf(b)).add(indexOf(c));
        }
    }

    private int indexOf(Corner corner) {
        return indices.computeIfAbsent(corner, unused -> indices.size());
    }

    private static int findEar(List<Corner> face) {
        Corner normal = new Corner(0, 0, 0);
        for (int i = 2; i < face.size(); i++) {
            normal = normal.plus(area(face.get(0), face.get(i - 1), face.get(i)));
        }
        for (int i = 1; i < face.size(); i++) {
            if (isEar(face.get(i - 1), face.get(i), face.get((i + 1) % face.size()), face, normal)) {
                return i;
            }
        }
        return 1;
    }

    private static boolean isEar(Corner a, Corner b, Corner c, List<Corner> face, Corner normal) {
        return area(a, b, c).dot(normal) > 0
                && face.stream()
                        .filter(p -> !p.equals(a) && !p.equals(b) && !p.equals(c))
                        .noneMatch(p -> area(a, b, p).dot(normal) >= 0
                                && area(b, c, p).dot(normal) >= 0
                                && area(c, a, p).dot(normal) >= 0);
    }

    private static Corner area(Corner a, Corner b, Corner c) {
        return b.minus(a).cross(c.minus(a));
    }
}
