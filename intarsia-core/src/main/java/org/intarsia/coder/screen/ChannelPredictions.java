package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;

/**
 * Guesses at one channel of a new colour, in quarters of a rank, each with a class of doubt. Smoothed edges blend two
 * colours, so the channels already coded tell where on the line between them the pixel lies.
 */
final class ChannelPredictions {
    static final int COUNT = 6;
    static final int DOUBTS = 6;
    static final int QUARTERS = 4;
    static final int BLEND = 0;
    static final int NEAREST = 1;

    private static final int FROM_WEST = 2;
    private static final int FROM_NORTH = 3;
    private static final int PLANE = 4;
    private static final int SUGGESTED = 5;
    private static final int NEIGHBOURS = 12;

    private final CausalWindow window;
    private final int channel;
    private final int[] values = new int[COUNT];
    private final int[] doubts = new int[COUNT];
    private int key;
    private int low;
    private int high;
    private float slope;

    ChannelPredictions(CausalWindow window, int channel) {
        this.channel = channel;
        this.window = window;
    }

    int value(int guess) {
        return values[guess];
    }

    int doubt(int guess) {
        return doubts[guess];
    }

    /** Guesses a channel whose predecessors are in the window; {@code likely} is the first colour suggested. */
    void make(long likely) {
        if (channel == 0) {
            guessFirstChannel();
        } else {
            guessLaterChannel();
        }
        int moved = channel == 0 ? 0 : window.own(channel - 1) - ScreenCanvas.channelOf(likely, channel - 1);
        set(SUGGESTED, ScreenCanvas.channelOf(likely, channel) + moved, moved);
    }

    /** With no line to go by, the first two guesses carry on the slopes from the north and from the west. */
    private void guessFirstChannel() {
        int west = window.sample(CausalWindow.WEST, 0);
        int north = window.sample(CausalWindow.NORTH, 0);
        int corner = window.sample(CausalWindow.NORTH_WEST, 0);
        set(
                BLEND,
                2 * north - window.sample(CausalWindow.FAR_NORTH, 0),
                north - window.sample(CausalWindow.FAR_NORTH, 0));
        set(
                NEAREST,
                2 * west - window.sample(CausalWindow.FAR_WEST, 0),
                west - window.sample(CausalWindow.FAR_WEST, 0));
        set(FROM_WEST, west, (north - corner) / 2);
        set(FROM_NORTH, north, (west - corner) / 2);
        set(PLANE, plane(0), Math.min(Math.abs(west - corner), Math.abs(north - corner)));
    }

    private void guessLaterChannel() {
        findLine();
        float misfit = 0;
        for (int n = 0; n <= CausalWindow.NORTH_EAST; n++) {
            misfit += Math.abs(onLine(window.sample(n, key)) - window.sample(n, channel));
        }
        int own = window.own(key);
        int beyond = Math.max(window.sample(low, key) - own, own - window.sample(high, key));
        set(BLEND, onLine(own), (int) misfit / 2 + Math.max(0, beyond) / 4);
        int nearest = 0;
        int least = distance(0);
        for (int n = 1; n < NEIGHBOURS; n++) {
            int distance = distance(n);
            nearest = distance < least ? n : nearest;
            least = Math.min(least, distance);
        }
        set(NEAREST, window.sample(nearest, channel) + slope * (own - window.sample(nearest, key)), least);
        set(FROM_WEST, echo(CausalWindow.WEST), distance(CausalWindow.WEST));
        set(FROM_NORTH, echo(CausalWindow.NORTH), distance(CausalWindow.NORTH));
        int miss = window.own(channel - 1) - plane(channel - 1);
        set(PLANE, plane(channel) + miss, miss);
    }

    /** The line runs between the neighbours that lie furthest apart in any earlier channel. */
    private void findLine() {
        int widest = -1;
        for (int c = 0; c < channel; c++) {
            int least = 0;
            int most = 0;
            for (int n = 1; n < NEIGHBOURS; n++) {
                least = window.sample(n, c) < window.sample(least, c) ? n : least;
                most = window.sample(n, c) > window.sample(most, c) ? n : most;
            }
            if (window.sample(most, c) - window.sample(least, c) > widest) {
                widest = window.sample(most, c) - window.sample(least, c);
                key = c;
                low = least;
                high = most;
            }
        }
        slope = widest == 0 ? 0 : (window.sample(high, channel) - window.sample(low, channel)) / (float) widest;
    }

    private float onLine(int keySample) {
        return window.sample(low, channel) + slope * (keySample - window.sample(low, key));
    }

    private int distance(int neighbour) {
        int sum = 0;
        for (int c = 0; c < channel; c++) {
            sum += Math.abs(window.own(c) - window.sample(neighbour, c));
        }
        return sum;
    }

    private int echo(int neighbour) {
        return window.sample(neighbour, channel) + window.own(channel - 1) - window.sample(neighbour, channel - 1);
    }

    private int plane(int c) {
        return window.sample(CausalWindow.WEST, c)
                + window.sample(CausalWindow.NORTH, c)
                - window.sample(CausalWindow.NORTH_WEST, c);
    }

    private void set(int guess, float value, int doubt) {
        values[guess] = (int) (QUARTERS * Math.max(0, Math.min(Character.MAX_VALUE, value)) + 0.5f);
        doubts[guess] = Math.min(DOUBTS - 1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(doubt)));
    }
}
