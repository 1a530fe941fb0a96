package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.LinearFilters.BLOCK_BITS;
import static org.intarsia.coder.fast.LinearFilters.WEIGHT_BITS;

import java.util.Arrays;

/**
 * Works out a row of one channel at once, in loops that the JIT vectorises: its contexts, and all of its predictions but
 * for the two pixels to the left. No context depends on its own row, so a row's numbers are read in one go.
 */
public final class LinearRows {
    /** For each channel. They cover any activity that numbers below 2^17 can make. */
    public static final int CONTEXTS = 42;

    /** An outlook is at least two to this power. */
    private static final int LEAST_BITS = 3;

    /** How much the numbers at the same place in the channel before count. */
    private static final int EARLIER_WEIGHT = 4;

    /** The part of each prediction that comes from above and from earlier channels, plus a half. */
    public final int[] sums;

    public final int[] numbers;

    /** The size of the errors around each pair of pixels, at the first of them. */
    public final int[] outlooks;

    private final LinearFilters filters;
    private final ShiftedRows[] ranks;

    /** By channel, tap and column. */
    private final int[][][] weights;

    /** For each channel, the numbers around each column in the rows so far, the older counting less. */
    private final int[][] activities;

    /** The sum of each number of the last row that ended and the next. */
    private final int[] pairs;

    private final int[] left;
    private final int[] right;

    public LinearRows(LinearFilters filters, int width, int channels) {
        this.filters = filters;
        sums = new int[width];
        int even = evenWidth(width);
        numbers = new int[even];
        outlooks = new int[even];
        pairs = new int[even];
        left = new int[even];
        right = new int[even];
        activities = new int[channels][even];
        ranks = new ShiftedRows[channels];
        weights = new int[channels][][];
        for (int channel = 0; channel < channels; channel++) {
            ranks[channel] = new ShiftedRows(width, filters.reach());
            weights[channel] = new int[filters.tapCount(channel)][width];
        }
    }

    /** A row has an even count of numbers. One that stands for no pixel is written as 0. */
    public static int evenWidth(int width) {
        return (width + 1) & -2;
    }

    /** Two contexts for each doubling. */
    public static int context(int channel, long outlook) {
        return channel * CONTEXTS + Long.SIZE - 1 - 2 * LEAST_BITS - Long.numberOfLeadingZeros(outlook * outlook);
    }

    public int[] weights(int channel, int tap) {
        return weights[channel][tap];
    }

    public int[] ranks(int channel) {
        return ranks[channel].at(0, 0);
    }

    /** What stands for the two pixels to the left of a row. */
    public int firstAbove(int channel) {
        return ranks[channel].at(0, 1)[0];
    }

    public void begin(int y, int channel) {
        ranks[channel].moveDown();
        int[][] own = weights[channel];
        boolean uniform = y == 0 || filters.weights.length == 1;
        int[] filter = y == 0 ? filters.topFilter(channel) : filters.weights[0][channel];
        if (uniform && y <= 1) {
            Arrays.fill(own[0], filter[0]);
            Arrays.fill(own[1], filter[1]);
        } else if (!uniform && (y == 1 || y % (1 << BLOCK_BITS) == 0)) {
            selectFilters(y >> BLOCK_BITS, channel);
        }
        Arrays.fill(sums, 1 << (WEIGHT_BITS - 1));
        for (int tap = 2; tap < own.length; tap += 2) {
            int[] row = tapRow(channel, tap);
            int[] other = tapRow(channel, tap + 1);
            if (uniform) {
                ShiftedRows.addScaled(sums, row, filter[tap], other, filter[tap + 1]);
            } else {
                ShiftedRows.addProducts(sums, row, own[tap], other, own[tap + 1]);
            }
        }
        look(outlooks, activities[channel], pairs, channel == 0 ? 0 : EARLIER_WEIGHT);
    }

    /** Once the row's ranks and numbers are in place. */
    public void end(int y, int channel) {
        ranks[channel].spread();
        if (y == 0) {
            ranks[channel].repeatUpwards();
        }
        System.arraycopy(numbers, 1, pairs, 0, numbers.length - 1);
        add(pairs, numbers);
        ShiftedRows.shift(pairs, 2, left, right);
        fade(activities[channel], left, pairs, right);
    }

    private int[] tapRow(int channel, int tap) {
        return ranks[channel - filters.back(tap)].at(filters.right(tap), filters.up(tap));
    }

    private void selectFilters(int blockRow, int channel) {
        int[][] own = weights[channel];
        int first = blockRow * filters.columns;
        for (int column = 0, end = 0; column < filters.columns; column = end) {
            int chosen = filters.classes[first + column];
            while (end < filters.columns && filters.classes[first + end] == chosen) {
                end++;
            }
            int[] filter = filters.weights[chosen][channel];
            for (int tap = 0; tap < own.length; tap++) {
                Arrays.fill(own[tap], column << BLOCK_BITS, Math.min(sums.length, end << BLOCK_BITS), filter[tap]);
            }
        }
    }

    private static void look(int[] outlooks, int[] activities, int[] earlier, int weight) {
        for (int x = 0; x < outlooks.length; x++) {
            outlooks[x] = (1 << LEAST_BITS) + activities[x] + weight * earlier[x];
        }
    }

    private static void add(int[] sums, int[] row) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += row[x];
        }
    }

    private static void fade(int[] activities, int[] left, int[] middle, int[] right) {
        for (int x = 0; x < activities.length; x++) {
            activities[x] = (activities[x] >> 1) + left[x] + 3 * middle[x] + right[x];
        }
    }
}
