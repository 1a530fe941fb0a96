package org.intarsia.web.math;

import static org.intarsia.web.math.Doubles.HIGH_FRACTION_BITS;
import static org.intarsia.web.math.Doubles.exponent;
import static org.intarsia.web.math.Doubles.high;
import static org.intarsia.web.math.Doubles.ofHigh;
import static org.intarsia.web.math.Doubles.polynomial;

/** Sine and cosine: Cody and Waite's reduction by quarter turns, then a polynomial. */
final class Sine {
    private static final double QUARTER_TURN = Math.PI / 2;

    /** Larger angles need a reduction in many words, and no decoder has them. */
    private static final double MOST_ANGLE = 0x1p19;

    private static final int HIGH_OF_EIGHTH_TURN = 0x3fe921fb;
    private static final int HIGH_OF_THREE_EIGHTHS = 0x4002d97c;
    private static final int HIGH_OF_THREE_TENTHS = 0x3fd33333;
    private static final double INVERSE_QUARTER_TURN = 0.6366197723675814;

    /** A quarter turn in pieces of 33 bits, and what is left of it after each. */
    private static final double[] PIECES = {1.5707963267341256, 6.077100506303966e-11, 2.0222662487111665e-21};

    private static final double[] TAILS = {6.077100506506192e-11, 2.0222662487959506e-21, 8.4784276603689e-32};

    /** The second and third pieces are taken if more than so many bits have cancelled. */
    private static final int[] TOLERATED_LOSS = {16, 49};

    /** Under this many quarter turns, only an angle with the high word of a whole number of them can cancel. */
    private static final int FEW_QUARTERS = 32;

    private static final double SINE_CUBIC = -0.16666666666666632;
    private static final double[] SINE_TERMS = {
        0.00833333333332249,
        -0.0001984126982985795,
        2.7557313707070068e-06,
        -2.5050760253406863e-08,
        1.58969099521155e-10
    };
    private static final double[] COSINE_TERMS = {
        0.0416666666666666,
        -0.001388888888887411,
        2.480158728947673e-05,
        -2.7557314351390663e-07,
        2.087572321298175e-09,
        -1.1359647557788195e-11
    };

    private Sine() {}

    static double sin(double x) {
        if (high(x) <= HIGH_OF_EIGHTH_TURN) {
            double square = x * x;
            return Math.abs(x) < 0x1p-27 ? x : x + square * x * (SINE_CUBIC + square * polynomial(square, SINE_TERMS));
        }
        return x < 0 ? -shiftedSine(-x, 0) : shiftedSine(x, 0);
    }

    static double cos(double x) {
        return high(x) <= HIGH_OF_EIGHTH_TURN ? smallCosine(x, 0) : shiftedSine(Math.abs(x), 1);
    }

    /** The sine of a positive angle plus some quarter turns. */
    private static double shiftedSine(double x, int extraQuarters) {
        if (x > MOST_ANGLE) {
            throw new ArithmeticException("an angle beyond 2^19");
        }
        boolean first = high(x) < HIGH_OF_THREE_EIGHTHS;
        int quarters = first ? 1 : (int) (x * INVERSE_QUARTER_TURN + 0.5);
        boolean mayCancel = quarters >= FEW_QUARTERS || high(x) == high(quarters * QUARTER_TURN);
        double rest = x - quarters * PIECES[0];
        double tail = quarters * TAILS[0];
        if (mayCancel && first) {
            rest -= PIECES[1];
            tail = TAILS[1];
        } else if (mayCancel) {
            for (int i = 1; i < PIECES.length && exponent(x) - exponent(rest - tail) > TOLERATED_LOSS[i - 1]; i++) {
                double before = rest;
                rest = before - quarters * PIECES[i];
                tail = quarters * TAILS[i] - ((before - rest) - quarters * PIECES[i]);
            }
        }
        double angle = rest - tail;
        double lost = (rest - angle) - tail;
        int quadrant = (quarters + extraQuarters) % 4;
        double size = quadrant % 2 == 0 ? smallSine(angle, lost) : smallCosine(angle, lost);
        return quadrant < 2 ? size : -size;
    }

    private static double smallSine(double x, double lost) {
        if (Math.abs(x) < 0x1p-27) {
            return x;
        }
        double square = x * x;
        double cube = square * x;
        return x - ((square * (0.5 * lost - cube * polynomial(square, SINE_TERMS)) - lost) - cube * SINE_CUBIC);
    }

    private static double smallCosine(double x, double lost) {
        double square = x * x;
        double series = square * (square * polynomial(square, COSINE_TERMS)) - x * lost;
        // About a quarter of x, which both 1 and half the square give up exactly.
        double share = high(x) < HIGH_OF_THREE_TENTHS
                ? 0
                : high(x) > high(25.0 / 32) ? 9.0 / 32 : ofHigh(high(x) - (2 << HIGH_FRACTION_BITS));
        return (1 - share) - ((0.5 * square - share) - series);
    }
}
