package org.intarsia.segment.morphology;

import java.util.Arrays;

/** A priority queue for a few levels, in constant time: the lowest level leaves first, and within it the oldest. */
public final class LevelQueue {
    private static final int FIRST_CAPACITY = 16;

    private final int[][] items;
    private final int[] heads;
    private final int[] tails;
    private int lowest;
    private int size;

    public LevelQueue(int levels) {
        items = new int[levels][0];
        heads = new int[levels];
        tails = new int[levels];
    }

    public boolean isEmpty() {
        return size == 0;
    }

    public void add(int level, int item) {
        if (tails[level] == items[level].length) {
            items[level] = Arrays.copyOf(items[level], Math.max(FIRST_CAPACITY, 2 * tails[level]));
        }
        items[level][tails[level]++] = item;
        lowest = Math.min(lowest, level);
        size++;
    }

    public int remove() {
        while (heads[lowest] == tails[lowest]) {
            lowest++;
        }
        int item = items[lowest][heads[lowest]++];
        if (heads[lowest] == tails[lowest]) {
            heads[lowest] = 0;
            tails[lowest] = 0;
        }
        size--;
        return item;
    }
}
