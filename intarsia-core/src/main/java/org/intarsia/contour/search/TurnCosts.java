package org.intarsia.contour.search;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;

/** The price of a turn after the turns before it, from counts that ignore direction of travel and mirroring. */
final class TurnCosts {
    /** How many earlier turns matter. */
    static final int ORDER = 6;

    private static final int TURNS = 3;
    private static final float BACK_OFF = 6;

    /** For each number of earlier turns, indexed by those turns and the next in base three. */
    private final float[][] counts = new float[ORDER + 1][];

    private final float[][] costs = new float[ORDER + 1][];

    TurnCosts() {
        int size = 1;
        for (int order = 0; order <= ORDER; order++) {
            size *= TURNS;
            counts[order] = new float[size];
            costs[order] = new float[size];
        }
    }

    /** Counts the turns between a chain's headings. */
    void count(byte[] headings, int length) {
        int longest = counts[ORDER].length;
        int turns = 0;
        for (int at = 1; at < length; at++) {
            turns = (turns * TURNS + digit(headings, at)) % longest;
            for (int order = Math.min(ORDER, at - 1); order >= 0; order--) {
                counts[order][turns % counts[order].length]++;
            }
        }
    }

    /** Turns the counts into prices; a rare history leans on the next shorter one. */
    void settle() {
        float[] shorter = {1f / TURNS, 1f / TURNS, 1f / TURNS};
        for (int order = 0; order <= ORDER; order++) {
            float[] shares = new float[counts[order].length];
            for (int history = 0; history < shares.length; history += TURNS) {
                float sum = 0;
                for (int turns = history; turns < history + TURNS; turns++) {
                    shares[turns] = symmetricCount(order, turns) + BACK_OFF * shorter[turns % shorter.length];
                    sum += shares[turns];
                }
                for (int turns = history; turns < history + TURNS; turns++) {
                    shares[turns] /= sum;
                    int probability = Math.max(1, Math.min(BitCoder.ONE - 1, (int) (shares[turns] * BitCoder.ONE)));
                    costs[order][turns] = BitPricer.cost(1, probability);
                }
            }
            shorter = shares;
        }
    }

    /** The bits of the turns between a chain's headings. */
    float price(byte[] headings, int length) {
        float bits = 0;
        int turns = 0;
        for (int at = 1; at < length; at++) {
            turns = turns * TURNS + digit(headings, at);
            int order = Math.min(ORDER, at - 1);
            bits += costs[order][turns];
            if (order == ORDER) {
                turns -= digit(headings, at - ORDER) * costs[ORDER - 1].length;
            }
        }
        return bits;
    }

    private float symmetricCount(int order, int turns) {
        int reversed = 0;
        for (int rest = turns, i = 0; i <= order; i++, rest /= TURNS) {
            reversed = reversed * TURNS + rest % TURNS;
        }
        float[] seen = counts[order];
        int last = seen.length - 1;
        return (seen[turns] + seen[last - turns] + seen[reversed] + seen[last - reversed]) / 2;
    }

    /** Left, straight and right are 0, 1 and 2. */
    private static int digit(byte[] headings, int at) {
        return (headings[at] - headings[at - 1] + 1) & 3;
    }
}
