package org.intarsia.coder.relief;

import org.intarsia.region.Chain;

/**
 * Recovers, to a fraction of a pixel, the smooth curve that a chain of cracks was drawn from. At each crack it fits a
 * parabola to the longest stretch of the chain that one could have drawn. One instance is reused.
 */
final class CurveFit {
    /** The cracks before and after, in the order tried. The lopsided stretches serve beside a corner. */
    private static final int[][] STRETCHES = {
        {48, 48}, {28, 28}, {16, 16}, {9, 9}, {2, 20}, {20, 2}, {5, 5}, {1, 8}, {8, 1}, {3, 3}, {2, 2}
    };

    /** How far, in pixels, a crack may lie beyond where the curve could have put it. */
    private static final double SLACK = 0.1;

    /** A crack across the curve pins it more exactly than one along it; this bounds by how much. */
    private static final double LEAST_VARIANCE = 0.25;

    /** Keeps a short stretch from bending. */
    private static final double STIFFNESS = 1;

    /** For each stretch, the taper of the weights from its first crack to its last. */
    private static final double[][] TAPERS = new double[STRETCHES.length][];

    static {
        for (int s = 0; s < STRETCHES.length; s++) {
            int before = STRETCHES[s][0];
            int after = STRETCHES[s][1];
            TAPERS[s] = new double[before + after + 1];
            for (int away = -before; away <= after; away++) {
                double far = away / (1.0 + (away < 0 ? before : after));
                TAPERS[s][before + away] = 1 - far * far;
            }
        }
    }

    private byte[] headings = {};
    private double[] xs = {};
    private double[] ys = {};
    private boolean closed;

    /** Of a level crack and of an upright one, across the stretch being fitted. */
    private final double[] variances = new double[2];

    /** How far to the right of the crack the curve passes, in pixels. */
    double offset;

    /** The cosine of the angle between the crack and the curve. */
    double cosine;

    void follow(Chain chain) {
        headings = chain.headings();
        if (xs.length < headings.length) {
            xs = new double[2 * headings.length];
            ys = new double[xs.length];
        }
        int x = 0;
        int y = 0;
        for (int i = 0; i < headings.length; i++) {
            xs[i] = x + 0.5 * Chain.dx(headings[i]);
            ys[i] = y + 0.5 * Chain.dy(headings[i]);
            x += Chain.dx(headings[i]);
            y += Chain.dy(headings[i]);
        }
        closed = x == 0 && y == 0;
    }

    /** Sets the offset and the cosine for one crack. */
    void fitAt(int crack) {
        for (int s = 0; s < STRETCHES.length; s++) {
            int before = STRETCHES[s][0];
            int after = STRETCHES[s][1];
            if ((!closed || 2 * (before + after) <= headings.length) && fits(crack, before, after, TAPERS[s])) {
                return;
            }
        }
        offset = 0;
        cosine = 1;
    }

    private int wrapped(int index) {
        return index < 0 ? index + headings.length : index >= headings.length ? index - headings.length : index;
    }

    /** Fits v = a + b u + c u², where u runs along the stretch's chord from the crack, and v to the right of it. */
    private boolean fits(int crack, int before, int after, double[] taper) {
        int first = closed ? crack - before : Math.max(0, crack - before);
        int last = closed ? crack + after : Math.min(headings.length - 1, crack + after);
        double alongX = xs[wrapped(last)] - xs[wrapped(first)];
        double alongY = ys[wrapped(last)] - ys[wrapped(first)];
        double chord = Math.sqrt(alongX * alongX + alongY * alongY);
        if (2 * chord <= last - first) {
            return false;
        }
        alongX /= chord;
        alongY /= chord;
        variances[Chain.EAST] = LEAST_VARIANCE + alongX * alongX;
        variances[Chain.SOUTH] = LEAST_VARIANCE + alongY * alongY;
        // The weighted sums of the powers of u, and of v times them.
        double s0 = 0;
        double s1 = 0;
        double s2 = 0;
        double s3 = 0;
        double s4 = STIFFNESS;
        double t0 = 0;
        double t1 = 0;
        double t2 = 0;

        for (int index = first; index <= last; index++) {
            int i = wrapped(index);
            double u = (xs[i] - xs[crack]) * alongX + (ys[i] - ys[crack]) * alongY;
            double v = (ys[i] - ys[crack]) * alongX - (xs[i] - xs[crack]) * alongY;
            double weight = taper[before + index - crack] / variances[headings[i] & 1];
            s0 += weight;
            s1 += weight * u;
            s2 += weight * u * u;
            s3 += weight * u * u * u;
            s4 += weight * u * u * u * u;
            t0 += weight * v;
            t1 += weight * v * u;
            t2 += weight * v * u * u;
        }
        double spread = s2 - s1 * s1 / s0;
        double skew = s3 - s1 * s2 / s0;
        double tilt = t1 - s1 * t0 / s0;
        double c = (t2 - s2 * t0 / s0 - skew * tilt / spread) / (s4 - s2 * s2 / s0 - skew * skew / spread);
        double b = (tilt - skew * c) / spread;
        double a = (t0 - s1 * b - s2 * c) / s0;
        for (int index = first; index <= last; index++) {
            int i = wrapped(index);
            double u = (xs[i] - xs[crack]) * alongX + (ys[i] - ys[crack]) * alongY;
            double v = (ys[i] - ys[crack]) * alongX - (xs[i] - xs[crack]) * alongY;
            if (Math.abs(v - a - u * (b + u * c)) > SLACK + 0.5 * Math.abs(facing(i, alongX, alongY, b + 2 * c * u))) {
                return false;
            }
        }
        double facing = facing(crack, alongX, alongY, b);
        cosine = Math.max(0, facing) / Math.sqrt(1 + b * b);
        offset = facing > 0 ? Math.max(-1, Math.min(1, a / facing)) : 0;
        return true;
    }

    /** The product of a crack's heading with the tangent (1, slope). */
    private double facing(int crack, double alongX, double alongY, double slope) {
        return Chain.dx(headings[crack]) * (alongX - slope * alongY)
                + Chain.dy(headings[crack]) * (alongY + slope * alongX);
    }
}
