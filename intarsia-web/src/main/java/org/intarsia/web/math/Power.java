package org.intarsia.web.math;

import static org.intarsia.web.math.Doubles.HIGH_FRACTION;
import static org.intarsia.web.math.Doubles.HIGH_FRACTION_BITS;
import static org.intarsia.web.math.Doubles.exponent;
import static org.intarsia.web.math.Doubles.head;
import static org.intarsia.web.math.Doubles.high;
import static org.intarsia.web.math.Doubles.ofHigh;
import static org.intarsia.web.math.Doubles.polynomial;
import static org.intarsia.web.math.Doubles.scale;

/** A power as 2^(y log2 x), with the logarithm and the product each held as the sum of two numbers. */
final class Power {
    /** Larger exponents have a method of their own in fdlibm, which no decoder needs. */
    private static final double MOST_EXPONENT = 0x1p31;

    /** A power of two beyond this is infinite or zero. */
    private static final int OUT_OF_RANGE = 1100;

    /** A fraction is taken about 1 up to the root of 3/2, about 3/2 up to the root of 3, and then about 2. */
    private static final int LAST_FRACTION_NEAR_ONE = 0x3988e;

    private static final int FIRST_FRACTION_NEAR_TWO = 0xbb67a;

    private static final Sum LOG2_OF_THREE_HALVES = new Sum(0.5849624872207642, 1.350039202129749e-08);
    private static final Sum ZERO = new Sum(0, 0);

    /** 2 / (3 ln 2), whole and in two parts. */
    private static final double SERIES_SCALE = 0.9617966939259756;

    private static final Sum SERIES_SCALE_PARTS = new Sum(0.9617967009544373, -7.028461650952758e-09);
    private static final double LN2 = 0.6931471805599453;
    private static final Sum LN2_PARTS = new Sum(0.6931471824645996, -1.904654299957768e-09);

    private static final double[] LOG_TERMS = {
        0.5999999999999946,
        0.4285714285785502,
        0.33333332981837743,
        0.272728123808534,
        0.23066074577556175,
        0.20697501780033842
    };

    private record Sum(double first, double second) {
        /** The same sum, with a first part that multiplies exactly. */
        static Sum split(double large, double small) {
            double first = head(large + small);
            return new Sum(first, small - (first - large));
        }
    }

    private Power() {}

    static double pow(double x, double y) {
        if (!(x >= 0 && x < Double.POSITIVE_INFINITY && Math.abs(y) <= MOST_EXPONENT)) {
            return outsideTheUsualRange(x, y);
        }
        if (y == 0 || y == 1 || y == -1 || y == 2) {
            return y == 0 ? 1 : y == 1 ? x : y == 2 ? x * x : 1 / x;
        }
        if (x == 0) {
            return y > 0 ? 0 : Double.POSITIVE_INFINITY;
        }
        if (y == 0.5) {
            return Math.sqrt(x);
        }
        Sum log = log2(x);
        double yHead = head(y);
        return exp2(yHead * log.first(), (y - yHead) * log.first() + y * log.second());
    }

    private static double outsideTheUsualRange(double x, double y) {
        if (y == 0 || Double.isNaN(x) || Double.isNaN(y)) {
            return y == 0 ? 1 : Double.NaN;
        }
        if (x == Double.POSITIVE_INFINITY) {
            return y > 0 ? x : 0;
        }
        throw new ArithmeticException("a power of a negative number, or beyond 2^31");
    }

    private static Sum log2(double x) {
        int shift = x < Double.MIN_NORMAL ? Exponential.SUBNORMAL_SHIFT : 0;
        double normal = scale(x, shift);
        int fraction = high(normal) & HIGH_FRACTION;
        int octave = exponent(normal) + (fraction >= FIRST_FRACTION_NEAR_TWO ? 1 : 0);
        boolean middle = fraction > LAST_FRACTION_NEAR_ONE && fraction < FIRST_FRACTION_NEAR_TWO;
        Sum base = middle ? LOG2_OF_THREE_HALVES : ZERO;
        Sum series = series(scale(normal, -octave), middle);

        double large = SERIES_SCALE_PARTS.first() * series.first();
        double small = SERIES_SCALE_PARTS.second() * series.first() + series.second() * SERIES_SCALE + base.second();
        double whole = octave - shift;
        double first = head(((large + small) + base.first()) + whole);
        return new Sum(first, small - (((first - whole) - base.first()) - large));
    }

    /** 3s + s³ + ..., where s is (x - centre) / (x + centre) and the centre is 1 or 3/2. */
    private static Sum series(double x, boolean middle) {
        double centre = middle ? 1.5 : 1;
        double difference = x - centre;
        double inverse = 1 / (x + centre);
        double s = difference * inverse;
        double sHead = head(s);
        // The head of x + centre, made in the high word: half of x's, and what the centre adds.
        int quarter = 1 << (HIGH_FRACTION_BITS - 2);
        double sumHead = ofHigh(((high(x) >> 1) | high(2) >> 1) + (middle ? 3 : 2) * quarter);
        double sumTail = x - (sumHead - centre);
        double sTail = inverse * ((difference - sHead * sumHead) - sHead * sumTail);

        double square = s * s;
        double rest = square * square * polynomial(square, LOG_TERMS) + sTail * (sHead + s);
        double headSquare = sHead * sHead;
        double factorHead = head(3 + headSquare + rest);
        double factorTail = rest - ((factorHead - 3) - headSquare);
        return Sum.split(sHead * factorHead, sTail * factorHead + factorTail * s);
    }

    private static double exp2(double large, double small) {
        double whole = small + large;
        if (Math.abs(whole) > OUT_OF_RANGE) {
            return whole > 0 ? Double.POSITIVE_INFINITY : 0;
        }
        int power = high(whole) > high(0.5) ? (int) (head(whole) + (whole < 0 ? -0.5 : 0.5)) : 0;
        Sum rest = Sum.split(large - power, small);
        double u = rest.first() * LN2_PARTS.first();
        double v = rest.second() * LN2 + rest.first() * LN2_PARTS.second();
        double z = u + v;
        double lost = v - (z - u);
        double c = Exponential.remainder(z);
        return scale(1 - ((z * c / (c - 2) - (lost + z * lost)) - z), power);
    }
}
