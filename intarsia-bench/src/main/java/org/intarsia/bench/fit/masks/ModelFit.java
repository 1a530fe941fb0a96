package org.intarsia.bench.fit.masks;

import java.nio.ByteBuffer;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.intarsia.coder.edges.EdgeHeader;
import org.intarsia.coder.edges.decision.FittedModel;
import org.intarsia.coder.edges.decision.LaneNetwork;
import org.intarsia.coder.edges.decision.Question;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/** Fits one question's {@link FittedModel}: first the sum of log odds, then the network that mends it where it leaves doubt. */
final class ModelFit {
    private static final float SUM_RATE = 0.3f;
    private static final float PRIOR_EVIDENCE = 4;
    private static final int SUM_EPOCHS = 2;

    private ModelFit() {}

    static byte[] stored(Answers answers, Question question, int units, double epochs) {
        byte[] logOdds = rounded(fitSum(answers));
        short[] weights = {};
        if (units > 0) {
            int[] rows = new int[answers.featureCount()];
            ToIntFunction<int[]> sum = selected -> storedSum(logOdds, selected, answers.summedCount());
            int[] doubtful = IntStream.range(0, answers.count())
                    .filter(example -> {
                        answers.read(example, rows);
                        return Math.abs(sum.applyAsInt(rows))
                                < question.doubt(EdgeHeader.MOST_DOUBT) * LaneNetwork.UNIT;
                    })
                    .toArray();
            weights = new LaneTrainer(answers, doubtful, sum, units).train((long) (epochs * doubtful.length));
        }
        ByteBuffer sink = ByteBuffer.allocate(Character.BYTES + logOdds.length + weights.length);
        sink.putChar((char) logOdds.length);
        sink.put(logOdds);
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
        int examples = SUM_EPOCHS * Math.min(answers.count(), 1 << 22);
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

    private static byte[] rounded(float[] logOdds) {
        byte[] stored = new byte[logOdds.length];
        for (int row = 0; row < stored.length; row++) {
            int steps = Math.round(logOdds[row] * FittedModel.STORED_UNIT);
            stored[row] = (byte) Math.max(Byte.MIN_VALUE, Math.min(Byte.MAX_VALUE, steps));
        }
        return stored;
    }

    /** As the coder sums, in {@link LaneNetwork#UNIT}s. */
    private static int storedSum(byte[] logOdds, int[] rows, int count) {
        int sum = 0;
        for (int feature = 0; feature < count; feature++) {
            sum += logOdds[rows[feature]];
        }
        return sum * (LaneNetwork.UNIT / FittedModel.STORED_UNIT);
    }

    private static float sum(float[] logOdds, int[] rows, int count) {
        float sum = 0;
        for (int feature = 0; feature < count; feature++) {
            sum += logOdds[rows[feature]];
        }
        return sum;
    }
}
