package org.sinew.export;

import java.io.IOException;
import java.io.Writer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sinew.io.Numbers;
import org.sinew.mechanics.contact.ContactSurface;
import org.sinew.numerics.Vec3;

/** A mesh in its body's frame and in metres, and the file that it is written to, as the model's file names it. */
record Shape(String name, String body, String file, ContactSurface mesh) {
    /** As Wavefront OBJ, which all three formats' programs read. */
    void write(Writer out) throws IOException {
        double[] vertices = mesh.vertices();
        for (int i = 0; i < vertices.length; i += 3) {
            out.write("v " + rounded(vertices[i]) + " " + rounded(vertices[i + 1]) + " " + rounded(vertices[i + 2])
                    + "\n");
        }
        int[] corners = mesh.triangles();
        for (int i = 0; i < corners.length; i += 3) {
            out.write("f " + (corners[i] + 1) + " " + (corners[i + 1] + 1) + " " + (corners[i + 2] + 1) + "\n");
        }
    }

    /** To a picometre. */
    private static String rounded(double metres) {
        return Numbers.text(Math.rint(metres * 1e12) / 1e12);
    }

    /** Whether it bounds a solid. */
    boolean isClosed() {
        return mesh.volume().orElse(0) > 0;
    }

    /** Whether its vertices lie in one plane, so that it has no convex hull. */
    boolean isFlat() {
        return IntStream.range(0, mesh.triangles().length / 3)
                .allMatch(triangle ->
                        triangle > 8 || heights(triangle).allMatch(height -> Math.abs(height) < 1e-6 * mesh.radius()));
    }

    /** Whether it is nearly its own convex hull, or a patch of that. */
    boolean isConvex() {
        int count = mesh.triangles().length / 3;
        int stride = 1 + count / 2000;
        return IntStream.iterate(0, triangle -> triangle < count, triangle -> triangle + stride)
                .allMatch(triangle -> heights(triangle).allMatch(height -> height < 0.01 * mesh.radius()));
    }

    /** Of all vertices, above a triangle's plane. */
    private DoubleStream heights(int triangle) {
        double[] vertices = mesh.vertices();
        int[] corners = mesh.triangles();
        Vec3 origin = new Vec3().load(vertices, corners[3 * triangle]);
        Vec3 normal = new Vec3()
                .setCross(
                        new Vec3().load(vertices, corners[3 * triangle + 1]).subtract(origin),
                        new Vec3().load(vertices, corners[3 * triangle + 2]).subtract(origin))
                .normalize();
        Vec3 point = new Vec3();
        return IntStream.range(0, vertices.length / 3)
                .mapToDouble(i -> point.load(vertices, i).subtract(origin).dot(normal));
    }
}
