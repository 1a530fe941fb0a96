package org.intarsia.coder.floats.alphabet;

/** Base-two logarithms and powers of doubles that are straight between powers of two, and so the same on every machine. */
public final class Binades {
    private static final int FRACTION_BITS = 52;
    private static final long ONE = 1023L << FRACTION_BITS;

    /** Logarithms have this many binary places. */
    private static final int PLACES = 12;

    private Binades() {}

    /** For numbers that are not negative; zero gives -1023. */
    public static float log(double value) {
        return (int) ((Double.doubleToLongBits(value) - ONE) >> (FRACTION_BITS - PLACES)) * (1f / (1 << PLACES));
    }

    /** For exponents from -1022 to 1023. */
    public static double power(float exponent) {
        return Double.longBitsToDouble(ONE + ((long) (int) (exponent * (1 << PLACES)) << (FRACTION_BITS - PLACES)));
    }

    /** The nearest number within a range, and its low end for NaN. */
    public static float clamp(float value, float low, float high) {
        return value > low ? (value < high ? value : high) : low;
    }

    /** The nearest integer within a range, halves going up, and its low end for NaN. */
    public static long round(double value, long low, long high) {
        if (!(value > (double) low)) {
            return low;
        }
        if (value >= (double) high) {
            return high;
        }
        double below = Math.floor(value);
        return (long) below + (value - below >= 0.5 ? 1 : 0);
    }

    public static int bitLength(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }
}
