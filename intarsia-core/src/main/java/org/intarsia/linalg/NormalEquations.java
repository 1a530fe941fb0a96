package org.intarsia.linalg;

import java.util.Arrays;

/**
 * Sums of products of some variables, as a packed lower triangle, and the regressions of the first few variables on all
 * those after them. Work is done four vectors at a time, which spares most of the traffic to memory.
 */
public final class NormalEquations {
    public static final int BATCH = 4;

    /** A pivot below this share of its diagonal entry is rounding noise. */
    private static final double RELATIVE_RIDGE = 1e-12;

    private final int size;
    private final double[] panel;
    private final double[] factors = new double[BATCH];
    private final double[] inversePivots;

    public NormalEquations(int size) {
        this.size = size;
        panel = new double[BATCH * size];
        inversePivots = new double[size];
    }

    public static int rowStart(int row) {
        return row * (row + 1) / 2;
    }

    /** Adds the weighted outer products of four interleaved vectors to the first rows of a triangle. */
    public static void addProducts(double[] triangle, int rows, double[] vectors, double[] weights) {
        int start = 0;
        int row = 0;
        for (; row + 1 < rows; row += 2) {
            int next = start + row + 1;
            double upper0 = weights[0] * vectors[BATCH * row];
            double upper1 = weights[1] * vectors[BATCH * row + 1];
            double upper2 = weights[2] * vectors[BATCH * row + 2];
            double upper3 = weights[3] * vectors[BATCH * row + 3];
            double lower0 = weights[0] * vectors[BATCH * row + 4];
            double lower1 = weights[1] * vectors[BATCH * row + 5];
            double lower2 = weights[2] * vectors[BATCH * row + 6];
            double lower3 = weights[3] * vectors[BATCH * row + 7];
            for (int column = 0; column <= row; column++) {
                double v0 = vectors[BATCH * column];
                double v1 = vectors[BATCH * column + 1];
                double v2 = vectors[BATCH * column + 2];
                double v3 = vectors[BATCH * column + 3];
                triangle[start + column] += (upper0 * v0 + upper1 * v1) + (upper2 * v2 + upper3 * v3);
                triangle[next + column] += (lower0 * v0 + lower1 * v1) + (lower2 * v2 + lower3 * v3);
            }
            triangle[next + row + 1] += product(vectors, weights, row + 1, row + 1);
            start = next + row + 2;
        }
        for (int column = 0; row < rows && column <= row; column++) {
            triangle[start + column] += product(vectors, weights, row, column);
        }
    }

    /**
     * Eliminates the variables from the last to the first, in place. Each diagonal entry is then the sum of squares that
     * the later variables leave unexplained.
     */
    public void eliminate(double[] triangle, double ridge) {
        for (int row = 0; row < size; row++) {
            triangle[rowStart(row) + row] += ridge + RELATIVE_RIDGE * triangle[rowStart(row) + row];
        }
        for (int end = size; end > 0; end -= BATCH) {
            int first = Math.max(0, end - BATCH);
            for (int pivot = end - 1; pivot >= first; pivot--) {
                int start = rowStart(pivot);
                double inverse = triangle[start + pivot] > ridge / 2 ? 1 / triangle[start + pivot] : 0;
                inversePivots[pivot] = inverse;
                for (int row = first; row < pivot; row++) {
                    subtractRow(triangle, rowStart(row), start, row + 1, triangle[start + row] * inverse);
                }
                factors[end - 1 - pivot] = -inverse;
                for (int column = 0; column < first; column++) {
                    panel[BATCH * column + end - 1 - pivot] = triangle[start + column];
                }
            }
            addProducts(triangle, first, panel, factors);
        }
    }

    /** After {@link #eliminate}, the weights of the later variables that best predict the target. */
    public void regress(double[] triangle, int target, double[] weights) {
        Arrays.fill(weights, 0, target + 1, 0);
        for (int row = target + 1; row < size; row++) {
            int start = rowStart(row);
            double rest = triangle[start + target];
            for (int column = target + 1; column < row; column++) {
                rest -= triangle[start + column] * weights[column];
            }
            weights[row] = rest * inversePivots[row];
        }
    }

    private static void subtractRow(double[] triangle, int to, int from, int length, double factor) {
        for (int column = 0; column < length; column++) {
            triangle[to + column] -= factor * triangle[from + column];
        }
    }

    private static double product(double[] vectors, double[] weights, int row, int column) {
        int left = BATCH * row;
        int right = BATCH * column;
        return (weights[0] * vectors[left] * vectors[right] + weights[1] * vectors[left + 1] * vectors[right + 1])
                + (weights[2] * vectors[left + 2] * vectors[right + 2]
                        + weights[3] * vectors[left + 3] * vectors[right + 3]);
    }
}
