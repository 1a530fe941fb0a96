package org.intarsia;

import java.util.Locale;
import org.intarsia.array.NumberType;

/** The type of an array's samples. In a byte array each takes {@link #bytes()} bytes, the lowest first. */
public enum SampleType {
    /** False or true, as a byte that is 0 or 1. */
    BOOL(NumberType.BOOL),
    /** Unsigned integers of 8 bits. */
    UINT8(NumberType.UINT8),
    /** Signed integers of 8 bits. */
    INT8(NumberType.INT8),
    /** Unsigned integers of 16 bits. */
    UINT16(NumberType.UINT16),
    /** Signed integers of 16 bits. */
    INT16(NumberType.INT16),
    /** Unsigned integers of 32 bits. */
    UINT32(NumberType.UINT32),
    /** Signed integers of 32 bits. */
    INT32(NumberType.INT32),
    /** Unsigned integers of 64 bits. */
    UINT64(NumberType.UINT64),
    /** Signed integers of 64 bits. */
    INT64(NumberType.INT64),
    /** IEEE 754 floats of 16 bits. */
    FLOAT16(NumberType.FLOAT16),
    /** IEEE 754 floats of 32 bits. */
    FLOAT32(NumberType.FLOAT32),
    /** IEEE 754 floats of 64 bits. */
    FLOAT64(NumberType.FLOAT64);

    private final NumberType number;

    SampleType(NumberType number) {
        this.number = number;
    }

    /** Returns the bytes that one sample takes. */
    public int bytes() {
        return number.bytes();
    }

    /** Returns the bits of one sample; 1 for {@link #BOOL}. */
    public int bits() {
        return number.bits();
    }

    /** Returns whether the samples are floats. */
    public boolean isFloat() {
        return number.isFloat();
    }

    /** Returns whether the samples are signed integers. */
    public boolean isSignedInteger() {
        return number.isSignedInteger();
    }

    /** Returns NumPy's name for the type, such as {@code uint16}. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /**
     * Returns a sample of a byte array: an integer's value, or a float's bit pattern. A {@link #UINT64} from 2^63 on is
     * negative, as in {@link Long#toUnsignedString(long)}.
     *
     * @param index counts samples, not bytes
     */
    public long getLong(byte[] samples, int index) {
        return number.get(samples, index * number.bytes());
    }

    /** Returns the number that a sample of a byte array stands for, rounded if it has more than 53 bits. */
    public double getDouble(byte[] samples, int index) {
        return number.toDouble(getLong(samples, index));
    }

    /** Stores what {@link #getLong} returns. Bits that the type has no room for are dropped. */
    public void setLong(byte[] samples, int index, long value) {
        number.set(samples, index * number.bytes(), value);
    }

    NumberType number() {
        return number;
    }

    static SampleType of(NumberType number) {
        for (SampleType type : values()) {
            if (type.number == number) {
                return type;
            }
        }
        throw new AssertionError(number);
    }
}
