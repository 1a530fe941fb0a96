package org.intarsia.coder.block;

import org.intarsia.coder.block.filter.Deblocker;
import org.intarsia.coder.block.filter.FilterTaps;
import org.intarsia.coder.block.filter.PixelClasses;
import org.intarsia.coder.block.plane.BlockCanvas;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;
import org.intarsia.linalg.Rows;
import org.intarsia.picture.Interruption;

/**
 * A plane's filters: the strength of deblocking, then a Wiener filter for each class of pixel. That is the class's fixed
 * filter, scaled, plus a signalled correction; a group of classes has its own or uses the common one.
 */
public final class Restoration {
    public static final float TAP_UNIT = 1f / 256;
    public static final float GAIN_UNIT = 1f / 8;

    /** The index of the common correction, after those of the groups. */
    public static final int COMMON = PixelClasses.GROUPS;

    public int deblocking;
    public boolean enabled;
    public final boolean[] present = new boolean[COMMON + 1];

    /** For each correction, its taps and last the change to the fixed filter's gain. */
    public final int[][] corrections;

    private final BlockCanvas canvas;

    public Restoration(BlockCanvas canvas) {
        this.canvas = canvas;
        this.corrections = new int[COMMON + 1][FilterTaps.count(canvas) + 1];
    }

    public void code(BitCoder coder) {
        deblocking = coder.codeUniform(deblocking, Deblocker.STRENGTHS);
        enabled = coder.codeBits(enabled ? 1 : 0, 1) == 1;
        AdaptiveBits flags = new AdaptiveBits(1, 30);
        IntegerModel values = new IntegerModel(1);
        for (int index = COMMON; enabled && index >= 0; index--) {
            present[index] = flags.code(coder, 0, present[index] ? 1 : 0) == 1;
            int[] correction = corrections[index];
            for (int tap = 0; present[index] && tap < correction.length; tap++) {
                correction[tap] = values.codeSigned(coder, 0, correction[tap]);
            }
        }
    }

    /** Replaces the canvas's samples by their restoration from the deblocked ones. */
    public void apply(float[] deblocked, BlockPriors priors) {
        if (!enabled) {
            System.arraycopy(deblocked, 0, canvas.samples, 0, deblocked.length);
            return;
        }
        float[][] weights = weightsByTap(priors);
        FilterTaps taps = new FilterTaps(canvas, deblocked);
        float[][] spread = new float[weights.length][PixelClasses.SIDE * taps.classes.length];
        float[] sum = new float[canvas.width];
        for (int y = 0; y < canvas.height; y++) {
            Interruption.check();
            taps.moveTo(y);
            System.arraycopy(deblocked, y * canvas.width, sum, 0, sum.length);
            for (int tap = 0; tap < weights.length; tap++) {
                if (y % PixelClasses.SIDE == 0) {
                    spread(weights[tap], taps.classes, spread[tap]);
                }
                Rows.addProducts(taps.rows[tap], spread[tap], sum);
            }
            System.arraycopy(sum, 0, canvas.samples, y * canvas.width, sum.length);
        }
    }

    private static void spread(float[] weights, int[] classes, float[] out) {
        for (int x = 0; x < classes.length; x++) {
            float weight = weights[classes[x]];
            int first = PixelClasses.SIDE * x;
            out[first] = weight;
            out[first + 1] = weight;
            out[first + 2] = weight;
            out[first + 3] = weight;
        }
    }

    private float[][] weightsByTap(BlockPriors priors) {
        int count = FilterTaps.count(canvas);
        float[][] weights = new float[count][PixelClasses.COUNT];
        for (int pixelClass = 0; pixelClass < PixelClasses.COUNT; pixelClass++) {
            int group = PixelClasses.group(pixelClass);
            int[] correction = corrections[present[group] ? group : COMMON];
            float gain = 1 + correction[count] * GAIN_UNIT;
            int fixed = FilterTaps.fixedFilter(canvas, pixelClass);
            for (int tap = 0; tap < count; tap++) {
                weights[tap][pixelClass] = gain * priors.filters()[fixed + tap] + correction[tap] * TAP_UNIT;
            }
        }
        return weights;
    }
}
