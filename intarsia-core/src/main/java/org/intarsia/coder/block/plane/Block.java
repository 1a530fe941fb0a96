package org.intarsia.coder.block.plane;

/** A node of the block tree. Its sides are powers of two from 4 to 64; less than half of a side may overhang the tile. */
public record Block(int x, int y, int logWidth, int logHeight, int visibleWidth, int visibleHeight) {
    public static final int MIN_LOG = 2;
    static final int MAX_LOG = 6;
    public static final int MAX_SIDE = 1 << MAX_LOG;
    public static final int MAX_AREA = MAX_SIDE * MAX_SIDE;

    /** The classes of {@link #shape()}. */
    public static final int SHAPES = 25;

    public static Block root(int x, int y, int tileWidth, int tileHeight) {
        return covering(x, y, Math.min(MAX_SIDE, tileWidth - x), Math.min(MAX_SIDE, tileHeight - y));
    }

    /** The smallest block that covers a rectangle. */
    public static Block covering(int x, int y, int width, int height) {
        return new Block(x, y, logCovering(width), logCovering(height), width, height);
    }

    private static int logCovering(int length) {
        return Math.max(MIN_LOG, 32 - Integer.numberOfLeadingZeros(length - 1));
    }

    public int width() {
        return 1 << logWidth;
    }

    public int height() {
        return 1 << logHeight;
    }

    public int logArea() {
        return logWidth + logHeight;
    }

    public int shape() {
        return (logWidth - MIN_LOG) * 5 + logHeight - MIN_LOG;
    }

    public boolean allows(Split split) {
        return logWidth - split.across >= MIN_LOG
                && logHeight - split.down >= MIN_LOG
                && (split != Split.QUARTERS || logWidth == logHeight);
    }

    public Block part(Split split, int index) {
        int partWidth = width() >> split.across;
        int partHeight = height() >> split.down;
        int left = (index & split.across) * partWidth;
        int top = (index >> split.across) * partHeight;
        return covering(
                x + left, y + top, Math.min(partWidth, visibleWidth - left), Math.min(partHeight, visibleHeight - top));
    }
}
