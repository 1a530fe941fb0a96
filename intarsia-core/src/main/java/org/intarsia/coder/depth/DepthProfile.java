package org.intarsia.coder.depth;

/** How much work the model does for each pixel. */
public enum DepthProfile {
    QUICK(16, 0, 22, 10, 1, 3),
    THOROUGH(64, 24, 56, 20, 3, 6);

    private static final int FIRST_THOROUGH_EFFORT = 7;

    /** The width of the network's first layer. */
    final int hidden;

    /** The width of its second layer, or 0 if it has none. */
    final int deep;

    /** How many neighbours the network sees. */
    final int window;

    /** How many neighbours a plane is fitted to. */
    final int support;

    /** A pixel whose neighbours are all equal up to this distance takes the short cut. */
    final int flatRadius;

    /** The rows above that the hole model sees, and the groups of three pixels in each. */
    final int holeSpan;

    DepthProfile(int hidden, int deep, int window, int support, int flatRadius, int holeSpan) {
        this.hidden = hidden;
        this.deep = deep;
        this.window = window;
        this.support = support;
        this.flatRadius = flatRadius;
        this.holeSpan = holeSpan;
    }

    public static DepthProfile of(int effort) {
        return effort >= FIRST_THOROUGH_EFFORT ? THOROUGH : QUICK;
    }
}
