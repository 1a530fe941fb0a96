package org.intarsia.coder.block.plane;

/** All that is coded for one piece. */
public final class PieceCode {
    /** A gain of {@link Mode#CROSS_SCALED} is a multiple of this. */
    public static final float GAIN_STEP = 1f / 16;

    public static final int MAX_GAIN = 63;

    public int mode = Mode.PLANAR;
    public final int[] gains = new int[2];
    public TransformType transform = TransformType.COSINE;

    /** The quantised coefficients in scan order, up to the last that is not zero. */
    public final int[] levels = new int[Scan.MAX_LENGTH];

    public int count;

    /** The sum of the levels' magnitudes, each counted as at most 15. */
    public int magnitude() {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += Math.min(15, Math.abs(levels[i]));
        }
        return sum;
    }

    public void copyFrom(PieceCode other) {
        mode = other.mode;
        gains[0] = other.gains[0];
        gains[1] = other.gains[1];
        transform = other.transform;
        count = other.count;
        System.arraycopy(other.levels, 0, levels, 0, count);
    }
}
