package org.intarsia.entropy;

/** The logarithm that counts bits and octaves, with the same result on every JVM. */
public final class Logarithm {
    private static final double LN_2 = StrictMath.log(2);

    private Logarithm() {}

    public static double log2(double value) {
        return StrictMath.log(value) / LN_2;
    }
}
