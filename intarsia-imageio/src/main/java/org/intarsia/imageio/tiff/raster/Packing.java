package org.intarsia.imageio.tiff.raster;

import org.intarsia.SampleType;

/** Samples that do not fill their type, to and from the rows that TIFF packs them in, high bit first. */
public final class Packing {
    private static final int FLOAT24_BIAS = 63;
    private static final int FLOAT24_FRACTION_BITS = 16;
    private static final int FLOAT24_MAX_EXPONENT = 0x7F;
    private static final int FLOAT32_FRACTION_BITS = 23;
    private static final int FLOAT32_INFINITY = 0x7F800000;

    private Packing() {}

    /** Puts the first samples of a row at a byte of the target. Rows of whole bytes have their lowest byte first. */
    static void unpack(byte[] row, PixelFormat pixel, int count, byte[] target, int at) {
        SampleType type = pixel.type();
        int bits = pixel.bits();
        if (bits == type.bytes() * Byte.SIZE) {
            System.arraycopy(row, 0, target, at, count * type.bytes());
        } else if (bits == 1 && !type.isSignedInteger()) {
            for (int i = 0; i < count; i++) {
                target[at + i] = (byte) ((row[i >> 3] >> (~i & 7)) & 1);
            }
        } else if (type.isFloat()) {
            for (int i = 0; i < count; i++) {
                type.setLong(target, at / type.bytes() + i, float24(row, i * (bits / Byte.SIZE)));
            }
        } else {
            long window = 0;
            for (int i = 0, from = 0, held = 0; i < count; i++, held -= bits) {
                for (; held < bits; held += Byte.SIZE) {
                    window = (window << Byte.SIZE) | (row[from++] & 0xFF);
                }
                long top = window << (Long.SIZE - held);
                long value = type.isSignedInteger() ? top >> (Long.SIZE - bits) : top >>> (Long.SIZE - bits);
                type.setLong(target, at / type.bytes() + i, value);
            }
        }
    }

    /**
     * Packs {@code count} samples into a row, from the one at {@code first} on, and {@code step} apart.
     *
     * @param at where the row starts in the target
     */
    public static void pack(
            byte[] samples,
            int first,
            int step,
            int count,
            PixelFormat pixel,
            boolean highByteFirst,
            byte[] target,
            int at) {
        int size = pixel.type().bytes();
        int bits = pixel.bits();
        boolean lowByteFirst = bits == size * Byte.SIZE && (size == 1 || !highByteFirst);
        if (lowByteFirst && step == 1) {
            System.arraycopy(samples, first * size, target, at, count * size);
        } else if (bits == size * Byte.SIZE) {
            int flip = lowByteFirst ? 0 : size - 1;
            for (int i = 0; i < count; i++) {
                for (int b = 0; b < size; b++) {
                    target[at + i * size + (b ^ flip)] = samples[(first + i * step) * size + b];
                }
            }
        } else {
            long window = 0;
            int held = 0;
            int to = at;
            for (int i = 0; i < count; i++) {
                int index = first + i * step;
                long value = size == 1 ? samples[index] : pixel.type().getLong(samples, index);
                window = (window << bits) | (value & ((1L << bits) - 1));
                for (held += bits; held >= Byte.SIZE; held -= Byte.SIZE) {
                    target[to++] = (byte) (window >>> (held - Byte.SIZE));
                }
            }
            if (held > 0) {
                target[to] = (byte) (window << (Byte.SIZE - held));
            }
        }
    }

    /** The 32-bit pattern of a float with a sign, 7 bits of exponent and 16 of fraction. */
    private static int float24(byte[] row, int at) {
        int fraction = (row[at] & 0xFF) | ((row[at + 1] & 0xFF) << Byte.SIZE);
        int exponent = row[at + 2] & FLOAT24_MAX_EXPONENT;
        int sign = row[at + 2] & Integer.MIN_VALUE;
        if (exponent == FLOAT24_MAX_EXPONENT) {
            return sign | FLOAT32_INFINITY | (fraction << (FLOAT32_FRACTION_BITS - FLOAT24_FRACTION_BITS));
        }
        float significand = exponent == 0 ? 2 * fraction : fraction + (1 << FLOAT24_FRACTION_BITS);
        return sign | Float.floatToRawIntBits(Math.scalb(significand, exponent - FLOAT24_BIAS - FLOAT24_FRACTION_BITS));
    }
}
