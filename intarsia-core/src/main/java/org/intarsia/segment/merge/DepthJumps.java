package org.intarsia.segment.merge;

/** Tells where a depth map passes from one surface to another. Depth sensors err in proportion to the distance. */
public final class DepthJumps {
    private static final double SHARE = 1.0 / 20;

    /** Keeps the steps of a coarsely quantised map from counting. */
    private static final double LEAST = 8;

    private DepthJumps() {}

    /** The largest difference from this depth that is still the same surface. */
    public static double tolerance(double depth) {
        return LEAST + SHARE * Math.max(0, depth);
    }

    public static boolean between(double depth, double other) {
        return Math.abs(depth - other) > tolerance(Math.min(depth, other));
    }
}
