package org.intarsia.entropy;

/** Conversions between probabilities and log odds, from tables that are the same on every JVM. */
public final class Logistic {
    private static final float LIMIT = 12;
    private static final float STEPS_PER_UNIT = 128;
    private static final char[] SQUASHED = new char[(int) (2 * LIMIT * STEPS_PER_UNIT) + 1];

    private static final int TAIL = 512;
    private static final int BODY_SHIFT = 5;
    private static final float[] STRETCHED_TAIL = new float[TAIL];
    private static final float[] STRETCHED_BODY = new float[BitCoder.ONE >> BODY_SHIFT];

    static {
        for (int i = 0; i < SQUASHED.length; i++) {
            long p = Math.round(BitCoder.ONE / (1 + StrictMath.exp(LIMIT - i / STEPS_PER_UNIT)));
            SQUASHED[i] = (char) Math.max(1, Math.min(BitCoder.ONE - 1, p));
        }
        for (int p = 0; p < TAIL; p++) {
            STRETCHED_TAIL[p] = logOdds(Math.max(p, 0.5));
        }
        for (int i = 0; i < STRETCHED_BODY.length; i++) {
            STRETCHED_BODY[i] = logOdds((i + 0.5) * (1 << BODY_SHIFT));
        }
    }

    private Logistic() {}

    /** The natural log odds of a probability. */
    public static float stretch(int probability) {
        if (probability < TAIL) {
            return STRETCHED_TAIL[probability];
        }
        int complement = BitCoder.ONE - probability;
        return complement < TAIL ? -STRETCHED_TAIL[complement] : STRETCHED_BODY[probability >> BODY_SHIFT];
    }

    /** The probability, never 0 or 1, that has these natural log odds. */
    public static int squash(float logOdds) {
        int index = (int) (logOdds * STEPS_PER_UNIT + (LIMIT * STEPS_PER_UNIT + 0.5f));
        return SQUASHED[Math.max(0, Math.min(SQUASHED.length - 1, index))];
    }

    /** The same for log odds in 128ths. */
    public static int squashSteps(int steps) {
        return SQUASHED[Math.max(0, Math.min(SQUASHED.length - 1, steps + SQUASHED.length / 2))];
    }

    private static float logOdds(double probability) {
        return (float) StrictMath.log(probability / (BitCoder.ONE - probability));
    }
}
