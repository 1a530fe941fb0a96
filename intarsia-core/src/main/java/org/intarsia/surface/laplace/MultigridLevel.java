package org.intarsia.surface.laplace;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One level of a multigrid hierarchy: a five-point operator on cells, inside a border of empty ones. A coarser cell
 * sums 2x2 finer ones, which needs no knowledge of the shape.
 */
final class MultigridLevel {
    /** A correction that is constant on each cell comes out about half as large as it should. */
    private static final double OVERSHOOT = 1.7;

    private final int width;
    private final int height;
    private final int stride;
    private final float[] diagonal;
    private final float[] inverse;
    private final float[] east;
    private final float[] south;
    private final @Nullable MultigridLevel coarser;

    /** The input of {@link #cycle}. */
    final double[] residual;

    /** The output of {@link #cycle}. */
    final double[] correction;

    private MultigridLevel(int width, int height, float[] diagonal, float[] east, float[] south) {
        this.width = width;
        this.height = height;
        this.stride = width + 2;
        this.diagonal = diagonal;
        this.east = east;
        this.south = south;
        inverse = new float[diagonal.length];
        for (int cell = 0; cell < diagonal.length; cell++) {
            inverse[cell] = diagonal[cell] > 0 ? 1 / diagonal[cell] : 0;
        }
        residual = new double[diagonal.length];
        correction = new double[diagonal.length];
        coarser = width > 1 || height > 1 ? coarsen(width, height, diagonal, east, south) : null;
    }

    static MultigridLevel of(int width, int height, boolean[] unknown) {
        int cells = Math.multiplyExact(width + 2, height + 2);
        float[] diagonal = new float[cells];
        float[] east = new float[cells];
        float[] south = new float[cells];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int pixel = y * width + x;
                if (unknown[pixel]) {
                    int cell = cell(width, x, y);
                    diagonal[cell] = neighbours(x, width) + neighbours(y, height);
                    east[cell] = x + 1 < width && unknown[pixel + 1] ? 1 : 0;
                    south[cell] = y + 1 < height && unknown[pixel + width] ? 1 : 0;
                }
            }
        }
        return new MultigridLevel(width, height, diagonal, east, south);
    }

    static int cell(int width, int x, int y) {
        return (y + 1) * (width + 2) + x + 1;
    }

    /** Applies the operator. */
    void multiply(double[] vector, double[] product) {
        for (int cell = stride; cell < vector.length - stride; cell++) {
            product[cell] = diagonal[cell] * vector[cell] - pull(vector, cell);
        }
    }

    /** One V-cycle. Its sweeps mirror each other, as conjugate gradients need of a preconditioner. */
    void cycle() {
        Arrays.fill(correction, 0);
        relax(0);
        if (coarser == null) {
            return;
        }
        relax(1);
        Arrays.fill(coarser.residual, 0);
        for (int y = 0; y < height; y++) {
            int row = cell(width, 0, y);
            int coarseRow = cell(coarser.width, 0, y >> 1);
            // The cells relaxed last have nothing left over.
            for (int x = y & 1; x < width; x += 2) {
                int cell = row + x;
                coarser.residual[coarseRow + (x >> 1)] +=
                        residual[cell] + pull(correction, cell) - diagonal[cell] * correction[cell];
            }
        }
        coarser.cycle();
        for (int y = 0; y < height; y++) {
            int row = cell(width, 0, y);
            int coarseRow = cell(coarser.width, 0, y >> 1);
            for (int x = y & 1; x < width; x += 2) {
                correction[row + x] += OVERSHOOT * coarser.correction[coarseRow + (x >> 1)];
            }
        }
        relax(1);
        relax(0);
    }

    /** Gauss-Seidel on one colour of the checkerboard. */
    private void relax(int colour) {
        for (int y = 0; y < height; y++) {
            int row = cell(width, 0, y);
            for (int cell = row + ((y ^ colour) & 1); cell < row + width; cell += 2) {
                correction[cell] = (residual[cell] + pull(correction, cell)) * inverse[cell];
            }
        }
    }

    private double pull(double[] vector, int cell) {
        return (east[cell] * vector[cell + 1] + east[cell - 1] * vector[cell - 1])
                + (south[cell] * vector[cell + stride] + south[cell - stride] * vector[cell - stride]);
    }

    private static MultigridLevel coarsen(int width, int height, float[] diagonal, float[] east, float[] south) {
        int coarseWidth = (width + 1) / 2;
        int coarseHeight = (height + 1) / 2;
        int cells = (coarseWidth + 2) * (coarseHeight + 2);
        float[] coarseDiagonal = new float[cells];
        float[] coarseEast = new float[cells];
        float[] coarseSouth = new float[cells];
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                int fine = cell(width, x, y);
                int coarse = cell(coarseWidth, x >> 1, y >> 1);
                float eastOut = (x & 1) * east[fine];
                float southOut = (y & 1) * south[fine];
                coarseEast[coarse] += eastOut;
                coarseSouth[coarse] += southOut;
                coarseDiagonal[coarse] += diagonal[fine] - 2 * (east[fine] - eastOut + south[fine] - southOut);
            }
        }
        return new MultigridLevel(coarseWidth, coarseHeight, coarseDiagonal, coarseEast, coarseSouth);
    }

    private static int neighbours(int position, int length) {
        return (position > 0 ? 1 : 0) + (position + 1 < length ? 1 : 0);
    }
}
