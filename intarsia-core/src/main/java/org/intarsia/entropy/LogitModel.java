package org.intarsia.entropy;

/**
 * Context mixing in its leanest form: each context owns a weight, the weights of a decision's contexts add up to its
 * log odds, and all of them learn by gradient descent. Fitted weights make a good start. Pricing does not learn.
 */
public class LogitModel {
    private static final float LIMIT = 12;
    private static final float STEPS_PER_UNIT = 32;
    private static final float[] COST_OF_ONE = new float[(int) (2 * LIMIT * STEPS_PER_UNIT) + 1];

    static {
        for (int i = 0; i < COST_OF_ONE.length; i++) {
            COST_OF_ONE[i] = BitPricer.cost(1, Logistic.squash(i / STEPS_PER_UNIT - LIMIT));
        }
    }

    private final float[] weights;

    public LogitModel(float[] startingWeights) {
        weights = startingWeights.clone();
    }

    /** The price in bits of a 1 with these log odds; negate them for a 0. */
    public static float costOfOne(float logOdds) {
        int index = (int) (logOdds * STEPS_PER_UNIT + (LIMIT * STEPS_PER_UNIT + 0.5f));
        return COST_OF_ONE[Math.max(0, Math.min(COST_OF_ONE.length - 1, index))];
    }

    public final float logOdds(int a, int b, int c, int d, int e, int f) {
        float[] w = weights;
        return (w[a] + w[b]) + (w[c] + w[d]) + (w[e] + w[f]);
    }

    /** Codes a decision under six contexts. */
    public int code(BitCoder coder, int bit, float rate, int a, int b, int c, int d, int e, int f) {
        int probability = Logistic.squash(logOdds(a, b, c, d, e, f));
        int coded = coder.code(bit, probability);
        if (!(coder instanceof BitPricer)) {
            float step = ((coded << 16) - probability) * (rate / BitCoder.ONE);
            float[] w = weights;
            w[a] += step;
            w[b] += step;
            w[c] += step;
            w[d] += step;
            w[e] += step;
            w[f] += step;
        }
        return coded;
    }

    /** Codes a decision under four contexts. */
    public int code(BitCoder coder, int bit, float rate, int a, int b, int c, int d) {
        float[] w = weights;
        int probability = Logistic.squash((w[a] + w[b]) + (w[c] + w[d]));
        int coded = coder.code(bit, probability);
        if (!(coder instanceof BitPricer)) {
            float step = ((coded << 16) - probability) * (rate / BitCoder.ONE);
            w[a] += step;
            w[b] += step;
            w[c] += step;
            w[d] += step;
        }
        return coded;
    }
}
