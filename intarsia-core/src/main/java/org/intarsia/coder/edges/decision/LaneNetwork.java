package org.intarsia.coder.edges.decision;

/**
 * A network with one hidden layer, whose units are the 16-bit lanes of longs. The selected rows are summed and
 * rectified; of every 16 units the first eight add to the log odds and the others subtract. Having no output weights,
 * it is evaluated and taught four units at a time, in plain integer arithmetic.
 */
public final class LaneNetwork {
    /** Widths are multiples of this. */
    public static final int GROUP = 16;

    /** What 1 is in a weight and in the log odds. */
    public static final int UNIT = 2048;

    private static final int LANES = 4;
    private static final int LANE_BITS = 16;
    private static final long TOP_BITS = 0x8000800080008000L;
    private static final long EVEN_LANES = 0x0000FFFF0000FFFFL;

    private final int wordsInRow;
    private final long[] weights;

    /** For each word of a row, 1 in the lanes that last added to the log odds and -1 in those that subtracted. */
    private final long[] slopes;

    /** Takes the weights row after row, in {@link #UNIT}s. */
    public LaneNetwork(int width, short[] unpacked) {
        this(width / LANES, new long[unpacked.length / LANES]);
        for (int at = 0; at < unpacked.length; at++) {
            weights[at / LANES] += (long) unpacked[at] << (LANE_BITS * (at % LANES));
        }
    }

    private LaneNetwork(int wordsInRow, long[] weights) {
        this.wordsInRow = wordsInRow;
        this.weights = weights;
        this.slopes = new long[wordsInRow];
    }

    LaneNetwork copy() {
        return new LaneNetwork(wordsInRow, weights.clone());
    }

    /** The weights, as the constructor takes them. */
    public short[] unpacked() {
        short[] unpacked = new short[weights.length * LANES];
        for (int at = 0; at < unpacked.length; at++) {
            unpacked[at] = (short) ((weights[at / LANES] + TOP_BITS ^ TOP_BITS) >>> (LANE_BITS * (at % LANES)));
        }
        return unpacked;
    }

    /** The log odds that these rows give, in {@link #UNIT}s. */
    public int logOdds(int[] rows, int count) {
        long[] table = weights;
        long total = 0;
        for (int word = 0; word < wordsInRow; word += GROUP / LANES) {
            // Each lane is offset by 2^15, so its top bit tells that the unit is not negative.
            long first = TOP_BITS;
            long second = TOP_BITS;
            long third = TOP_BITS;
            long fourth = TOP_BITS;
            for (int feature = 0; feature < count; feature++) {
                int at = rows[feature] * wordsInRow + word;
                fourth += table[at + 3];
                first += table[at];
                second += table[at + 1];
                third += table[at + 2];
            }
            slopes[word] = active(first);
            slopes[word + 1] = active(second);
            slopes[word + 2] = -active(third);
            slopes[word + 3] = -active(fourth);
            total += folded(rectified(first) + rectified(second)) - folded(rectified(third) + rectified(fourth));
        }
        return (int) ((total + (total << Integer.SIZE) + (1L << 31)) >> Integer.SIZE);
    }

    /** Moves a row that was just used, so that each of its active units raises the log odds by the step. */
    public void teach(int row, int step) {
        for (int word = 0; word < wordsInRow; word += GROUP / LANES) {
            int at = row * wordsInRow + word;
            weights[at + 3] += slopes[word + 3] * step;
            weights[at] += slopes[word] * step;
            weights[at + 1] += slopes[word + 1] * step;
            weights[at + 2] += slopes[word + 2] * step;
        }
    }

    /** As {@link #teach(int, int)} for all the rows that were just used. */
    public void teach(int[] rows, int count, int step) {
        long[] table = weights;
        for (int word = 0; word < wordsInRow; word += GROUP / LANES) {
            long first = slopes[word] * step;
            long second = slopes[word + 1] * step;
            long third = slopes[word + 2] * step;
            long fourth = slopes[word + 3] * step;
            for (int feature = 0; feature < count; feature++) {
                int at = rows[feature] * wordsInRow + word;
                table[at + 3] += fourth;
                table[at] += first;
                table[at + 1] += second;
                table[at + 2] += third;
            }
        }
    }

    private static long active(long sums) {
        return (sums & TOP_BITS) >>> (LANE_BITS - 1);
    }

    private static long rectified(long sums) {
        return sums & ((sums & TOP_BITS) - active(sums));
    }

    /** Four lanes of 16 bits as two of 32. */
    private static long folded(long lanes) {
        return (lanes & EVEN_LANES) + (lanes >>> LANE_BITS & EVEN_LANES);
    }
}
