package org.sinew.io.mesh;

/** Triangles over shared vertices, in the units of their file. The arrays are not copied: do not change them. */
public final class Mesh {
    private final double[] vertices;
    private final int[] triangles;

    public Mesh(double[] vertices, int[] triangles) {
        this.vertices = vertices;
        this.triangles = triangles;
    }

    /** x, y and z of each vertex. No two coincide, and each belongs to a triangle. */
    public double[] vertices() {
        return vertices;
    }

    /** Three different vertex indices for each triangle, in the file's winding. */
    public int[] triangles() {
        return triangles;
    }
}
