package org.intarsia.coder.fast;

import org.intarsia.coder.quick.TokenTables;
import org.intarsia.entropy.BitCoder;

/**
 * For each context, how many of the coder's states stand for each symbol, and which. A small number is a symbol of its
 * own; a larger one is a symbol for its length and second digit, and then plain digits.
 */
public final class AnsTables {
    /** A table has two to this power of states, unless it is one of the {@link SharedTables}. */
    public static final int PRECISION = 9;

    /** So many states take turns, so that the processor can wait for several steps at once. */
    public static final int LANES = 8;

    /** Numbers below this are symbols themselves. */
    public static final int DIRECT = 32;

    /** Enough for numbers below 2^17. */
    public static final int SYMBOLS = 56;

    private static final double GOLDEN_SECTION = 0.618;

    private final TokenTables shares;

    /** Codes the tables for these counts, by context and symbol, which a decoder leaves at zero. */
    public AnsTables(BitCoder header, int[] counts, int precision) {
        shares = new TokenTables(header, counts, SYMBOLS, precision);
    }

    public static int symbolOf(int number) {
        return number < DIRECT ? number : DIRECT + Residuals.halfOctaves(number) - Residuals.halfOctaves(DIRECT);
    }

    public static int plainDigits(int symbol) {
        return symbol < DIRECT ? 0 : 4 + ((symbol - DIRECT) >> 1);
    }

    public static int leastNumber(int symbol) {
        return symbol < DIRECT ? symbol : (2 | (symbol & 1)) << plainDigits(symbol);
    }

    /** Lists the places of those among so many numbers or symbols that have plain digits, and returns their count. */
    public static int listLarge(int[] numbers, int count, int[] places) {
        int found = 0;
        for (int i = 0; i < count; i++) {
            places[found] = i;
            found += (DIRECT - 1 - numbers[i]) >>> 31;
        }
        return found;
    }

    public int frequency(int context, int symbol) {
        return shares.frequency(context * SYMBOLS + symbol);
    }

    public boolean isUsed(int context) {
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            if (frequency(context, symbol) > 0) {
                return true;
            }
        }
        return false;
    }

    /** Fills in the symbol of each state, for a context that is used. */
    public void spread(int context, byte[] symbols) {
        // An odd stride near the golden section scatters each symbol's states evenly.
        int stride = (int) (GOLDEN_SECTION * symbols.length) | 1;
        int state = 0;
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            for (int left = frequency(context, symbol); left > 0; left--) {
                symbols[state] = (byte) symbol;
                state = (state + stride) & (symbols.length - 1);
            }
        }
    }
}
