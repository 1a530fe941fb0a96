package org.intarsia.coder.block.plane;

/** Prediction modes. The first 64 are directions, clockwise from just above the lower left to the upper right. */
public final class Mode {
    public static final int DIRECTIONS = 64;
    public static final int HORIZONTAL = 15;
    public static final int DIAGONAL = 31;
    public static final int VERTICAL = 47;

    public static final int PLANAR = 64;
    public static final int MEAN = 65;

    /** The region's surface alone. */
    public static final int SURFACE = 66;

    /** A linear function of the earlier planes, fitted beside the block. */
    public static final int CROSS_FITTED = 67;

    /** The earlier planes' detail, at coded gains. */
    public static final int CROSS_SCALED = 68;

    /** Stands for a neighbour or a hint that is not there. */
    public static final int NONE = 69;

    public static final int COUNT = 70;

    /** The classes of {@link #kind}. */
    public static final int KINDS = 7;

    /** The classes of {@link #bearing}. */
    public static final int BEARINGS = 6;

    /** Displacement along the reference for each row, in 32nds of a pixel, by distance from the axis. */
    private static final int[] SLOPES = {0, 1, 2, 3, 4, 6, 8, 10, 12, 14, 16, 18, 20, 23, 26, 29, 32};

    private static final int[] NEAREST_SLOPE = new int[33];

    static {
        for (int slope = 0, index = 0; slope <= 32; slope++) {
            if (index < 16 && SLOPES[index + 1] - slope < slope - SLOPES[index]) {
                index++;
            }
            NEAREST_SLOPE[slope] = index;
        }
    }

    private Mode() {}

    public static boolean isDirection(int mode) {
        return mode < DIRECTIONS;
    }

    /** All directions as 0, then one number for each other mode. */
    public static int kind(int mode) {
        return Math.max(0, mode - (DIRECTIONS - 1));
    }

    /** Near horizontal, near the diagonal, near vertical, near the other diagonal, smooth, or across planes. */
    public static int bearing(int mode) {
        if (isDirection(mode)) {
            return ((mode - HORIZONTAL + 8) >> 4) & 3;
        }
        return mode < CROSS_FITTED ? 4 : 5;
    }

    public static int slope(int direction) {
        int index = direction >= DIAGONAL ? direction - VERTICAL : HORIZONTAL - direction;
        return index < 0 ? -SLOPES[-index] : SLOPES[index];
    }

    /** The direction of the edges that have these sums of gradient products. */
    public static int along(float xx, float xy, float yy) {
        float spread = (float) Math.sqrt((xx - yy) * (xx - yy) + 4 * xy * xy);
        float slope = 64 * Math.abs(xy) / (Math.abs(xx - yy) + spread + Float.MIN_NORMAL);
        int index = NEAREST_SLOPE[Math.min(32, (int) (slope + 0.5f))];
        int signed = xy < 0 ? -index : index;
        return (xx >= yy ? VERTICAL + signed : HORIZONTAL - signed) & (DIRECTIONS - 1);
    }
}
