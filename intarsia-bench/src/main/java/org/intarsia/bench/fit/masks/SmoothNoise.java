package org.intarsia.bench.fit.masks;

/** Gaussian noise on a lattice in three dimensions, smoothed by quadratic B-splines and read a square slice at a time. */
final class SmoothNoise {
    private static final int TAPS = 3;

    private final int side;
    private final int knots;
    private final double grain;
    private final double deviation;
    private final long seed;

    /** The lattice is {@code grain} pixels apart. */
    SmoothNoise(int side, double grain, double deviation, Dice dice) {
        this.side = side;
        this.knots = (int) (side / grain) + TAPS;
        this.grain = grain;
        this.deviation = deviation;
        this.seed = dice.below(1 << 20) * 4096L;
    }

    /** The row-major values at a depth that is not negative. */
    float[] slice(double z) {
        double[] lattice = new double[knots * knots];
        for (int tap = 0; tap < TAPS && deviation > 0; tap++) {
            Dice layer = new Dice(seed + (int) (z / grain) + tap);
            double scale = 2.5 * deviation * weight(z, tap);
            for (int knot = 0; knot < lattice.length; knot++) {
                lattice[knot] += layer.gaussian(scale);
            }
        }
        float[] values = new float[side * side];
        double[] line = new double[knots];
        for (int y = 0; y < side && deviation > 0; y++) {
            for (int knot = 0; knot < knots; knot++) {
                line[knot] = interpolate(lattice, knot, knots, y);
            }
            for (int x = 0; x < side; x++) {
                values[y * side + x] = (float) interpolate(line, 0, 1, x);
            }
        }
        return values;
    }

    private double interpolate(double[] values, int first, int step, double place) {
        int at = first + step * (int) (place / grain);
        return weight(place, 0) * values[at]
                + weight(place, 1) * values[at + step]
                + weight(place, 2) * values[at + 2 * step];
    }

    private double weight(double place, int tap) {
        double t = place / grain - (int) (place / grain);
        return tap == 0 ? (1 - t) * (1 - t) / 2 : tap == 1 ? 0.5 + t * (1 - t) : t * t / 2;
    }
}
