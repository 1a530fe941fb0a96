package org.intarsia.coder.depth;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/** Predicts whether a pixel breaks a flat neighbourhood, from three small contexts and at a fraction of the network's cost. */
final class FlatPredictor {
    private static final float EXPECTED_LOG_ODDS = -5;
    private static final int TABLE_BITS = 14;

    private final ContextBiases biases = new ContextBiases(3, TABLE_BITS);
    private int probability = BitCoder.HALF;

    int predict(int first, int second, int third) {
        probability = Logistic.squash(
                EXPECTED_LOG_ODDS + biases.select(0, first) + biases.select(1, second) + biases.select(2, third));
        return probability;
    }

    void learn(int bit) {
        biases.learn(bit, probability);
    }
}
