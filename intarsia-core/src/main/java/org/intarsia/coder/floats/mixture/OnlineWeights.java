package org.intarsia.coder.floats.mixture;

import org.intarsia.coder.floats.alphabet.Binades;

/**
 * Weights that learn by Newton steps, each with a variance of its own as in a Kalman filter: a weight moves quickly until
 * it has seen evidence, and then settles at a pace that its drift sets.
 */
final class OnlineWeights {
    private static final float LIMIT = 32;

    /** Each weight, followed by its variance. */
    private final float[] state;

    private final float drift;

    OnlineWeights(int count, float variance, float leastVariance) {
        state = new float[2 * count];
        for (int i = 1; i < state.length; i += 2) {
            state[i] = variance;
        }
        drift = leastVariance * leastVariance;
    }

    float get(int index) {
        return state[2 * index];
    }

    /** Takes the slope of the log likelihood, and minus its curvature. */
    void learn(int index, float slope, float curvature) {
        float variance = state[2 * index + 1] + drift * curvature;
        variance /= 1 + variance * curvature;
        state[2 * index + 1] = variance;
        state[2 * index] = Binades.clamp(state[2 * index] + variance * slope, -LIMIT, LIMIT);
    }
}
