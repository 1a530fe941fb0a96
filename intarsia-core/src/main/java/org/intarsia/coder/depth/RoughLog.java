package org.intarsia.coder.depth;

/** Rough logarithms, read from a float's bits, and so the same on every machine. */
public final class RoughLog {
    private static final int ONE_BITS = 0x3F800000;
    private static final float OCTAVE = 1 << 23;
    private static final float LN_2 = 0.6931472f;
    private static final float BULGE = 0.346f;

    /** Adding this and taking it away again rounds a small number, so that it cannot decay into a slow subnormal. */
    private static final float COARSE = 16;

    private RoughLog() {}

    /** The logarithm to base 2, exact at powers of two and straight between them. */
    static float log2(float value) {
        return (Float.floatToIntBits(value) - ONE_BITS) * (1 / OCTAVE);
    }

    /** The inverse of {@link #log2}. */
    static float exp2(float logarithm) {
        return Float.intBitsToFloat((int) (logarithm * OCTAVE) + ONE_BITS);
    }

    /** The natural logarithm, within 0.006. */
    static float ln(float value) {
        int bits = Float.floatToIntBits(value);
        float fraction = (bits & ((1 << 23) - 1)) * (1 / OCTAVE);
        return LN_2 * ((bits - ONE_BITS) * (1 / OCTAVE) + BULGE * fraction * (1 - fraction));
    }

    /** The number of binary digits of a count. */
    static int octave(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(count);
    }

    /** One of {@code count} classes of unit width, the first and last of which are open. */
    static int classOf(float value, int count) {
        return Math.max(0, Math.min(count - 1, (int) value));
    }

    public static float rounded(float value) {
        return (value + COARSE) - COARSE;
    }
}
