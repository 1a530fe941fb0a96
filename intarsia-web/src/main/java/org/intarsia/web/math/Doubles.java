package org.intarsia.web.math;

/** The two words of a double, and polynomials. */
final class Doubles {
    static final int BIAS = 1023;

    /** The bits of the fraction that lie in the high word. */
    static final int HIGH_FRACTION_BITS = 20;

    static final int HIGH_FRACTION = (1 << HIGH_FRACTION_BITS) - 1;

    private Doubles() {}

    /** The high word without the sign. Ranges of an argument are told by it, so their ends are exact. */
    static int high(double x) {
        return (int) (Double.doubleToRawLongBits(x) >>> Integer.SIZE) & Integer.MAX_VALUE;
    }

    static double ofHigh(int high) {
        return Double.longBitsToDouble((long) high << Integer.SIZE);
    }

    /** The number without its low word. The product of two such heads is exact. */
    static double head(double x) {
        return Double.longBitsToDouble(Double.doubleToRawLongBits(x) & (-1L << Integer.SIZE));
    }

    static boolean isNegative(double x) {
        return Double.doubleToRawLongBits(x) < 0;
    }

    /** The exponent of a normal number. */
    static int exponent(double x) {
        return (high(x) >> HIGH_FRACTION_BITS) - BIAS;
    }

    /** A number near 1 times 2^power, rounded once. The power may be twice as far out as an exponent. */
    static double scale(double x, int power) {
        int half = power / 2;
        return x * ofHigh((BIAS + half) << HIGH_FRACTION_BITS) * ofHigh((BIAS + power - half) << HIGH_FRACTION_BITS);
    }

    /** Horner's rule; the constant term comes first. */
    static double polynomial(double x, double[] coefficients) {
        double sum = coefficients[coefficients.length - 1];
        for (int i = coefficients.length - 2; i >= 0; i--) {
            sum = coefficients[i] + x * sum;
        }
        return sum;
    }
}
