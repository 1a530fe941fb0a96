package org.intarsia.web.math;

/**
 * Stands in for {@link Math} and {@link StrictMath} in WebAssembly, where TeaVM would call the host or round otherwise.
 * An argument far outside what decoders use is an {@link ArithmeticException}, never a different result.
 */
public final class PortableMath {
    private PortableMath() {}

    public static double exp(double x) {
        return Exponential.exp(x);
    }

    public static double log(double x) {
        return Exponential.log(x);
    }

    public static double pow(double x, double y) {
        return Power.pow(x, y);
    }

    public static double sin(double x) {
        return Sine.sin(x);
    }

    public static double cos(double x) {
        return Sine.cos(x);
    }

    public static double hypot(double x, double y) {
        return Polar.hypot(x, y);
    }

    public static double atan2(double y, double x) {
        return Polar.atan2(y, x);
    }

    /** Halves go up. Adding a half first would itself round. */
    public static long round(double x) {
        double floor = Math.floor(x);
        return (long) (x >= floor + 0.5 && x != floor ? floor + 1 : floor);
    }

    public static int round(float x) {
        return (int) (double) round((double) x);
    }

    /** Halves go to the even neighbour, as they do in an addition that leaves no room for a fraction. */
    public static double rint(double x) {
        double size = Math.abs(x);
        return size < 0x1p52 ? copySign((size + 0x1p52) - 0x1p52, x) : x;
    }

    public static double copySign(double size, double sign) {
        return Doubles.isNegative(size) == Doubles.isNegative(sign) ? size : -size;
    }

    public static float copySign(float size, float sign) {
        return Float.intBitsToFloat((Float.floatToRawIntBits(size) & Integer.MAX_VALUE)
                | (Float.floatToRawIntBits(sign) & Integer.MIN_VALUE));
    }

    public static int getExponent(double x) {
        return Doubles.exponent(x);
    }

    public static int getExponent(float x) {
        return ((Float.floatToRawIntBits(x) >> 23) & 0xff) - Float.MAX_EXPONENT;
    }
}
