package org.intarsia.coder.fastdepth;

import org.intarsia.entropy.BitCoder;

/** How often each level has lately been spelled out, as running sums that are renewed every few rows. */
final class LevelMasses {
    private static final int FLOOR = 4;
    private static final int GAIN = 16;
    private static final int DECAY_SHIFT = 6;
    private static final int LEAST_PROBABILITY = 64;

    private final int[] counts;
    private final int[] sums;
    private int excluded = -1;

    LevelMasses(int levelCount) {
        counts = new int[levelCount];
        sums = new int[levelCount + 1];
    }

    void renew() {
        int sum = 0;
        for (int level = 0; level < counts.length; level++) {
            sum += FLOOR + counts[level];
            sums[level + 1] = sum;
            counts[level] -= counts[level] >> DECAY_SHIFT;
        }
    }

    void count(int level) {
        counts[level] += GAIN;
    }

    /** Leaves out a level that the pixel is known not to have; -1 for none. */
    void exclude(int level) {
        excluded = level;
    }

    /** One more than the mass of the levels between two, both included, in either order. */
    int between(int one, int other) {
        int from = Math.max(0, Math.min(counts.length, Math.min(one, other)));
        int to = Math.max(0, Math.min(counts.length, Math.max(one, other) + 1));
        return 1 + sums[to] - sums[from];
    }

    /** The same, without the excluded level. */
    int left(int one, int other) {
        int inside = ((excluded - Math.min(one, other)) | (Math.max(one, other) - excluded) | excluded) >> 31;
        int level = Math.max(0, excluded);
        return between(one, other) - ((sums[level + 1] - sums[level]) & ~inside);
    }

    /** The logarithm of a ratio of masses, in half bits, from 1 to 31. */
    static int ratio(int mass, int other) {
        int difference = LevelRows.quarterOctaves(mass + 3) - LevelRows.quarterOctaves(other + 3);
        return Math.max(1, Math.min(31, 16 + (difference >> 1)));
    }

    static int share(int mass, int other) {
        int probability = (int) ((long) mass * BitCoder.ONE / (mass + other));
        return Math.max(LEAST_PROBABILITY, Math.min(BitCoder.ONE - LEAST_PROBABILITY, probability));
    }
}
