package org.intarsia.entropy;

import java.util.Arrays;

/** A binary range coder: a 32-bit interval, with carries added into the bytes already written. */
public final class ArithmeticEncoder extends BitCoder {
    static final long FULL_RANGE = 1L << 32;
    static final long LEAST_RANGE = 1L << 24;

    private byte[] bytes = new byte[256];
    private int size;
    private long low;
    private long range = FULL_RANGE;

    @Override
    public int code(int bit, int probabilityOfOne) {
        long split = (range * probabilityOfOne) >>> 16;
        if (bit != 0) {
            range = split;
        } else {
            low += split;
            range -= split;
        }
        while (range < LEAST_RANGE) {
            shiftByteOut();
            range <<= 8;
        }
        return bit;
    }

    @Override
    public int codeSymbol(int symbol, float[] cumulative, int count) {
        double scale = (range - count) / (double) cumulative[count];
        long from = symbolStart(symbol, cumulative, scale);
        low += from;
        range = (symbol + 1 < count ? symbolStart(symbol + 1, cumulative, scale) : range) - from;
        while (range < LEAST_RANGE) {
            shiftByteOut();
            range <<= 8;
        }
        return symbol;
    }

    static long symbolStart(int symbol, float[] cumulative, double scale) {
        return (long) (cumulative[symbol] * scale) + symbol;
    }

    /** The bytes written so far, give or take one. */
    public int size() {
        return size;
    }

    /** Ends the code. The decoder reads zeros past the end, so trailing zeros are left out. */
    public byte[] finish() {
        long rounded = (low + FULL_RANGE - 1) & -FULL_RANGE;
        low = rounded < low + range ? rounded : (low + LEAST_RANGE - 1) & -LEAST_RANGE;
        shiftByteOut();
        while (size > 0 && bytes[size - 1] == 0) {
            size--;
        }
        return Arrays.copyOf(bytes, size);
    }

    private void shiftByteOut() {
        if (low >= FULL_RANGE) {
            int at = size - 1;
            while (++bytes[at] == 0) {
                at--;
            }
        }
        if (size == bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * size);
        }
        bytes[size++] = (byte) (low >>> 24);
        low = (low & (LEAST_RANGE - 1)) << 8;
    }
}
