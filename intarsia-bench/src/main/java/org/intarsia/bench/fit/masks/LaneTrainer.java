package org.intarsia.bench.fit.masks;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Random;
import java.util.function.ToIntFunction;
import org.intarsia.coder.edges.decision.FittedModel;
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
    private static final float PRIOR_EVIDENCE = 8;

    /** The pull towards zero in a round, as an error. It keeps the tables small once they are deflated. */
    private static final float SHRINK = 1;

    private static final int STORED_STEP = LaneNetwork.UNIT / FittedModel.STORED_UNIT;
    private static final int MOST_STEPS = 2 * FittedModel.STORED_UNIT;

    /** Less than a half, which makes more zeros. */
    private static final float ROUNDING = 0.4f;

    private static final float SMALL_ERROR = 0.04f;
    private static final int ROUNDS = 32;

    // A row is common if it is in so many of so many examples.
    private static final int COMMON = 4;
    private static final int SURVEYED = 200;
    private static final int FIRST_SPREAD = 60;

    private final Random random = new Random(1);
    private final Answers answers;
    private final int[] chosen;
    private final ToIntFunction<int[]> sum;
    private final int width;
    private final int[] rows;

    /** The sum of the squared errors that each row has met. */
    private final float[] evidence;

    private final boolean[] frozen;
    private short[] weights;

    /** Only the examples with these numbers are learned from. The network's log odds add to the sum of their rows. */
    LaneTrainer(Answers answers, int[] chosen, ToIntFunction<int[]> sum, int width) {
        this.sum = sum;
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

    /** Only common rows start at random; that is enough to make the units differ. */
    private void spreadCommonRows() {
        boolean[] spread = new boolean[evidence.length];
        for (int example = 0; example < SURVEYED; example++) {
            answers.read(chosen[random.nextInt(chosen.length)], rows);
            for (int row : rows) {
                evidence[row]++;
                for (int unit = 0; evidence[row] >= COMMON && !spread[row] && unit < width; unit++) {
                    weights[row * width + unit] = (short) (FIRST_SPREAD * random.nextGaussian());
                }
                spread[row] = evidence[row] >= COMMON;
            }
        }
        Arrays.fill(evidence, 0);
    }

    private void learn(LaneNetwork network, int answer, float rate) {
        int logOdds = sum.applyAsInt(rows) + network.logOdds(rows, rows.length);
        int probability = Logistic.squash(logOdds * (1f / LaneNetwork.UNIT));
        float error = answer - (float) probability / BitCoder.ONE;
        float dither = random.nextFloat();
        // Small errors are many; a few of them, made larger, stand for all.
        if (Math.abs(error) < SMALL_ERROR) {
            if (random.nextFloat() * SMALL_ERROR >= Math.abs(error)) {
                return;
            }
            error = Math.copySign(SMALL_ERROR, error);
        }
        for (int row : rows) {
            evidence[row] += error * error;
            if (!frozen[row]) {
                float step = rate * error / (float) Math.sqrt(PRIOR_EVIDENCE + evidence[row]);
                network.teach(row, (int) Math.floor(step + dither));
            }
        }
    }

    /** Draws every weight towards zero, by a fixed pull that a row with much evidence hardly feels. */
    private void shrink(float rate) {
        for (int at = 0; at < weights.length; at++) {
            if (!frozen[at / width]) {
                int pull = Math.round(SHRINK * rate / (float) Math.sqrt(PRIOR_EVIDENCE + evidence[at / width]));
                weights[at] = (short) (Integer.signum(weights[at]) * Math.max(0, Math.abs(weights[at]) - pull));
            }
        }
    }

    /** Freezes the rarest rows, until they hold the cube of this share of the evidence. */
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
                int steps = (int) (Math.abs(weights[at]) / (float) STORED_STEP + ROUNDING);
                weights[at] = (short) (Integer.signum(weights[at]) * Math.min(steps, MOST_STEPS) * STORED_STEP);
            }
        }
    }
}
