package org.intarsia.exact.screen;

import java.util.Arrays;
import java.util.List;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.predict.Forecast;
import org.intarsia.exact.predict.Forecaster;
import org.intarsia.exact.predict.LeastSquares.Shape;
import org.intarsia.exact.predict.Outlook;
import org.intarsia.exact.predict.Window;
import org.intarsia.exact.ranks.Ranks;
import org.intarsia.picture.Interruption;

/**
 * The syntax of drawn ranks, of up to 16 bits. A pixel in a flat area takes one quick decision; any other is offered
 * colours seen before, and is spelled out if it has none of them.
 */
public final class ScreenModel {
    private static final Outlook QUICK = Outlook.quick(new Shape(6, 3, 0.8, 0.6, 1));
    private static final Outlook THOROUGH =
            new Outlook(List.of(new Shape(10, 3, 0.9, 0.8, 1), new Shape(4, 1, 0.7, 0.7, 1)), 10, 24);
    private static final int FLAT = 12;
    private static final int FAR = 18;
    private static final int QUIET_CLASSES = 10;

    private final BitCoder coder;
    private final Ranks ranks;
    private final Canvas canvas;
    private final Window window;
    private final Patterns patterns;
    private final Repeats repeats;
    private final Suggestions suggestions;
    private final Offers offers;
    private final Forecaster forecaster;
    private final Spelling[] spellings;
    private final AdaptiveBits staysFlat = new AdaptiveBits(QUIET_CLASSES * Repeats.RUN_CLASSES * 2, 1023);

    /** For each column, shifted right by one, whether its latest pixel was spelled out; then the one before. */
    private final byte[] spelled;

    private int quiet;

    private ScreenModel(BitCoder coder, Ranks ranks, boolean thorough) {
        this.coder = coder;
        this.ranks = ranks;
        int pixelBits = Integer.SIZE - Integer.numberOfLeadingZeros(ranks.width() * ranks.height());
        canvas = new Canvas(ranks.width(), ranks.height());
        window = new Window(ranks.width(), ranks.channels());
        patterns = new Patterns(canvas, Math.min(21, pixelBits + 2));
        repeats = new Repeats(canvas, ranks.width());
        suggestions = new Suggestions(canvas, ranks.counts());
        int tableBits = Math.min(22, pixelBits + 5);
        offers = new Offers(canvas, patterns, suggestions, tableBits);
        forecaster = new Forecaster(window, ranks, thorough ? THOROUGH : QUICK);
        spellings = new Spelling[ranks.channels()];
        Arrays.setAll(spellings, c -> new Spelling(canvas, window, offers, c, ranks.counts()[c], tableBits));
        spelled = new byte[ranks.width() + 2];
    }

    /** Writes the ranks, or reads them into their planes; the effort is ignored when decoding. */
    public static void code(BitCoder coder, Ranks ranks, int effort) {
        if (ranks.channels() > 0) {
            ScreenModel model = new ScreenModel(coder, ranks, coder.codeBits(effort >= 8 ? 1 : 0, 1) == 1);
            for (int y = 0; y < ranks.height(); y++) {
                Interruption.check();
                model.codeRow(y * ranks.width());
            }
        }
    }

    private void codeRow(int start) {
        int[][] planes = ranks.planes();
        for (int x = 0; x < ranks.width(); x++) {
            long colour = 0;
            for (int c = 0; c < planes.length; c++) {
                colour |= (long) planes[c][start + x] << (Canvas.CHANNEL_BITS * c);
            }
            spelled[x + 1] = (byte) ((spelled[x + 1] & 1) << 1);
            colour = codePixel(colour, x);
            for (int c = 0; c < planes.length; c++) {
                planes[c][start + x] = Canvas.channelOf(colour, c);
            }
            canvas.append(colour);
            window.nextPixel();
        }
        window.nextRow();
    }

    private long codePixel(long colour, int x) {
        long west = canvas.neighbour(Window.WEST);
        boolean flat = canvas.isFlat(1, FLAT) && (repeats.distance() == 0 || canvas.back(repeats.distance()) == west);
        if (flat) {
            int quietClass = Math.min(QUIET_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(quiet));
            int context =
                    (quietClass * Repeats.RUN_CLASSES + repeats.runClass()) * 2 + (canvas.isFlat(FLAT, FAR) ? 1 : 0);
            if (staysFlat.code(coder, context, colour == west ? 1 : 0) == 1) {
                quiet++;
                putKnown(west);
                return west;
            }
        }
        quiet = 0;
        return codeBusyPixel(colour, x, flat);
    }

    private long codeBusyPixel(long known, int x, boolean notWest) {
        patterns.find();
        repeats.reconsider(patterns, x);
        suggestions.gather(patterns, repeats, x);
        int novelty = Integer.bitCount(spelled[x]) + (spelled[x + 1] >> 1) + (spelled[x + 2] & 1);
        long colour;
        if (offers.code(coder, known, notWest, novelty)) {
            colour = offers.taken();
            putKnown(colour);
        } else {
            colour = spell(known);
            spelled[x + 1] |= 1;
        }
        offers.learn(colour);
        patterns.learn(colour);
        repeats.learn(colour, x);
        return colour;
    }

    private long spell(long known) {
        long colour = 0;
        forecaster.beginPixel();
        for (int c = 0; c < spellings.length; c++) {
            Forecast forecast = forecaster.forecast(c);
            int sample = spellings[c].code(coder, forecast, colour, suggestions.colour(0), Canvas.channelOf(known, c));
            forecast.learn(sample);
            colour |= (long) sample << (Canvas.CHANNEL_BITS * c);
        }
        forecaster.endPixel();
        return colour;
    }

    private void putKnown(long colour) {
        for (int c = 0; c < spellings.length; c++) {
            window.put(c, Canvas.channelOf(colour, c), 0);
        }
    }
}
