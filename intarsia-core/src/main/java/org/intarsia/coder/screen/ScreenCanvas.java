package org.intarsia.coder.screen;

import java.util.Arrays;
import org.intarsia.coder.photo.CausalWindow;

/**
 * The colours coded so far, each packed in a long, in one run: a row's neighbour to the west is the end of the row above.
 * Everything before the first pixel, and from the current one on, is zero.
 */
final class ScreenCanvas {
    static final int CHANNEL_BITS = 16;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;

    private final long[] colours;
    private final int[] distances = new int[CausalWindow.NEIGHBOURS];
    private final int origin;
    private int at;

    ScreenCanvas(int width, int height) {
        Arrays.setAll(distances, n -> Math.max(1, CausalWindow.up(n) * width - CausalWindow.right(n)));
        origin = Arrays.stream(distances).max().orElseThrow();
        colours = new long[origin + width * height];
        at = origin;
    }

    static int channelOf(long colour, int channel) {
        return (char) (colour >>> (CHANNEL_BITS * channel));
    }

    static long hash(long hash, long more) {
        long mixed = (hash + more + 1) * MULTIPLIER;
        return mixed ^ (mixed >>> 29);
    }

    /** The number of pixels coded. */
    int position() {
        return at - origin;
    }

    long neighbour(int neighbour) {
        return colours[at - distances[neighbour]];
    }

    /** The colour so many pixels ago, from 1 up to the position. */
    long back(int distance) {
        return colours[at - distance];
    }

    boolean isFlat(int from, int to) {
        long west = colours[at - 1];
        long differences = 0;
        for (int n = from; n < to; n++) {
            differences |= colours[at - distances[n]] ^ west;
        }
        return differences == 0;
    }

    /** One bit for each of the nearest neighbours, set if it has this colour. */
    int likeness(long colour, int neighbours) {
        int bits = 0;
        for (int n = 0; n < neighbours; n++) {
            bits |= (neighbour(n) == colour ? 1 : 0) << n;
        }
        return bits;
    }

    /** How many of the nearest neighbours differ from those of the pixel so far back. */
    int mismatches(int distance, int neighbours) {
        int count = 0;
        for (int n = 0; n < neighbours; n++) {
            count += colours[at - distances[n]] == colours[at - distance - distances[n]] ? 0 : 1;
        }
        return count;
    }

    void append(long colour) {
        colours[at++] = colour;
    }
}
