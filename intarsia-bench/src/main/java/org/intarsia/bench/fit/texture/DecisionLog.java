package org.intarsia.bench.fit.texture;

import java.util.Arrays;
import java.util.Random;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.BitPricer;
import org.intarsia.entropy.Logistic;
import org.intarsia.model.LogitModel;

/** Records the decisions that encoders write, with their contexts, and fits weights to them by logistic regression. */
final class DecisionLog {
    private static final int CONTEXTS = 6;
    private static final int RECORD = CONTEXTS + 1;
    private static final int EPOCHS = 4;

    /** The pull of every weight towards zero, as the inverse of its prior variance. */
    private static final float SHRINKAGE = 3;

    private final int weightCount;
    private char[] records = new char[1 << 20];
    private int size;

    DecisionLog(int weightCount) {
        this.weightCount = weightCount;
    }

    LogitModel recordingModel(int[] startingWeights) {
        return new LogitModel(startingWeights) {
            @Override
            public int code(BitCoder coder, int bit, int inertia, int a, int b, int c, int d, int e, int f) {
                if (!(coder instanceof BitPricer)) {
                    add(a, b, c, d, e, f, bit);
                }
                return super.code(coder, bit, inertia, a, b, c, d, e, f);
            }

            @Override
            public int code(BitCoder coder, int bit, int inertia, int a, int b, int c, int d) {
                if (!(coder instanceof BitPricer)) {
                    add(a, b, c, d, weightCount, weightCount, bit);
                }
                return super.code(coder, bit, inertia, a, b, c, d);
            }
        };
    }

    private void add(int... record) {
        if (size + RECORD > records.length) {
            records = Arrays.copyOf(records, 2 * records.length);
        }
        for (int value : record) {
            records[size++] = (char) value;
        }
    }

    /** Shuffled gradient descent, in which each weight's step shrinks with the evidence that it has seen. */
    int[] fit() {
        int[] uses = new int[weightCount + 1];
        for (int at = 0; at < size; at++) {
            uses[records[at]] += at % RECORD < CONTEXTS ? 1 : 0;
        }
        float[] weights = new float[weightCount + 1];
        float[] evidence = new float[weightCount + 1];
        Random random = new Random(1);
        for (int epoch = 0; epoch < EPOCHS; epoch++) {
            float pace = 0.25f * (EPOCHS - epoch) / EPOCHS;
            for (int n = 0; n < size / RECORD; n++) {
                int at = random.nextInt(size / RECORD) * RECORD;
                float logOdds = 0;
                for (int i = at; i < at + CONTEXTS; i++) {
                    logOdds += weights[records[i]];
                }
                float error = records[at + CONTEXTS] - Logistic.squash(logOdds) / (float) BitCoder.ONE;
                for (int i = at; i < at + CONTEXTS && records[i] < weightCount; i++) {
                    int context = records[i];
                    float gradient = error - SHRINKAGE * weights[context] / uses[context];
                    evidence[context] += gradient * gradient;
                    weights[context] += pace * gradient / (float) Math.sqrt(evidence[context] + 2);
                }
            }
        }
        int[] fitted = new int[weightCount];
        Arrays.setAll(fitted, context -> Math.round(weights[context] * LogitModel.UNIT));
        return fitted;
    }
}
