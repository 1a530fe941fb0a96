package org.intarsia.coder.depth;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;

/**
 * The levels coded so far, inside a margin of holes, and the way to a cell's neighbours. Whatever else is known about
 * recent cells lives in rings of a few rows, at {@code cell & ringMask}.
 */
final class DepthCanvas {
    static final int HOLE = -1;
    static final int MARGIN = 7;

    /** The offsets of the earlier pixels within the margin's radius, nearest first: W, N, NW, NE, WW, NN and so on. */
    static final int[] DX;

    static final int[] DY;

    static {
        int side = 2 * MARGIN + 1;
        int[] order = IntStream.range(0, MARGIN * side + MARGIN)
                .filter(i -> squaredDistance(i, side) <= MARGIN * MARGIN)
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> squaredDistance(i, side))
                        .thenComparingInt(i -> -(i / side)))
                .mapToInt(i -> i)
                .toArray();
        DX = Arrays.stream(order).map(i -> i % side - MARGIN).toArray();
        DY = Arrays.stream(order).map(i -> i / side - MARGIN).toArray();
    }

    final int width;
    final int height;
    final int stride;
    final int ringMask;
    final int[] levels;
    final int[] offsets = new int[DX.length];

    /** How many equal levels end at each cell along its row, and along its column. */
    final int[] runs;

    final int[] columnRuns;

    DepthCanvas(int width, int height, boolean[] holes) {
        this.width = width;
        this.height = height;
        stride = width + MARGIN;
        ringMask = 2 * Integer.highestOneBit((MARGIN + 1) * stride) - 1;
        levels = new int[Math.multiplyExact(stride, height + MARGIN + 2)];
        runs = new int[ringMask + 1];
        columnRuns = new int[ringMask + 1];
        Arrays.fill(levels, HOLE);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                levels[cell(x, y)] = holes[y * width + x] ? HOLE : 0;
            }
        }
        Arrays.setAll(offsets, k -> DY[k] * stride + DX[k]);
    }

    int cell(int x, int y) {
        return (y + MARGIN) * stride + x + MARGIN;
    }

    float[] newRing() {
        return new float[ringMask + 1];
    }

    void set(int cell, int level) {
        levels[cell] = level;
        runs[cell & ringMask] = runOf(level, cell - 1) + 1;
        columnRuns[cell & ringMask] = columnRunOf(level, cell - stride) + 1;
    }

    /** How many cells have this level, from this one leftwards. */
    int runOf(int level, int cell) {
        return levels[cell] == level ? runs[cell & ringMask] : 0;
    }

    int columnRunOf(int level, int cell) {
        return levels[cell] == level ? columnRuns[cell & ringMask] : 0;
    }

    /** Whether the earlier cells of the square of this radius all have one level. */
    boolean isFlat(int cell, int radius) {
        int level = levels[cell - 1];
        if (level == HOLE || runs[(cell - 1) & ringMask] < radius) {
            return false;
        }
        for (int up = 1; up <= radius; up++) {
            if (runOf(level, cell - up * stride + radius) <= 2 * radius) {
                return false;
            }
        }
        return true;
    }

    private static int squaredDistance(int index, int side) {
        int dx = index % side - MARGIN;
        int dy = index / side - MARGIN;
        return dx * dx + dy * dy;
    }
}
