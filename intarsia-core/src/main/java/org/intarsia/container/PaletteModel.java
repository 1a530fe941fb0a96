package org.intarsia.container;

import org.intarsia.entropy.BitCoder;
import org.intarsia.model.ContextMixer;

/** Spells out a palette's colours bit by bit, mixing how often each value occurs with where several guesses lie. */
final class PaletteModel {
    private static final int VALUES = 256;
    private static final int GUESSES = 5;
    private static final int REACH = 4;
    private static final int POSITIONS = 2 * REACH + 2;
    private static final int ALPHA = 3;
    private static final int CHANNELS = 4;
    private static final int GUESS_CONTEXTS = CHANNELS * POSITIONS * 2;
    private static final float RATE = 0.02f;

    private final ContextMixer mixer = new ContextMixer(
            1, RATE, GUESS_CONTEXTS, GUESS_CONTEXTS, GUESS_CONTEXTS, GUESS_CONTEXTS, GUESS_CONTEXTS, VALUES);

    /** Codes 0xRRGGBB after the previous colour, with two colours that rules would give here. */
    int code(BitCoder coder, int colour, int previous, int stepped, int generated) {
        int coded = 0;
        int change = 0;
        for (int channel = 0; channel < ALPHA; channel++) {
            int shift = Byte.SIZE * (ALPHA - 1 - channel);
            int before = previous >> shift & 0xFF;
            int[] guesses = {before, before + change, stepped >> shift & 0xFF, generated >> shift & 0xFF, coded & 0xFF};
            int value = codeValue(coder, channel, colour >> shift & 0xFF, guesses);
            change = value - before;
            coded = coded << Byte.SIZE | value;
        }
        return coded;
    }

    int codeAlpha(BitCoder coder, int alpha, int previous) {
        return codeValue(coder, ALPHA, alpha, new int[] {previous, previous - 1, previous + 1, 0, VALUES - 1});
    }

    private int codeValue(BitCoder coder, int channel, int value, int[] guesses) {
        int node = 1;
        for (int place = Byte.SIZE - 1; place >= 0; place--) {
            int middle = ((2 * node + 1) << place) - VALUES;
            for (int model = 0; model < GUESSES; model++) {
                int position = Math.max(-REACH - 1, Math.min(REACH, (guesses[model] - middle) >> place)) + REACH + 1;
                mixer.select(model, (channel * POSITIONS + position) * 2 + place / (Byte.SIZE / 2));
            }
            mixer.select(GUESSES, node);
            node = 2 * node + mixer.code(coder, 0, value >> place & 1);
        }
        return node - VALUES;
    }
}
