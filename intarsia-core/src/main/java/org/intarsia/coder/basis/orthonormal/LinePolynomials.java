package org.intarsia.coder.basis.orthonormal;

import org.intarsia.linalg.Vectors;

/** Orthonormal functions of one variable: a given one, times polynomials of rising degree. */
final class LinePolynomials {
    private final double[] places;
    private final OrthonormalSet set = new OrthonormalSet();

    /** For each degree, the length that the function would have if its polynomial were monic. */
    private final double[] monicLengths;

    private boolean spent;

    LinePolynomials(double[] places, double[] first) {
        this.places = places;
        this.monicLengths = new double[places.length];
        monicLengths[0] = set.add(first, 0);
        spent = monicLengths[0] == 0;
    }

    /** Whether there is a function of this degree. */
    boolean reaches(int degree) {
        while (!spent && set.size() <= Math.min(degree, places.length - 1)) {
            int next = set.size();
            double length = set.add(Vectors.product(set.get(next - 1), places), Math.max(0, next - 2));
            monicLengths[next] = monicLengths[next - 1] * length;
            spent = length == 0;
        }
        return degree < set.size();
    }

    double[] of(int degree) {
        return set.get(degree);
    }

    double monicLength(int degree) {
        return reaches(degree) ? monicLengths[degree] : 0;
    }
}
