package org.intarsia.coder.basis;

import java.util.List;

/**
 * The encoder's choice for a piece: either plans for its parts, or its own terms.
 *
 * @param means for each channel
 * @param levels for each channel and family
 * @param cost squared error + lambda * bits
 */
public record PiecePlan(List<PiecePlan> parts, double[] means, int[][][] levels, double cost) {
    /** What a decoder knows. */
    static final PiecePlan UNKNOWN = split(List.of(), 0);

    public static PiecePlan split(List<PiecePlan> parts, double cost) {
        return new PiecePlan(parts, new double[0], new int[0][][], cost);
    }

    public boolean isSplit() {
        return !parts.isEmpty();
    }
}
