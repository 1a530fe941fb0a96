package org.intarsia.coder.depth;

import org.intarsia.entropy.BitCoder;

/**
 * Experts that remember: a correction to the log odds for each hashed context. Each takes Newton steps on the final
 * error, so it holds only what the rest of the model has missed, and settles as its evidence grows.
 */
final class ContextBiases {
    private static final int GOLDEN = 0x9E3779B1;
    private static final float STEP = 0.6f;
    private static final float FIRST_EVIDENCE = 1.25f;
    private static final float MOST_EVIDENCE = 30;
    private static final float LIMIT = 12;

    /** Pairs of a correction and its evidence. */
    private final float[] table;

    private final int shift;
    private final int[] slots;

    ContextBiases(int experts, int tableBits) {
        table = new float[2 << tableBits];
        shift = Integer.SIZE - tableBits;
        slots = new int[experts];
    }

    static int hash(int hash, int value) {
        return (Integer.rotateLeft(hash, 13) + value + 1) * GOLDEN;
    }

    float select(int expert, int context) {
        int slot = hash(context * GOLDEN, expert) >>> shift << 1;
        slots[expert] = slot;
        return table[slot];
    }

    void learn(int bit, int probability) {
        float share = probability * (1f / BitCoder.ONE);
        float step = STEP * (bit - share);
        float curvature = share * (1 - share);
        for (int slot : slots) {
            float evidence = table[slot + 1] + curvature;
            float moved = table[slot] + step / (FIRST_EVIDENCE + evidence);
            if (Math.abs(moved) < LIMIT) {
                table[slot] = moved;
            }
            if (evidence < MOST_EVIDENCE) {
                table[slot + 1] = evidence;
            }
        }
    }
}
