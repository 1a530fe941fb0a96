package org.intarsia.imageio.webp.lossy;

import java.util.Arrays;

/** One component in whole macroblocks, inside the border that prediction assumes around a frame (section 12.2). */
final class Plane {
    /** Subblocks on the right are predicted from four samples beyond the macroblock. */
    static final int RIGHT_BORDER = 4;

    private static final byte ABOVE = 127;
    private static final byte LEFT = (byte) 129;

    final byte[] samples;
    final int stride;

    /** The side of a macroblock: 16 in luma and 8 in chroma. */
    final int side;

    Plane(int columns, int rows, int side) {
        this.side = side;
        stride = 1 + columns * side + RIGHT_BORDER;
        samples = new byte[stride * (1 + rows * side)];
        Arrays.fill(samples, 0, stride, ABOVE);
        for (int at = stride; at < samples.length; at += stride) {
            samples[at] = LEFT;
        }
    }

    int index(int x, int y) {
        return (y + 1) * stride + x + 1;
    }

    int macroblock(int column, int row) {
        return index(column * side, row * side);
    }

    int get(int index) {
        return samples[index] & 0xFF;
    }

    /** Stores a value, clamped to a byte. */
    void put(int index, int value) {
        samples[index] = (byte) ((value & ~0xFF) == 0 ? value : ~value >> 31);
    }

    /** Repeats the last sample of a row of macroblocks into the border, for the next row's prediction. */
    void extendRight(int row) {
        int end = index(-1, (row + 1) * side);
        Arrays.fill(samples, end - RIGHT_BORDER, end, samples[end - RIGHT_BORDER - 1]);
    }
}
