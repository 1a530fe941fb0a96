package org.intarsia.coder.rbf;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/**
 * Codes the samples of one channel. It corrects the interpolation by how that has just missed, in the earlier channels
 * and at three earlier pixels of the pass, and codes what is left under the local size of errors.
 */
final class ChannelModel {
    private static final int NEIGHBOURS = 3;
    private static final int SIZE_CLASSES = 64;
    private static final float LEARNING_RATE = 0.004f;

    private final BitCoder coder;
    private final int[] samples;
    private final int maxValue;
    private final int bound;
    private final int noData;
    private final ChannelModel[] earlier;

    /** What the interpolation missed at each pixel, and the size of what was coded there. */
    private final float[] misses;

    private final char[] sizes;
    private final int[] neighbours = new int[NEIGHBOURS];
    private final float[] inputs;
    private final float[] weights;
    private final IntegerModel residuals = new IntegerModel(SIZE_CLASSES);
    private final AdaptiveBits holeFlags = new AdaptiveBits((Stencil.INNER + 1) * (NEIGHBOURS + 1) * 2, 255);
    private int last;

    /** Overwrites the samples with what a decoder makes of them. */
    ChannelModel(BitCoder coder, int[] samples, int maxValue, int bound, int noData, ChannelModel[] earlier) {
        this.coder = coder;
        this.samples = samples;
        this.maxValue = maxValue;
        this.bound = bound;
        this.noData = noData;
        this.earlier = earlier;
        misses = new float[samples.length];
        sizes = new char[samples.length];
        inputs = new float[NEIGHBOURS * (1 + earlier.length) + earlier.length];
        weights = new float[inputs.length];
    }

    void code(Pass pass, int x, int y, int pixel) {
        neighbours[0] = pass.left(x, y);
        neighbours[1] = pass.above(x, y, -1);
        neighbours[2] = pass.above(x, y, 1);
        double interpolated = pass.predict(samples, x, y, noData, last);
        if (noData != Pass.NONE && codeHole(pass, pixel)) {
            samples[pixel] = noData;
            return;
        }
        float correction = gatherCorrection(pixel);
        double expected = Math.max(0, Math.min(maxValue, interpolated + correction));
        last = codeSample(samples[pixel], expected, sizeClass(pass, pixel));
        samples[pixel] = last;
        misses[pixel] = (float) (last - interpolated);
        sizes[pixel] = (char) (Math.abs(last - expected) + 0.5);
        learn(misses[pixel] - correction);
    }

    private boolean codeHole(Pass pass, int pixel) {
        int context = pass.holes * (NEIGHBOURS + 1);
        for (int neighbour : neighbours) {
            context += neighbour >= 0 && samples[neighbour] == noData ? 1 : 0;
        }
        boolean before = earlier.length > 0 && earlier[earlier.length - 1].samples[pixel] == noData;
        return holeFlags.code(coder, 2 * context + (before ? 1 : 0), samples[pixel] == noData ? 1 : 0) == 1;
    }

    private int codeSample(int sample, double expected, int context) {
        int centre = (int) (expected + 0.5);
        int direction = expected >= centre ? 1 : -1;
        int bin = 2 * bound + 1;
        int bins = residuals.codeSigned(coder, context, Math.floorDiv(direction * (sample - centre) + bound, bin));
        int value = (int) Math.max(0, Math.min(maxValue, centre + (long) direction * bins * bin));
        if (value != noData) {
            return value;
        }
        // A step towards the sample leaves the no-data value and keeps the bound.
        boolean above = value == 0 || (value < maxValue && coder.codeBits(sample > value ? 1 : 0, 1) == 1);
        return above ? value + 1 : value - 1;
    }

    private float gatherCorrection(int pixel) {
        int count = 0;
        for (int neighbour : neighbours) {
            inputs[count++] = neighbour < 0 ? 0 : misses[neighbour];
            for (ChannelModel channel : earlier) {
                inputs[count++] = neighbour < 0 ? 0 : channel.misses[neighbour];
            }
        }
        for (ChannelModel channel : earlier) {
            inputs[count++] = channel.misses[pixel];
        }
        float correction = 0;
        for (int i = 0; i < inputs.length; i++) {
            correction += weights[i] * inputs[i];
        }
        return correction;
    }

    /** Normalised least mean squares. */
    private void learn(float error) {
        float energy = 1 + error * error;
        for (float input : inputs) {
            energy += input * input;
        }
        float step = LEARNING_RATE * inputs.length * error / energy;
        for (int i = 0; i < inputs.length; i++) {
            weights[i] += step * inputs[i];
        }
    }

    /** Three classes to an octave. */
    private int sizeClass(Pass pass, int pixel) {
        int size = earlier.length == 0 ? pass.spread : pass.spread / 4 + 2 * earlier[earlier.length - 1].sizes[pixel];
        for (int neighbour : neighbours) {
            size += neighbour < 0 ? pass.spread / 2 : 2 * sizes[neighbour];
        }
        long scaled = 1L + size / (bound + 1);
        return Math.min(SIZE_CLASSES - 1, 63 - Long.numberOfLeadingZeros(scaled * scaled * scaled));
    }
}
