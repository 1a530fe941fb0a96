package org.intarsia.coder.floats.alphabet;

/**
 * An IEEE binary format whose last {@code shift} bits are zero, as they are in floats widened from a narrower type. Its
 * finite numbers have <i>keys</i>: consecutive integers in their order, with -1 for negative zero and 0 for zero.
 */
public final class FloatFormat {
    private static final int DOUBLE_FRACTION = 52;
    private static final int DOUBLE_BIAS = 1023;

    private final int bits;
    private final int shift;
    private final int fraction;
    private final long sign;
    private final long infinity;

    /** A normal number's key, moved left by {@code widening} and raised by {@code rebias}, is its pattern as a double. */
    private final int widening;

    private final long rebias;

    /** Keys below this are subnormal here and normal as doubles. */
    private final long leastNormalKey;

    private final double subnormalStep;

    /** {@code bits} is 16, 32 or 64, and {@code shift} at most {@link #fractionBits()}. */
    public FloatFormat(int bits, int shift) {
        this.bits = bits;
        this.shift = shift;
        fraction = bits == Short.SIZE ? 10 : bits == Integer.SIZE ? 23 : DOUBLE_FRACTION;
        sign = 1L << (bits - 1);
        infinity = sign - (1L << fraction);
        int bias = (int) (infinity >>> (fraction + 1));
        widening = DOUBLE_FRACTION - fraction + shift;
        rebias = (long) (DOUBLE_BIAS - bias) << DOUBLE_FRACTION;
        leastNormalKey = bits == Long.SIZE ? 0 : 1L << (fraction - shift);
        subnormalStep = bits == Long.SIZE ? 0 : Binades.power(1 - bias - fraction + shift);
    }

    public int bits() {
        return bits;
    }

    public int shift() {
        return shift;
    }

    public int fractionBits() {
        return fraction;
    }

    /** The key of the largest finite number; the least has its complement. */
    public long lastKey() {
        return (infinity >>> shift) - 1;
    }

    public boolean isFinite(long pattern) {
        return (pattern & infinity) != infinity;
    }

    public long key(long pattern) {
        long magnitude = (pattern & (sign - 1)) >>> shift;
        return (pattern & sign) == 0 ? magnitude : ~magnitude;
    }

    public long pattern(long key) {
        return key >= 0 ? key << shift : sign | (~key << shift);
    }

    public double value(long key) {
        long magnitude = key ^ (key >> 63);
        double size = magnitude < leastNormalKey
                ? (double) magnitude * subnormalStep
                : Double.longBitsToDouble((magnitude << widening) + rebias);
        return key < 0 ? -size : size;
    }

    /** The key of the nearest finite number; of two as near, the one with an even last digit. */
    public long nearest(double value) {
        long pattern = Double.doubleToLongBits(value);
        double size = Math.abs(value);
        long magnitude;
        if (size < (double) leastNormalKey * subnormalStep) {
            double steps = size / subnormalStep;
            long below = (long) steps;
            double rest = steps - (double) below;
            magnitude = rest > 0.5 || (rest == 0.5 && (below & 1) == 1) ? below + 1 : below;
        } else {
            long wide = (pattern & Long.MAX_VALUE) - rebias;
            magnitude =
                    widening == 0 ? wide : (wide + (1L << (widening - 1)) - 1 + ((wide >>> widening) & 1)) >>> widening;
        }
        magnitude = Math.min(magnitude, lastKey());
        return pattern < 0 ? ~magnitude : magnitude;
    }
}
