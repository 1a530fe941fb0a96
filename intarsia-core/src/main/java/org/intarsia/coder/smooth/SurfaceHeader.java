package org.intarsia.coder.smooth;

import static org.intarsia.entropy.Logarithm.log2;

import org.intarsia.entropy.BitCoder;
import org.intarsia.surface.Terms;

/**
 * What holds for all the surfaces of a tile.
 *
 * @param coarseness the logarithm of the quantiser's step
 * @param fixedOrder the order of every polynomial, or {@link #ANY_ORDER}
 * @param varies whether each region shifts the coarseness by an amount of its own
 */
public record SurfaceHeader(int coarseness, int fixedOrder, boolean varies) {
    public static final int ANY_ORDER = -1;

    /** Fine enough that a file's size follows the price of a bit without visible steps. */
    private static final int PER_OCTAVE = 32;

    /** A region's shift is in half octaves. */
    private static final int PER_SHIFT = PER_OCTAVE / 2;

    private static final int COARSENESS_BITS = 10;
    private static final int COARSEST = (1 << COARSENESS_BITS) - 1;
    private static final double FINEST_STEP = 0.5;
    private static final int SELDOM = BitCoder.ONE / 8;

    public static SurfaceHeader of(double step, int fixedOrder, boolean varies) {
        return new SurfaceHeader(clamp(Math.round(PER_OCTAVE * log2(step / FINEST_STEP))), fixedOrder, varies);
    }

    /** Writes this header, or reads one. */
    public SurfaceHeader code(BitCoder coder) {
        int coded = coder.codeBits(coarseness, COARSENESS_BITS);
        boolean fixed = coder.code(fixedOrder == ANY_ORDER ? 0 : 1, SELDOM) == 1;
        int order = fixed ? coder.codeBits(fixedOrder, 2) : ANY_ORDER;
        return new SurfaceHeader(coded, order, coder.code(varies ? 1 : 0, SELDOM) == 1);
    }

    int maxOrder() {
        return fixedOrder == ANY_ORDER ? Terms.MAX_ORDER : fixedOrder;
    }

    /** The step for a region of one pixel. */
    public double step(int shift) {
        return FINEST_STEP * StrictMath.pow(2, clamp(coarseness - (long) shift * PER_SHIFT) / (double) PER_OCTAVE);
    }

    /** The shift that suits a region whose errors count this many times. */
    public static int shiftFor(double importance) {
        return (int) Math.round(log2(importance));
    }

    private static int clamp(long coarseness) {
        return (int) Math.max(0, Math.min(COARSEST, coarseness));
    }
}
