package org.intarsia.packet;

import java.math.BigInteger;
import java.util.stream.IntStream;

/** An order in which neighbours lie far apart, so that what is lost together is spread over the picture. */
public final class Interleaver {
    private static final long GOLDEN_THOUSANDTHS = 618;

    private Interleaver() {}

    /** The multiples of a stride near the golden section that has no factor in common with the count. */
    public static int[] order(int count) {
        long stride = count * GOLDEN_THOUSANDTHS / 1000;
        while (BigInteger.valueOf(stride).gcd(BigInteger.valueOf(count)).intValue() != 1) {
            stride++;
        }
        long chosen = stride;
        return IntStream.range(0, count).map(i -> (int) (i * chosen % count)).toArray();
    }
}
