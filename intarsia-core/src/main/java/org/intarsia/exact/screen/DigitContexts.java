package org.intarsia.exact.screen;

import org.intarsia.exact.predict.Forecast;
import org.intarsia.exact.predict.Window;

/** The hashed contexts under which the digits of one channel are remembered, the most useful first. */
final class DigitContexts {
    private static final int MOST = 12;
    private static final int NIBBLE = 4;
    private static final int BLOCK_SHIFT = 5;
    private static final int COARSE_SHIFT = 3;

    private final Canvas canvas;
    private final Window window;
    private final int channel;
    private final long[] contexts = new long[MOST];
    private final long[] buckets;
    private int nibble;

    DigitContexts(Canvas canvas, Window window, int channel, int used) {
        this.canvas = canvas;
        this.window = window;
        this.channel = channel;
        buckets = new long[used];
    }

    void select(Forecast forecast, Guesses guesses, long earlier, long likely) {
        long prefix = Canvas.hash(0, earlier);
        long west = canvas.neighbour(Window.WEST);
        long north = canvas.neighbour(Window.NORTH);
        int centre = (int) (forecast.centre() + 0.5);
        contexts[0] = prefix;
        contexts[1] = Canvas.hash(prefix, west);
        contexts[2] = Canvas.hash(prefix, north);
        contexts[3] = Canvas.hash(Canvas.hash(prefix, window.x() >> BLOCK_SHIFT), window.y() >> BLOCK_SHIFT);
        contexts[4] = Canvas.hash(prefix, centre >> COARSE_SHIFT);
        contexts[5] = Canvas.hash(prefix, canvas.neighbour(Window.NORTH_EAST));
        contexts[8] = Canvas.hash(0, centre);
        contexts[9] = Canvas.hash(prefix, likely);
        contexts[10] = Canvas.hash(
                Canvas.hash(prefix, window.sample(Window.WEST, channel) >> NIBBLE),
                window.sample(Window.NORTH, channel) >> NIBBLE);
        if (channel == 0) {
            contexts[6] = Canvas.hash(0, canvas.neighbour(Window.NORTH_WEST));
            contexts[7] = Canvas.hash(0, canvas.neighbour(Window.FAR_WEST));
            contexts[11] = Canvas.hash(Canvas.hash(0, west), north);
        } else {
            contexts[6] = Canvas.hash(0, window.own(channel - 1));
            contexts[7] = Canvas.hash(prefix, guesses.value(Guesses.BLEND) >> COARSE_SHIFT);
            contexts[11] = Canvas.hash(0, (guesses.value(Guesses.NEAREST) + 2) / Guesses.QUARTERS);
        }
        nibble = -1;
    }

    /** The digits of a nibble share a bucket of the table, which spares misses of the processor's cache. */
    void addTo(Decisions decisions, int low, int level) {
        if (level / NIBBLE != nibble) {
            nibble = level / NIBBLE;
            long above = (long) (low >> (NIBBLE * (nibble + 1))) * NIBBLE + nibble;
            for (int i = 0; i < buckets.length; i++) {
                buckets[i] = Canvas.hash(contexts[i], above * MOST + i) & -(1 << NIBBLE);
            }
        }
        int digits = (low >> (NIBBLE * nibble)) & ((1 << NIBBLE) - 1);
        int node = (digits | (1 << NIBBLE)) >> (level % NIBBLE + 1);
        for (long bucket : buckets) {
            decisions.hashed(bucket, node);
        }
    }
}
