package org.intarsia.entropy;

import java.util.Arrays;

/** One adaptive probability for each context: a running mean at first, then an exponential one. */
public final class AdaptiveBits {
    private static final int COUNT_BITS = 10;
    private static final int COUNT_MASK = (1 << COUNT_BITS) - 1;
    private static final int CERTAIN = (1 << 22) - 1;
    private static final int[] RATES = new int[COUNT_MASK + 1];

    static {
        for (int count = 0; count < RATES.length; count++) {
            RATES[count] = (1 << 16) / (count + 2);
        }
    }

    /** A 22-bit probability above a count. */
    private final int[] states;

    private final int memory;

    /** Each context forgets what lies more than about {@code memory} decisions back, at most 1023. */
    public AdaptiveBits(int contexts, int memory) {
        this.states = new int[contexts];
        this.memory = Math.min(memory, COUNT_MASK);
        Arrays.fill(states, 1 << 31);
    }

    public int code(BitCoder coder, int context, int bit) {
        int coded = coder.code(bit, probability(context));
        update(context, coded);
        return coded;
    }

    /** The price in bits, without learning. */
    public float cost(int context, int bit) {
        return BitPricer.cost(bit, probability(context));
    }

    public int probability(int context) {
        return Math.max(1, states[context] >>> 16);
    }

    /** How many decisions the context has seen, up to its memory. */
    public int count(int context) {
        return states[context] & COUNT_MASK;
    }

    /** Starts a context as if it had seen {@code count} decisions with this share of ones. */
    public void prime(int context, int probabilityOfOne, int count) {
        states[context] = probabilityOfOne << 16 | Math.min(count, memory);
    }

    public void update(int context, int bit) {
        int count = states[context] & COUNT_MASK;
        int p = states[context] >>> COUNT_BITS;
        p += (int) (((long) ((-bit & CERTAIN) - p) * RATES[count]) >> 16);
        states[context] = p << COUNT_BITS | Math.min(count + 1, memory);
    }
}
