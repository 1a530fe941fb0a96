package org.intarsia.coder.photo;

import java.util.Arrays;

/**
 * Factors for single values: the two ends of the range, and those that keep a neighbour's difference from the previous
 * channel. Clipping, flat colour and subsampled chroma make such values likelier than any smooth distribution allows.
 */
final class ValueFactors {
    private static final int GAP_CLASSES = 6;
    private static final int MOVE_CLASSES = 4;
    private static final int CONTEXTS = GAP_CLASSES * MOVE_CLASSES;
    private static final int SPREAD_GROUP = StudentTables.CLASSES_PER_OCTAVE / 2;
    private static final int GROUPS = StudentTables.CLASSES / SPREAD_GROUP + 1;
    private static final float RATE = 0.01f;
    private static final float DRIFT = 1e-5f;

    private final CausalWindow window;
    private final int channel;
    private final int last;
    private final int neighbours;
    private final float[] factors;
    private final int[] slots;
    private final int[] symbols;
    private int used;

    ValueFactors(CausalWindow window, int channel, int count, int neighbours) {
        this.window = window;
        this.channel = channel;
        this.last = count - 1;
        this.neighbours = neighbours;
        slots = new int[neighbours + 2];
        symbols = new int[slots.length];
        factors = new float[GROUPS * slots.length * CONTEXTS];
        Arrays.fill(factors, 1);
    }

    /** The weights run from symbol {@code from} up to, but without, {@code to}. */
    void apply(Bins bins, float[] weights, int from, int to) {
        used = 0;
        int base = (bins.isFine() ? bins.spreadClass() / SPREAD_GROUP : GROUPS - 1) * slots.length * CONTEXTS;
        for (int n = 0; n < neighbours; n++) {
            int sample = window.sample(n, channel);
            int gap = channel > 0 ? change(n, channel - 1) : 0;
            int move = channel > 1 ? change(n, channel - 2) - gap : sample - window.sample(partner(n), channel);
            int context = sizeClass(gap, GAP_CLASSES) * MOVE_CLASSES + sizeClass(move, MOVE_CLASSES);
            point(weights, base + n * CONTEXTS + context, bins.symbolOf(Math.max(0, Math.min(last, sample + gap))));
        }
        if (from > 0) {
            point(weights, base + neighbours * CONTEXTS + Math.min(CONTEXTS - 1, from), from);
        }
        if (to < bins.bell().length) {
            point(
                    weights,
                    base + (neighbours + 1) * CONTEXTS + Math.min(CONTEXTS - 1, bins.bell().length - to),
                    to - 1);
        }
    }

    void learn(float[] weights, float inverseTotal, int coded) {
        for (int i = 0; i < used; i++) {
            float share = weights[symbols[i]] * inverseTotal;
            int hit = ((symbols[i] ^ coded) - 1) >>> 31;
            float factor = factors[slots[i]];
            factors[slots[i]] = factor + RATE * (hit - share) * factor + DRIFT * (1 - factor);
        }
    }

    private static int partner(int neighbour) {
        return neighbour <= CausalWindow.NORTH ? CausalWindow.NORTH_WEST : neighbour & 1;
    }

    private int change(int neighbour, int earlier) {
        return window.own(earlier) - window.sample(neighbour, earlier);
    }

    private void point(float[] weights, int slot, int symbol) {
        slots[used] = slot;
        symbols[used++] = symbol;
        weights[symbol] *= factors[slot];
    }

    private static int sizeClass(int value, int classes) {
        return Math.min(classes - 1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(value)));
    }
}
