package org.intarsia.surface;

/**
 * Solves a region's normal equations as L D Lᵀ, with Ausbeck's extension to semidefinite systems: a term whose pivot
 * is too small is one that the region's shape cannot support, and the rest is solved as if it were not there.
 *
 * <p>The factors also define polynomials that are orthonormal over the region, one for each term. Coordinates in that
 * basis turn squared error into plain distance. One instance is reused for many regions.
 */
public final class Cholesky {
    /** Ausbeck's stability parameter: the least pivot, as a share of the region's area. */
    public static final double STABILITY = 1.0 / 32;

    /** A pivot this far below the entry that it came from is nothing but round-off. */
    private static final double ROUND_OFF = 1e-11;

    private static final int SIZE = Terms.COUNT;

    private final double[] lower = new double[SIZE * SIZE];
    private final double[] pivots = new double[SIZE];
    private final double[] inversePivots = new double[SIZE];
    private final double[] scratch = new double[SIZE];
    private int terms;

    /** Factors the system of the first {@code termCount} terms. */
    public void factor(Moments moments, int termCount, double stability) {
        terms = termCount;
        double least = stability * moments.weight();
        for (int i = 0; i < termCount; i++) {
            double diagonal = moments.natural(i, i);
            double pivot = diagonal;
            for (int j = 0; j < i; j++) {
                double entry = moments.natural(i, j);
                for (int k = 0; k < j; k++) {
                    entry -= scratch[k] * lower[j * SIZE + k];
                }
                scratch[j] = entry;
                lower[i * SIZE + j] = entry * inversePivots[j];
                pivot -= entry * lower[i * SIZE + j];
            }
            boolean supported = pivot >= least && pivot > ROUND_OFF * diagonal;
            pivots[i] = supported ? pivot : 0;
            inversePivots[i] = supported ? 1 / pivot : 0;
        }
    }

    /** The sum of squares of what the earlier terms cannot express of this one; 0 if it is unsupported. */
    double pivot(int term) {
        return pivots[term];
    }

    /** Adds, for each term, the squared error that fitting it takes out of a channel. */
    void addGains(Moments moments, int channel, double[] gains) {
        substituteForward(moments, channel);
        for (int i = 0; i < terms; i++) {
            gains[i] += scratch[i] * scratch[i] * inversePivots[i];
        }
    }

    /** The least-squares polynomial of the terms that were factored. */
    public Polynomial solve(Moments moments, int channel) {
        substituteForward(moments, channel);
        return substituteBack(moments);
    }

    /** The polynomial that has these orthonormal coordinates. */
    public Polynomial polynomialAt(Moments moments, double[] coordinates) {
        for (int i = 0; i < terms; i++) {
            scratch[i] = coordinates[i] * Math.sqrt(pivots[i]);
        }
        return substituteBack(moments);
    }

    /** Writes the orthonormal coordinates of a channel's values. */
    public void coordinatesOfValues(Moments moments, int channel, double[] coordinates) {
        substituteForward(moments, channel);
        normalise(coordinates);
    }

    /** Writes the orthonormal coordinates of any function, from the sums of its products with each term. */
    public void coordinatesOfProducts(double[] products, double[] coordinates) {
        System.arraycopy(products, 0, scratch, 0, terms);
        substituteForward();
        normalise(coordinates);
    }

    /** Writes the orthonormal coordinates of a polynomial about the moments' origin. */
    public void coordinatesOf(double[] coefficients, double[] coordinates) {
        for (int i = 0; i < terms; i++) {
            double sum = coefficients[i];
            for (int j = i + 1; j < terms; j++) {
                sum += lower[j * SIZE + i] * coefficients[j];
            }
            coordinates[i] = sum * Math.sqrt(pivots[i]);
        }
    }

    private void substituteForward(Moments moments, int channel) {
        for (int i = 0; i < terms; i++) {
            scratch[i] = moments.forcing(channel, i);
        }
        substituteForward();
    }

    private void substituteForward() {
        for (int i = 1; i < terms; i++) {
            double value = scratch[i];
            for (int j = 0; j < i; j++) {
                value -= lower[i * SIZE + j] * scratch[j];
            }
            scratch[i] = value;
        }
    }

    private Polynomial substituteBack(Moments moments) {
        double[] coefficients = new double[SIZE];
        for (int i = terms - 1; i >= 0; i--) {
            double value = scratch[i] * inversePivots[i];
            for (int j = i + 1; j < terms; j++) {
                value -= lower[j * SIZE + i] * coefficients[j];
            }
            coefficients[i] = value;
        }
        return new Polynomial(moments.originX(), moments.originY(), coefficients);
    }

    private void normalise(double[] coordinates) {
        for (int i = 0; i < terms; i++) {
            coordinates[i] = scratch[i] * Math.sqrt(inversePivots[i]);
        }
    }
}
