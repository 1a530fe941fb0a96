package org.intarsia.coder.block.plane;

import org.intarsia.transform.Wave;
import org.jspecify.annotations.Nullable;

/** How a tuned plane's quantiser varies with frequency, for one shape of box and one kind of transform. */
public final class FrequencyWeights {
    /** Frequencies, with 1 as the highest along an axis. */
    private static final float[] KNOTS = {0, 0.0625f, 0.125f, 0.25f, 0.5f, 1, 2};

    /** For each plane, the step at each knot. */
    private static final float[][] STEPS = {
        {1.23f, 0.92f, 0.89f, 1, 1.22f, 1.53f, 1.9f},
        {0.76f, 0.86f, 0.9f, 1, 1.19f, 1.32f, 1.46f},
        {0.55f, 0.7f, 0.81f, 1, 1.32f, 1.62f, 2}
    };

    /** What an axis without a transform counts as. */
    private static final float IMPULSE_FREQUENCY = 0.35f;

    /** What the part of a 64-pixel spectrum that is never coded counts as. */
    private static final float UNCODED_FREQUENCY = 0.8f;

    private static final int KINDS = 3;

    /** Filled on demand. Threads may make an entry twice; its final fields make that safe. */
    private static final @Nullable FrequencyWeights[] MADE =
            new FrequencyWeights[STEPS.length * Block.SHAPES * KINDS * KINDS];

    /** These are row-major over the box. */
    public final float[] steps;

    public final float[] frequencies;

    private FrequencyWeights(int plane, Block box, TransformType type) {
        steps = new float[1 << box.logArea()];
        frequencies = new float[steps.length];
        for (int y = 0, i = 0; y < box.height(); y++) {
            float down = frequency(type.down, y, box.height());
            for (int x = 0; x < box.width(); x++, i++) {
                float across = frequency(type.across, x, box.width());
                frequencies[i] = Math.max(x, y) < Scan.MAX_SIDE
                        ? (float) Math.sqrt(across * across + down * down)
                        : UNCODED_FREQUENCY;
                steps[i] = interpolate(STEPS[plane], frequencies[i]);
            }
        }
    }

    public static FrequencyWeights of(int plane, Block box, TransformType type) {
        int index = index(plane, box, type);
        FrequencyWeights weights = MADE[index];
        if (weights == null) {
            weights = new FrequencyWeights(plane, box, type);
            MADE[index] = weights;
        }
        return weights;
    }

    /** How many values {@link #index} has. */
    public static int count() {
        return MADE.length;
    }

    /** The same number for all boxes and transforms that have the same weights. */
    public static int index(int plane, Block box, TransformType type) {
        return ((plane * Block.SHAPES + box.shape()) * KINDS + kind(type.across)) * KINDS + kind(type.down);
    }

    private static int kind(Wave wave) {
        return wave == Wave.COSINE ? 0 : wave == Wave.IMPULSE ? 2 : 1;
    }

    private static float frequency(Wave wave, int index, int length) {
        if (wave == Wave.IMPULSE) {
            return IMPULSE_FREQUENCY;
        }
        return (wave == Wave.COSINE && index > 0 ? index : index + 0.5f) / length;
    }

    private static float interpolate(float[] steps, float frequency) {
        int knot = 0;
        while (frequency >= KNOTS[knot + 1]) {
            knot++;
        }
        float share = (frequency - KNOTS[knot]) / (KNOTS[knot + 1] - KNOTS[knot]);
        return steps[knot] + share * (steps[knot + 1] - steps[knot]);
    }
}
