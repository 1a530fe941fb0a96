package org.intarsia.exact.screen;

import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.predict.Forecast;
import org.intarsia.exact.predict.Octaves;
import org.intarsia.exact.predict.Window;

/** Codes one channel of a colour that no offer matched, digit by binary digit from the highest. */
final class Spelling {
    private static final int HASHED = 12;
    private static final int LEVELS = 8;
    private static final int SIDES = 20;
    private static final int SETS = 64;
    private static final int NIBBLE = 4;
    private static final float NATS_PER_OCTAVE = 0.693f;
    private static final double LEAST_MASS = 1e-12;

    private final Canvas canvas;
    private final Window window;
    private final Offers offers;
    private final int channel;
    private final int count;
    private final Guesses guesses;
    private final Decisions decisions;
    private final long[] contexts = new long[HASHED];
    private final long[] buckets = new long[HASHED];

    Spelling(Canvas canvas, Window window, Offers offers, int channel, int count, int tableBits) {
        this.canvas = canvas;
        this.window = window;
        this.offers = offers;
        this.channel = channel;
        this.count = count;
        guesses = new Guesses(window);
        decisions = new Decisions(2, Guesses.COUNT + 2, LEVELS * SIDES * Guesses.DOUBTS, HASHED, tableBits, SETS);
    }

    /** {@code earlier} holds the channels already coded, and {@code likely} is the first colour that was suggested. */
    int code(BitCoder coder, Forecast forecast, long earlier, long likely, int sample) {
        guesses.make(channel, likely);
        selectContexts(forecast, earlier, likely);
        int digits = Integer.SIZE - Integer.numberOfLeadingZeros(count - 1);
        int low = 0;
        int node = 1;
        for (int level = digits - 1; level >= 0; level--) {
            if (level == digits - 1 || level % NIBBLE == NIBBLE - 1) {
                for (int i = 0; i < HASHED; i++) {
                    buckets[i] = Canvas.hash(contexts[i], ((low * 2L * Canvas.CHANNEL_BITS + level) * HASHED) + i)
                            & -(1 << NIBBLE);
                }
                node = 1;
            }
            int bit = 0;
            if (low + (1 << level) < count) {
                bit = codeDigit(coder, forecast, earlier, low, level, node, (sample >> level) & 1);
            }
            low += bit << level;
            node = 2 * node + bit;
        }
        return low;
    }

    private void selectContexts(Forecast forecast, long earlier, long likely) {
        long prefix = Canvas.hash(0, earlier);
        long west = canvas.neighbour(Window.WEST);
        long north = canvas.neighbour(Window.NORTH);
        int centre = (int) (forecast.centre() + 0.5);
        contexts[0] = prefix;
        contexts[1] = Canvas.hash(prefix, west);
        contexts[2] = Canvas.hash(prefix, north);
        contexts[3] = Canvas.hash(prefix, (window.x() >> 5) + ((long) (window.y() >> 5) << Integer.SIZE));
        contexts[4] = Canvas.hash(prefix, centre >> 3);
        contexts[5] = Canvas.hash(0, centre);
        contexts[6] = Canvas.hash(prefix, likely);
        contexts[7] = Canvas.hash(
                Canvas.hash(prefix, window.sample(Window.WEST, channel) >> 4),
                window.sample(Window.NORTH, channel) >> 4);
        if (channel == 0) {
            contexts[8] = Canvas.hash(Canvas.hash(0, west), north);
            contexts[9] = Canvas.hash(0, canvas.neighbour(Window.NORTH_EAST));
            contexts[10] = Canvas.hash(0, canvas.neighbour(Window.NORTH_WEST));
            contexts[11] = Canvas.hash(0, canvas.neighbour(Window.FAR_WEST));
        } else {
            contexts[8] = Canvas.hash(0, window.own(channel - 1));
            contexts[9] = Canvas.hash(prefix, canvas.neighbour(Window.NORTH_EAST));
            contexts[10] = Canvas.hash(prefix, guesses.value(Guesses.BLEND) >> 3);
            contexts[11] = Canvas.hash(0, (guesses.value(Guesses.NEAREST) + 2) >> 2);
        }
    }

    private int codeDigit(BitCoder coder, Forecast forecast, long earlier, int low, int level, int node, int bit) {
        int split = low + (1 << level);
        int end = Math.min(count, split + (1 << level));
        int depth = Math.min(LEVELS - 1, level);
        float odds = odds(forecast.centre(), forecast.spread(), low, split, end);
        decisions.odds(odds);
        decisions.odds(odds(
                guesses.value(Guesses.BLEND) / (double) Guesses.QUARTERS,
                0.3 * (1 << guesses.doubt(Guesses.BLEND)),
                low,
                split,
                end));
        for (int guess = 0; guess < Guesses.COUNT; guess++) {
            int side = side(guesses.value(guess) - Guesses.QUARTERS * split + Guesses.QUARTERS / 2);
            decisions.counter((guesses.doubt(guess) * LEVELS + depth) * SIDES + side);
        }
        int refused = refusedSides(earlier, low, level);
        int strength = Math.max(0, Math.min(SIDES - 1, (int) (2 * odds + SIDES / 2)));
        decisions.counter((refused * LEVELS + depth) * SIDES + strength);
        int edge = (low == 0 ? 1 : 0) + (end == count ? 2 : 0);
        decisions.counter((edge * LEVELS + depth) * SIDES + strength);
        for (long bucket : buckets) {
            decisions.hashed(bucket, node);
        }
        int spreadClass = Math.max(0, Math.min(LEVELS - 1, (int) (Octaves.log(forecast.spread()) + 2.5f)));
        return decisions.code(
                coder,
                bit,
                refused * LEVELS + depth,
                decisions.familiar(3) * Guesses.DOUBTS + guesses.doubt(Guesses.BLEND),
                spreadClass * LEVELS + depth);
    }

    /** Bit 0 or 1 is set if a refused colour agrees with all that is known and goes on with that digit. */
    private int refusedSides(long earlier, int low, int level) {
        long earlierMask = (1L << (Canvas.CHANNEL_BITS * channel)) - 1;
        int sides = 0;
        for (int i = 0; i < offers.refusals(); i++) {
            long colour = offers.refused(i);
            int digits = (Canvas.channelOf(colour, channel) ^ low) >> level;
            if ((colour & earlierMask) == earlier && digits < 2) {
                sides |= 1 << digits;
            }
        }
        return sides;
    }

    private static int side(int quarters) {
        int size = Math.min(SIDES / 2 - 1, Integer.SIZE - Integer.numberOfLeadingZeros(Math.abs(quarters)));
        return SIDES / 2 + (quarters < 0 ? -size : size);
    }

    /** The log odds of the upper part under Student's t distribution with two degrees of freedom. */
    private static float odds(double centre, double spread, int low, int split, int end) {
        double middle = cumulative((split - 0.5 - centre) / spread);
        double upper = cumulative((end - 0.5 - centre) / spread) - middle;
        double lower = middle - cumulative((low - 0.5 - centre) / spread);
        return NATS_PER_OCTAVE * Octaves.log((float) ((upper + LEAST_MASS) / (lower + LEAST_MASS)));
    }

    private static double cumulative(double distance) {
        return distance / Math.sqrt(2 + distance * distance);
    }
}
