package org.intarsia.segment.smoothing;

/** What a step along a contour costs. */
public interface TurnPrices {
    /**
     * The price in bits.
     *
     * @param history the earlier turns, two bits each, the latest lowest
     * @param turn 0 for straight on, 1 for right, 3 for left
     */
    float ofTurn(long history, int turn);
}
