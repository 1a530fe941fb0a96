package org.intarsia.coder.screen;

import org.intarsia.coder.photo.CausalWindow;
import org.intarsia.coder.photo.Forecast;

/** The hashed contexts under which the digits of one channel are remembered, the most useful first. */
final class DigitContexts {
    // The slots; a profile uses the first few. Of two names, the first channel has the first, and later ones the
    // second.
    private static final int EARLIER_CHANNELS = 0;
    private static final int WEST = 1;
    private static final int NORTH = 2;
    private static final int PLACE = 3;
    private static final int COARSE_FORECAST = 4;
    private static final int NORTH_EAST = 5;
    private static final int NORTH_WEST_OR_LAST_CHANNEL = 6;
    private static final int FAR_WEST_OR_BLEND = 7;
    private static final int FORECAST = 8;
    private static final int LIKELY_COLOUR = 9;
    private static final int COARSE_NEIGHBOURS = 10;
    private static final int BOTH_NEIGHBOURS_OR_NEAREST = 11;
    private static final int SLOTS = 12;

    private static final int NIBBLE = 4;

    /** A place is a square of 32 pixels a side. */
    private static final int PLACE_SHIFT = 5;

    /** The low bits that a coarse forecast drops. */
    private static final int COARSE_SHIFT = 3;

    private final ScreenCanvas canvas;
    private final CausalWindow window;
    private final int channel;
    private final long[] contexts = new long[SLOTS];
    private final long[] buckets;
    private int nibble;

    DigitContexts(ScreenCanvas canvas, CausalWindow window, int channel, int used) {
        this.canvas = canvas;
        this.window = window;
        this.channel = channel;
        buckets = new long[used];
    }

    void select(Forecast forecast, ChannelPredictions predictions, long earlier, long likely) {
        long prefix = ScreenCanvas.hash(0, earlier);
        long west = canvas.neighbour(CausalWindow.WEST);
        long north = canvas.neighbour(CausalWindow.NORTH);
        int centre = (int) (forecast.centre() + 0.5);
        contexts[EARLIER_CHANNELS] = prefix;
        contexts[WEST] = ScreenCanvas.hash(prefix, west);
        contexts[NORTH] = ScreenCanvas.hash(prefix, north);
        contexts[PLACE] =
                ScreenCanvas.hash(ScreenCanvas.hash(prefix, window.x() >> PLACE_SHIFT), window.y() >> PLACE_SHIFT);
        contexts[COARSE_FORECAST] = ScreenCanvas.hash(prefix, centre >> COARSE_SHIFT);
        contexts[NORTH_EAST] = ScreenCanvas.hash(prefix, canvas.neighbour(CausalWindow.NORTH_EAST));
        contexts[FORECAST] = ScreenCanvas.hash(0, centre);
        contexts[LIKELY_COLOUR] = ScreenCanvas.hash(prefix, likely);
        contexts[COARSE_NEIGHBOURS] = ScreenCanvas.hash(
                ScreenCanvas.hash(prefix, window.sample(CausalWindow.WEST, channel) >> NIBBLE),
                window.sample(CausalWindow.NORTH, channel) >> NIBBLE);
        if (channel == 0) {
            contexts[NORTH_WEST_OR_LAST_CHANNEL] = ScreenCanvas.hash(0, canvas.neighbour(CausalWindow.NORTH_WEST));
            contexts[FAR_WEST_OR_BLEND] = ScreenCanvas.hash(0, canvas.neighbour(CausalWindow.FAR_WEST));
            contexts[BOTH_NEIGHBOURS_OR_NEAREST] = ScreenCanvas.hash(ScreenCanvas.hash(0, west), north);
        } else {
            contexts[NORTH_WEST_OR_LAST_CHANNEL] = ScreenCanvas.hash(0, window.own(channel - 1));
            contexts[FAR_WEST_OR_BLEND] =
                    ScreenCanvas.hash(prefix, predictions.value(ChannelPredictions.BLEND) >> COARSE_SHIFT);
            contexts[BOTH_NEIGHBOURS_OR_NEAREST] = ScreenCanvas.hash(
                    0,
                    (predictions.value(ChannelPredictions.NEAREST) + ChannelPredictions.QUARTERS / 2)
                            / ChannelPredictions.QUARTERS);
        }
        nibble = -1;
    }

    /** The digits of a nibble share a bucket of the table, which spares misses of the processor's cache. */
    void addTo(DecisionMixer decisions, int low, int level) {
        if (level / NIBBLE != nibble) {
            nibble = level / NIBBLE;
            long above = (long) (low >> (NIBBLE * (nibble + 1))) * NIBBLE + nibble;
            for (int i = 0; i < buckets.length; i++) {
                buckets[i] = ScreenCanvas.hash(contexts[i], above * SLOTS + i) & -(1 << NIBBLE);
            }
        }
        int digits = (low >> (NIBBLE * nibble)) & ((1 << NIBBLE) - 1);
        int node = (digits | (1 << NIBBLE)) >> (level % NIBBLE + 1);
        for (long bucket : buckets) {
            decisions.hashed(bucket, node);
        }
    }
}
