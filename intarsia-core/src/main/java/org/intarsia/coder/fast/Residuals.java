package org.intarsia.coder.fast;

/** The arithmetic that the modes share. None of it branches, since branches on samples cannot be foreseen. */
public final class Residuals {
    private Residuals() {}

    /** The median prediction of Weinberger, Seroussi and Sapiro's LOCO-I. */
    public static int median(int west, int north, int northWest) {
        return Math.max(Math.min(west, north), Math.min(Math.max(west, north), west + north - northWest));
    }

    /** The same for a range of pixels, without the comparisons that would keep the JIT from vectorising it. */
    public static void findMedians(int[] medians, int[] west, int[] north, int[] northWest, int from, int to) {
        for (int i = from; i < to; i++) {
            int sum = west[i] + north[i];
            int gap = Math.abs(west[i] - north[i]);
            int corner = (northWest[i] << 1) - sum;
            medians[i] = ((sum << 1) - Math.abs(corner + gap) + Math.abs(corner - gap)) >> 2;
        }
    }

    /** A difference modulo two to the power of the bits, as a number: 0, -1, 1, -2 become 0, 1, 2, 3. */
    public static int fold(int difference, int bits) {
        int wrapped = difference << -bits >> -bits;
        return wrapped << 1 ^ wrapped >> 31;
    }

    public static int unfold(int number) {
        return number >> 1 ^ -(number & 1);
    }

    /** The digits that hold any of so many ranks; at least one. */
    public static int bitsFor(int count) {
        return Integer.SIZE - Integer.numberOfLeadingZeros((count - 1) | 1);
    }

    /** Two steps for each doubling, from 0 at 2, which is the least number that it takes. */
    public static int halfOctaves(int number) {
        int shift = Integer.SIZE - 2 - Integer.numberOfLeadingZeros(number);
        return 2 * shift + (number >> shift) - 2;
    }
}
