package org.intarsia.model;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/**
 * A fitted network with one hidden layer, in integers. The rows that the features select are summed and rectified, and
 * each question weighs the result into log odds. Immutable.
 *
 * <p>The stored form is the width in a byte, then for each question a bias and the weights as signed 16-bit numbers,
 * then the rows as signed bytes.
 */
public final class FittedNetwork {
    /** Widths are multiples of this. */
    public static final int GROUP = 16;

    /** What 1 is in a row. */
    public static final int ROW_UNIT = 64;

    /** What 1 is in a question's bias and weights. */
    public static final int OUTPUT_UNIT = 2048;

    // Weights are offset to stay positive and summed in four lanes of a long, which is fast on any JVM.
    private static final long LANES = 0x00FF00FF00FF00FFL;
    private static final long SIGN_BITS = 0x8080808080808080L;
    private static final int LANE_BITS = 16;
    private static final int LANE_OFFSET = 128;

    private final int width;
    private final int[] biases = new int[DecisionPredictor.QUESTIONS];
    private final int[][] outputs;
    private final long[] rows;

    public FittedNetwork(byte[] stored) {
        ByteBuffer source = ByteBuffer.wrap(stored);
        width = source.get();
        outputs = new int[DecisionPredictor.QUESTIONS][width];
        for (int question = 0; question < outputs.length; question++) {
            biases[question] = source.getShort() * ROW_UNIT;
            for (int unit = 0; unit < width; unit++) {
                outputs[question][unit] = source.getShort();
            }
        }
        rows = new long[source.remaining() / Long.BYTES];
        source.order(ByteOrder.LITTLE_ENDIAN).asLongBuffer().get(rows);
        for (int word = 0; word < rows.length; word++) {
            rows[word] ^= SIGN_BITS;
        }
    }

    /** Reads one of the {@link FittedTables}. */
    public static FittedNetwork load(String path) {
        return new FittedNetwork(FittedTables.read(path));
    }

    int width() {
        return width;
    }

    void activate(Features features, int[] hidden) {
        int[] selected = features.rows;
        int count = features.fittedCount;
        int wordsInRow = width / Long.BYTES;
        for (int unit = 0; unit < width; unit += GROUP) {
            long lowEven = 0;
            long lowOdd = 0;
            long highEven = 0;
            long highOdd = 0;
            for (int feature = 0; feature < count; feature++) {
                int at = selected[feature] * wordsInRow + unit / Long.BYTES;
                long low = rows[at];
                long high = rows[at + 1];
                lowEven += low & LANES;
                lowOdd += low >>> Byte.SIZE & LANES;
                highEven += high & LANES;
                highOdd += high >>> Byte.SIZE & LANES;
            }
            int offset = count * LANE_OFFSET;
            rectify(lowEven, offset, hidden, unit);
            rectify(lowOdd, offset, hidden, unit + 1);
            rectify(highEven, offset, hidden, unit + Long.BYTES);
            rectify(highOdd, offset, hidden, unit + Long.BYTES + 1);
        }
    }

    float logOdds(int[] hidden, int question) {
        int[] weights = outputs[question];
        int sum = biases[question];
        for (int unit = 0; unit < weights.length; unit++) {
            sum += weights[unit] * hidden[unit];
        }
        return sum * (1f / (ROW_UNIT * OUTPUT_UNIT));
    }

    /** The lanes are every other unit from {@code at} on. */
    private static void rectify(long sums, int offset, int[] hidden, int at) {
        hidden[at] = positivePart((char) sums - offset);
        hidden[at + 2] = positivePart((char) (sums >>> LANE_BITS) - offset);
        hidden[at + 4] = positivePart((char) (sums >>> (2 * LANE_BITS)) - offset);
        hidden[at + 6] = positivePart((char) (sums >>> (3 * LANE_BITS)) - offset);
    }

    private static int positivePart(int value) {
        return value & ~(value >> 31);
    }
}
