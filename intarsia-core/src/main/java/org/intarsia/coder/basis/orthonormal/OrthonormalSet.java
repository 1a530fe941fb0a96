package org.intarsia.coder.basis.orthonormal;

import java.util.ArrayList;
import java.util.List;
import org.intarsia.linalg.Vectors;

/** A growing set of orthonormal vectors. */
final class OrthonormalSet {
    /** A vector of which less than this share of the length is new depends on the earlier ones. */
    private static final double DEPENDENT = 1e-9;

    /** Round-off grows as the length shrinks, so a vector that lost more than this is cleaned a second time. */
    private static final double SAFELY_LEFT = 0.1;

    private final List<double[]> vectors = new ArrayList<>();

    int size() {
        return vectors.size();
    }

    double[] get(int index) {
        return vectors.get(index);
    }

    /**
     * Takes over a vector, removes from it all that the set spans, and adds what is left. Returns the length of that,
     * or 0 if nothing was left to add.
     *
     * @param from the vector is known to be orthogonal, but for round-off, to the members before this one
     */
    double add(double[] vector, int from) {
        double before = Math.sqrt(Vectors.dot(vector, vector));
        double length = project(vector, from);
        if (length > DEPENDENT * before && (from > 0 || length < SAFELY_LEFT * before)) {
            length = project(vector, 0);
        }
        if (length <= DEPENDENT * before) {
            return 0;
        }
        Vectors.scale(vector, 1 / length);
        vectors.add(vector);
        return length;
    }

    private double project(double[] vector, int from) {
        for (int index = from; index < vectors.size(); index++) {
            double[] member = vectors.get(index);
            Vectors.addMultiple(vector, -Vectors.dot(vector, member), member);
        }
        return Math.sqrt(Vectors.dot(vector, vector));
    }
}
