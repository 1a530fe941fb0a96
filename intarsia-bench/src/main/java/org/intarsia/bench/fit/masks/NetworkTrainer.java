package org.intarsia.bench.fit.masks;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.intarsia.bench.fit.masks.Examples.Example;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.entropy.Logistic;
import org.intarsia.model.DecisionPredictor;
import org.intarsia.model.FittedNetwork;

/** Fits a {@link FittedNetwork} by stochastic gradient descent on code length, with a rate that falls to zero. */
final class NetworkTrainer {
    private static final float ROW_RATE = 0.02f;
    private static final float OUTPUT_RATE = 0.001f;
    private static final float ROW_LIMIT = (float) Byte.MAX_VALUE / FittedNetwork.ROW_UNIT;
    private static final float FIRST_SPREAD = 0.03f;
    private static final float FIRST_OUTPUT = 0.3f;

    /** Rows shrink by this share a few times in each epoch, so that rare ones stay small. */
    private static final float DECAY = 0.01f;

    private static final int DECAYS_IN_EPOCH = 8;

    private final Random random = new Random(1);
    private final int width;
    private final float[][] rows;
    private final float[][] outputs;
    private final float[] biases = new float[DecisionPredictor.QUESTIONS];
    private final float[] hidden;
    private final float[] gradient;

    NetworkTrainer(int rowCount, int width) {
        this.width = width;
        rows = new float[rowCount][width];
        outputs = new float[DecisionPredictor.QUESTIONS][width];
        hidden = new float[width];
        gradient = new float[width];
        for (int unit = 0; unit < width; unit++) {
            for (int question = 0; question < outputs.length; question++) {
                outputs[question][unit] = (unit >> question & 1) == 0 ? FIRST_OUTPUT : -FIRST_OUTPUT;
            }
        }
    }

    /** Returns the bits that the last epoch's examples cost, each priced before it was learned from. */
    double train(List<Example> examples, int epochs) {
        spreadUsedRows(examples);
        double bits = 0;
        for (int epoch = 0; epoch < epochs; epoch++) {
            Collections.shuffle(examples, random);
            bits = 0;
            for (int i = 0; i < examples.size(); i++) {
                float rate = 1 - (epoch + (float) i / examples.size()) / epochs;
                bits += learn(examples.get(i), rate);
                if (i % (examples.size() / DECAYS_IN_EPOCH + 1) == 0) {
                    shrinkRows(1 - DECAY * rate);
                }
            }
        }
        return bits;
    }

    /** The form that {@link FittedNetwork} reads. */
    byte[] stored() {
        ByteBuffer sink = ByteBuffer.allocate(1 + outputs.length * (width + 1) * Short.BYTES + rows.length * width);
        sink.put((byte) width);
        for (int question = 0; question < outputs.length; question++) {
            sink.putShort(outputWeight(biases[question]));
            for (float weight : outputs[question]) {
                sink.putShort(outputWeight(weight));
            }
        }
        shrinkRows(1);
        for (float[] row : rows) {
            for (float weight : row) {
                sink.put((byte) Math.round(weight * FittedNetwork.ROW_UNIT));
            }
        }
        return sink.array();
    }

    private static short outputWeight(float weight) {
        return (short)
                Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(weight * FittedNetwork.OUTPUT_UNIT)));
    }

    /** Rows that no example selects stay zero. */
    private void spreadUsedRows(List<Example> examples) {
        boolean[] used = new boolean[rows.length];
        for (Example example : examples) {
            for (char row : example.rows()) {
                for (int unit = 0; !used[row] && unit < width; unit++) {
                    rows[row][unit] = FIRST_SPREAD * (float) random.nextGaussian();
                }
                used[row] = true;
            }
        }
    }

    private void shrinkRows(float factor) {
        for (float[] row : rows) {
            for (int unit = 0; unit < width; unit++) {
                row[unit] = Math.max(-ROW_LIMIT, Math.min(ROW_LIMIT, factor * row[unit]));
            }
        }
    }

    private float learn(Example example, float rate) {
        Arrays.fill(hidden, 0);
        Arrays.fill(gradient, 0);
        for (char row : example.rows()) {
            add(hidden, rows[row]);
        }
        float bits = 0;
        for (int question = 0; question < outputs.length; question++) {
            if (example.answer(question) != Examples.NOT_ASKED) {
                bits += example.weight() * answer(question, example.answer(question), example.weight() * rate);
            }
        }
        for (char row : example.rows()) {
            add(rows[row], gradient);
        }
        return bits;
    }

    private float answer(int question, int answer, float rate) {
        float[] weights = outputs[question];
        float logOdds = biases[question];
        for (int unit = 0; unit < width; unit++) {
            logOdds += weights[unit] * Math.max(0, hidden[unit]);
        }
        int probability = Logistic.squash(logOdds);
        float step = Math.max(-1, Math.min(1, rate * (answer - (float) probability / BitCoder.ONE)));
        biases[question] += OUTPUT_RATE * step;
        for (int unit = 0; unit < width; unit++) {
            float active = hidden[unit] > 0 ? step : 0;
            gradient[unit] += ROW_RATE * active * weights[unit];
            weights[unit] += OUTPUT_RATE * active * hidden[unit];
        }
        return BitPricer.cost(answer, probability);
    }

    private static void add(float[] sum, float[] more) {
        for (int unit = 0; unit < sum.length; unit++) {
            sum[unit] += more[unit];
        }
    }
}
