package org.intarsia.model;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.entropy.Logistic;

/**
 * Context mixing in its leanest form: each context owns a weight, the weights of a decision's contexts add up to its
 * log odds, and all of them learn by gradient descent. Fitted weights make a good start. Pricing does not learn.
 */
public class LogitModel {
    /** Weights and log odds are in fixed point, with this as 1. */
    public static final int UNIT = 1 << 16;

    private static final int STEP_SHIFT = 11;
    private static final int STEPS = 1024;
    private static final char[] PROBABILITY = new char[STEPS];
    private static final float[] COST_OF_ONE = new float[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            PROBABILITY[i] = (char) Logistic.squash((2 * i + 1 - STEPS) * (float) (1 << STEP_SHIFT) / (2 * UNIT));
            COST_OF_ONE[i] = BitPricer.cost(1, PROBABILITY[i]);
        }
    }

    private final int[] weights;

    public LogitModel(int[] startingWeights) {
        weights = startingWeights.clone();
    }

    /** The price in bits of a 1 with these log odds; negate them for a 0. */
    public static float costOfOne(int logOdds) {
        return COST_OF_ONE[step(logOdds)];
    }

    private static int step(int logOdds) {
        return Math.max(0, Math.min(STEPS - 1, (logOdds >> STEP_SHIFT) + STEPS / 2));
    }

    public final int logOdds(int a, int b, int c, int d, int e, int f) {
        int[] w = weights;
        return w[a] + w[b] + w[c] + w[d] + w[e] + w[f];
    }

    /** Codes a decision under six contexts. Each weight then moves by the error over 2 to the power of the inertia. */
    public int code(BitCoder coder, int bit, int inertia, int a, int b, int c, int d, int e, int f) {
        int probability = PROBABILITY[step(logOdds(a, b, c, d, e, f))];
        int coded = coder.code(bit, probability);
        if (!(coder instanceof BitPricer)) {
            int change = change(coded, probability, inertia);
            int[] w = weights;
            w[a] += change;
            w[b] += change;
            w[c] += change;
            w[d] += change;
            w[e] += change;
            w[f] += change;
        }
        return coded;
    }

    /** Codes a decision under four contexts. */
    public int code(BitCoder coder, int bit, int inertia, int a, int b, int c, int d) {
        int[] w = weights;
        int probability = PROBABILITY[step(w[a] + w[b] + w[c] + w[d])];
        int coded = coder.code(bit, probability);
        if (!(coder instanceof BitPricer)) {
            int change = change(coded, probability, inertia);
            w[a] += change;
            w[b] += change;
            w[c] += change;
            w[d] += change;
        }
        return coded;
    }

    private static int change(int bit, int probability, int inertia) {
        return ((bit << 16) - probability + (1 << (inertia - 1))) >> inertia;
    }
}
