package org.intarsia.surface;

/**
 * A polynomial of order 3 or less in the offset from an origin.
 *
 * @param coefficients one for each of the {@link Terms}
 */
public record Polynomial(int originX, int originY, double[] coefficients) {
    private static final OriginShift SHIFT = new OriginShift(Terms.MAX_ORDER);

    public static Polynomial constant(int originX, int originY, double value) {
        double[] coefficients = new double[Terms.COUNT];
        coefficients[0] = value;
        return new Polynomial(originX, originY, coefficients);
    }

    public double at(int column, int row) {
        double[] c = coefficients;
        double x = column - originX;
        double y = row - originY;
        return c[0]
                + y * (c[1] + y * (c[3] + y * c[6]))
                + x * (c[2] + y * (c[4] + y * c[7]) + x * (c[5] + y * c[8] + x * c[9]));
    }

    /** Adds a multiple of the polynomial to some columns of a row, which starts at an offset in a plane. */
    public void addToRun(float[] plane, int offset, int from, int end, int row, double factor) {
        double[] c = coefficients;
        double y = row - originY;
        double constant = c[0] + y * (c[1] + y * (c[3] + y * c[6]));
        double linear = c[2] + y * (c[4] + y * c[7]);
        double square = c[5] + y * c[8];
        double x = from - originX;
        for (int i = offset + from; i < offset + end; i++, x++) {
            plane[i] += (float) (factor * (constant + x * (linear + x * (square + x * c[9]))));
        }
    }

    /** The same function about another origin, with coefficients of its own. */
    public Polynomial about(int x, int y) {
        double[] moved = coefficients.clone();
        SHIFT.moveCoefficients(moved, x - originX, y - originY);
        return new Polynomial(x, y, moved);
    }
}
