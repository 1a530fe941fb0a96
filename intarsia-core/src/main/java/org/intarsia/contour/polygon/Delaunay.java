package org.intarsia.contour.polygon;

import static org.intarsia.entropy.BadDataException.require;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.intarsia.picture.Interruption;

/**
 * Builds a constrained Delaunay triangulation: Bowyer and Watson's insertion of the vertices, then Anglada's of the
 * segments. A decoder must find the very same triangles, so the predicates are exact and the order is fixed.
 */
final class Delaunay {
    private static final String TANGLED = "its polygons cross one another";

    private record Edge(int from, int to) {}

    private final Lattice lattice;
    private final TriangleMesh mesh;
    private final Set<Long> fixed = new HashSet<>();
    private int latest;

    private Delaunay(Lattice lattice) {
        this.lattice = lattice;
        this.mesh = new TriangleMesh(lattice);
        int[] frame = lattice.frame();
        mesh.add(frame[0], frame[1], frame[2]);
        mesh.add(frame[0], frame[2], frame[3]);
    }

    static int[] triangulate(Borders borders, int[] vertices) {
        Delaunay delaunay = new Delaunay(borders.lattice());
        // Coarse to fine, so that each vertex disturbs only a few triangles.
        for (int stride = Integer.highestOneBit(vertices.length); stride > 0; stride /= 2) {
            for (int at = stride; at < vertices.length; at += 2 * stride) {
                delaunay.insert(vertices[at]);
            }
        }
        int[] ends = borders.ends();
        for (int at = 0; at < ends.length; at += 2) {
            delaunay.constrain(ends[at], ends[at + 1]);
        }
        return delaunay.mesh.triangles();
    }

    private void insert(int vertex) {
        Interruption.check();
        if (mesh.neighbour(vertex) != TriangleMesh.NONE) {
            return;
        }
        Edge base = locate(vertex);
        int apex = mesh.apex(base.from, base.to);
        mesh.remove(base.from, base.to, apex);
        Deque<Edge> rim = new ArrayDeque<>(List.of(base, new Edge(base.to, apex), new Edge(apex, base.from)));
        while (!rim.isEmpty()) {
            Edge edge = rim.pop();
            int beyond = mesh.apex(edge.to, edge.from);
            if (beyond != TriangleMesh.NONE && lattice.inCircle(edge.to, edge.from, beyond, vertex)) {
                mesh.remove(edge.to, edge.from, beyond);
                rim.push(new Edge(edge.from, beyond));
                rim.push(new Edge(beyond, edge.to));
            } else if (lattice.turn(edge.from, edge.to, vertex) > 0) {
                mesh.add(edge.from, edge.to, vertex);
            }
        }
        latest = vertex;
    }

    /** Walks from the latest vertex to an edge of the triangle that holds the new one. */
    private Edge locate(int vertex) {
        int a = latest;
        int b = mesh.neighbour(a);
        while (true) {
            int c = mesh.apex(a, b);
            if (lattice.turn(a, b, vertex) < 0) {
                int swapped = a;
                a = b;
                b = swapped;
            } else if (lattice.turn(b, c, vertex) < 0) {
                a = c;
            } else if (lattice.turn(c, a, vertex) < 0) {
                b = c;
            } else {
                return new Edge(a, b);
            }
        }
    }

    /** Removes the triangles that a segment crosses, and fills the gap on either side of it. */
    private void constrain(int from, int to) {
        Interruption.check();
        fixed.add(lattice.segment(from, to));
        if (mesh.apex(from, to) != TriangleMesh.NONE || mesh.apex(to, from) != TriangleMesh.NONE) {
            return;
        }
        int left = firstOnLeft(from, to);
        int right = mesh.apex(from, left);
        List<Integer> lefts = new ArrayList<>(List.of(from, left));
        List<Integer> rights = new ArrayList<>(List.of(from, right));
        mesh.remove(from, left, right);
        for (int next = TriangleMesh.NONE; next != to; ) {
            require(!fixed.contains(lattice.segment(left, right)), TANGLED);
            next = mesh.apex(right, left);
            mesh.remove(right, left, next);
            long side = lattice.turn(from, to, next);
            require(side != 0 || next == to, TANGLED);
            if (side <= 0) {
                left = next;
                lefts.add(next);
            }
            if (side >= 0) {
                right = next;
                rights.add(next);
            }
        }
        fill(rights);
        Collections.reverse(lefts);
        fill(lefts);
    }

    /** The neighbour just to the left of a segment, going round its start one way and, past the frame, the other. */
    private int firstOnLeft(int from, int to) {
        int start = mesh.neighbour(from);
        int first = start;
        for (int earlier = mesh.apex(first, from); earlier != TriangleMesh.NONE && earlier != start; ) {
            first = earlier;
            earlier = mesh.apex(first, from);
        }
        int left = first;
        while (true) {
            int right = mesh.apex(from, left);
            require(right != TriangleMesh.NONE, TANGLED);
            if (lattice.turn(from, to, left) < 0 && lattice.turn(from, to, right) > 0) {
                return left;
            }
            require(right != first, TANGLED);
            left = right;
        }
    }

    /** Triangulates between a path and the segment that joins its ends, on whose right it lies. */
    private void fill(List<Integer> path) {
        Deque<Edge> spans = new ArrayDeque<>(List.of(new Edge(0, path.size() - 1)));
        while (!spans.isEmpty()) {
            Edge span = spans.pop();
            int from = path.get(span.from);
            int to = path.get(span.to);
            int best = TriangleMesh.NONE;
            for (int at = span.from + 1; at < span.to; at++) {
                if (lattice.turn(from, to, path.get(at)) > 0
                        && (best == TriangleMesh.NONE || lattice.inCircle(from, to, path.get(best), path.get(at)))) {
                    best = at;
                }
            }
            if (best != TriangleMesh.NONE) {
                mesh.add(from, to, path.get(best));
                spans.push(new Edge(span.from, best));
                spans.push(new Edge(best, span.to));
            }
        }
    }
}
