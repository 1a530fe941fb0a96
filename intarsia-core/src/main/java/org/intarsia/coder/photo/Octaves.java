package org.intarsia.coder.photo;

/** Base-two logarithms and powers that are straight between powers of two: quick, and the same on every machine. */
public final class Octaves {
    /** One octave in a float's bit pattern. */
    static final int UNIT = 1 << 23;

    private static final int BITS_OF_ONE = 127 * UNIT;

    private Octaves() {}

    /** For positive numbers. */
    public static float log(float value) {
        return (Float.floatToRawIntBits(value) - BITS_OF_ONE) * (1f / UNIT);
    }

    /** Multiplies by two to the power {@code units / UNIT}. The product must be a normal float. */
    static float shift(float value, int units) {
        return Float.intBitsToFloat(Float.floatToRawIntBits(value) + units);
    }
}
