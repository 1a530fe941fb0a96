package org.intarsia.model;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.entropy.Logistic;

/** Codes a decision under several contexts at once: {@link #select} one in every model, then code or price it. */
public final class ContextMixer {
    private static final int MEMORY = 255;

    private final AdaptiveBits counters;
    private final Mixer mixer;
    private final int[] starts;
    private final int[] selected;

    /** One model for each entry of {@code contextCounts}, mixed by one of {@code weightSets} sets of weights. */
    public ContextMixer(int weightSets, float rate, int... contextCounts) {
        starts = new int[contextCounts.length];
        int total = 0;
        for (int model = 0; model < starts.length; model++) {
            starts[model] = total;
            total += contextCounts[model];
        }
        selected = starts.clone();
        counters = new AdaptiveBits(total, MEMORY);
        mixer = new Mixer(starts.length, weightSets, 1.2f / starts.length, rate);
    }

    public void select(int model, int context) {
        selected[model] = starts[model] + context;
    }

    public int code(BitCoder coder, int weightSet, int bit) {
        int coded = coder.code(bit, probability(weightSet));
        mixer.update(coded);
        for (int context : selected) {
            counters.update(context, coded);
        }
        return coded;
    }

    /** The price in bits, without learning. */
    public float cost(int weightSet, int bit) {
        return BitPricer.cost(bit, probability(weightSet));
    }

    private int probability(int weightSet) {
        for (int model = 0; model < selected.length; model++) {
            mixer.input(model, Logistic.stretch(counters.probability(selected[model])));
        }
        return mixer.mix(weightSet);
    }
}
