package org.intarsia.contour.stroke;

import org.intarsia.entropy.BitCoder;

/** Laplace's estimator, as the stroke code prescribes: each context counts its outcomes, from one of each. */
final class LaplaceBits {
    private final BitCoder coder;
    private final int[] yeses;
    private final int[] decisions;

    LaplaceBits(BitCoder coder, int contexts) {
        this.coder = coder;
        this.yeses = new int[contexts];
        this.decisions = new int[contexts];
    }

    boolean code(int context, boolean answer) {
        int probability = (int) ((yeses[context] + 1.0) / (decisions[context] + 2.0) * BitCoder.ONE);
        int bit = coder.code(answer ? 1 : 0, Math.max(1, probability));
        yeses[context] += bit;
        decisions[context]++;
        return bit == 1;
    }
}
