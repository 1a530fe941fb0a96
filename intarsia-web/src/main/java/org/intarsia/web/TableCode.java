package org.intarsia.web;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;

/**
 * Packs the fitted tables for the download. Most are rows of small signed numbers, each about as large as those before
 * and above it, which Deflate cannot use.
 */
public final class TableCode {
    private static final int LENGTH_BITS = 24;
    private static final int STRIDE_BITS = 8;
    private static final int MEMORY = 1023;

    /** A magnitude has 0 to 8 bits. */
    private static final int SIZES = Byte.SIZE + 1;

    private static final int ACTIVITIES = 16;
    private static final int ACTIVITY_SCALE = 16;
    private static final int ACTIVITY_DECAY = 3;

    private final AdaptiveBits sizes = new AdaptiveBits(ACTIVITIES * SIZES * 3 * SIZES, MEMORY);
    private final AdaptiveBits signs = new AdaptiveBits(3 * 3 * SIZES, MEMORY);
    private final AdaptiveBits digits = new AdaptiveBits(1 << SIZES, MEMORY);

    private TableCode() {}

    public static byte[] pack(byte[] table) {
        ArithmeticEncoder coder = new ArithmeticEncoder();
        int stride = strideOf(table);
        coder.codeBits(table.length, LENGTH_BITS);
        coder.codeBits(stride, STRIDE_BITS);
        new TableCode().code(coder, Arrays.copyOf(table, table.length), stride);
        return coder.finish();
    }

    public static byte[] unpack(byte[] packed) {
        ArithmeticDecoder coder = new ArithmeticDecoder(new ByteSource(packed));
        byte[] table = new byte[coder.codeBits(0, LENGTH_BITS)];
        new TableCode().code(coder, table, coder.codeBits(0, STRIDE_BITS));
        return table;
    }

    /** The distance, beyond 1, at which magnitudes are most alike. */
    private static int strideOf(byte[] table) {
        int best = 0;
        long least = Long.MAX_VALUE;
        for (int stride = 2; stride < 1 << STRIDE_BITS; stride++) {
            long difference = 0;
            for (int i = 0; i < table.length; i++) {
                difference += Math.abs(size(table[i]) - (i < stride ? 0 : size(table[i - stride])));
            }
            if (difference < least) {
                least = difference;
                best = stride;
            }
        }
        return best;
    }

    private void code(BitCoder coder, byte[] table, int stride) {
        int activity = 0;
        int before = 0;
        for (int i = 0; i < table.length; i++) {
            int above = i < stride ? 0 : table[i - stride];
            int level = Math.min(ACTIVITIES - 1, 2 * activity / ACTIVITY_SCALE + (activity > 0 ? 1 : 0));
            int context = ((level * SIZES + size(above)) * 3 + Math.min(2, size(before))) * SIZES;
            int known = size(table[i]);
            int size = 0;
            while (size < Byte.SIZE && sizes.code(coder, context + size, known > size ? 1 : 0) == 1) {
                size++;
            }
            int value = 0;
            if (size > 0) {
                int magnitude = 1;
                for (int bit = size - 2; bit >= 0; bit--) {
                    int digit = Math.abs(table[i]) >> bit & 1;
                    magnitude = 2 * magnitude + digits.code(coder, (1 << size) + magnitude, digit);
                }
                int neighbours = 3 * (Integer.signum(above) + 1) + Integer.signum(before) + 1;
                value = signs.code(coder, neighbours * SIZES + size, table[i] >>> 31) == 1 ? -magnitude : magnitude;
            }
            table[i] = (byte) value;
            before = value;
            activity += (ACTIVITY_SCALE * size - activity) >> ACTIVITY_DECAY;
        }
    }

    private static int size(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(value));
    }
}
