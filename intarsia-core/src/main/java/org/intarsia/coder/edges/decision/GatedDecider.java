package org.intarsia.coder.edges.decision;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/**
 * Predicts by the sum of a few fitted log odds, and adds those of a network only where that sum leaves doubt. Both go on
 * learning. Each adaptive feature adds a correction, which starts at zero and takes Newton steps, so that it moves only
 * as far as the tile gives evidence.
 */
public final class GatedDecider implements Decider {
    /** Probabilities, corrections and evidence have this many binary places. */
    private static final int PLACES = 16;

    private static final int ONE = 1 << PLACES;

    // From a correction to the units of log odds, and from those to the steps of the logistic table.
    private static final int CORRECTION_SHIFT = 5;
    private static final int SQUASH_SHIFT = 4;

    /** Summed log odds learn in steps of this many {@link LaneNetwork#UNIT}s, so that most decisions change none. */
    private static final int SUM_STEP = 8;

    /** The steps that a whole error is worth, to summed log odds and to a network's weights. */
    private static final int SUM_RATE = 5;

    private static final int NETWORK_RATE = 3;

    // A correction's step is the error over its evidence, which starts and stops at these.
    private static final int PRIOR_EVIDENCE = 24 * ONE;
    private static final int MOST_EVIDENCE = 160 * ONE;

    private static final LaneNetwork NO_NETWORK = new LaneNetwork(0, new short[0]);

    private final BitCoder coder;
    private final FeatureRows features;
    private final int[] logOdds;
    private final LaneNetwork network;
    private final int hashShift;

    /** For each slot, the correction and then the evidence behind it. */
    private final int[] cells;

    // The errors that have not yet made up a whole step.
    private int owedToSum = ONE / 2;
    private int owedToNetwork = ONE / 2;

    /** The network is asked where the summed log odds are smaller than {@link Question#doubt}. */
    public GatedDecider(BitCoder coder, FittedModel fitted, Question question, boolean stack, int doubt) {
        boolean usesNetwork = doubt > 0 && question.units(stack) > 0;
        this.coder = coder;
        this.logOdds = fitted.copyOfLogOdds();
        this.features = new FeatureRows(logOdds, usesNetwork ? question.doubt(doubt) * LaneNetwork.UNIT : 0);
        this.network = usesNetwork ? fitted.copyOfNetwork() : NO_NETWORK;
        this.hashShift = Integer.SIZE - question.slotBits(stack);
        this.cells = new int[2 << question.slotBits(stack)];
    }

    @Override
    public FeatureRows features() {
        return features;
    }

    @Override
    public boolean code(boolean answer) {
        int bit = answer ? 1 : 0;
        int miss;
        if (features.isInDoubt()) {
            miss = codeByNetwork(bit);
        } else if (features.adaptiveCount > 0) {
            miss = codeCorrected(features.sum, bit);
        } else {
            int probability = squash(features.sum);
            miss = (coder.code(bit, probability) << PLACES) - probability;
        }
        owedToSum += miss * SUM_RATE;
        if (owedToSum >> PLACES != 0) {
            teachSum();
        }
        return miss > 0;
    }

    private void teachSum() {
        int step = (owedToSum >> PLACES) * SUM_STEP;
        owedToSum &= ONE - 1;
        for (int feature = 0; feature < features.summedCount; feature++) {
            logOdds[features.rows[feature]] += step;
        }
    }

    private int codeByNetwork(int answer) {
        int miss = codeCorrected(features.sum + network.logOdds(features.rows, features.fittedCount), answer);
        owedToNetwork += miss * NETWORK_RATE;
        if (owedToNetwork >> PLACES != 0) {
            network.teach(features.rows, features.fittedCount, owedToNetwork >> PLACES);
            owedToNetwork &= ONE - 1;
        }
        return miss;
    }

    /** Returns the bit less its probability. */
    private int codeCorrected(int uncorrected, int answer) {
        int[] hashes = features.hashes;
        int count = features.adaptiveCount;
        int correction = 0;
        for (int feature = 0; feature < count; feature++) {
            correction += cells[2 * (hashes[feature] >>> hashShift)];
        }
        int probability = squash(uncorrected + (correction >> CORRECTION_SHIFT));
        int miss = (coder.code(answer, probability) << PLACES) - probability;
        int evidence = (probability * (ONE - probability)) >> PLACES;
        for (int feature = 0; feature < count; feature++) {
            int cell = 2 * (hashes[feature] >>> hashShift);
            int gathered = cells[cell + 1] + PRIOR_EVIDENCE;
            cells[cell] += miss / (gathered >> PLACES);
            cells[cell + 1] = Math.min(gathered + evidence, MOST_EVIDENCE) - PRIOR_EVIDENCE;
        }
        return miss;
    }

    private static int squash(int logOdds) {
        return Logistic.squashSteps((logOdds + (1 << (SQUASH_SHIFT - 1))) >> SQUASH_SHIFT);
    }
}
