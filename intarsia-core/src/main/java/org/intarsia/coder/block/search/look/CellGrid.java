package org.intarsia.coder.block.search.look;

import org.intarsia.coder.block.plane.Block;

/** Arithmetic on maps that hold one value for each 4x4 cell of a tile. */
public record CellGrid(int columns, int rows) {
    static final int LOG_SIDE = 2;
    static final int SIDE = 1 << LOG_SIDE;

    static CellGrid over(int width, int height) {
        return new CellGrid((width + SIDE - 1) / SIDE, (height + SIDE - 1) / SIDE);
    }

    int count() {
        return columns * rows;
    }

    public int cellOf(int x, int y) {
        return (y >> LOG_SIDE) * columns + (x >> LOG_SIDE);
    }

    public float mean(float[] map, Block box) {
        int first = cellOf(box.x(), box.y());
        int across = (box.visibleWidth() + SIDE - 1) >> LOG_SIDE;
        int down = (box.visibleHeight() + SIDE - 1) >> LOG_SIDE;
        float sum = 0;
        for (int row = first; row < first + down * columns; row += columns) {
            for (int i = row; i < row + across; i++) {
                sum += map[i];
            }
        }
        return sum / (across * down);
    }

    /** Smooths by (1 2 1) / 4 each way. */
    float[] blur(float[] map) {
        float[] across = new float[map.length];
        float[] out = new float[map.length];
        for (int row = 0; row < map.length; row += columns) {
            for (int x = 0; x < columns; x++) {
                across[row + x] =
                        map[row + Math.max(0, x - 1)] + 2 * map[row + x] + map[row + Math.min(columns - 1, x + 1)];
            }
        }
        for (int y = 0; y < rows; y++) {
            int above = Math.max(0, y - 1) * columns;
            int below = Math.min(rows - 1, y + 1) * columns;
            for (int x = 0, i = y * columns; x < columns; x++, i++) {
                out[i] = (across[above + x] + 2 * across[i] + across[below + x]) / 16;
            }
        }
        return out;
    }

    /** The variance of the values under {@link #blur}'s window. */
    float[] variance(float[] map) {
        float[] squares = new float[map.length];
        for (int i = 0; i < map.length; i++) {
            squares[i] = map[i] * map[i];
        }
        float[] mean = blur(map);
        float[] out = blur(squares);
        for (int i = 0; i < map.length; i++) {
            out[i] = Math.max(0, out[i] - mean[i] * mean[i]);
        }
        return out;
    }
}
