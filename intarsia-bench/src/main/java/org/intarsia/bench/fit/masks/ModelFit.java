package org.intarsia.bench.fit.masks;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.stream.IntStream;
import org.intarsia.coder.edges.decision.FittedModel;
import org.intarsia.coder.edges.decision.LaneNetwork;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/** Fits one question's {@link FittedModel}: first the sum of log odds, then the network where that leaves doubt. */
final class ModelFit {
    private static final float SUM_RATE = 0.3f;
    private static final float PRIOR_EVIDENCE = 4;
    private static final int SUM_EPOCHS = 2;

    /** The network meets no example whose summed log odds are larger. */
    private static final float MOST_DOUBT = 9;

    private ModelFit() {}

    static byte[] stored(Answers answers, int units, double epochs) {
        float[] logOdds = fitSum(answers);
        short[] weights = {};
        if (units > 0) {
            int[] rows = new int[answers.featureCount()];
            int[] doubtful = IntStream.range(0, answers.count())
                    .filter(example -> {
                        answers.read(example, rows);
                        return Math.abs(sum(logOdds, rows, answers.summedCount())) < MOST_DOUBT;
                    })
                    .toArray();
            weights = new LaneTrainer(answers, doubtful, units).train((long) (epochs * doubtful.length));
        }
        ByteBuffer sink = ByteBuffer.allocate(Character.BYTES + logOdds.length + weights.length);
        sink.putChar((char) logOdds.length);
        for (float weight : logOdds) {
            sink.put((byte)
                    Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, Math.round(weight * FittedModel.STORED_UNIT))));
        }
        for (short weight : weights) {
            sink.put((byte) (weight * FittedModel.STORED_UNIT / LaneNetwork.UNIT));
        }
        return sink.array();
    }

    /** Logistic regression by AdaGrad, with a rate that falls to zero. */
    private static float[] fitSum(Answers answers) {
        Random random = new Random(1);
        float[] logOdds = new float[answers.summedRowCount()];
        float[] evidence = new float[logOdds.length];
        int[] rows = new int[answers.featureCount()];
        int examples = SUM_EPOCHS * Math.min(answers.count(), 1 << 21);
        for (int left = examples; left > 0; left--) {
            int answer = answers.read(random.nextInt(answers.count()), rows);
            float error = answer - (float) Logistic.squash(sum(logOdds, rows, answers.summedCount())) / BitCoder.ONE;
            float step = error * SUM_RATE * Math.min(1, 2f * left / examples);
            for (int feature = 0; feature < answers.summedCount(); feature++) {
                evidence[rows[feature]] += error * error;
                logOdds[rows[feature]] += step / (float) Math.sqrt(PRIOR_EVIDENCE + evidence[rows[feature]]);
            }
        }
        return logOdds;
    }

    private static float sum(float[] logOdds, int[] rows, int count) {
        float sum = 0;
        for (int feature = 0; feature < count; feature++) {
            sum += logOdds[rows[feature]];
        }
        return sum;
    }
}
