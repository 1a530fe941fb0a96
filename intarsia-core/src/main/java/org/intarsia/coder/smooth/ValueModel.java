package org.intarsia.coder.smooth;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/**
 * Codes signed numbers whose scale is learned for each of many kinds. A number's length in bits is sent in unary, under
 * probabilities that depend only on the distance from the expected length. All kinds share them, so a tile with a few
 * dozen numbers has already paid for its learning.
 */
public final class ValueModel {
    static final int MAX_LENGTH = 24;
    public static final int LARGEST = (1 << MAX_LENGTH) - 1;

    /** Distances are in half bits, from this far below the expected length to {@link #ABOVE} above it. */
    private static final int BELOW = 14;

    private static final int ABOVE = 6;
    private static final int DISTANCES = BELOW + ABOVE + 1;

    /** The first two lengths hold one magnitude each, and have statistics of their own. */
    private static final int GROUPS = 3;

    private static final int MEMORY = 255;
    private static final int PRIOR_COUNT = 16;
    private static final float PRIOR_SLOPE = 0.45f;
    private static final float FIRST_LENGTH = 3;
    private static final int LENGTH_MEMORY = 16;

    /** How far the surprise at a region's earlier numbers carries over to its next. */
    private static final float CARRY = 0.6f;

    private final AdaptiveBits longer = new AdaptiveBits(GROUPS * DISTANCES, MEMORY);
    private final AdaptiveBits firstDigits = new AdaptiveBits(DISTANCES, MEMORY);
    private final float[] meanLengths;
    private final int[] counts;
    private float surprise;
    private int surprises;

    public ValueModel(int kinds) {
        meanLengths = new float[kinds];
        counts = new int[kinds];
        Arrays.fill(meanLengths, FIRST_LENGTH);
        for (int context = 0; context < GROUPS * DISTANCES; context++) {
            int distance = context % DISTANCES - BELOW;
            longer.prime(context, Logistic.squash(-PRIOR_SLOPE * Math.min(distance, 3)), PRIOR_COUNT);
            firstDigits.prime(context % DISTANCES, BitCoder.HALF, PRIOR_COUNT);
        }
    }

    public void startRegion() {
        surprise = 0;
        surprises = 0;
    }

    /** Codes a number from 0 to {@link #LARGEST}. */
    public int codeMagnitude(BitCoder coder, int kind, int magnitude) {
        int expected = Math.round(2 * (meanLengths[kind] + CARRY * surprise / (surprises + 1)));
        int wanted = lengthOf(magnitude);
        int length = 0;
        while (length < MAX_LENGTH && longer.code(coder, context(length, expected), wanted > length ? 1 : 0) == 1) {
            length++;
        }
        surprise += length - meanLengths[kind];
        surprises++;
        counts[kind] = Math.min(LENGTH_MEMORY, counts[kind] + 1);
        meanLengths[kind] += (length - meanLengths[kind]) / (counts[kind] + 0.5f);
        if (length < 2) {
            return length;
        }
        int rest = length - 2;
        int top = 2 + firstDigits.code(coder, distance(length, expected), magnitude >> rest & 1);
        return top << rest | coder.codeBits(magnitude, rest);
    }

    /** About the bits of a number with its sign. */
    float price(int kind, int value) {
        int expected = Math.round(2 * meanLengths[kind]);
        int length = lengthOf(Math.abs(value));
        float bits = length + longer.cost(context(length, expected), 0);
        for (int shorter = 0; shorter < length; shorter++) {
            bits += longer.cost(context(shorter, expected), 1);
        }
        return bits;
    }

    private static int lengthOf(int magnitude) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(magnitude);
    }

    private static int context(int length, int expected) {
        return Math.min(length, GROUPS - 1) * DISTANCES + distance(length, expected);
    }

    private static int distance(int length, int expected) {
        return BELOW + Math.max(-BELOW, Math.min(ABOVE, 2 * length - expected));
    }
}
