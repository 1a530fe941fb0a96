package org.intarsia.surface;

import java.util.Arrays;

/** The binomial theorem as a list of steps in place, which moves moments or coefficients to another origin. */
final class OriginShift {
    /** Pairs of a term and the term that has one power of x fewer. */
    private final int[] alongX;

    private final int[] alongY;

    OriginShift(int degree) {
        alongX = steps(degree, true);
        alongY = steps(degree, false);
    }

    private static int[] steps(int degree, boolean ofX) {
        int[] pairs = new int[2 * degree * Terms.upTo(degree)];
        int size = 0;
        for (int other = 0; other < degree; other++) {
            for (int sweep = 1; sweep <= degree - other; sweep++) {
                for (int power = degree - other; power >= sweep; power--) {
                    pairs[size++] = ofX ? Terms.index(power, other) : Terms.index(other, power);
                    pairs[size++] = ofX ? Terms.index(power - 1, other) : Terms.index(other, power - 1);
                }
            }
        }
        return Arrays.copyOf(pairs, size);
    }

    /** Turns sums of powers of (x, y) into sums of powers of (x + dx, y + dy). */
    void moveMoments(double[] sums, int at, double dx, double dy) {
        for (int step = 0; step < alongX.length; step += 2) {
            sums[at + alongX[step]] += dx * sums[at + alongX[step + 1]];
        }
        for (int step = 0; step < alongY.length; step += 2) {
            sums[at + alongY[step]] += dy * sums[at + alongY[step + 1]];
        }
    }

    /** Turns the coefficients of p(x, y) into those of p(x + dx, y + dy). */
    void moveCoefficients(double[] coefficients, double dx, double dy) {
        for (int step = alongX.length - 2; step >= 0; step -= 2) {
            coefficients[alongX[step + 1]] += dx * coefficients[alongX[step]];
        }
        for (int step = alongY.length - 2; step >= 0; step -= 2) {
            coefficients[alongY[step + 1]] += dy * coefficients[alongY[step]];
        }
    }
}
