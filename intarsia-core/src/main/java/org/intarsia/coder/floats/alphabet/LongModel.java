package org.intarsia.coder.floats.alphabet;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;

/** Adaptive coding of 64-bit integers: the length in steps from an expected one, one adaptive digit, and raw bits. */
public final class LongModel {
    private static final int ZERO = 0;
    private static final int AS_EXPECTED = 1;
    private static final int LONGER = 2;
    private static final int STEPS = 12;
    private static final int FURTHER_UP = 3;
    private static final int FURTHER_DOWN = FURTHER_UP + STEPS;
    private static final int DIGIT = FURTHER_DOWN + STEPS;
    private static final int SLOTS = DIGIT + 3;

    /** Expected lengths from this one on share their statistics. */
    private static final int LONG = 12;

    private final BitCoder coder;
    private final RawBits raw;
    private final AdaptiveBits bits;

    public LongModel(BitCoder coder, RawBits raw, int contexts) {
        this.coder = coder;
        this.raw = raw;
        bits = new AdaptiveBits(contexts * (LONG + 1) * SLOTS, 255);
    }

    /** Codes an unsigned value whose number of binary digits is likely to be near {@code expected}, 0 to 64. */
    public long code(int context, int expected, long value) {
        int base = (context * (LONG + 1) + Math.min(expected, LONG)) * SLOTS;
        if (flag(base + ZERO, value == 0)) {
            return 0;
        }
        int wanted = Binades.bitLength(value);
        int start = Math.max(1, expected);
        int length = start;
        if (!flag(base + AS_EXPECTED, wanted == start)) {
            boolean longer = start == 1 || (start < Long.SIZE && flag(base + LONGER, wanted > start));
            int slot = base + (longer ? FURTHER_UP : FURTHER_DOWN);
            int steps = 0;
            do {
                length += longer ? 1 : -1;
            } while (length > 1 && length < Long.SIZE && flag(slot + Math.min(steps++, STEPS - 1), wanted != length));
        }
        if (length == 1) {
            return 1;
        }
        int rest = length - 2;
        long top = flag(base + DIGIT + 1 + Integer.signum(length - start), (value >>> rest & 1) == 1) ? 3 : 2;
        return top << rest | raw.code(value, rest);
    }

    public long codeSigned(int context, int expected, long value) {
        long folded = code(context, expected, fold(value));
        return (folded >>> 1) ^ -(folded & 1);
    }

    /** 0, -1, 1, -2 become 0, 1, 2, 3. */
    public static long fold(long value) {
        return (value << 1) ^ (value >> 63);
    }

    private boolean flag(int slot, boolean holds) {
        return bits.code(coder, slot, holds ? 1 : 0) == 1;
    }
}
