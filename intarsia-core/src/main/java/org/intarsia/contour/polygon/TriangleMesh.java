package org.intarsia.contour.polygon;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Clockwise triangles of corners, kept as the apex opposite each directed edge. */
final class TriangleMesh {
    static final int NONE = -1;

    private final Lattice lattice;
    private final Map<Long, Integer> apexes = new HashMap<>();

    /** For each vertex, the far end of the latest edge that was made to leave it. */
    private final Map<Integer, Integer> neighbours = new HashMap<>();

    TriangleMesh(Lattice lattice) {
        this.lattice = lattice;
    }

    int apex(int from, int to) {
        return apexes.getOrDefault(lattice.pair(from, to), NONE);
    }

    int neighbour(int vertex) {
        return neighbours.getOrDefault(vertex, NONE);
    }

    void add(int a, int b, int c) {
        link(a, b, c);
        link(b, c, a);
        link(c, a, b);
    }

    void remove(int a, int b, int c) {
        apexes.remove(lattice.pair(a, b));
        apexes.remove(lattice.pair(b, c));
        apexes.remove(lattice.pair(c, a));
    }

    /** Three corners for each triangle, the least first; the triangles are in the order of their first two. */
    int[] triangles() {
        IntStream.Builder corners = IntStream.builder();
        apexes.keySet().stream().mapToLong(Long::longValue).sorted().forEach(edge -> {
            int a = (int) (edge / lattice.count());
            int b = (int) (edge % lattice.count());
            if (a < b && a < apex(a, b)) {
                corners.add(a).add(b).add(apex(a, b));
            }
        });
        return corners.build().toArray();
    }

    private void link(int from, int to, int apex) {
        apexes.put(lattice.pair(from, to), apex);
        neighbours.put(from, to);
    }
}
