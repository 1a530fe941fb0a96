package org.intarsia.fill;

import java.util.Arrays;

/** Solves the small positive definite systems that every block sets up, by Cholesky factors and with no allocation. */
final class SymmetricSystem {
    private static final double LEAST_PIVOT = 1e-9;

    private final double[][] rows;
    private int size;

    SymmetricSystem(int capacity) {
        rows = new double[capacity][capacity];
    }

    /** A row of the matrix, to be filled up to and including the diagonal. */
    double[] row(int index) {
        return rows[index];
    }

    void factor(int newSize) {
        size = newSize;
        for (int i = 0; i < size; i++) {
            double[] row = rows[i];
            for (int j = 0; j < i; j++) {
                row[j] = (row[j] - dot(row, rows[j], j)) / rows[j][j];
            }
            row[i] = Math.sqrt(Math.max(LEAST_PIVOT, row[i] - dot(row, row, i)));
        }
    }

    /** Replaces the right-hand side by the solution. */
    void solve(double[] vector) {
        for (int i = 0; i < size; i++) {
            vector[i] = (vector[i] - dot(rows[i], vector, i)) / rows[i][i];
        }
        for (int i = size - 1; i >= 0; i--) {
            double[] row = rows[i];
            double value = vector[i] / row[i];
            vector[i] = value;
            for (int j = 0; j < i; j++) {
                vector[j] -= value * row[j];
            }
        }
    }

    /** Finds the weights that sum to one and make the matrix's quadratic form least. */
    void affineWeights(double[] weights) {
        Arrays.fill(weights, 0, size, 1);
        solve(weights);
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += weights[i];
        }
        for (int i = 0; i < size; i++) {
            weights[i] /= sum;
        }
    }

    /** Two running sums hide the latency of an addition. */
    static double dot(double[] a, double[] b, int length) {
        double even = 0;
        double odd = 0;
        int i = 0;
        for (; i + 1 < length; i += 2) {
            even += a[i] * b[i];
            odd += a[i + 1] * b[i + 1];
        }
        return even + odd + (i < length ? a[i] * b[i] : 0);
    }
}
