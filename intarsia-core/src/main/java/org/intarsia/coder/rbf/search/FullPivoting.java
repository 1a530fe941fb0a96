package org.intarsia.coder.rbf.search;

import java.util.function.IntConsumer;
import org.ejml.data.DMatrixRMaj;

/**
 * The two fully pivoted solvers, which EJML lacks. Both bring a square system to a triangle, always at the largest
 * entry that is left. Unknowns past the matrix's rank are set to zero.
 */
final class FullPivoting {
    private final int size;

    /** The matrix, with the right side as its last column. */
    private final double[][] rows;

    /** The unknown that each column now stands for. */
    private final int[] unknowns;

    private FullPivoting(DMatrixRMaj matrix, DMatrixRMaj right) {
        size = matrix.numRows;
        rows = new double[size][size + 1];
        unknowns = new int[size];
        for (int i = 0; i < size; i++) {
            System.arraycopy(matrix.data, i * size, rows[i], 0, size);
            rows[i][size] = right.get(i);
            unknowns[i] = i;
        }
    }

    /** By Gaussian elimination. */
    static DMatrixRMaj lu(DMatrixRMaj matrix, DMatrixRMaj right) {
        FullPivoting system = new FullPivoting(matrix, right);
        return system.solve(system::eliminate);
    }

    /** By Householder reflections. */
    static DMatrixRMaj qr(DMatrixRMaj matrix, DMatrixRMaj right) {
        FullPivoting system = new FullPivoting(matrix, right);
        return system.solve(system::reflect);
    }

    private DMatrixRMaj solve(IntConsumer clearBelow) {
        int rank = 0;
        double negligible = pivot(0) * size * Math.ulp(1.0);
        while (rank < size && pivot(rank) > negligible) {
            clearBelow.accept(rank++);
        }
        DMatrixRMaj solution = new DMatrixRMaj(size, 1);
        for (int i = rank - 1; i >= 0; i--) {
            double rest = rows[i][size];
            for (int j = i + 1; j < rank; j++) {
                rest -= rows[i][j] * solution.get(unknowns[j]);
            }
            solution.set(unknowns[i], rest / rows[i][i]);
        }
        return solution;
    }

    /** Swaps the largest entry from row and column k on into (k, k), and returns its magnitude. */
    private double pivot(int k) {
        int row = k;
        int column = k;
        for (int i = k; i < size; i++) {
            for (int j = k; j < size; j++) {
                if (Math.abs(rows[i][j]) > Math.abs(rows[row][column])) {
                    row = i;
                    column = j;
                }
            }
        }
        double[] chosen = rows[row];
        rows[row] = rows[k];
        rows[k] = chosen;
        for (double[] each : rows) {
            double entry = each[column];
            each[column] = each[k];
            each[k] = entry;
        }
        int unknown = unknowns[column];
        unknowns[column] = unknowns[k];
        unknowns[k] = unknown;
        return Math.abs(rows[k][k]);
    }

    private void eliminate(int k) {
        for (int i = k + 1; i < size; i++) {
            double factor = rows[i][k] / rows[k][k];
            for (int j = k + 1; j <= size; j++) {
                rows[i][j] -= factor * rows[k][j];
            }
        }
    }

    /** Column k is turned into the mirror's normal; the diagonal takes the sign that avoids cancellation. */
    private void reflect(int k) {
        double diagonal = -Math.copySign(Math.sqrt(product(k, k)), rows[k][k]);
        rows[k][k] -= diagonal;
        double normal = product(k, k);
        for (int j = k + 1; j <= size; j++) {
            double factor = 2 * product(k, j) / normal;
            for (int i = k; i < size; i++) {
                rows[i][j] -= factor * rows[i][k];
            }
        }
        rows[k][k] = diagonal;
    }

    /** Of columns k and j, from row k down. */
    private double product(int k, int j) {
        double sum = 0;
        for (int i = k; i < size; i++) {
            sum += rows[i][k] * rows[i][j];
        }
        return sum;
    }
}
