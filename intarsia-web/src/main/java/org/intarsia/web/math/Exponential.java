package org.intarsia.web.math;

import static org.intarsia.web.math.Doubles.HIGH_FRACTION;
import static org.intarsia.web.math.Doubles.HIGH_FRACTION_BITS;
import static org.intarsia.web.math.Doubles.exponent;
import static org.intarsia.web.math.Doubles.high;
import static org.intarsia.web.math.Doubles.polynomial;
import static org.intarsia.web.math.Doubles.scale;

/** The exponential and the natural logarithm. Both take out a power of two, and approximate the rest. */
final class Exponential {
    private static final double LN2_HEAD = 0.6931471803691238;
    private static final double LN2_TAIL = 1.9082149292705877e-10;
    private static final double INVERSE_LN2 = 1.4426950408889634;
    private static final double OVERFLOW = 709.782712893384;
    private static final double UNDERFLOW = -745.1332191019411;
    private static final int HIGH_OF_HALF_LN2 = 0x3fd62e42;
    private static final int HIGH_OF_THREE_HALVES_LN2 = 0x3ff0a2b2;

    private static final double[] EXP_TERMS = {
        0.16666666666666602,
        -0.0027777777777015593,
        6.613756321437934e-05,
        -1.6533902205465252e-06,
        4.1381367970572385e-08
    };
    private static final double[] LOG_ODD_TERMS = {
        0.6666666666666735, 0.2857142874366239, 0.1818357216161805, 0.14798198605116586
    };
    private static final double[] LOG_EVEN_TERMS = {0.3999999999940942, 0.22222198432149784, 0.15313837699209373};

    /** Added to a fraction, this carries if it is that of the root of 2 or more. */
    private static final int CARRY_AT_ROOT_2 = 0x95f64;

    /** Between these fractions, round the root of 2, half the square is taken out first. */
    private static final int FIRST_FAR_FRACTION = 0x6147a;

    private static final int LAST_FAR_FRACTION = 0x6b851;

    /** The power of two that makes any subnormal number normal. */
    static final int SUBNORMAL_SHIFT = 54;

    private Exponential() {}

    static double exp(double x) {
        if (x > OVERFLOW || x < UNDERFLOW) {
            return x > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        if (!(Math.abs(x) >= 0x1p-28)) {
            return 1 + x;
        }
        if (high(x) <= HIGH_OF_HALF_LN2) {
            double c = remainder(x);
            return 1 - (x * c / (c - 2) - x);
        }
        int sign = x < 0 ? -1 : 1;
        int power = high(x) < HIGH_OF_THREE_HALVES_LN2 ? sign : (int) (INVERSE_LN2 * x + 0.5 * sign);
        double head = x - power * LN2_HEAD;
        double tail = power * LN2_TAIL;
        double rest = head - tail;
        double c = remainder(rest);
        return scale(1 - ((tail - rest * c / (2 - c)) - head), power);
    }

    /** The c for which exp(x) is 1 + x + x c / (2 - c), where x is within half of ln 2. */
    static double remainder(double x) {
        double square = x * x;
        return x - square * polynomial(square, EXP_TERMS);
    }

    static double log(double x) {
        if (!(x > 0 && x < Double.POSITIVE_INFINITY)) {
            return x == 0 ? Double.NEGATIVE_INFINITY : x > 0 ? x : Double.NaN;
        }
        int shift = x < Double.MIN_NORMAL ? SUBNORMAL_SHIFT : 0;
        double normal = scale(x, shift);
        int fraction = high(normal) & HIGH_FRACTION;
        int octave = exponent(normal) + ((fraction + CARRY_AT_ROOT_2) >> HIGH_FRACTION_BITS);
        double f = scale(normal, -octave) - 1;
        double head = (octave - shift) * LN2_HEAD;
        double tail = (octave - shift) * LN2_TAIL;
        if (((fraction + 2) & HIGH_FRACTION) < 3) {
            return head - ((f * f * (0.5 - 1.0 / 3 * f) - tail) - f);
        }
        double s = f / (2 + f);
        double square = s * s;
        double fourth = square * square;
        double series = square * polynomial(fourth, LOG_ODD_TERMS) + fourth * polynomial(fourth, LOG_EVEN_TERMS);
        if (fraction >= FIRST_FAR_FRACTION && fraction <= LAST_FAR_FRACTION) {
            double halfSquare = 0.5 * f * f;
            return head - ((halfSquare - (s * (halfSquare + series) + tail)) - f);
        }
        return head - ((s * (f - series) - tail) - f);
    }
}
