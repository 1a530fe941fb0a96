package org.intarsia.coder.block.search;

import org.intarsia.transform.BlockTransform;
import org.intarsia.transform.ShapeAdaptiveDct;
import org.intarsia.transform.Wave;

/** Ways to fill a block outside a shape so that an ordinary DCT can code it (Zhao, chapter 4). Only encoders pad. */
public final class Padding {
    private static final int LOW_PASS_SWEEPS = 2;

    /** A change that counts as none: about 1/500 of a quantiser's step. */
    private static final float SETTLED = 0.003f;

    /** Far more than a block needs. Large values can jitter by more than {@link #SETTLED} for ever. */
    private static final int MAX_SWEEPS = 4096;

    private final BlockTransform transform = new BlockTransform();
    private final float[] iterate = new float[64 * 64];
    private final float[] sparse = new float[64 * 64];

    /** The spectrum of least energy. */
    public static void zero(int width, int height, boolean[] shape, float[] block) {
        fill(width * height, shape, block, 0);
    }

    /**
     * Low-pass extrapolation (4.1): the shape's mean, then each outside pixel in turn becomes the mean of its neighbours
     * in the block, until none changes.
     */
    public static void settledLowPass(int width, int height, boolean[] shape, float[] block) {
        fillWithMean(width * height, shape, block);
        float change = Float.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MAX_SWEEPS && change > SETTLED; sweep++) {
            change = 0;
            for (int i = 0; i < width * height; i++) {
                if (!shape[i]) {
                    float mean = meanOfNeighbours(width, height, block, i);
                    change = Math.max(change, Math.abs(mean - block[i]));
                    block[i] = mean;
                }
            }
        }
    }

    private static float meanOfNeighbours(int width, int height, float[] block, int i) {
        boolean left = i % width > 0;
        boolean right = i % width < width - 1;
        boolean above = i >= width;
        boolean below = i + width < width * height;
        float across = (left ? block[i - 1] : 0) + (right ? block[i + 1] : 0);
        float down = (above ? block[i - width] : 0) + (below ? block[i + width] : 0);
        return (across + down) / ((left && right ? 2 : 1) + (above && below ? 2 : 1));
    }

    /** Its first sweeps alone, mirrored at the block's sides, which gain nearly as much. */
    public static void lowPass(int width, int height, boolean[] shape, float[] block) {
        fillWithMean(width * height, shape, block);
        for (int sweep = 0; sweep < LOW_PASS_SWEEPS; sweep++) {
            for (int y = 0; y < height; y++) {
                for (int x = 0, i = y * width; x < width; x++, i++) {
                    if (!shape[i]) {
                        float across = block[x > 0 ? i - 1 : i + 1] + block[x + 1 < width ? i + 1 : i - 1];
                        float down =
                                block[y > 0 ? i - width : i + width] + block[y + 1 < height ? i + width : i - width];
                        block[i] = (across + down) / 4;
                    }
                }
            }
        }
    }

    /**
     * Basis pursuit: the padding whose spectrum has the least l1 norm. Douglas-Rachford splitting reaches the linear
     * programme's optimum with two fast transforms a round; it is quickest with a threshold near the size of the
     * coefficients that matter.
     */
    public void basisPursuit(int width, int height, boolean[] shape, float[] block, float threshold, int rounds) {
        int count = width * height;
        lowPass(width, height, shape, block);
        System.arraycopy(block, 0, iterate, 0, count);
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < count; i++) {
                sparse[i] = shape[i] ? 2 * block[i] - iterate[i] : iterate[i];
            }
            transform.forward(Wave.COSINE, Wave.COSINE, width, height, width, sparse, sparse);
            for (int i = 0; i < count; i++) {
                sparse[i] -= (Math.abs(sparse[i] + threshold) - Math.abs(sparse[i] - threshold)) / 2;
            }
            transform.inverse(Wave.COSINE, Wave.COSINE, width, height, width, sparse);
            for (int i = 0; i < count; i++) {
                iterate[i] = shape[i] ? iterate[i] + sparse[i] - block[i] : sparse[i];
            }
        }
        for (int i = 0; i < count; i++) {
            block[i] = shape[i] ? block[i] : iterate[i];
        }
    }

    private static void fillWithMean(int count, boolean[] shape, float[] block) {
        int area = 0;
        for (int i = 0; i < count; i++) {
            area += shape[i] ? 1 : 0;
        }
        fill(count, shape, block, ShapeAdaptiveDct.sum(count, shape, block) / area);
    }

    private static void fill(int count, boolean[] shape, float[] block, float value) {
        for (int i = 0; i < count; i++) {
            block[i] = shape[i] ? block[i] : value;
        }
    }
}
