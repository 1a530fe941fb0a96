package org.intarsia.coder.fastdepth;

import org.intarsia.entropy.BitCoder;

/**
 * Adaptive distributions of 16 symbols. A symbol is coded in one step, under the mean of two of them. A table holds
 * where each symbol starts, in the 16-bit lanes of four longs, so that four are compared or moved at once. The first
 * symbol starts at zero, and its lane counts the table's uses instead.
 */
final class SymbolTables {
    static final int SYMBOLS = 16;

    private static final int WORDS = 4;
    private static final int PRECISION = 15;
    private static final int MOST_SHIFT = 7;
    private static final int FIRST_USES = 4;
    private static final int LANE = 0xFFFF;

    /** No start grows past this, which leaves room for the floors. */
    private static final int CEILING = LANE - 127;

    private static final long ONES = 0x0001_0001_0001_0001L;
    private static final long SIGNS = ONES << PRECISION;

    /** Added to the starts, so that no symbol is impossible. */
    private static final long FLOORS = 0x0003_0002_0001_0000L;

    /** By symbol and word, a one in the lane of each later symbol. */
    private static final long[] LATER = new long[SYMBOLS * WORDS];

    static {
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            for (int later = symbol + 1; later < SYMBOLS; later++) {
                LATER[symbol * WORDS + later / WORDS] |= 1L << (Short.SIZE * later);
            }
        }
    }

    private final BitCoder coder;
    private final boolean decoding;
    private final long[] tables;
    private final long[] starts = new long[WORDS + 1];

    SymbolTables(BitCoder coder, int contexts) {
        this.coder = coder;
        decoding = coder.isDecoding();
        tables = new long[contexts * WORDS];
        starts[WORDS] = 1 << PRECISION;
    }

    /** A table of the first context begins even, and one of the second as the first's then is. */
    int code(int context, int otherContext, int wanted) {
        int first = context * WORDS;
        int second = otherContext * WORDS;
        if ((tables[first] & LANE) == 0 || (tables[second] & LANE) == 0) {
            begin(first, second);
        }
        long word0 = mean(first, second, 0) & ~LANE;
        long word1 = mean(first, second, 1);
        long word2 = mean(first, second, 2);
        long word3 = mean(first, second, 3);
        starts[0] = word0;
        starts[1] = word1;
        starts[2] = word2;
        starts[3] = word3;
        int symbol = wanted;
        if (decoding) {
            long place = coder.place(PRECISION) * ONES | SIGNS;
            symbol = Long.bitCount(reached(place, word0) | reached(place, word1) >>> 1)
                    + Long.bitCount(reached(place, word2) | reached(place, word3) >>> 1)
                    - 1;
        }
        coder.codeInterval(start(symbol), start(symbol + 1), PRECISION);
        learn(first, symbol);
        learn(second, symbol);
        return symbol;
    }

    private void begin(int first, int second) {
        for (int word = 0; word < WORDS; word++) {
            if ((tables[first] & LANE) == 0) {
                tables[first + word] = floors(word) << 12;
            }
            if ((tables[second] & LANE) == 0) {
                tables[second + word] = word == 0 ? tables[first] & ~LANE : tables[first + word];
            }
        }
        tables[first] |= (tables[first] & LANE) == 0 ? 2 : 0;
        tables[second] |= (tables[second] & LANE) == 0 ? FIRST_USES : 0;
    }

    private static long floors(int word) {
        return FLOORS + ONES * WORDS * word;
    }

    private long mean(int first, int second, int word) {
        long quarters = (LANE >> 2) * ONES;
        return (tables[first + word] >>> 2 & quarters) + (tables[second + word] >>> 2 & quarters) + floors(word);
    }

    private static long reached(long place, long word) {
        return (place - word) & SIGNS;
    }

    private int start(int symbol) {
        return (int) (starts[symbol >> 2] >>> (Short.SIZE * symbol)) & LANE;
    }

    private void learn(int table, int symbol) {
        int uses = (int) tables[table] & LANE;
        int shift = Integer.SIZE - 1 - Integer.numberOfLeadingZeros(uses);
        long kept = (LANE >> shift) * ONES;
        long gain = (CEILING >> shift) - 1L;
        int later = symbol * WORDS;
        long word0 = tables[table];
        tables[table] = moved(word0, shift, kept & ~LANE) + gain * LATER[later] + (1 - (uses >> MOST_SHIFT));
        tables[table + 1] = moved(tables[table + 1], shift, kept) + gain * LATER[later + 1];
        tables[table + 2] = moved(tables[table + 2], shift, kept) + gain * LATER[later + 2];
        tables[table + 3] = moved(tables[table + 3], shift, kept) + gain * LATER[later + 3];
    }

    private static long moved(long word, int shift, long kept) {
        return word - (word >>> shift & kept);
    }
}
