package org.intarsia.bench.fit.masks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import org.intarsia.coder.edges.decision.LaneNetwork;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/**
 * Fits a {@link LaneNetwork} by stochastic gradient descent on code length. Each row has its own rate, as in AdaGrad
 * (Duchi, Hazan and Singer). In the second half the rows are rounded to the stored precision and frozen, the rarest
 * first, so that those still free make up for the rounding.
 */
final class LaneTrainer {
    private static final float RATE = 0.06f;
    private static final float PRIOR = 8;
    private static final int STEP = 128;
    private static final float SHRINK = 0.3f;
    private static final float DEAD = 0.6f;
    private static final int ROUNDS = 32;
    private static final int FIRST_SPREAD = 60;

    private final Random random = new Random(1);
    private final Answers answers;
    private final int[] chosen;
    private final int width;
    private final int[] rows;

    /** The sum of the squared errors that each row has met. */
    private final float[] evidence;

    private final boolean[] frozen;
    private short[] weights;

    /** Only the examples with these numbers are learned from. */
    LaneTrainer(Answers answers, int[] chosen, int width) {
        this.chosen = chosen;
        this.answers = answers;
        this.width = width;
        rows = new int[answers.featureCount()];
        evidence = new float[answers.rowCount()];
        frozen = new boolean[answers.rowCount()];
        weights = new short[answers.rowCount() * width];
    }

    /** Learns from so many examples drawn at random, and returns the weights. */
    short[] train(long examples) {
        spreadCommonRows();
        for (int round = 0; round < ROUNDS; round++) {
            LaneNetwork network = new LaneNetwork(width, weights);
            float rate = RATE * LaneNetwork.UNIT * Math.min(1, 1.5f - 1.4f * round / ROUNDS);
            for (long example = 0; example < examples / ROUNDS; example++) {
                learn(network, answers.read(chosen[random.nextInt(chosen.length)], rows), rate);
            }
            weights = network.unpacked();
            shrink(rate);
            freeze(2.0 * (round + 1) / ROUNDS - 1);
        }
        return weights;
    }

    /** Only the first feature's rows start at random; that is enough to make the units differ. */
    private void spreadCommonRows() {
        boolean[] spread = new boolean[evidence.length];
        for (int example = 0; example < 200; example++) {
            answers.read(chosen[random.nextInt(chosen.length)], rows);
            for (int row : rows) {
                evidence[row]++;
                for (int unit = 0; evidence[row] >= 4 && !spread[row] && unit < width; unit++) {
                    weights[row * width + unit] = (short) (FIRST_SPREAD * random.nextGaussian());
                }
                spread[row] = evidence[row] >= 4;
            }
        }
        Arrays.fill(evidence, 0);
    }

    private void learn(LaneNetwork network, int answer, float rate) {
        int probability = Logistic.squash(network.logOdds(rows, rows.length) * (1f / LaneNetwork.UNIT));
        float error = answer - (float) probability / BitCoder.ONE;
        float dither = random.nextFloat();
        // Small errors are many; a few of them, made larger, stand for all.
        if (Math.abs(error) < 0.04f) {
            if (random.nextFloat() * 0.04f >= Math.abs(error)) {
                return;
            }
            error = Math.copySign(0.04f, error);
        }
        for (int row : rows) {
            evidence[row] += error * error;
            if (!frozen[row]) {
                network.teach(
                        row, (int) (rate * error / (float) Math.sqrt(PRIOR + evidence[row]) + dither + 4096) - 4096);
            }
        }
    }

    /** Draws every weight towards zero, by a fixed pull that a row with much evidence hardly feels. */
    private void shrink(float rate) {
        for (int at = 0; at < weights.length; at++) {
            if (!frozen[at / width]) {
                int pull = Math.round(SHRINK * rate / (float) Math.sqrt(PRIOR + evidence[at / width]));
                weights[at] = (short) (Integer.signum(weights[at]) * Math.max(0, Math.abs(weights[at]) - pull));
            }
        }
    }

    /** Freezes the rarest rows, until they hold the fourth power of this share of the evidence. */
    private void freeze(double share) {
        Integer[] order = new Integer[evidence.length];
        Arrays.setAll(order, row -> row);
        Arrays.sort(order, Comparator.comparingDouble(row -> evidence[row]));
        double left = 0;
        for (float part : evidence) {
            left += part * share * share * share;
        }
        for (int place = 0; place < order.length && (left > 0 || share >= 1); place++) {
            int row = order[place];
            left -= evidence[row];
            frozen[row] = true;
            for (int at = row * width; at < (row + 1) * width; at++) {
                int steps = (int) (Math.abs(weights[at]) / (float) STEP + 1 - DEAD);
                weights[at] = (short) (Integer.signum(weights[at]) * Math.min(steps, 4096 / STEP) * STEP);
            }
        }
    }
}
