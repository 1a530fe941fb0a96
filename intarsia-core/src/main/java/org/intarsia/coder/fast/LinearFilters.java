package org.intarsia.coder.fast;

import static org.intarsia.entropy.BadDataException.require;

import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.entropy.IntegerModel;

/**
 * The predictors of {@link FastMode#LINEAR}. Each block of a tile belongs to a class, and each class has a filter for
 * each channel, as in Matsuda's minimum-rate predictors. A filter has the same number of taps in its own channel and in
 * each of the two before it.
 */
public final class LinearFilters {
    public static final int BLOCK_BITS = 3;
    public static final int WEIGHT_BITS = 6;
    public static final int MOST_WEIGHT = 16 << WEIGHT_BITS;
    public static final int CLASS_BITS = 5;
    private static final int EARLIER_CHANNELS = 2;

    // Columns to the right and rows up. The first two of a channel's own are W and WW.
    private static final int[][] OWN = {
        {-1, 0}, {-2, 0}, {0, 1}, {-1, 1}, {1, 1}, {0, 2}, {1, 2}, {-2, 1}, {2, 1}, {-1, 2}, {2, 2}, {-2, 2}
    };
    private static final int[][] EARLIER = {
        {0, 0}, {-1, 0}, {0, 1}, {-1, 1}, {1, 1}, {1, 0}, {-2, 0}, {0, 2}, {1, 2}, {-2, 1}, {2, 1}, {-1, 2}
    };

    /** The taps in each channel: an even number up to 12. */
    public final int taps;

    /** By class, channel and tap. The weights in a filter's own channel add up to one, and the others' to zero. */
    public final int[][][] weights;

    public final int columns;

    /** The class of each block, in raster order. */
    public final byte[] classes;

    public LinearFilters(int width, int height, int channels, int taps, int classCount) {
        this.taps = taps;
        columns = ((width - 1) >> BLOCK_BITS) + 1;
        classes = new byte[columns * (((height - 1) >> BLOCK_BITS) + 1)];
        weights = new int[classCount][channels][];
        for (int[][] filters : weights) {
            for (int channel = 0; channel < channels; channel++) {
                filters[channel] = new int[tapCount(channel)];
            }
        }
    }

    static LinearFilters read(BitCoder coder, int width, int height, int channels) {
        int taps = 2 + 2 * coder.codeUniform(0, OWN.length / 2);
        LinearFilters filters = new LinearFilters(width, height, channels, taps, 1 + coder.codeBits(0, CLASS_BITS));
        filters.codeWeights(coder);
        filters.codeClasses(coder);
        return filters;
    }

    public void write(BitCoder coder) {
        coder.codeUniform(taps / 2 - 1, OWN.length / 2);
        coder.codeBits(weights.length - 1, CLASS_BITS);
        codeWeights(coder);
        codeClasses(coder);
    }

    public int tapCount(int channel) {
        return taps * (1 + Math.min(channel, EARLIER_CHANNELS));
    }

    /** How far to the side any tap reaches, but for the WW of a filter's own channel. */
    int reach() {
        return taps > 6 ? 2 : 1;
    }

    /** How many channels back a tap lies. */
    public int back(int tap) {
        return tap / taps;
    }

    public int right(int tap) {
        return (tap < taps ? OWN : EARLIER)[tap % taps][0];
    }

    public int up(int tap) {
        return (tap < taps ? OWN : EARLIER)[tap % taps][1];
    }

    /** Sets the first weight in each channel, which the sums imply. */
    public void balance(int[] filter) {
        for (int first = 0; first < filter.length; first += taps) {
            filter[first] = first == 0 ? 1 << WEIGHT_BITS : 0;
            for (int tap = first + 1; tap < first + taps; tap++) {
                filter[first] -= filter[tap];
            }
        }
    }

    /** The filter of the top row: W, and the step that the channel before took from its own W. */
    int[] topFilter(int channel) {
        int[] filter = new int[tapCount(channel)];
        if (channel > 0) {
            filter[taps + 1] = -(1 << WEIGHT_BITS);
        }
        balance(filter);
        return filter;
    }

    private void codeWeights(BitCoder coder) {
        IntegerModel numbers = new IntegerModel(2 * OWN.length);
        for (int[][] filters : weights) {
            for (int[] filter : filters) {
                for (int tap = 0; tap < filter.length; tap++) {
                    if (tap % taps != 0) {
                        filter[tap] = numbers.codeSigned(coder, 2 * (tap % taps) + Math.min(1, back(tap)), filter[tap]);
                        require(Math.abs(filter[tap]) <= MOST_WEIGHT, "a filter's weight is out of range");
                    }
                }
                balance(filter);
            }
        }
    }

    private void codeClasses(BitCoder coder) {
        int bits = Residuals.bitsFor(weights.length);
        AdaptiveBits repeats = new AdaptiveBits(3, 255);
        AdaptiveBits digits = new AdaptiveBits(1 << (2 * bits), 255);
        for (int block = 0; block < classes.length && weights.length > 1; block++) {
            int left = block > 0 ? classes[block - 1] : 0;
            int above = block >= columns ? classes[block - columns] : left;
            if (repeats.code(coder, left == above ? 0 : 1, classes[block] == above ? 1 : 0) == 1) {
                classes[block] = (byte) above;
            } else if (left != above && repeats.code(coder, 2, classes[block] == left ? 1 : 0) == 1) {
                classes[block] = (byte) left;
            } else {
                int node = 1;
                for (int bit = bits - 1; bit >= 0; bit--) {
                    node = 2 * node + digits.code(coder, above << bits | node, classes[block] >> bit & 1);
                }
                require(node - (1 << bits) < weights.length, "a block's class is out of range");
                classes[block] = (byte) (node - (1 << bits));
            }
        }
    }
}
