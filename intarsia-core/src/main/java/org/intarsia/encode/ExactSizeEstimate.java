package org.intarsia.encode;

import org.intarsia.picture.Area;
import org.intarsia.picture.Interruption;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Planes;
import org.intarsia.picture.Samples;

/**
 * A quick, low guess at the size of a picture's exact file. It credits the exact coders with all that they exploit:
 * pixels that repeat a neighbour or an earlier pattern are free, unused levels do not count, and few colours cost few
 * bits. On a photograph it comes to about the real size, and on a drawing to much less.
 */
final class ExactSizeEstimate {
    private static final int HASH = 0x9E3779B1;
    private static final int PATTERN_BITS = 18;
    private static final int COLOUR_BITS = 16;

    private final Layout layout;
    private final int channels;

    /** For each channel and level, how many levels up to it are in use. */
    private final int[][] ranks;

    /** The colour that last followed each pattern of neighbours. */
    private final int[] followers = new int[1 << PATTERN_BITS];

    private int bitsOfAnyColour;

    private ExactSizeEstimate(Layout layout) {
        this.layout = layout;
        this.channels = layout.colourChannels();
        this.ranks = new int[channels][layout.maxValue() + 1];
    }

    /** Whether the guess is above a size. The samples have at most 16 bits, and alpha is left out. */
    static boolean exceeds(Samples samples, long bytes) {
        ExactSizeEstimate estimate = new ExactSizeEstimate(samples.layout());
        estimate.rank(samples);
        return estimate.bits(samples, bytes * Byte.SIZE) > bytes * Byte.SIZE;
    }

    private void rank(Samples samples) {
        boolean[] seen = new boolean[1 << COLOUR_BITS];
        int count = 0;
        for (int y = 0; y < layout.height(); y++) {
            Planes row = row(samples, y);
            for (int c = 0; c < channels; c++) {
                for (int sample : row.plane(c)) {
                    ranks[c][sample] = 1;
                }
            }
            for (int colour : colours(row)) {
                int slot = colour >>> (Integer.SIZE - COLOUR_BITS);
                count += seen[slot] ? 0 : 1;
                seen[slot] = true;
            }
        }
        bitsOfAnyColour = length(count) - 1;
        for (int[] levels : ranks) {
            for (int level = 1; level < levels.length; level++) {
                levels[level] += levels[level - 1];
            }
        }
    }

    /** Stops counting once there are more than enough. */
    private long bits(Samples samples, long enough) {
        long bits = 0;
        Planes above = row(samples, 0);
        int[] north = colours(above);
        for (int y = 1; y < layout.height() && bits <= enough; y++) {
            Interruption.check();
            Planes row = row(samples, y);
            int[] here = colours(row);
            for (int x = 1; x < here.length - 1; x++) {
                int pattern = (((here[x - 1] * HASH + north[x]) * HASH + north[x - 1]) * HASH + north[x + 1]) * HASH;
                int slot = pattern >>> (Integer.SIZE - PATTERN_BITS);
                if (here[x] != here[x - 1] && here[x] != north[x] && here[x] != followers[slot]) {
                    bits += Math.min(bitsOfAnyColour, residualBits(row, above, x));
                }
                followers[slot] = here[x];
            }
            above = row;
            north = here;
        }
        return bits;
    }

    /** Each channel is predicted from its neighbours' plane, with or without the error of the channel before. */
    private int residualBits(Planes row, Planes above, int x) {
        int bits = 0;
        int before = 0;
        for (int c = 0; c < channels; c++) {
            int[] rank = ranks[c];
            int[] here = row.plane(c);
            int[] north = above.plane(c);
            int error = rank[here[x]] - rank[here[x - 1]] - rank[north[x]] + rank[north[x - 1]];
            bits += length(Math.min(Math.abs(error), Math.abs(error - before)));
            before = error;
        }
        return bits;
    }

    private static int length(int value) {
        return Integer.SIZE - Integer.numberOfLeadingZeros(value);
    }

    private Planes row(Samples samples, int y) {
        return samples.read(new Area(0, y, layout.width(), 1));
    }

    private int[] colours(Planes row) {
        int[] colours = new int[row.width()];
        for (int c = 0; c < channels; c++) {
            int[] samples = row.plane(c);
            for (int x = 0; x < colours.length; x++) {
                colours[x] = (colours[x] + samples[x] + 1) * HASH;
            }
        }
        return colours;
    }
}
