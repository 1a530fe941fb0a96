package org.intarsia.coder.fastdepth;

import org.intarsia.coder.fastdepth.OddsTable.Section;
import org.intarsia.entropy.BitCoder;

/** Codes which pixels are holes, a row at a time. Far from any edge of the mask, a block of eight takes one decision. */
final class HoleMask {
    private static final int BLOCK = 8;
    private static final int ALL = (1 << BLOCK) - 1;

    /** In a window of three blocks, the middle one and two pixels on each side of it. */
    private static final int AROUND_BLOCK = 0x03FFC0;

    private static final int WINDOW = 0xFFFFFF;

    private static final int QUIET_BLOCK = Section.QUIET_BLOCK.start();
    private static final int NEAR = Section.HOLE_NEAR.start();
    private static final int ROW = Section.HOLE_ROW.start();
    private static final int COLUMN = Section.HOLE_COLUMN.start();
    private static final int DENSITY = Section.HOLE_DENSITY.start();

    private final BitCoder coder;
    private final int[] odds;
    private final boolean full;
    private final int rate;
    private final int width;

    // A row is its blocks, the leftmost pixel in the highest bit, with a block of margin at each end.
    private int[] row;
    private int[] above;
    private int[] second;
    private int[] third;

    /** The latest pixels of this row, the last in the lowest bit. */
    private int history;

    HoleMask(BitCoder coder, FastDepthPriors priors, int width) {
        this.coder = coder;
        this.width = width;
        odds = priors.odds();
        full = priors.full();
        rate = (full ? 2 : 4) * priors.rate();
        int blocks = (width + BLOCK - 1) / BLOCK + 2;
        row = new int[blocks];
        above = new int[blocks];
        second = new int[blocks];
        third = new int[blocks];
    }

    boolean isHole(int x) {
        return (row[(x >> 3) + 1] << (x & 7) & 0x80) != 0;
    }

    /** Codes the row that starts at this index of the mask, which a decoder leaves empty. */
    void codeRow(boolean[] holes, int start) {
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
        if (!full) {
            return code(near, wanted);
        }
        int along = ROW + ((history & 15) << 7 | (first >> 1 & 127));
        int column = COLUMN + ((history & 1) << 11 | (first >> 3 & 7) << 8 | (next >> 3 & 7) << 5 | (last >> 2 & 31));
        int counts = (count(history) * 13 + count(first)) * 13 + count(next);
        int density = DENSITY + (counts << 2 | (history & 1) << 1 | (first >> 4 & 1));
        int probability = OddsTable.probability(odds[near] + odds[along] + odds[column] + odds[density]);
        int hole = coder.code(wanted, probability);
        int step = OddsTable.step(hole, probability, rate);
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
        int probability = OddsTable.probability(odds[context]);
        int bit = coder.code(wanted, probability);
        odds[context] += OddsTable.step(bit, probability, rate);
        return bit;
    }
}
