package org.intarsia.coder.fastdepth;

import static org.intarsia.coder.fast.Residuals.median;
import static org.intarsia.coder.fastdepth.LevelRows.same;

/**
 * Corrects the median prediction of LOCO-I by a normalised least-mean-squares filter. Neighbours that lie beyond an
 * edge have no part in it. Predictions and errors are in sixteenths of a level.
 */
final class LmsPredictor {
    private static final int TAPS = 12;
    private static final int FILTERS = 64;
    static final int WEIGHTS = FILTERS * TAPS;

    private static final int PACE = 128;
    private static final int NOISY = 40;

    /** The error to expect, by a blend of the geometric and the arithmetic mean of those nearby. At least 3. */
    int scale;

    int meanError;

    int prediction;

    final LevelRows rows;
    final int lastLevel;

    private final int[] weights;
    private final int[] inputs = new int[TAPS];
    private int filter;

    LmsPredictor(LevelRows rows, FastDepthPriors priors, int levelCount) {
        this.rows = rows;
        weights = priors.filters();
        lastLevel = levelCount - 1;
    }

    void predict(int x, int holes) {
        int nearStates = rows.nearStates(x);
        int farStates = rows.farStates(x);
        int logs = LevelRows.logError(nearStates + farStates);
        int typical = (32 + (logs & 31)) << (logs >> 5) >> 3;
        meanError = ((2 * LevelRows.error(nearStates) + LevelRows.error(farStates)) * 21) >> 8;
        scale = (3 * typical + 2 * Math.min(meanError, 4 * typical)) >> 2;

        int[] above = rows.above;
        int[] second = rows.second;
        int west = rows.row[x - 1];
        int farWest = rows.row[x - 2];
        int north = above[x];
        int corner = above[x - 1];
        int base = median(west, north, corner);
        int slope = Math.min(Math.abs(west - farWest), Math.abs(north - corner))
                + Math.min(Math.abs(north - second[x]), Math.abs(west - corner));
        int reach = 3 + (typical >> 1) + 3 * slope;
        int ties = same(west, corner) | same(north, corner) << 1 | same(north, above[x + 1]) << 2;
        filter = TAPS * ((holes != 0 ? 16 + holes : ties | same(west, farWest) << 3) + ((NOISY - typical) >>> 31 << 5));
        long sum = tap(0, west - base, reach)
                + tap(1, north - base, reach)
                + tap(2, corner - base, reach)
                + tap(3, above[x + 1] - base, reach)
                + farTaps(x, base, reach);
        prediction = Math.max(0, Math.min(16 * lastLevel, 16 * base + (int) (sum >> 12)));
    }

    private long farTaps(int x, int base, int reach) {
        int[] second = rows.second;
        return tap(4, rows.row[x - 2] - base, reach)
                + tap(5, rows.above[x - 2] - base, reach)
                + tap(6, rows.above[x + 2] - base, reach)
                + tap(7, second[x - 2] - base, reach)
                + tap(8, second[x - 1] - base, reach)
                + tap(9, second[x] - base, reach)
                + tap(10, second[x + 1] - base, reach)
                + tap(11, second[x + 2] - base, reach);
    }

    private long tap(int index, int difference, int reach) {
        int input = difference & (Math.abs(difference) - reach) >> 31;
        inputs[index] = input;
        return (long) input * weights[filter + index];
    }

    void learn(int error) {
        long energy = 4 + (((long) scale * scale) >> 6) + energy(0) + energy(4) + energy(8);
        long gain = (((long) Math.max(-2 * scale, Math.min(2 * scale, error)) * PACE) << 16) / energy;
        adjust(0, gain);
        adjust(4, gain);
        adjust(8, gain);
    }

    // Four taps at a time, written out: loops this short cost the JIT's code more than their bodies do.
    private long energy(int first) {
        return square(inputs[first])
                + square(inputs[first + 1])
                + square(inputs[first + 2])
                + square(inputs[first + 3]);
    }

    private void adjust(int first, long gain) {
        weights[filter + first] += change(inputs[first], gain);
        weights[filter + first + 1] += change(inputs[first + 1], gain);
        weights[filter + first + 2] += change(inputs[first + 2], gain);
        weights[filter + first + 3] += change(inputs[first + 3], gain);
    }

    private static long square(long input) {
        return input * input;
    }

    private static int change(int input, long gain) {
        return (int) ((gain * input + (1 << 15)) >> 16);
    }
}
