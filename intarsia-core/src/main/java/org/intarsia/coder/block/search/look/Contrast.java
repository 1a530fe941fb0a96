package org.intarsia.coder.block.search.look;

import java.util.Arrays;
import org.intarsia.picture.Planes;
import org.jspecify.annotations.Nullable;

/**
 * One mix of a tile's channels, measured in each 4x4 cell on a scale of 255.
 *
 * @param within the variance of the cell's own pixels
 * @param around the variance of the means of the nine cells about it
 */
record Contrast(float[] mean, float[] within, float[] around) {
    /** Holes are left out, and a cell that is all hole takes the mean of the one before. */
    static Contrast of(Planes tile, boolean @Nullable [] holes, CellGrid grid, float... weights) {
        int width = tile.width();
        float[] mean = new float[grid.count()];
        float[] within = new float[mean.length];
        int[] counts = new int[mean.length];
        float[] row = new float[width];
        for (int y = 0; y < tile.height(); y++) {
            mix(tile, y, weights, row);
            int first = grid.cellOf(0, y);
            for (int x = 0; x < width; x++) {
                if (holes == null || !holes[y * width + x]) {
                    int cell = first + (x >> CellGrid.LOG_SIDE);
                    mean[cell] += row[x];
                    within[cell] += row[x] * row[x];
                    counts[cell]++;
                }
            }
        }
        for (int cell = 0; cell < mean.length; cell++) {
            if (counts[cell] > 0) {
                mean[cell] /= counts[cell];
                within[cell] = Math.max(0, within[cell] / counts[cell] - mean[cell] * mean[cell]);
            } else if (cell > 0) {
                mean[cell] = mean[cell % grid.columns() > 0 ? cell - 1 : cell - grid.columns()];
            }
        }
        return new Contrast(mean, within, grid.variance(mean));
    }

    private static void mix(Planes tile, int y, float[] weights, float[] row) {
        Arrays.fill(row, 0);
        for (int c = 0; c < weights.length; c++) {
            int[] samples = tile.plane(c);
            float weight = weights[c] * 255 / tile.layout().maxValue();
            for (int x = 0, i = y * row.length; x < row.length; x++, i++) {
                row[x] += weight * samples[i];
            }
        }
    }
}
