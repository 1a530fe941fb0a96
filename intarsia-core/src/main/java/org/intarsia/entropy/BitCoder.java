package org.intarsia.entropy;

/**
 * Writes, reads or prices binary decisions. A model written once against this class does all three: it passes the
 * bit that it knows (anything, when decoding) and goes on with the bit that comes back.
 */
public abstract sealed class BitCoder permits ArithmeticEncoder, ArithmeticDecoder, BitPricer {
    /** Probabilities are fractions of this, from 1 to {@code ONE - 1}. */
    public static final int ONE = 1 << 16;

    public static final int HALF = ONE / 2;

    /** Codes a bit that is 1 with the given probability, and returns it. */
    public abstract int code(int bit, int probabilityOfOne);

    /**
     * Codes one of a few symbols in a single step. Symbol {@code i} has the weight {@code cumulative[i + 1] -
     * cumulative[i]}, from {@code cumulative[0] = 0} on; even one of no weight can be coded.
     */
    public abstract int codeSymbol(int symbol, float[] cumulative, int count);

    /** Codes a bit that is as likely 0 as 1. */
    public int codeEven(int bit) {
        return code(bit, HALF);
    }

    /** Whether the values passed in are ignored. */
    public final boolean isDecoding() {
        return this instanceof ArithmeticDecoder;
    }

    /** Codes the low {@code count} bits of a value, one bit's worth each. */
    public final int codeBits(int value, int count) {
        int result = 0;
        for (int shift = count - 1; shift >= 0; shift--) {
            result = result << 1 | codeEven((value >>> shift) & 1);
        }
        return result;
    }

    /** Codes one of {@code count} equally likely values. */
    public final int codeUniform(int value, int count) {
        int low = 0;
        int span = count;
        while (span > 1) {
            int lower = span / 2;
            int upper = span - lower;
            if (code(value >= low + lower ? 1 : 0, (int) ((long) upper * ONE / span)) == 1) {
                low += lower;
                span = upper;
            } else {
                span = lower;
            }
        }
        return low;
    }
}
