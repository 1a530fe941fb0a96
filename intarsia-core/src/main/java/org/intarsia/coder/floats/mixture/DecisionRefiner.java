package org.intarsia.coder.floats.mixture;

import org.intarsia.coder.floats.alphabet.Binades;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.Logistic;

/**
 * Codes a pixel's first decisions, correcting the mixture's odds by what happened before: under the same leading expert,
 * and, where cells are wide, amid the same pattern of steps.
 */
final class DecisionRefiner {
    static final int NODES = 8;

    private static final int ODDS_CLASSES = 24;
    private static final int WIDTH_CLASSES = 16;

    /** How many neighbours make each pattern. */
    private static final int[] ORDERS = {4, 10, CoordinateWindow.SIZE};

    private static final int GENERAL = 2;

    private final BitCoder coder;
    private final int hashBits;
    private final OnlineWeights offsets;
    private final OnlineWeights patternOffsets;
    private final int[] patterns = new int[ORDERS.length];
    private final int[] slots = new int[GENERAL + ORDERS.length];
    private int kind;
    private int widthClass;
    private boolean patterned;

    DecisionRefiner(BitCoder coder, int pixels) {
        this.coder = coder;
        hashBits = Math.min(18, Binades.bitLength(pixels) + 4);
        offsets = new OnlineWeights((ExpertMixture.MOST + WIDTH_CLASSES) * NODES * ODDS_CLASSES, 0.03f, 0.003f);
        patternOffsets = new OnlineWeights(1 << hashBits, 0.2f, 0.04f);
    }

    /** Starts a pixel whose likeliest cell lies at {@code centre}, and whose leader has a scale of so many cells. */
    void begin(int leadingKind, double scaleInCells, double[] near, double centre, double cell) {
        kind = leadingKind;
        widthClass = (int) Binades.clamp(2 * Binades.log(scaleInCells) + 8, 0, WIDTH_CLASSES - 1);
        patterned = scaleInCells < 1.5;
        if (patterned) {
            double inverse = 1 / cell;
            int hash = 0;
            int neighbour = 0;
            for (int order = 0; order < ORDERS.length; order++) {
                for (; neighbour < ORDERS[order]; neighbour++) {
                    hash = (hash
                                    + (int) Binades.clamp(
                                            (float) ((near[neighbour] - centre) * inverse) + 0x1p20f + 0.5f,
                                            0,
                                            0x1p21f))
                            * 0x2C9277B5;
                }
                patterns[order] = hash >>> (Integer.SIZE - hashBits) & -NODES;
            }
        }
    }

    boolean code(int node, boolean holds, int probability) {
        float odds = Logistic.stretch(probability);
        int oddsClass = (int) Binades.clamp(1.5f * odds + ODDS_CLASSES / 2f, 0, ODDS_CLASSES - 1);
        slots[0] = (kind * NODES + node) * ODDS_CLASSES + oddsClass;
        slots[1] = ((ExpertMixture.MOST + widthClass) * NODES + node) * ODDS_CLASSES + oddsClass;
        odds += offsets.get(slots[0]) + offsets.get(slots[1]);
        for (int i = 0; patterned && i < patterns.length; i++) {
            odds += patternOffsets.get(patterns[i] + node);
        }
        int refined = Logistic.squash(odds);
        int bit = coder.code(holds ? 1 : 0, refined);
        float share = refined * (1f / BitCoder.ONE);
        float curvature = share * (1 - share);
        offsets.learn(slots[0], bit - share, curvature);
        offsets.learn(slots[1], bit - share, curvature);
        for (int i = 0; patterned && i < patterns.length; i++) {
            patternOffsets.learn(patterns[i] + node, bit - share, curvature);
        }
        return bit == 1;
    }
}
