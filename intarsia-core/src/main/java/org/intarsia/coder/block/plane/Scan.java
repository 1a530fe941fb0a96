package org.intarsia.coder.block.plane;

/** The order of a block's coefficients: by diagonals from the lowest frequency, within the first 32 each way. */
public final class Scan {
    public static final int MAX_SIDE = 32;
    public static final int MAX_LENGTH = MAX_SIDE * MAX_SIDE;

    private static final Scan[] BY_SHAPE = new Scan[Block.SHAPES];

    static {
        for (int shape = 0; shape < Block.SHAPES; shape++) {
            BY_SHAPE[shape] = new Scan(4 << (shape / 5), 4 << (shape % 5));
        }
    }

    public final int width;
    public final int height;
    public final byte[] xs;
    public final byte[] ys;

    /** Where each coefficient lies in the row-major spectrum. */
    public final short[] offsets;

    private final short[] indices;

    private Scan(int blockWidth, int blockHeight) {
        width = Math.min(MAX_SIDE, blockWidth);
        height = Math.min(MAX_SIDE, blockHeight);
        xs = new byte[width * height];
        ys = new byte[xs.length];
        offsets = new short[xs.length];
        indices = new short[xs.length];
        int index = 0;
        for (int diagonal = 0; index < xs.length; diagonal++) {
            for (int x = Math.max(0, diagonal - height + 1); x <= Math.min(diagonal, width - 1); x++) {
                int y = diagonal - x;
                xs[index] = (byte) x;
                ys[index] = (byte) y;
                offsets[index] = (short) (y * blockWidth + x);
                indices[y * width + x] = (short) index++;
            }
        }
    }

    public static Scan of(Block block) {
        return BY_SHAPE[block.shape()];
    }

    public int indexOf(int x, int y) {
        return indices[y * width + x];
    }
}
