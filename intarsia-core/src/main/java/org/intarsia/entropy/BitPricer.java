package org.intarsia.entropy;

/** Adds up what decisions would cost, and writes nothing. */
public final class BitPricer extends BitCoder {
    private static final int FINE = 1 << 11;
    private static final int COARSE_SHIFT = 5;
    private static final float[] COSTS = new float[FINE + 1];

    static {
        for (int p = 1; p <= FINE; p++) {
            COSTS[p] = (float) (16 - Logarithm.log2(p));
        }
    }

    private double bits;

    /** The price in bits of a decision that is 1 with the given probability. */
    public static float cost(int bit, int probabilityOfOne) {
        int p = bit != 0 ? probabilityOfOne : ONE - probabilityOfOne;
        if (p < FINE) {
            return COSTS[p];
        }
        // Interpolation keeps near-certain decisions from being priced at nothing.
        int coarse = p >> COARSE_SHIFT;
        float fraction = (p & ((1 << COARSE_SHIFT) - 1)) * (1f / (1 << COARSE_SHIFT));
        return COSTS[coarse] - COARSE_SHIFT + fraction * (COSTS[coarse + 1] - COSTS[coarse]);
    }

    @Override
    public int code(int bit, int probabilityOfOne) {
        bits += cost(bit, probabilityOfOne);
        return bit;
    }

    @Override
    public int codeSymbol(int symbol, float[] cumulative, int count) {
        double share = (cumulative[symbol + 1] - cumulative[symbol]) / (double) cumulative[count];
        bits -= Logarithm.log2(Math.max(share, 1.0 / ArithmeticEncoder.LEAST_RANGE));
        return symbol;
    }

    public double bits() {
        return bits;
    }

    public void reset() {
        bits = 0;
    }
}
