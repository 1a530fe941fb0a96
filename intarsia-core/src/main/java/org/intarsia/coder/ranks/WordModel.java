package org.intarsia.coder.ranks;

import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/** Adaptive coding of unsigned 32-bit numbers, small ones being the cheapest. */
final class WordModel {
    private static final int LOW_BITS = 24;

    private final IntegerModel parts;

    WordModel(int contexts) {
        parts = new IntegerModel(2 * contexts);
    }

    int code(BitCoder coder, int context, int word) {
        int high = parts.code(coder, 2 * context, word >>> LOW_BITS);
        int low = word & ((1 << LOW_BITS) - 1);
        return (high << LOW_BITS)
                + (high > 0 ? coder.codeBits(low, LOW_BITS) : parts.code(coder, 2 * context + 1, low));
    }

    int codeSigned(BitCoder coder, int context, int word) {
        int folded = code(coder, context, (word << 1) ^ (word >> 31));
        return (folded >>> 1) ^ -(folded & 1);
    }
}
