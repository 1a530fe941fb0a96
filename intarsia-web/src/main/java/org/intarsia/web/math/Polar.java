package org.intarsia.web.math;

import static org.intarsia.web.math.Doubles.HIGH_FRACTION_BITS;
import static org.intarsia.web.math.Doubles.exponent;
import static org.intarsia.web.math.Doubles.head;
import static org.intarsia.web.math.Doubles.high;
import static org.intarsia.web.math.Doubles.isNegative;
import static org.intarsia.web.math.Doubles.polynomial;
import static org.intarsia.web.math.Doubles.scale;

/** The length and the angle of a vector. */
final class Polar {
    /** A side that is this many octaves shorter than the other does not count. */
    private static final int NEGLIGIBLE_OCTAVES = 60;

    /** Beyond so many octaves from 1 a square may leave the range, so the sides are scaled. */
    private static final int SAFE_OCTAVES = 400;

    private static final int RESCALING = 600;
    private static final double PI_TAIL = 1.2246467991473532e-16;

    /** From each of these tangents on, the angle is taken from that of 1/2, 1, 3/2 and infinity, given in two parts. */
    private static final double[] STARTS = {7.0 / 16, 11.0 / 16, 19.0 / 16, 39.0 / 16};

    private static final double[] ANGLES = {
        0.4636476090008061, 0.7853981633974483, 0.982793723247329, 1.5707963267948966
    };
    private static final double[] ANGLE_TAILS = {
        2.2698777452961687e-17, 3.061616997868383e-17, 1.3903311031230998e-17, 6.123233995736766e-17
    };

    private static final double[] EVEN_TERMS = {
        0.3333333333333293,
        0.14285714272503466,
        0.09090887133436507,
        0.06661073137387531,
        0.049768779946159324,
        0.016285820115365782
    };
    private static final double[] ODD_TERMS = {
        -0.19999999999876483, -0.11111110405462356, -0.0769187620504483, -0.058335701337905735, -0.036531572744216916
    };

    private Polar() {}

    static double hypot(double x, double y) {
        if (Double.isInfinite(x) || Double.isInfinite(y)) {
            return Double.POSITIVE_INFINITY;
        }
        double large = Math.max(Math.abs(x), Math.abs(y));
        double small = Math.min(Math.abs(x), Math.abs(y));
        if (!(small > 0) || high(large) - high(small) > NEGLIGIBLE_OCTAVES << HIGH_FRACTION_BITS) {
            return large + small;
        }
        if (Math.abs(exponent(large)) > SAFE_OCTAVES) {
            int shift = large > 1 ? RESCALING : -RESCALING;
            return scale(hypot(scale(large, -shift), scale(small, -shift)), shift);
        }
        double gap = large - small;
        if (gap > small) {
            double first = head(large);
            return Math.sqrt(first * first + (small * small + (large - first) * (large + first)));
        }
        double twice = large + large;
        double first = head(twice);
        double smallHead = head(small);
        return Math.sqrt(first * smallHead + (gap * gap + (first * (small - smallHead) + (twice - first) * small)));
    }

    static double atan2(double y, double x) {
        if (Double.isNaN(x) || Double.isNaN(y)) {
            return Double.NaN;
        }
        double angle = upperAngle(Math.abs(y), x);
        return isNegative(y) ? -angle : angle;
    }

    private static double upperAngle(double y, double x) {
        if (y == 0 || (Double.isInfinite(x) && !Double.isInfinite(y))) {
            return isNegative(x) ? Math.PI : 0;
        }
        if (Double.isInfinite(x)) {
            return (x < 0 ? 3 : 1) * (Math.PI / 4);
        }
        if (x == 0 || Double.isInfinite(y)) {
            return Math.PI / 2;
        }
        int octaves = (high(y) - high(x)) >> HIGH_FRACTION_BITS;
        double acute = octaves > NEGLIGIBLE_OCTAVES
                ? Math.PI / 2
                : x < 0 && octaves < -NEGLIGIBLE_OCTAVES ? 0 : atan(Math.abs(y / x));
        return x < 0 ? Math.PI - (acute - PI_TAIL) : acute;
    }

    private static double atan(double tangent) {
        int range = -1;
        while (range + 1 < STARTS.length && tangent >= STARTS[range + 1]) {
            range++;
        }
        double x =
                switch (range) {
                    case -1 -> tangent;
                    case 0 -> (2 * tangent - 1) / (2 + tangent);
                    case 1 -> (tangent - 1) / (tangent + 1);
                    case 2 -> (tangent - 1.5) / (1 + 1.5 * tangent);
                    default -> -1 / tangent;
                };
        double square = x * x;
        double fourth = square * square;
        double excess = x * (square * polynomial(fourth, EVEN_TERMS) + fourth * polynomial(fourth, ODD_TERMS));
        return range < 0 ? x - excess : ANGLES[range] - ((excess - ANGLE_TAILS[range]) - x);
    }
}
