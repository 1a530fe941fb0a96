package org.intarsia.packet.erasure;

/** Logarithms in the field of 2^16 elements, whose polynomial is x^16 + x^12 + x^3 + x + 1 and whose base is x. */
final class GaloisField {
    static final int SIZE = 1 << 16;

    /** The number of non-zero elements, modulo which logarithms add. */
    static final int ORDER = SIZE - 1;

    private static final int POLYNOMIAL = 0x1100B;
    private static final char[] POWERS = new char[2 * ORDER];
    private static final char[] LOGARITHMS = new char[SIZE];

    static {
        int element = 1;
        for (int exponent = 0; exponent < ORDER; exponent++) {
            POWERS[exponent] = (char) element;
            POWERS[exponent + ORDER] = (char) element;
            LOGARITHMS[element] = (char) exponent;
            element = (element << 1) ^ (element >= SIZE / 2 ? POLYNOMIAL : 0);
        }
    }

    private GaloisField() {}

    static int log(int nonZero) {
        return LOGARITHMS[nonZero];
    }

    /** Takes an exponent below twice the order. */
    static int power(int exponent) {
        return POWERS[exponent];
    }
}
