package org.intarsia.array;

import java.util.List;

/** The type of an array's values. */
public enum NumberType {
    BOOL(1),
    UINT8(1),
    INT8(1),
    UINT16(2),
    INT16(2),
    UINT32(4),
    INT32(4),
    UINT64(8),
    INT64(8),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8);

    /** A file stores the place in this list. */
    static final List<NumberType> STORED =
            List.of(BOOL, UINT8, INT8, UINT16, INT16, UINT32, INT32, UINT64, INT64, FLOAT16, FLOAT32, FLOAT64);

    private final int bytes;

    NumberType(int bytes) {
        this.bytes = bytes;
    }

    /** The narrowest type that holds a picture's samples. */
    public static NumberType holding(int bits, boolean floating, boolean signed) {
        if (floating) {
            return FLOAT32;
        }
        if (bits <= Byte.SIZE) {
            return signed ? INT8 : UINT8;
        }
        if (bits <= Short.SIZE) {
            return signed ? INT16 : UINT16;
        }
        return signed ? INT32 : UINT32;
    }

    public int bytes() {
        return bytes;
    }

    public int bits() {
        return this == BOOL ? 1 : bytes * Byte.SIZE;
    }

    public boolean isFloat() {
        return this == FLOAT16 || this == FLOAT32 || this == FLOAT64;
    }

    public boolean isSignedInteger() {
        return this == INT8 || this == INT16 || this == INT32 || this == INT64;
    }

    /** The value at a byte offset, lowest byte first: an integer itself, or a float's bit pattern. */
    public long get(byte[] data, int at) {
        long value = isSignedInteger() ? data[at + bytes - 1] : data[at + bytes - 1] & 0xFF;
        for (int i = bytes - 2; i >= 0; i--) {
            value = value << Byte.SIZE | (data[at + i] & 0xFF);
        }
        return value;
    }

    public void set(byte[] data, int at, long value) {
        for (int i = 0; i < bytes; i++) {
            data[at + i] = (byte) (value >> (Byte.SIZE * i));
        }
    }

    /** The number that a result of {@link #get} stands for; the nearest double for the largest integers. */
    public double toDouble(long value) {
        return switch (this) {
            case FLOAT16 -> halfToDouble((int) value);
            case FLOAT32 -> Float.intBitsToFloat((int) value);
            case FLOAT64 -> Double.longBitsToDouble(value);
            case UINT64 -> value >= 0 ? (double) value : 2.0 * (double) (value >>> 1 | (value & 1));
            default -> (double) value;
        };
    }

    private static double halfToDouble(int pattern) {
        int exponent = pattern >> 10 & 0x1F;
        int fraction = pattern & 0x3FF;
        double magnitude;
        if (exponent == 0x1F) {
            magnitude = fraction == 0 ? Double.POSITIVE_INFINITY : Double.NaN;
        } else {
            magnitude = (double) (exponent == 0 ? fraction : (fraction | 0x400L) << (exponent - 1)) / (1 << 24);
        }
        return (pattern & 0x8000) == 0 ? magnitude : -magnitude;
    }
}
