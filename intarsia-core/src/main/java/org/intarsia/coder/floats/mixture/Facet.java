package org.intarsia.coder.floats.mixture;

/** A plane fitted by least squares to all the pixels that have been found to lie on it. */
final class Facet {
    /** The sums are of distances from a first guess at the plane, which keeps every digit of a double. */
    private final int originX;

    private final int originY;
    private final double origin;
    private final double guessedAcross;
    private final double guessedDown;

    private int count;
    private double meanX;
    private double meanY;
    private double meanZ;
    private double xx;
    private double xy;
    private double yy;
    private double xz;
    private double yz;
    private double inverseDeterminant;
    private double across;
    private double down;
    private double squaredErrors;
    private int errors;

    Facet(int x, int y, double z, double guessedAcross, double guessedDown) {
        originX = x;
        originY = y;
        origin = z;
        this.guessedAcross = guessedAcross;
        this.guessedDown = guessedDown;
    }

    int count() {
        return count;
    }

    double across() {
        return guessedAcross + across;
    }

    double down() {
        return guessedDown + down;
    }

    /** The plane's height at a pixel, less the anchor. */
    double predict(int x, int y, double anchor) {
        return guess(x, y, anchor) + (meanZ + across * (x - meanX) + down * (y - meanY));
    }

    /** The variance of the prediction at a pixel, over that of the noise. */
    double leverage(int x, int y) {
        double dx = x - meanX;
        double dy = y - meanY;
        return 1.0 / count + (dx * dx * yy - 2 * dx * dy * xy + dy * dy * xx) * inverseDeterminant;
    }

    /** The variance of the noise in squared cells, from a prior that counts as a few pixels. */
    double variance(double prior) {
        return (squaredErrors + 4 * prior) / (errors + 4);
    }

    void noteError(double squaredCells) {
        squaredErrors += squaredCells;
        errors++;
    }

    /** Adds a pixel whose height is {@code anchor + z}. */
    void add(int x, int y, double anchor, double z) {
        double dx = x - meanX;
        double dy = y - meanY;
        double dz = z - guess(x, y, anchor) - meanZ;
        double share = 1.0 / ++count;
        meanX += dx * share;
        meanY += dy * share;
        meanZ += dz * share;
        double rest = 1 - share;
        xx += dx * dx * rest;
        xy += dx * dy * rest;
        yy += dy * dy * rest;
        xz += dx * dz * rest;
        yz += dy * dz * rest;
        double determinant = xx * yy - xy * xy;
        if (determinant > 0.01) {
            inverseDeterminant = 1 / determinant;
            across = (xz * yy - yz * xy) * inverseDeterminant;
            down = (yz * xx - xz * xy) * inverseDeterminant;
        }
    }

    private double guess(int x, int y, double anchor) {
        return (origin - anchor) + (guessedAcross * (x - originX) + guessedDown * (y - originY));
    }
}
