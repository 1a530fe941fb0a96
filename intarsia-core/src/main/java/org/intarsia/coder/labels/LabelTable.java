package org.intarsia.coder.labels;

import java.util.Arrays;

/** The distinct pixel values of a label map, numbered in the order in which they first appear. */
final class LabelTable {
    private final int channels;
    private int[] samples;
    private int count;

    LabelTable(int channels) {
        this.channels = channels;
        this.samples = new int[64 * channels];
    }

    int count() {
        return count;
    }

    int sample(int label, int channel) {
        return samples[label * channels + channel];
    }

    /** Returns the new label. */
    int add(int[] value) {
        if (count * channels == samples.length) {
            samples = Arrays.copyOf(samples, 2 * samples.length);
        }
        System.arraycopy(value, 0, samples, count * channels, channels);
        return count++;
    }
}
