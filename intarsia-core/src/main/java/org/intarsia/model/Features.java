package org.intarsia.model;

/**
 * What is known before a decision. Each feature is a combination of small numbers, built up by {@code with} and closed
 * by {@link #fitted}, which selects a row of the network, by {@link #adaptive}, which selects a correction learned
 * from this picture alone, or by {@link #both}. A model must give the same features in the same order every time.
 */
public final class Features {
    private static final int MOST = 40;
    private static final int HASH_MULTIPLIER = 0x9E3779B1;

    final int[] rows = new int[MOST];
    final int[] hashes = new int[MOST];
    int fittedCount;
    int adaptiveCount;

    private int rowCount;
    private int value;
    private int range = 1;

    public void clear() {
        fittedCount = 0;
        adaptiveCount = 0;
        rowCount = 0;
    }

    /** Adds a number from zero up to, but without, {@code count}. */
    public Features with(int part, int count) {
        value = value * count + part;
        range *= count;
        return this;
    }

    public Features with(Scale scale, int part) {
        return with(scale.level(part), scale.levels());
    }

    public Features with(boolean flag) {
        return with(flag ? 1 : 0, 2);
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

    /** Closes an adaptive feature with a last part of any size. */
    public void adaptive(int part) {
        value = value * HASH_MULTIPLIER + part;
        adaptive();
    }

    public void both() {
        hash();
        fitted();
    }

    /** The rows that a network for these features has. */
    public int rowCount() {
        return rowCount;
    }

    public int fittedCount() {
        return fittedCount;
    }

    /** The row that one of the fitted features selects. */
    public int row(int feature) {
        return rows[feature];
    }

    private void hash() {
        hashes[adaptiveCount] = (value * MOST + adaptiveCount) * HASH_MULTIPLIER;
        adaptiveCount++;
    }
}
