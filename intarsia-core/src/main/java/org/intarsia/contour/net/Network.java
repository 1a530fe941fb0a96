package org.intarsia.contour.net;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Objects;

/**
 * A fitted network with one hidden layer, in integers. The rows that the features select are summed and rectified, and
 * each question weighs the result into log odds. Immutable.
 *
 * <p>The stored form is the width in a byte, then for each question a bias and the weights as signed 16-bit numbers,
 * then the rows as signed bytes.
 */
public final class Network {
    /** Widths are multiples of this. */
    public static final int GROUP = 16;

    /** What 1 is in a row. */
    public static final int ROW_UNIT = 64;

    /** What 1 is in a question's bias and weights. */
    public static final int OUTPUT_UNIT = 2048;

    // Four units share a long, offset to stay positive, so that one addition serves all four on any JVM.
    private static final int LANES = 4;
    private static final int LANE_BITS = 16;
    private static final int LANE_OFFSET = 128;
    private static final int WORDS_IN_GROUP = GROUP / LANES;

    private final int width;
    private final int[] biases = new int[Predictor.QUESTIONS];
    private final int[][] outputs;
    private final long[] rows;

    public Network(byte[] stored) {
        ByteBuffer source = ByteBuffer.wrap(stored);
        width = source.get();
        outputs = new int[Predictor.QUESTIONS][width];
        for (int question = 0; question < outputs.length; question++) {
            biases[question] = source.getShort() * ROW_UNIT;
            for (int unit = 0; unit < width; unit++) {
                outputs[question][unit] = source.getShort();
            }
        }
        rows = new long[source.remaining() / LANES];
        for (int word = 0, at = source.position(); word < rows.length; word++, at += LANES) {
            rows[word] = (stored[at] + LANE_OFFSET)
                    | (long) (stored[at + 1] + LANE_OFFSET) << LANE_BITS
                    | (long) (stored[at + 2] + LANE_OFFSET) << (2 * LANE_BITS)
                    | (long) (stored[at + 3] + LANE_OFFSET) << (3 * LANE_BITS);
        }
    }

    /** Reads a resource that lies beside a class. */
    public static Network load(Class<?> owner, String name) {
        try (InputStream stream = Objects.requireNonNull(owner.getResourceAsStream(name), name)) {
            return new Network(stream.readAllBytes());
        } catch (IOException unreadable) {
            throw new UncheckedIOException(unreadable);
        }
    }

    int width() {
        return width;
    }

    void activate(Features features, int[] hidden) {
        int[] selected = features.rows;
        int count = features.fittedCount;
        int wordsInRow = width / LANES;
        for (int word = 0; word < wordsInRow; word += WORDS_IN_GROUP) {
            long first = 0;
            long second = 0;
            long third = 0;
            long fourth = 0;
            for (int feature = 0; feature < count; feature++) {
                int at = selected[feature] * wordsInRow + word;
                first += rows[at];
                second += rows[at + 1];
                third += rows[at + 2];
                fourth += rows[at + 3];
            }
            int offset = count * LANE_OFFSET;
            rectify(first, offset, hidden, word * LANES);
            rectify(second, offset, hidden, (word + 1) * LANES);
            rectify(third, offset, hidden, (word + 2) * LANES);
            rectify(fourth, offset, hidden, (word + 3) * LANES);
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

    private static void rectify(long sums, int offset, int[] hidden, int at) {
        hidden[at] = positivePart((char) sums - offset);
        hidden[at + 1] = positivePart((char) (sums >>> LANE_BITS) - offset);
        hidden[at + 2] = positivePart((char) (sums >>> (2 * LANE_BITS)) - offset);
        hidden[at + 3] = positivePart((char) (sums >>> (3 * LANE_BITS)) - offset);
    }

    private static int positivePart(int value) {
        return value & ~(value >> 31);
    }
}
