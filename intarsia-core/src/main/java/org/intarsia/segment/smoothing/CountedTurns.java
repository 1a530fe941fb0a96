package org.intarsia.segment.smoothing;

import java.util.List;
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

    private static final float[] FIRST_SHARES = {0.4f, 0.3f, 0, 0.3f};

    /** For each length of history, the counts indexed by the earlier turns and the next, two bits each. */
    private final float[][] counts = new float[ORDER + 1][];

    /** Indexed like the longest counts. Few histories ever occur, so a price is 0 until it is first asked for. */
    private final float[] bits = new float[TURNS << (2 * ORDER)];

    CountedTurns(List<Chain> chains) {
        for (int order = 0; order <= ORDER; order++) {
            counts[order] = new float[TURNS << (2 * order)];
        }
        for (Chain chain : chains) {
            count(chain.headings(), false);
            count(chain.headings(), true);
        }
    }

    /** The price in bits after these turns, which have two bits each, the latest lowest. */
    float ofTurn(long history, int turn) {
        int turns = (int) (history << 2 | turn) & (bits.length - 1);
        float known = bits[turns];
        return known > 0 ? known : workOut(turns);
    }

    private void count(byte[] headings, boolean backwards) {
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

    private float workOut(int turns) {
        float share = FIRST_SHARES[turns % TURNS];
        for (float[] longer : counts) {
            int at = turns & (longer.length - 1);
            float total = BACK_OFF;
            for (int i = at & -TURNS; i < (at & -TURNS) + TURNS; i++) {
                total += longer[i];
            }
            share = (longer[at] + BACK_OFF * share) / total;
        }
        bits[turns] = BitPricer.cost(1, Math.max(LEAST_PROBABILITY, (int) (share * (BitCoder.ONE - 1))));
        return bits[turns];
    }
}
