package org.intarsia.surface;

/** The monomials in x and y, numbered so that each order's come before the next one's: 1, y, x, y², xy, x², ... */
public final class Terms {
    public static final int MAX_ORDER = 3;

    /** The terms of a polynomial of the highest order. */
    public static final int COUNT = 10;

    private Terms() {}

    /** How many terms have at most this degree. */
    public static int upTo(int degree) {
        return (degree + 1) * (degree + 2) / 2;
    }

    public static int index(int powerOfX, int powerOfY) {
        return upTo(powerOfX + powerOfY - 1) + powerOfX;
    }

    public static int degree(int term) {
        int degree = 0;
        while (upTo(degree) <= term) {
            degree++;
        }
        return degree;
    }

    static int powerOfX(int term) {
        return term - upTo(degree(term) - 1);
    }

    static int powerOfY(int term) {
        return degree(term) - powerOfX(term);
    }

    /** Writes the value of each of the {@link #COUNT} terms at a point. */
    static void evaluate(double x, double y, double[] values, int at) {
        values[at] = 1;
        values[at + 1] = y;
        values[at + 2] = x;
        values[at + 3] = y * y;
        values[at + 4] = x * y;
        values[at + 5] = x * x;
        values[at + 6] = y * y * y;
        values[at + 7] = x * y * y;
        values[at + 8] = x * x * y;
        values[at + 9] = x * x * x;
    }
}
