package org.intarsia.coder.fast;

import org.intarsia.coder.quick.TokenTables;
import org.intarsia.entropy.BitCoder;

/**
 * For each context, how many of the coder's states stand for each symbol, and which. A small number is a symbol of its
 * own; a larger one is a symbol for its length and second digit, and then plain digits.
 */
public final class AnsTables {
    public static final int PRECISION = 9;
    public static final int STATES = 1 << PRECISION;

    /** So many states take turns, so that the processor can wait for several steps at once. */
    public static final int LANES = 8;

    /** Numbers below this are symbols themselves. */
    public static final int DIRECT = 32;

    /** Enough for numbers below 2^17. */
    public static final int SYMBOLS = 56;

    /** Odd, and near the golden section of the states, so that steps of this scatter each symbol's evenly. */
    private static final int STRIDE = 317;

    private final TokenTables shares;

    /** Codes the tables for these counts, by context and symbol, which a decoder leaves at zero. */
    public AnsTables(BitCoder header, int[] counts) {
        shares = new TokenTables(header, counts, SYMBOLS, PRECISION);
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
        int state = 0;
        for (int symbol = 0; symbol < SYMBOLS; symbol++) {
            for (int left = frequency(context, symbol); left > 0; left--) {
                symbols[state] = (byte) symbol;
                state = (state + STRIDE) & (STATES - 1);
            }
        }
    }
}
