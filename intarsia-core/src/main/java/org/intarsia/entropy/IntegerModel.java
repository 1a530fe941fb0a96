package org.intarsia.entropy;

/** Adaptive Exp-Golomb coding of integers: the length in unary, then the digits, of which the first two adapt. */
public final class IntegerModel {
    private static final int MAX_LENGTH = 30;
    private static final int ADAPTIVE_DIGITS = 2;
    private static final int SLOTS_PER_LENGTH = 1 << ADAPTIVE_DIGITS;
    private static final int SIGN = (MAX_LENGTH + 1) * SLOTS_PER_LENGTH;
    private static final int SLOTS = SIGN + 1;

    private final AdaptiveBits bits;

    public IntegerModel(int contexts) {
        bits = new AdaptiveBits(contexts * SLOTS, 255);
    }

    /** Codes a value from 0 to 2^31 - 2. */
    public int code(BitCoder coder, int context, int value) {
        int base = context * SLOTS;
        int shifted = value + 1;
        int digits = 31 - Integer.numberOfLeadingZeros(shifted);
        int length = 0;
        while (length < MAX_LENGTH
                && bits.code(coder, base + length * SLOTS_PER_LENGTH, digits > length ? 1 : 0) == 1) {
            length++;
        }
        int result = 1;
        for (int shift = length - 1; shift >= 0; shift--) {
            int digit = shifted >> shift & 1;
            result = result << 1
                    | (result < SLOTS_PER_LENGTH
                            ? bits.code(coder, base + length * SLOTS_PER_LENGTH + result, digit)
                            : coder.code(digit, BitCoder.HALF));
        }
        return result - 1;
    }

    public int codeSigned(BitCoder coder, int context, int value) {
        int magnitude = code(coder, context, Math.abs(value));
        boolean negative = magnitude != 0 && bits.code(coder, context * SLOTS + SIGN, value < 0 ? 1 : 0) == 1;
        return negative ? -magnitude : magnitude;
    }

    /** The price of {@link #code} in bits, without learning. */
    public float cost(int context, int value) {
        int base = context * SLOTS;
        int shifted = value + 1;
        int length = 31 - Integer.numberOfLeadingZeros(shifted);
        float sum = length < MAX_LENGTH ? bits.cost(base + length * SLOTS_PER_LENGTH, 0) : 0;
        for (int shift = 0; shift < length; shift++) {
            int above = shifted >> (shift + 1);
            sum += bits.cost(base + shift * SLOTS_PER_LENGTH, 1);
            sum += above < SLOTS_PER_LENGTH
                    ? bits.cost(base + length * SLOTS_PER_LENGTH + above, shifted >> shift & 1)
                    : 1;
        }
        return sum;
    }
}
