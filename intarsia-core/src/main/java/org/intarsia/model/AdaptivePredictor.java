package org.intarsia.model;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/**
 * A network's log odds plus a correction for each adaptive feature. Corrections start at zero and take Newton steps,
 * so they move only as far as the picture gives evidence against the network.
 */
public final class AdaptivePredictor implements DecisionPredictor {
    private static final float PRIOR_EVIDENCE = 8;
    private static final float MOST_EVIDENCE = 60f;
    private static final float TRUST = 0.002f;
    private static final int CELLS_IN_SLOT = 2 * QUESTIONS;

    private final FittedNetwork network;
    private final int[] hidden;
    private final int hashShift;

    /** For each slot and question, the correction and then the evidence behind it. */
    private final float[] cells;

    /** How far each question's log odds are believed; 1 at first. */
    private final float[] trust = {1, 1};

    private int[] hashes = {};
    private int count;

    /** Keeps corrections in a hash table of {@code 2^slotBits} slots. */
    public AdaptivePredictor(FittedNetwork network, int slotBits) {
        this.network = network;
        this.hidden = new int[network.width()];
        this.hashShift = Integer.SIZE - slotBits;
        this.cells = new float[CELLS_IN_SLOT << slotBits];
    }

    @Override
    public void see(Features features) {
        network.activate(features, hidden);
        hashes = features.hashes;
        count = features.adaptiveCount;
    }

    @Override
    public boolean code(BitCoder coder, int question, boolean answer) {
        float fitted = network.logOdds(hidden, question);
        float logOdds = trust[question] * fitted;
        for (int feature = 0; feature < count; feature++) {
            logOdds += cells[cell(feature, question)];
        }
        int probability = Logistic.squash(logOdds);
        int bit = coder.code(answer ? 1 : 0, probability);
        float expected = probability * (1f / BitCoder.ONE);
        float error = bit - expected;
        float evidence = expected * (1 - expected);
        trust[question] += TRUST * error * fitted;
        for (int feature = 0; feature < count; feature++) {
            int cell = cell(feature, question);
            float gathered = cells[cell + 1];
            if (gathered < MOST_EVIDENCE) {
                cells[cell + 1] = gathered + evidence;
            }
            cells[cell] += error / (PRIOR_EVIDENCE + gathered);
        }
        return bit == 1;
    }

    private int cell(int feature, int question) {
        return (hashes[feature] >>> hashShift) * CELLS_IN_SLOT + 2 * question;
    }
}
