package org.intarsia.segment.smoothing;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.region.Chain;

/**
 * Prices a turn by how often it follows the same nine turns in a partition, whichever way and in whichever mirror the
 * contours are read. That tracks what the adaptive contour code will charge, at the cost of one look-up.
 */
final class CountedTurns {
    private static final int ORDER = 9;
    private static final int TURNS = 4;

    /** A history needs this many counts before it outweighs the next shorter one. */
    private static final float BACK_OFF = 48;

    /** No turn costs more than 10 bits. */
    private static final int LEAST_PROBABILITY = BitCoder.ONE >> 10;

    /** Indexed by the earlier turns and the next, two bits each. */
    private final float[] bits;

    CountedTurns(EditablePartition canvas) {
        float[][] counts = new float[ORDER + 1][];
        for (int order = 0; order <= ORDER; order++) {
            counts[order] = new float[TURNS << (2 * order)];
        }
        for (Chain chain : canvas.chains(false)) {
            count(chain.headings(), false, counts);
            count(chain.headings(), true, counts);
        }
        float[] shares = {0.4f, 0.3f, 0, 0.3f};
        for (float[] longer : counts) {
            shares = toShares(longer, shares);
        }
        bits = shares;
        for (int i = 0; i < bits.length; i++) {
            bits[i] = BitPricer.cost(1, Math.max(LEAST_PROBABILITY, (int) (bits[i] * (BitCoder.ONE - 1))));
        }
    }

    /** The price in bits after these turns, which have two bits each, the latest lowest. */
    float ofTurn(long history, int turn) {
        return bits[(int) (history << 2 | turn) & (bits.length - 1)];
    }

    private static void count(byte[] headings, boolean backwards, float[][] counts) {
        int turns = 0;
        int mirrored = 0;
        for (int i = 1; i < headings.length; i++) {
            int at = backwards ? headings.length - i : i;
            turns = turns << 2 | Chain.turn(headings[at - 1], headings[at]);
            mirrored = mirrored << 2 | Chain.turn(headings[at], headings[at - 1]);
            for (int order = Math.min(ORDER, i - 1); order >= 0; order--) {
                counts[order][turns & (counts[order].length - 1)]++;
                counts[order][mirrored & (counts[order].length - 1)]++;
            }
        }
    }

    private static float[] toShares(float[] counts, float[] shorter) {
        for (int history = 0; history < counts.length; history += TURNS) {
            float total = BACK_OFF;
            for (int i = history; i < history + TURNS; i++) {
                total += counts[i];
            }
            for (int i = history; i < history + TURNS; i++) {
                counts[i] = (counts[i] + BACK_OFF * shorter[i & (shorter.length - 1)]) / total;
            }
        }
        return counts;
    }
}
