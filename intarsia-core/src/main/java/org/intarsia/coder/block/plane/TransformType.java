package org.intarsia.coder.block.plane;

import org.intarsia.transform.Wave;

/** The transforms of a residual, in the order in which they are signalled. */
public enum TransformType {
    COSINE(0, Wave.COSINE, Wave.COSINE),
    /** Only for a piece that a contour cuts. */
    SHAPE_ADAPTIVE(1, Wave.COSINE, Wave.COSINE),
    RISING(2, Wave.RISING, Wave.RISING),
    RISING_ACROSS(3, Wave.RISING, Wave.COSINE),
    RISING_DOWN(4, Wave.COSINE, Wave.RISING),
    FALLING_ACROSS(5, Wave.FALLING, Wave.RISING),
    FALLING_DOWN(6, Wave.RISING, Wave.FALLING),
    FALLING(7, Wave.FALLING, Wave.FALLING),
    ROWS(8, Wave.COSINE, Wave.IMPULSE),
    COLUMNS(9, Wave.IMPULSE, Wave.COSINE),
    IDENTITY(10, Wave.IMPULSE, Wave.IMPULSE);

    public static final int COUNT = 11;

    /** The classes of {@link #family()}. */
    public static final int FAMILIES = 5;

    private static final TransformType[] ALL = values();

    public final int index;
    public final Wave across;
    public final Wave down;

    TransformType(int index, Wave across, Wave down) {
        this.index = index;
        this.across = across;
        this.down = down;
    }

    public static TransformType at(int index) {
        return ALL[index];
    }

    /** Types whose coefficients behave alike. */
    public int family() {
        if (across == Wave.IMPULSE) {
            return down == Wave.IMPULSE ? 4 : 3;
        }
        return down == Wave.IMPULSE ? 2 : across == Wave.COSINE && down == Wave.COSINE ? 0 : 1;
    }

    public boolean suits(BlockPiece piece) {
        if (piece.isCut()) {
            return this == COSINE || this == SHAPE_ADAPTIVE;
        }
        return this != SHAPE_ADAPTIVE
                && (across == Wave.COSINE || piece.box.logWidth() < Block.MAX_LOG)
                && (down == Wave.COSINE || piece.box.logHeight() < Block.MAX_LOG);
    }
}
