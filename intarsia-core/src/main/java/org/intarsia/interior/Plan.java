package org.intarsia.interior;

import java.util.List;

/**
 * The encoder's choice for a piece: either plans for its parts, or its own terms.
 *
 * @param means for each channel
 * @param levels for each channel and family
 * @param cost squared error + lambda * bits
 */
record Plan(List<Plan> parts, double[] means, int[][][] levels, double cost) {
    /** What a decoder knows. */
    static final Plan UNKNOWN = split(List.of(), 0);

    static Plan split(List<Plan> parts, double cost) {
        return new Plan(parts, new double[0], new int[0][][], cost);
    }

    boolean isSplit() {
        return !parts.isEmpty();
    }
}
