package org.intarsia.coder.fast;

import org.intarsia.entropy.BitCoder;
import org.intarsia.picture.Interruption;

/** Codes which pixels are holes, a row at a time. Far from any edge of the mask, a block of eight takes one decision. */
public final class HoleMask {
    public static final String PATH = "coder/fast/holes.weights";

    /** How fast the odds learn. */
    public static final int RATE = 380;

    private static final int BLOCK = 8;
    private static final int ALL = (1 << BLOCK) - 1;

    /** In a window of three blocks, the middle one and two pixels on each side of it. */
    private static final int AROUND_BLOCK = 0x03FFC0;

    private static final int WINDOW = 0xFFFFFF;

    // The first weight of each kind of context.
    private static final int QUIET_BLOCK = 0;
    private static final int NEAR = QUIET_BLOCK + 4;
    private static final int ROW = NEAR + (1 << 12);
    private static final int COLUMN = ROW + (1 << 11);
    private static final int DENSITY = COLUMN + (1 << 12);
    public static final int WEIGHTS = DENSITY + 13 * 13 * 13 * 4;

    private static final class Stored {
        static final int[] ODDS = LogOdds.read(PATH, WEIGHTS, LogOdds.STORED_SHIFT);
    }

    private final BitCoder coder;
    private final int[] odds;
    private final int rate;
    private final int width;

    // A row is its blocks, the leftmost pixel in the highest bit, with a block of margin at each end.
    private int[] row;
    private int[] above;
    private int[] second;
    private int[] third;

    /** The latest pixels of this row, the last in the lowest bit. */
    private int history;

    /** The odds are changed as the mask is coded. */
    public HoleMask(BitCoder coder, int[] odds, int rate, int width) {
        this.coder = coder;
        this.width = width;
        this.odds = odds;
        this.rate = rate;
        int blocks = (width + BLOCK - 1) / BLOCK + 2;
        row = new int[blocks];
        above = new int[blocks];
        second = new int[blocks];
        third = new int[blocks];
    }

    /** A copy of the fitted odds. */
    public static int[] storedOdds() {
        return Stored.ODDS.clone();
    }

    /** Codes a whole mask in place. An empty one takes no bits. */
    public static void codeAll(BitCoder coder, boolean[] holes, int width) {
        if (holes.length == 0) {
            return;
        }
        HoleMask mask = new HoleMask(coder, storedOdds(), RATE, width);
        boolean[] known = coder.isDecoding() ? new boolean[0] : holes;
        for (int start = 0; start < holes.length; start += width) {
            Interruption.check();
            mask.codeRow(known, start);
            if (coder.isDecoding()) {
                mask.unpackRow(holes, start);
            }
        }
    }

    private void unpackRow(boolean[] holes, int start) {
        for (int first = 0; first < width; first += BLOCK) {
            int bits = row[first / BLOCK + 1];
            for (int x = first; bits != 0 && x < Math.min(width, first + BLOCK); x++) {
                holes[start + x] = (bits << (x - first) & 0x80) != 0;
            }
        }
    }

    public boolean isHole(int x) {
        return (row[(x >> 3) + 1] << (x & 7) & 0x80) != 0;
    }

    /** Codes the row that starts at this index of the mask, which a decoder leaves empty. */
    public void codeRow(boolean[] holes, int start) {
        int[] oldest = third;
        third = second;
        second = above;
        above = row;
        row = oldest;
        history = -(above[0] & 1);
        for (int block = 1; block < row.length - 1; block++) {
            int count = Math.min(BLOCK, width - (block - 1) * BLOCK);
            int wanted = 0;
            for (int i = 0; i < count && holes.length > 0; i++) {
                wanted = wanted << 1 | (holes[start + (block - 1) * BLOCK + i] ? 1 : 0);
            }
            codeBlock(block, count, wanted);
            row[block] = (history << (BLOCK - count) | (-(history & 1) & ALL) >> count) & ALL;
        }
        row[0] = -(row[1] >> (BLOCK - 1)) & ALL;
        row[row.length - 1] = -(history & 1) & ALL;
    }

    private void codeBlock(int block, int count, int wanted) {
        int first = window(above, block);
        int next = window(second, block);
        int last = window(third, block);
        int left = -(history & 1);
        int changes = (first ^ left) | (next ^ left);
        if (((changes & AROUND_BLOCK) | ((history ^ left) & 15)) == 0) {
            int context = QUIET_BLOCK + (left & 2) + Integer.signum((changes | (last ^ left)) & WINDOW);
            if (code(context, Integer.signum((wanted ^ left) & ((1 << count) - 1))) == 0) {
                history = history << count | left >>> (Integer.SIZE - count);
                return;
            }
        }
        for (int i = 0; i < count; i++) {
            // The pixel's own column comes to bit 4.
            int shift = 11 - i;
            int hole = codePixel(first >> shift, next >> shift, last >> shift, wanted >> (count - 1 - i) & 1);
            history = history << 1 | hole;
        }
    }

    private static int window(int[] blocks, int block) {
        return blocks[block - 1] << (2 * BLOCK) | blocks[block] << BLOCK | blocks[block + 1];
    }

    private int codePixel(int first, int next, int last, int wanted) {
        int near = NEAR + ((history & 3) << 10 | (first >> 2 & 31) << 5 | (next >> 2 & 31));
        int along = ROW + ((history & 15) << 7 | (first >> 1 & 127));
        int column = COLUMN + ((history & 1) << 11 | (first >> 3 & 7) << 8 | (next >> 3 & 7) << 5 | (last >> 2 & 31));
        int counts = (count(history) * 13 + count(first)) * 13 + count(next);
        int density = DENSITY + (counts << 2 | (history & 1) << 1 | (first >> 4 & 1));
        int probability = LogOdds.probability(odds[near] + odds[along] + odds[column] + odds[density]);
        int hole = coder.code(wanted, probability);
        int step = LogOdds.step(hole, probability, rate);
        odds[near] += step;
        odds[along] += step;
        odds[column] += step;
        odds[density] += step;
        return hole;
    }

    private static int count(int pixels) {
        return Integer.bitCount(pixels & 0xFFF);
    }

    private int code(int context, int wanted) {
        int probability = LogOdds.probability(odds[context]);
        int bit = coder.code(wanted, probability);
        odds[context] += LogOdds.step(bit, probability, rate);
        return bit;
    }
}
