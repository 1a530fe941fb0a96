package org.intarsia.coder.relief.search;

import java.util.Arrays;
import java.util.Optional;
import org.intarsia.picture.Interruption;
import org.intarsia.surface.Signal;

/**
 * Undoes anti-aliasing: a pixel that is a blend of the colours on its two sides takes the nearer one. Regions found
 * in the result spend no slivers on blends, which the decoder's softening restores for nothing.
 */
final class EdgeSharpener {
    /** A fainter edge, as a share of the samples' range, is left alone. */
    private static final float LEAST_CONTRAST = 0.05f;

    /** A blend lies within this share of the contrast from the line between its two colours. */
    private static final float STRAY = 0.2f;

    /** At an edge, unlike on a slope, the colours two pixels out differ by less than this times those one pixel out. */
    private static final float SLOPE = 1.7f;

    private static final int PASSES = 2;

    /** The edges are hard already unless this share of the pixels at them are blends. */
    private static final double BLENDED_SHARE = 0.1;

    private final int width;
    private final float leastSquared;
    private final int[] strides;
    private float[][] channels;
    private int atEdges;
    private int blends;

    private EdgeSharpener(Signal signal, int maxValue) {
        width = signal.width();
        channels = signal.channels();
        leastSquared = LEAST_CONTRAST * LEAST_CONTRAST * maxValue * maxValue * channels.length;
        strides = new int[] {1, width, width + 1, width - 1};
    }

    /** Returns nothing if the edges are hard already. */
    static Optional<Signal> sharpen(Signal signal, int maxValue) {
        EdgeSharpener sharpener = new EdgeSharpener(signal, maxValue);
        sharpener.pass(signal.height());
        if (sharpener.blends <= BLENDED_SHARE * sharpener.atEdges) {
            return Optional.empty();
        }
        for (int pass = 1; pass < PASSES; pass++) {
            sharpener.pass(signal.height());
        }
        return Optional.of(new Signal(signal.width(), signal.height(), sharpener.channels, signal.weights()));
    }

    private void pass(int height) {
        float[][] sharper = Arrays.stream(channels).map(float[]::clone).toArray(float[][]::new);
        for (int y = 2; y < height - 2; y++) {
            Interruption.check();
            for (int pixel = y * width + 2; pixel < (y + 1) * width - 2; pixel++) {
                int donor = donor(pixel);
                for (int c = 0; donor != pixel && c < channels.length; c++) {
                    sharper[c][pixel] = channels[c][donor];
                }
            }
        }
        channels = sharper;
    }

    /** The pixel whose colour this one should have. */
    private int donor(int pixel) {
        int across = 0;
        float contrast = leastSquared;
        for (int stride : strides) {
            float squared = distance(pixel - stride, pixel + stride);
            if (squared > contrast) {
                contrast = squared;
                across = stride;
            }
        }
        if (across == 0) {
            return pixel;
        }
        atEdges++;
        float toFirst = distance(pixel, pixel - across);
        float toSecond = distance(pixel, pixel + across);
        float along = (toFirst - toSecond + contrast) / (2 * contrast);
        boolean isBlend = along > 0
                && along < 1
                && toFirst - along * along * contrast < STRAY * STRAY * contrast
                && distance(pixel - 2 * across, pixel + 2 * across) < SLOPE * SLOPE * contrast;
        if (!isBlend) {
            return pixel;
        }
        blends += Math.min(along, 1 - along) > STRAY ? 1 : 0;
        return toFirst <= toSecond ? pixel - across : pixel + across;
    }

    private float distance(int first, int second) {
        float squared = 0;
        for (float[] channel : channels) {
            squared += (channel[first] - channel[second]) * (channel[first] - channel[second]);
        }
        return squared;
    }
}
