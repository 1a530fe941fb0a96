package org.intarsia.coder.fast;

import org.intarsia.entropy.ArithmeticDecoder;
import org.intarsia.entropy.ArithmeticEncoder;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.ByteSource;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.model.FittedTables;

/**
 * Logistic regression on contexts: each context of a decision selects a weight, and their sum is the decision's log
 * odds, in 1/65536 of a bit. After the decision, every selected weight moves by the same step.
 */
public final class LogOdds {
    /** Stored odds are multiples of an eighth of a bit. */
    public static final int STORED_SHIFT = 13;

    private static final int STEPS = 1024;
    private static final int STEP_SHIFT = 10;
    private static final int RATE_SHIFT = 12;

    /** The 64th root of 2. */
    private static final double ODDS_PER_STEP = 1.0108892860517005;

    private static final char[] PROBABILITIES = new char[2 * STEPS];

    static {
        double odds = 1;
        for (int step = 0; step < STEPS; step++) {
            odds *= ODDS_PER_STEP;
            int unlikely = Math.max(2, (int) (65536 / (1 + odds)));
            PROBABILITIES[STEPS + step] = (char) (65536 - unlikely);
            PROBABILITIES[STEPS - 1 - step] = (char) unlikely;
        }
    }

    private LogOdds() {}

    public static int probability(int sum) {
        return PROBABILITIES[Math.max(0, Math.min(2 * STEPS - 1, (sum >> STEP_SHIFT) + STEPS))];
    }

    public static int step(int bit, int probability, int rate) {
        return (((bit << 16) - probability) * rate + (1 << (RATE_SHIFT - 1))) >> RATE_SHIFT;
    }

    /** Reads so many fitted weights, which were stored without their last bits. */
    public static int[] read(String path, int count, int shift) {
        return code(new ArithmeticDecoder(new ByteSource(FittedTables.read(path))), new int[count], shift);
    }

    /** Returns weights as they are stored. */
    public static byte[] write(int[] weights, int shift) {
        ArithmeticEncoder encoder = new ArithmeticEncoder();
        code(encoder, weights.clone(), shift);
        return encoder.finish();
    }

    private static int[] code(BitCoder coder, int[] weights, int shift) {
        IntegerModel numbers = new IntegerModel(8);
        for (int i = 0; i < weights.length; i++) {
            int context = isSet(weights, i - 1) | isSet(weights, i - 2) << 1 | isSet(weights, i - 8) << 2;
            weights[i] = numbers.codeSigned(coder, context, (weights[i] + (1 << (shift - 1))) >> shift) << shift;
        }
        return weights;
    }

    private static int isSet(int[] weights, int index) {
        return index >= 0 && weights[index] != 0 ? 1 : 0;
    }
}
