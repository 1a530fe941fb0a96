package org.intarsia.coder.floats.search;

import java.util.Arrays;

/** Counts 64-bit words in an open hash table, up to a limit on how many different ones there are. */
final class PatternCounts {
    private final int limit;
    private long[] words = new long[1 << 8];
    private int[] counts = new int[words.length];
    private int size;

    PatternCounts(int limit) {
        this.limit = limit;
    }

    /** Adds to a word's count, unless it is new and the limit is reached. */
    boolean add(long word, int count) {
        int slot = slot(word);
        if (counts[slot] == 0) {
            if (size == limit) {
                return false;
            }
            size++;
            words[slot] = word;
        }
        counts[slot] += count;
        if (2 * size > words.length) {
            grow();
        }
        return true;
    }

    int count(long word) {
        return counts[slot(word)];
    }

    /** The different words, in rising order as signed numbers. */
    long[] sorted() {
        long[] found = new long[size];
        int at = 0;
        for (int slot = 0; slot < words.length; slot++) {
            if (counts[slot] > 0) {
                found[at++] = words[slot];
            }
        }
        Arrays.sort(found);
        return found;
    }

    private int slot(long word) {
        int slot = (int) ((word * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(words.length - 1L));
        while (counts[slot] != 0 && words[slot] != word) {
            slot = (slot + 1) & (words.length - 1);
        }
        return slot;
    }

    private void grow() {
        long[] oldWords = words;
        int[] oldCounts = counts;
        words = new long[4 * oldWords.length];
        counts = new int[words.length];
        for (int i = 0; i < oldWords.length; i++) {
            if (oldCounts[i] > 0) {
                int slot = slot(oldWords[i]);
                words[slot] = oldWords[i];
                counts[slot] = oldCounts[i];
            }
        }
    }
}
