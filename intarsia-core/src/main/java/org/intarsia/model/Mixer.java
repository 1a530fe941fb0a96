package org.intarsia.model;

import java.util.Arrays;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/** Logistic mixing, after Mahoney's PAQ: a weighted sum of log odds, whose weights learn by gradient descent. */
public final class Mixer {
    private final float[] inputs;
    private final float[] weights;
    private final float rate;
    private int selected;
    private int probability;

    /** Keeps {@code sets} separate weight vectors, each of which starts with every weight at {@code start}. */
    public Mixer(int inputCount, int sets, float start, float rate) {
        this.inputs = new float[inputCount];
        this.weights = new float[inputCount * sets];
        this.rate = rate;
        Arrays.fill(weights, start);
    }

    public void input(int index, float logOdds) {
        inputs[index] = logOdds;
    }

    /** The live weights, set after set, for loading and saving fitted ones. */
    public float[] weights() {
        return weights;
    }

    /** The probability of a 1 under one set of weights. */
    public int mix(int set) {
        selected = set * inputs.length;
        float sum = 0;
        for (int i = 0; i < inputs.length; i++) {
            sum += inputs[i] * weights[selected + i];
        }
        probability = Logistic.squash(sum);
        return probability;
    }

    /** Learns from the bit that followed the last mix. */
    public void update(int bit) {
        float step = ((bit << 16) - probability) * (rate / BitCoder.ONE);
        for (int i = 0; i < inputs.length; i++) {
            weights[selected + i] += step * inputs[i];
        }
    }
}
