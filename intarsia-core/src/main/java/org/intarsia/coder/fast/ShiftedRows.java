package org.intarsia.coder.fast;

import java.util.Arrays;

/**
 * The last three rows of a plane, each also shifted by up to two columns either way, with its ends repeated. The JIT
 * vectorises a loop only if all its arrays share one index, and copying costs less than what that saves.
 */
public final class ShiftedRows {
    public static final int REACH = 2;

    private final int[][][] rows;

    private final int reach;

    /** Only shifts up to the given reach are kept up to date. */
    public ShiftedRows(int width, int reach) {
        this.reach = reach;
        rows = new int[REACH + 1][2 * REACH + 1][width];
    }

    /** The values that lie so many columns to the right of each pixel of the current row, and so many rows above. */
    public int[] at(int right, int up) {
        return rows[up][REACH + right];
    }

    /** Makes room for a new current row. */
    public void moveDown() {
        int[][] oldest = rows[REACH];
        System.arraycopy(rows, 0, rows, 1, REACH);
        rows[0] = oldest;
    }

    /** Makes the shifted copies of the current row, once it is complete. */
    public void spread() {
        for (int shift = 1; shift <= reach; shift++) {
            shift(at(0, 0), shift, at(-shift, 0), at(shift, 0));
        }
    }

    /** Finds the values that lie so many columns to the left and to the right of each in a row. */
    static void shift(int[] row, int columns, int[] left, int[] right) {
        int width = row.length;
        int kept = Math.max(0, width - columns);
        System.arraycopy(row, width - kept, right, 0, kept);
        Arrays.fill(right, kept, width, row[width - 1]);
        System.arraycopy(row, 0, left, width - kept, kept);
        Arrays.fill(left, 0, width - kept, row[0]);
    }

    /** Lets the top row stand for the one above it too. */
    void repeatUpwards() {
        for (int shift = -REACH; shift <= REACH; shift++) {
            System.arraycopy(at(shift, 0), 0, at(shift, 1), 0, at(shift, 0).length);
        }
    }

    /** Adds two rows to the sums, each times its weight. */
    public static void addScaled(int[] sums, int[] row, int weight, int[] other, int otherWeight) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += weight * row[x] + otherWeight * other[x];
        }
    }

    /** Adds two rows, each times a row of weights. */
    static void addProducts(int[] sums, int[] row, int[] weights, int[] other, int[] otherWeights) {
        for (int x = 0; x < sums.length; x++) {
            sums[x] += weights[x] * row[x] + otherWeights[x] * other[x];
        }
    }
}
