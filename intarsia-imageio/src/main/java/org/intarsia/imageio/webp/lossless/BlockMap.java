package org.intarsia.imageio.webp.lossless;

import org.intarsia.IntarsiaException;

/** One ARGB value for each square of 2^bits pixels a side: the predictors, colour factors or codes of a picture. */
record BlockMap(int bits, int columns, int[] values) {
    /** No picture is wider or higher than this block. */
    static final BlockMap WHOLE = new BlockMap(14, 1, new int[1]);

    static BlockMap read(BitReader in, int width, int height) throws IntarsiaException {
        int bits = 2 + in.read(3);
        int columns = blocks(width, bits);
        return new BlockMap(bits, columns, CodedPixels.readSide(in, columns, blocks(height, bits)));
    }

    static int blocks(int pixels, int bits) {
        return (pixels + (1 << bits) - 1) >> bits;
    }

    int at(int x, int y) {
        return values[(y >> bits) * columns + (x >> bits)];
    }
}
