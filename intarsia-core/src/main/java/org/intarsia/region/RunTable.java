package org.intarsia.region;

import java.util.Arrays;

/** A label map as the runs of its rows. Runs are numbered through all the rows. */
public final class RunTable {
    private final int width;

    /** The first run of each row, and last the number of runs. */
    private final int[] firsts;

    private int[] ends = new int[1024];
    private int[] labels = new int[1024];
    private int count;
    private int rows;

    public RunTable(int width, int height) {
        this.width = width;
        this.firsts = new int[height + 1];
    }

    public int width() {
        return width;
    }

    public int height() {
        return firsts.length - 1;
    }

    public int count() {
        return count;
    }

    /** Adds the next run; one that ends at the width ends its row. */
    public void add(int label, int end) {
        if (count == ends.length) {
            ends = Arrays.copyOf(ends, 2 * count);
            labels = Arrays.copyOf(labels, 2 * count);
        }
        ends[count] = end;
        labels[count++] = label;
        if (end == width) {
            firsts[++rows] = count;
        }
    }

    /** The first run of a row, which is also one past the last run of the row before. */
    public int first(int y) {
        return firsts[y];
    }

    public int start(int run) {
        return run == 0 || ends[run - 1] == width ? 0 : ends[run - 1];
    }

    public int end(int run) {
        return ends[run];
    }

    public int label(int run) {
        return labels[run];
    }

    /** The run that holds a pixel, or the nearest in its row. */
    public int at(int x, int y) {
        int run = firsts[y];
        for (int span = firsts[y + 1] - run; span > 1; span -= span >> 1) {
            run += (span >> 1) & (ends[run + (span >> 1) - 1] - x - 1) >> 31;
        }
        return run;
    }
}
