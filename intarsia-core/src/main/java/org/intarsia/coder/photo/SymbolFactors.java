package org.intarsia.coder.photo;

import java.util.Arrays;

/**
 * Learned factors on the weights of symbols. A factor grows towards a ceiling when its symbol comes, shrinks by the share that the symbol
 * was given, and drifts back towards one. The rate of learning follows how well the factors foretell the symbols.
 */
final class SymbolFactors {
    private static final float DRIFT = 0.005f;
    private static final float SLOWEST = 0.002f;
    private static final float FASTEST = 1;
    private static final float META_RATE = 0.003f;
    private static final float CEILING = 1024;
    private static final float MOST_SURPLUS = 3;

    final float[] values;
    private float rate;

    SymbolFactors(int size, float rate) {
        this.rate = rate;
        values = new float[size];
        Arrays.fill(values, 1);
    }

    /** Multiplies a run of weights by the factors from {@code at + from} on. */
    void apply(int at, float[] weights, int from, int to) {
        for (int i = from; i < to; i++) {
            weights[i] *= values[at + i];
        }
    }

    /** Learns from a symbol, which lies in the run, and from the shares {@code weights[i] * inverseTotal}. */
    void learn(int at, float[] weights, float inverseTotal, int from, int to, int symbol) {
        float foretold = values[at + symbol];
        float loss = rate / (1 + rate) * inverseTotal;
        float drift = DRIFT * loss;
        loss += drift;
        float expected = 0;
        for (int i = from; i < to; i++) {
            float factor = values[at + i];
            expected += weights[i] * factor;
            values[at + i] = factor + weights[i] * (drift - loss * factor);
        }
        values[at + symbol] *= 1 + rate * (1 - foretold * (1 / CEILING));
        float surplus = foretold / (expected * inverseTotal) - 1;
        float changed = rate * (1 + META_RATE * (surplus < MOST_SURPLUS ? surplus : MOST_SURPLUS));
        rate = changed > SLOWEST ? (changed < FASTEST ? changed : FASTEST) : SLOWEST;
    }
}
