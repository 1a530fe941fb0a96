package org.intarsia.coder.quick;

/**
 * Writes or reads numbers from 0 to 2^16 under fixed tables, by Duda's asymmetric numeral systems in their range form.
 * A small number is a symbol of its own; a larger one is a symbol for its length and second digit, then plain digits.
 */
public abstract class TokenCoder {
    public static final int SYMBOLS = 42;
    public static final int PRECISION = 12;
    public static final int WORD_BITS = 16;

    /** The state stays between this and 2^31. */
    public static final int LEAST_STATE = 1 << 15;

    private static final int DIRECT_BITS = 4;
    private static final int DIRECT = 1 << DIRECT_BITS;

    /** A reader ignores the number that it is given. */
    public abstract int code(int context, int number);

    public static int symbolOf(int number) {
        if (number < DIRECT) {
            return number;
        }
        int plainBits = Integer.SIZE - 2 - Integer.numberOfLeadingZeros(number);
        return DIRECT + 2 * (plainBits - DIRECT_BITS + 1) + (number >> plainBits & 1);
    }

    public static int plainBits(int symbol) {
        return symbol < DIRECT ? 0 : ((symbol - DIRECT) >> 1) + DIRECT_BITS - 1;
    }

    /** The least number of a symbol that has plain digits. */
    static int base(int symbol) {
        return (2 | (symbol & 1)) << plainBits(symbol);
    }
}
