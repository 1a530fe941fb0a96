package org.intarsia.surface;

import java.util.Arrays;

/**
 * The pixels at which a region's polynomial is sent, one for each term that its shape supports. They follow from the
 * shape alone. Each in turn is the pixel that most enlarges the determinant of the interpolation problem, so the points
 * of one order begin those of the next.
 *
 * <p>Each point comes with its Newton polynomial: 1 there, 0 at the earlier points, and made of the terms up to its
 * own. Adding a multiple of it sets the surface's value at the point and keeps those already set. One instance is
 * reused for many regions.
 */
public final class SentinelPoints {
    /** A larger region is judged by a sample of its pixels. */
    private static final int MAX_CANDIDATES = 512;

    private static final int SCATTER = 40_503;
    private static final int SIZE = Terms.COUNT;

    private final int width;
    private final int[] candidates = new int[MAX_CANDIDATES];

    /** For each candidate and term, what interpolation at the points so far leaves of the term. */
    private final double[] remainders = new double[MAX_CANDIDATES * SIZE];

    private final double[][] newton = new double[SIZE][SIZE];
    private final int[] terms = new int[SIZE];
    private final int[] points = new int[SIZE];
    private final double[] leverages = new double[SIZE];
    private final Moments shape = new Moments(0, 0, 0);
    private final Signal blank;
    private final Cholesky cholesky = new Cholesky();
    private int count;

    public SentinelPoints(int width, int height) {
        this.width = width;
        this.blank = new Signal(width, height, new float[0][], null);
    }

    /** Finds the points of the first {@code area} pixels. The polynomials are about the first pixel. */
    public void locate(int[] pixels, int area, int maxOrder) {
        int sampled = sample(pixels, area);
        int termCount = Terms.upTo(Math.min(maxOrder, area - 1));
        cholesky.factor(shape, termCount, Cholesky.STABILITY);
        for (int term = 0; term < termCount; term++) {
            Arrays.fill(newton[term], 0);
            newton[term][term] = 1;
        }
        count = 0;
        for (int term = 0; term < termCount; term++) {
            int best = 0;
            for (int candidate = 1; candidate < sampled; candidate++) {
                if (Math.abs(remainders[candidate * SIZE + term]) > Math.abs(remainders[best * SIZE + term])) {
                    best = candidate;
                }
            }
            double peak = remainders[best * SIZE + term];
            if (cholesky.pivot(term) > 0 && peak != 0) {
                terms[count] = term;
                points[count] = candidates[best];
                leverages[count++] = Math.sqrt(cholesky.pivot(term) * area / sampled) / Math.abs(peak);
                eliminate(term, termCount, best, sampled);
            }
        }
    }

    public int count() {
        return count;
    }

    /** How many of the points belong to polynomials of this order. */
    public int countUpTo(int order) {
        int within = 0;
        while (within < count && terms[within] < Terms.upTo(order)) {
            within++;
        }
        return within;
    }

    public int term(int point) {
        return terms[point];
    }

    /** The row-major index of the point's pixel. */
    public int pixel(int point) {
        return points[point];
    }

    /** The coefficients of the point's Newton polynomial, until the next region is located. */
    public double[] newton(int point) {
        return newton[terms[point]];
    }

    /** The root of the region's squared error when this value is off by one and the earlier ones make up for it. */
    public double leverage(int point) {
        return leverages[point];
    }

    private int sample(int[] pixels, int area) {
        int originX = pixels[0] % width;
        int originY = pixels[0] / width;
        int sampled = Math.min(area, MAX_CANDIDATES);
        shape.clear(originX, originY);
        for (int i = 0; i < sampled; i++) {
            int from = (int) ((long) i * area / sampled);
            int end = (int) ((i + 1L) * area / sampled);
            // An even stride could fall on one column of a rectangle.
            int pixel = pixels[from + (i * SCATTER & 0xFFFF) * (end - from) / 0x10000];
            candidates[i] = pixel;
            shape.add(blank, pixel % width, pixel / width);
            int row = pixel / width;
            Terms.evaluate(pixel % width - originX, row - originY, remainders, i * SIZE);
        }
        return sampled;
    }

    private void eliminate(int term, int termCount, int chosen, int sampled) {
        double peak = remainders[chosen * SIZE + term];
        for (int later = term + 1; later < termCount; later++) {
            double share = remainders[chosen * SIZE + later] / peak;
            for (int at = 0; at < sampled * SIZE; at += SIZE) {
                remainders[at + later] -= share * remainders[at + term];
            }
            for (int i = 0; i <= term; i++) {
                newton[later][i] -= share * newton[term][i];
            }
        }
        for (int i = 0; i <= term; i++) {
            newton[term][i] /= peak;
        }
    }
}
