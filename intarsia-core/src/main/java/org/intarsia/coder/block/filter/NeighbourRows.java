package org.intarsia.coder.block.filter;

import org.intarsia.coder.block.plane.BlockCanvas;

/**
 * Copies a row of a plane, displaced, to the start of an array: loops over arrays that share their index are the ones
 * that the JIT vectorises. A neighbour outside the tile or across a contour is replaced by the pixel itself.
 */
final class NeighbourRows {
    private NeighbourRows() {}

    static void read(BlockCanvas canvas, float[] samples, int y, int dx, int dy, float[] out) {
        int width = canvas.width;
        int row = y * width;
        if (y + dy < 0 || y + dy >= canvas.height || Math.abs(dx) >= width) {
            System.arraycopy(samples, row, out, 0, width);
            return;
        }
        int from = Math.max(0, -dx);
        int to = Math.min(width, width - dx);
        int shift = dy * width + dx;
        System.arraycopy(samples, row + from + shift, out, from, to - from);
        for (int x = 0; x < from; x++) {
            out[x] = samples[row + x];
        }
        for (int x = to; x < width; x++) {
            out[x] = samples[row + x];
        }
        int[] ids = canvas.ids;
        for (int x = from; ids != null && x < to; x++) {
            if (ids[row + x] != ids[row + x + shift]) {
                out[x] = samples[row + x];
            }
        }
    }
}
