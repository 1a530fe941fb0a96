package org.intarsia.coder.ranks;

import org.intarsia.picture.Layout;

/** Keys are signed integers that sort as the samples' values do, one for every bit pattern. */
public final class Keys {
    private Keys() {}

    /** The key of a sample, or the sample of a key: the map is its own inverse. */
    public static int flip(int bits, Layout layout) {
        if (layout.floating()) {
            return bits ^ ((bits >> 31) >>> 1);
        }
        return layout.bits() == Integer.SIZE ? bits ^ Integer.MIN_VALUE : bits;
    }

    /** The number that a sample stands for. */
    public static double valueOf(int sample, Layout layout) {
        return layout.floating() ? Float.intBitsToFloat(sample) : (double) Integer.toUnsignedLong(sample);
    }
}
