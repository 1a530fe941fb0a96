package org.intarsia.coder.fast;

import org.intarsia.entropy.BitCoder;

/**
 * The corrections to the median prediction in {@link FastMode#WAVEFRONT}: a filter for each class of pixels.
 *
 * @param leastReach how far from the median a neighbour on a level surface may lie and still count, up to 255
 * @param weights for each tap, a signed byte for each class, the first class highest
 */
public record WaveFilters(int leastReach, int[] weights) {
    public static final int CLASSES = 4;
    public static final int WEIGHT_BITS = 6;
    public static final WaveFilters NONE = new WaveFilters(0, new int[0]);

    /** Columns to the right and rows up. A filter has the first so many. */
    static final int[][] TAPS = {
        {-1, 0}, {0, 1}, {-1, 1}, {1, 1}, {-2, 0}, {0, 2}, {1, 2}, {-2, 1}, {-1, 2}, {2, 2}, {-2, 2}
    };

    public static final int MOST_TAPS = TAPS.length;

    /** Writes these filters and returns their like, or returns those that it reads. */
    public WaveFilters code(BitCoder coder) {
        int[] coded = new int[coder.codeUniform(weights.length, MOST_TAPS + 1)];
        for (int tap = 0; tap < coded.length; tap++) {
            coded[tap] = coder.codeBits(tap < weights.length ? weights[tap] : 0, Integer.SIZE);
        }
        return new WaveFilters(coder.codeBits(leastReach, Byte.SIZE), coded);
    }
}
