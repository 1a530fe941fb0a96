package org.intarsia.coder.edges.decision;

/**
 * What is known before a decision. A feature is built from parts, the first part highest, and closed in one of three
 * ways. {@link #summed} selects log odds and a row of the network, and such features come first. {@link #fitted}
 * selects a row of the network alone. {@link #adaptive} selects a correction that is learned from this tile. A question
 * must give the same features in the same order every time, though it may stop where it is not {@link #isInDoubt}.
 *
 * <p>Every range is a constant at its call, so the JIT folds the arithmetic on {@code range} and {@code rowCount}.
 */
public final class FeatureRows {
    static final int MOST = 64;
    private static final int HASH_MULTIPLIER = 0x9E3779B1;
    private static final byte[] SIGNED_LEVELS = new byte[1 << Byte.SIZE];

    static {
        for (int number = -Byte.MAX_VALUE; number <= Byte.MAX_VALUE; number++) {
            SIGNED_LEVELS[number & 0xFF] = (byte) (Integer.signum(number) * levelOf(Math.abs(number)));
        }
    }

    final int[] rows = new int[MOST];
    final int[] hashes = new int[MOST];
    int fittedCount;
    int summedCount;
    int adaptiveCount;

    /** The sum of the selected log odds. */
    int sum;

    private final int[] logOdds;
    private final int doubt;
    private int rowCount;
    private int summedRowCount;
    private int value;
    private int range;

    /** Sums from these log odds; a sum smaller than {@code doubt} calls for the other features. */
    public FeatureRows(int[] logOdds, int doubt) {
        this.logOdds = logOdds;
        this.doubt = doubt;
    }

    /** A count on a scale that is exact up to 4, and then has two steps to an octave: 6, 8, 12, 16, 24 and so on. */
    public static int levelOf(int count) {
        int shift = Math.max(0, 30 - Integer.numberOfLeadingZeros(count));
        return 2 * shift + (count >> shift);
    }

    /** The rows that a network for these features has. */
    public int rowCount() {
        return rowCount;
    }

    public int summedRowCount() {
        return summedRowCount;
    }

    public int summedCount() {
        return summedCount;
    }

    /** The summed features and the fitted ones. */
    public int fittedCount() {
        return fittedCount;
    }

    /** The row that one of the fitted features selects. */
    public int row(int feature) {
        return rows[feature];
    }

    public FeatureRows clear() {
        sum = 0;
        fittedCount = 0;
        adaptiveCount = 0;
        rowCount = 0;
        value = 0;
        range = 1;
        return this;
    }

    /** Adds a number from zero up to, but without, {@code count}. */
    public FeatureRows part(int part, int count) {
        value = value * count + part;
        range *= count;
        return this;
    }

    public FeatureRows flag(boolean flag) {
        return part(flag ? 1 : 0, 2);
    }

    public FeatureRows clamp(int number, int least, int most) {
        return part(Math.max(least, Math.min(most, number)) - least, most - least + 1);
    }

    /** Adds the bit length of a count. */
    public FeatureRows octave(int count, int most) {
        return part(Math.min(most, Integer.SIZE - Integer.numberOfLeadingZeros(count)), most + 1);
    }

    /** Adds {@link #levelOf} a count. */
    public FeatureRows level(int count, int most) {
        return part(Math.min(most, levelOf(count)), most + 1);
    }

    /** Adds the level of a number's size, with the number's sign; {@code most} is at most 13. */
    public FeatureRows signed(int number, int most) {
        return clamp(SIGNED_LEVELS[Math.max(-Byte.MAX_VALUE, Math.min(Byte.MAX_VALUE, number)) & 0xFF], -most, most);
    }

    /** Adds a number of any size, to an adaptive feature. */
    public FeatureRows key(int number) {
        value = value * HASH_MULTIPLIER + number;
        return this;
    }

    public void summed() {
        sum += logOdds[rowCount + value];
        fitted();
        summedCount = fittedCount;
        summedRowCount = rowCount;
    }

    public void summedAndAdaptive() {
        hash();
        summed();
    }

    /** Whether any decision can call for more than its summed features. */
    public boolean canDoubt() {
        return doubt > 0;
    }

    public boolean isInDoubt() {
        return Math.abs(sum) < doubt;
    }

    public void fitted() {
        rows[fittedCount++] = rowCount + value;
        rowCount += range;
        value = 0;
        range = 1;
    }

    public void adaptive() {
        hash();
        value = 0;
        range = 1;
    }

    public void fittedAndAdaptive() {
        hash();
        fitted();
    }

    /** Makes a fitted feature that was given earlier an adaptive one too. */
    public void adapt(int feature) {
        value = rows[feature];
        adaptive();
    }

    private void hash() {
        hashes[adaptiveCount] = (value * MOST + adaptiveCount) * HASH_MULTIPLIER;
        adaptiveCount++;
    }
}
