package org.intarsia.coder.block.plane;

/**
 * Trellis-coded quantisation, after Marcellin and Fischer, on Ungerboeck's eight-state code. Even states stand for the
 * even multiples of the step, odd states for the odd multiples and zero; each level's parity picks the next state.
 */
public final class Quantiser {
    public static final int STATES = 8;

    private Quantiser() {}

    public static int next(int state, int level) {
        return (state >> 1) ^ ((state & 1) * 5) ^ ((level & 1) << 1);
    }

    public static int value(int state, int level) {
        return 2 * level - (state & 1) * Integer.signum(level);
    }
}
