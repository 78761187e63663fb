package org.sinew.mechanics.contact;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Numbers a mesh's edges. Side 3 t + k of the mesh runs from corner k of triangle t to its next corner. */
final class Edges {
    private final int[] edgeOfSide;
    private final int[] uses;

    Edges(int[] triangles) {
        edgeOfSide = new int[triangles.length];
        uses = new int[triangles.length];
        Map<Long, Integer> numbers = new HashMap<>();
        for (int side = 0; side < triangles.length; side++) {
            int from = triangles[side];
            int to = triangles[next(side)];
            long key = (long) Math.min(from, to) * triangles.length + Math.max(from, to);
            edgeOfSide[side] = numbers.computeIfAbsent(key, unused -> numbers.size());
            uses[edgeOfSide[side]]++;
        }
    }

    static int next(int side) {
        return side % 3 == 2 ? side - 2 : side + 1;
    }

    int of(int side) {
        return edgeOfSide[side];
    }

    /** Whether only one triangle has this side's edge. */
    boolean isRim(int side) {
        return uses[edgeOfSide[side]] == 1;
    }

    boolean hasRim() {
        return IntStream.range(0, edgeOfSide.length).anyMatch(this::isRim);
    }
}
