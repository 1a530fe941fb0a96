package org.intarsia.coder.fast;

import static org.intarsia.coder.fast.AnsTables.LANES;
import static org.intarsia.coder.fast.AnsTables.SYMBOLS;
import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;

/**
 * Reads numbers below 2^17 by Duda's asymmetric numeral systems in their tabled form. The plain digits of large numbers are a
 * stream of their own.
 */
final class AnsReader {
    // A step holds, from the top: a symbol, the next state's high bits, a mask of its low bits, and their count.
    private static final int SYMBOL_SHIFT = 26;
    private static final int BASE_SHIFT = 15;
    private static final int MASK_SHIFT = 5;
    private static final int COUNT_MASK = 31;
    private static final int STATE_MASK = (1 << (BASE_SHIFT - MASK_SHIFT)) - 1;

    /** By symbol, its least number, above the count of its plain digits. */
    private static final int[] RANGES = new int[1 << (Integer.SIZE - SYMBOL_SHIFT)];

    static {
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            int least = AnsTables.leastNumber(symbol);
            RANGES[symbol] = least << MASK_SHIFT | AnsTables.plainDigits(symbol);
        }
    }

    /** Where each context's steps begin. Contexts without symbols share the first steps, which are empty. */
    private final int[] tables;

    private final int[] steps;

    /** Each holds a word of the streams and the word after it, so one load gives 33 bits from any position. */
    private final long[] windows;

    private final int[] states = new int[LANES];
    private final int plainEnd;
    private final int end;
    private int plainPosition;
    private int position;
    private int turn;
    private int[] large = {};

    /** The streams are all that remains of the source. At most so many numbers may be read between two checks. */
    AnsReader(BitCoder header, int contexts, int precision, ByteSource source, int unchecked) {
        AnsTables shares = new AnsTables(header, new int[contexts * SYMBOLS], precision);
        tables = new int[contexts];
        int used = 1;
        for (int context = 0; context < contexts; context++) {
            tables[context] = shares.isUsed(context) ? used++ << precision : 0;
        }
        steps = new int[used << precision];
        for (int context = 0; context < contexts; context++) {
            if (tables[context] > 0) {
                fillSteps(shares, context, 1 << precision);
            }
        }
        for (int lane = 0; lane < LANES; lane++) {
            states[lane] = header.codeBits(0, precision);
        }
        int plainWords = source.readVarint();
        int words = source.remaining() / Integer.BYTES;
        require(plainWords <= words && words < 1 << 25, "its streams have impossible lengths");
        plainEnd = plainWords * Integer.SIZE;
        position = plainEnd + header.codeBits(0, 5);
        end = words * Integer.SIZE;
        windows = new long[words + unchecked / 2 + 2];
        readWindows(source, words);
    }

    private void fillSteps(AnsTables shares, int context, int size) {
        byte[] symbols = new byte[size];
        shares.spread(context, symbols);
        int[] next = new int[SYMBOLS];
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            next[symbol] = shares.frequency(context, symbol);
        }
        int first = tables[context];
        for (int at = 0; at < size; at++) {
            int symbol = symbols[at];
            int high = next[symbol]++;
            int count = Integer.numberOfLeadingZeros(high) - Integer.numberOfLeadingZeros(size);
            int base = (high << count) - size;
            steps[first + at] = symbol << SYMBOL_SHIFT | base << BASE_SHIFT | ~(-1 << count) << MASK_SHIFT | count;
        }
    }

    private void readWindows(ByteSource source, int words) {
        long window = 0;
        for (int word = 0; word <= words; word++) {
            window = window >>> Integer.SIZE | (word < words ? (long) source.readInt() << Integer.SIZE : 0);
            windows[Math.max(0, word - 1)] = window;
        }
    }

    /** What stands for a context in the methods that read a row. */
    int table(int context) {
        return tables[context];
    }

    /** Reads one number. A tile is read either all by this or all by rows. */
    int read(int context) {
        int lane = turn++ & (LANES - 1);
        int step = steps[tables[context] + states[lane]];
        states[lane] = next(step, bitsAt(windows, position));
        position += step & COUNT_MASK;
        return number(step >>> SYMBOL_SHIFT);
    }

    // The loops below hold no more than the JIT can keep in registers. They begin at the first lane, and keep to
    // that by rotating the states afterwards.

    /** Reads an even count of symbols. Each pair shares a table, which its first place holds on entry. */
    void readPairs(int[] row) {
        int at = position;
        for (int i = 0; i < row.length - 1; i += 2) {
            int lane = i & (LANES - 2);
            int step = steps[row[i] + states[lane]];
            int otherStep = steps[row[i] + states[lane + 1]];
            int bits = bitsAt(windows, at);
            at += (step + otherStep) & COUNT_MASK;
            states[lane] = next(step, bits);
            row[i] = step >>> SYMBOL_SHIFT;
            states[lane + 1] = next(otherStep, bits >>> step);
            row[i + 1] = otherStep >>> SYMBOL_SHIFT;
        }
        position = at;
        rotate(row.length);
    }

    /**
     * Reads symbols between two margins. Each place holds a key on entry; with the symbol that lies a margin before it
     * added, that is the index of its table.
     */
    void readChained(int[] row, int[] tableOf) {
        int at = position;
        int count = row.length - 2 * MedianRows.STRIPS;
        for (int i = 0; i < count; i++) {
            int step = steps[tableOf[row[i + MedianRows.STRIPS] + row[i]] + states[i & (LANES - 1)]];
            row[i + MedianRows.STRIPS] = step >>> SYMBOL_SHIFT;
            states[i & (LANES - 1)] = next(step, bitsAt(windows, at));
            at += step & COUNT_MASK;
        }
        position = at;
        rotate(count);
    }

    /** Reads so many symbols. Each place holds its table on entry. */
    void readList(int[] list, int count) {
        int at = position;
        for (int i = 0; i < count; i++) {
            int step = steps[list[i] + states[i & (LANES - 1)]];
            list[i] = step >>> SYMBOL_SHIFT;
            states[i & (LANES - 1)] = next(step, bitsAt(windows, at));
            at += step & COUNT_MASK;
        }
        position = at;
        rotate(count);
    }

    private void rotate(int turns) {
        int[] before = states.clone();
        for (int lane = 0; lane < LANES; lane++) {
            states[lane] = before[(lane + turns) & (LANES - 1)];
        }
    }

    /** Turns a row's symbols into numbers. */
    void addPlainDigits(int[] row) {
        large = large.length < row.length ? new int[row.length] : large;
        int count = AnsTables.listLarge(row, row.length, large);
        for (int i = 0; i < count; i++) {
            row[large[i]] = number(row[large[i]]);
        }
        checkEnd();
    }

    private static int next(int step, int bits) {
        return ((step >>> MASK_SHIFT & bits) | step >>> BASE_SHIFT) & STATE_MASK;
    }

    /** The number of a symbol, with its plain digits. */
    int number(int symbol) {
        int range = RANGES[symbol];
        int digits = bitsAt(windows, plainPosition) & ~(-1 << range);
        plainPosition += range & COUNT_MASK;
        return (range >>> MASK_SHIFT) + digits;
    }

    private static int bitsAt(long[] windows, int at) {
        return (int) (windows[at >>> 5] >>> (at & 31));
    }

    void checkEnd() {
        require(plainPosition <= plainEnd && position <= end, "truncated: its numbers end early");
    }
}
