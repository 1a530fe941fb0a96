package org.intarsia.coder.photo;

import java.util.Arrays;

/**
 * The samples and prediction errors around the pixel being coded, channels interleaved, with the tile's edges repeated
 * outwards. Neighbours are numbered from the nearest.
 */
public final class CausalWindow {
    public static final int WEST = 0;
    public static final int NORTH = 1;
    public static final int NORTH_WEST = 2;
    public static final int NORTH_EAST = 3;
    public static final int FAR_WEST = 4;
    public static final int FAR_NORTH = 5;

    public static final int NEIGHBOURS = 24;

    private static final int REACH = 4;
    private static final int[] RIGHT = {
        -1, 0, -1, 1, -2, 0, -2, -1, 1, 2, -2, 2, -3, 0, -3, -1, 1, 3, -3, -2, 2, 3, -4, 0
    };
    private static final int[] UP = {0, 1, 1, 1, 0, 2, 1, 2, 2, 1, 2, 2, 0, 3, 1, 3, 3, 1, 2, 3, 3, 2, 0, 4};

    private final int channels;
    private final int stride;
    private final int[] samples;
    private final float[] errors;
    private final int[] offsets = new int[UP.length];
    private final int rowStart;
    private int at;
    private int x;
    private int y;

    public CausalWindow(int width, int channels) {
        this.channels = channels;
        stride = (width + 2 * REACH) * channels;
        samples = new int[(REACH + 1) * stride];
        errors = new float[samples.length];
        Arrays.setAll(offsets, n -> RIGHT[n] * channels - UP[n] * stride);
        rowStart = REACH * stride + REACH * channels;
        at = rowStart;
    }

    /** How many columns to the right a neighbour lies. */
    public static int right(int neighbour) {
        return RIGHT[neighbour];
    }

    /** How many rows up a neighbour lies. */
    public static int up(int neighbour) {
        return UP[neighbour];
    }

    public int channels() {
        return channels;
    }

    public int x() {
        return x;
    }

    public int y() {
        return y;
    }

    public int sample(int neighbour, int channel) {
        return samples[at + offsets[neighbour] + channel];
    }

    public float error(int neighbour, int channel) {
        return errors[at + offsets[neighbour] + channel];
    }

    /** The sum of the sizes of the errors at the neighbours from {@code from} up to, but without, {@code to}. */
    float errorSum(int from, int to, int channel) {
        float sum = 0;
        for (int neighbour = from; neighbour < to; neighbour++) {
            sum += Math.abs(error(neighbour, channel));
        }
        return sum;
    }

    /** A sample of this pixel that has been {@link #put}. */
    public int own(int channel) {
        return samples[at + channel];
    }

    public float ownError(int channel) {
        return errors[at + channel];
    }

    public void put(int channel, int sample, float error) {
        samples[at + channel] = sample;
        errors[at + channel] = error;
    }

    /** Whether the nearest neighbours are all alike. */
    boolean isFlat(int neighbours) {
        for (int neighbour = 1; neighbour < neighbours; neighbour++) {
            for (int c = 0; c < channels; c++) {
                if (sample(neighbour, c) != sample(WEST, c)) {
                    return false;
                }
            }
        }
        return true;
    }

    public void nextPixel() {
        if (y == 0) {
            for (int row = 1; row <= REACH; row++) {
                repeat(at, at - row * stride, REACH + 1);
            }
        }
        at += channels;
        x++;
    }

    public void nextRow() {
        repeat(at - channels, at, REACH);
        System.arraycopy(samples, stride, samples, 0, REACH * stride);
        System.arraycopy(errors, stride, errors, 0, REACH * stride);
        at = rowStart;
        repeat(at - stride, at - REACH * channels, REACH);
        x = 0;
        y++;
    }

    private void repeat(int from, int to, int pixels) {
        for (int i = 0; i < pixels * channels; i++) {
            samples[to + i] = samples[from + i % channels];
            errors[to + i] = errors[from + i % channels];
        }
    }
}
