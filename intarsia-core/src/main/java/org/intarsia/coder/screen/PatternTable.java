package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;

/** For patterns of neighbours of several sizes, where the last two different colours that followed each one lie. */
final class PatternTable {
    /** The numbers of nearest neighbours in the patterns. One more pattern, the last, is north alone. */
    private static final int[] SIZES = {24, 12, 6, 4, 2, 1};

    static final int COUNT = SIZES.length + 1;
    static final int STREAKS = 8;

    private static final int POSITION_BITS = 24;
    private static final long POSITION = (1L << POSITION_BITS) - 1;
    private static final int STREAK_SHIFT = 2 * POSITION_BITS;
    private static final long CHECK = -1L << (STREAK_SHIFT + 3);

    private final ScreenCanvas canvas;

    /** From the top: a check of the hash, the latest colour's streak, and one more than each of two positions. */
    private final long[] table;

    private final long[] hashes = new long[COUNT];
    private final long[] entries = new long[COUNT];

    PatternTable(ScreenCanvas canvas, int tableBits) {
        this.canvas = canvas;
        table = new long[1 << tableBits];
    }

    /** Looks up the current pixel's patterns. */
    void find() {
        long hash = 0;
        int neighbour = 0;
        for (int pattern = SIZES.length - 1; pattern >= 0; pattern--) {
            while (neighbour < SIZES[pattern]) {
                hash = ScreenCanvas.hash(hash, canvas.neighbour(neighbour++));
            }
            hashes[pattern] = hash;
        }
        hashes[COUNT - 1] = ScreenCanvas.hash(ScreenCanvas.hash(0, -2), canvas.neighbour(CausalWindow.NORTH));
        for (int pattern = 0; pattern < COUNT; pattern++) {
            long entry = table[slot(pattern)];
            entries[pattern] = ((entry ^ hashes[pattern]) & CHECK) == 0 ? entry : 0;
        }
    }

    /** How many of the patterns have occurred before. */
    int found() {
        int count = 0;
        for (long entry : entries) {
            count += entry == 0 ? 0 : 1;
        }
        return count;
    }

    long hash(int pattern) {
        return hashes[pattern];
    }

    /** How far back the pattern last occurred, or zero. */
    int latest(int pattern) {
        return distance(entries[pattern]);
    }

    /** How far back it last led to a colour other than the latest, or zero. */
    int earlier(int pattern) {
        return distance(entries[pattern] >>> POSITION_BITS);
    }

    /** How often in a row the latest colour has followed again. */
    int streak(int pattern) {
        return (int) (entries[pattern] >>> STREAK_SHIFT) & (STREAKS - 1);
    }

    void learn(long colour) {
        for (int pattern = 0; pattern < COUNT; pattern++) {
            long entry = entries[pattern];
            int latest = latest(pattern);
            long kept = latest > 0 && canvas.back(latest) == colour
                    ? (entry & (POSITION << POSITION_BITS))
                            | ((long) Math.min(STREAKS - 1, streak(pattern) + 1) << STREAK_SHIFT)
                    : (entry & POSITION) << POSITION_BITS;
            table[slot(pattern)] = (hashes[pattern] & CHECK) | kept | ((canvas.position() + 1) & POSITION);
        }
    }

    private int slot(int pattern) {
        return (int) hashes[pattern] & (table.length - 1);
    }

    private int distance(long packed) {
        int after = (int) (packed & POSITION);
        return after == 0 ? 0 : canvas.position() + 1 - after;
    }
}
