package org.intarsia.fill;

/** A square around a block, and how well a model fits it so far. Its arrays are row-major and reused. */
record FitWindow(int side, float[] weights, float[][] residual, float[][] model) {
    /** The share of a function's best amount that one step takes: on a window with a gap the functions overlap. */
    static final float DAMPING = 0.5f;

    /** The frequency, in cycles a pixel, at which a function's gain counts half. */
    private static final double HALF_PREFERENCE = 0.05;

    FitWindow(int side, int channels) {
        this(side, new float[side * side], new float[channels][side * side], new float[channels][side * side]);
    }

    /** The factor on the gain of a function with so many cycles in a period: slow ones extrapolate more safely. */
    static float preference(int across, int down, int period) {
        return (float) (1 / (1 + Math.sqrt(across * across + down * down) / period / HALF_PREFERENCE));
    }
}
