package org.intarsia.exact.screen;

import java.util.Arrays;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
import org.intarsia.exact.predict.Forecast;
import org.intarsia.exact.predict.Forecaster;
import org.intarsia.exact.predict.Window;
import org.intarsia.exact.ranks.Meter;
import org.intarsia.exact.ranks.Ranks;
import org.intarsia.picture.Interruption;

/**
 * The syntax of drawn ranks, of up to 16 bits. A pixel in a flat area takes one quick decision; any other is offered
 * colours seen before, and is spelled out if it has none of them.
 */
public final class ScreenModel {
    private static final int FLAT = 12;
    private static final int FAR = 18;
    private static final int SIZE_CLASSES = 12;

    private final BitCoder coder;
    private final Ranks ranks;
    private final Canvas canvas;
    private final Window window;
    private final Patterns patterns;
    private final Repeats repeats;
    private final Suggestions suggestions;
    private final Refusals refusals = new Refusals();
    private final Offers offers;
    private final Rivals rivals;
    private final int trustedRun;
    private final Forecaster forecaster;
    private final Spelling[] spellings;
    private final AdaptiveBits staysFlat = new AdaptiveBits(SIZE_CLASSES * Repeats.RUN_CLASSES * 2, 1023);
    private final AdaptiveBits staysRepeated = new AdaptiveBits(SIZE_CLASSES * 2, 1023);

    /** At one more than each column: bit 0 is set if its latest pixel was spelled out, bit 1 if the one above was. */
    private final byte[] spelled;

    private int quiet;

    private ScreenModel(BitCoder coder, Ranks ranks, Diligence diligence) {
        this.coder = coder;
        this.ranks = ranks;
        int pixelBits = Integer.SIZE - Integer.numberOfLeadingZeros(ranks.width() * ranks.height());
        canvas = new Canvas(ranks.width(), ranks.height());
        window = new Window(ranks.width(), ranks.channels());
        patterns = new Patterns(canvas, Math.min(diligence.tableBits() - 1, pixelBits + 2));
        repeats = new Repeats(canvas, ranks.width());
        suggestions = new Suggestions(canvas, ranks.counts());
        int tableBits = Math.min(diligence.tableBits(), pixelBits + 5);
        offers = new Offers(
                suggestions, refusals, new OfferModel(canvas, patterns, suggestions, diligence.contexts(), tableBits));
        rivals = new Rivals(refusals, ranks.channels(), tableBits);
        trustedRun = diligence.trustedRun();
        forecaster = new Forecaster(window, ranks, diligence.outlook());
        spellings = new Spelling[ranks.channels()];
        Arrays.setAll(spellings, c -> new Spelling(canvas, window, rivals, c, ranks.counts()[c], diligence, tableBits));
        spelled = new byte[ranks.width() + 2];
    }

    /** Writes the ranks, or reads them into their planes; the effort is ignored when decoding. */
    public static void code(BitCoder coder, Ranks ranks, int effort, Meter meter) {
        if (ranks.channels() > 0) {
            ScreenModel model = new ScreenModel(coder, ranks, Diligence.code(coder, effort));
            for (int y = 0; y < ranks.height(); y++) {
                Interruption.check();
                model.codeRow(y * ranks.width(), meter);
            }
        }
    }

    private void codeRow(int start, Meter meter) {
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
            meter.passed(window.x(), window.y());
            window.nextPixel();
        }
        window.nextRow();
    }

    private long codePixel(long colour, int x) {
        refusals.clear();
        long west = canvas.neighbour(Window.WEST);
        long repeated = repeats.distance() == 0 ? west : canvas.back(repeats.distance());
        if (repeated == west && canvas.isFlat(1, FLAT)) {
            int context = sizeClass(quiet) * Repeats.RUN_CLASSES + repeats.runClass();
            if (codeExpected(staysFlat, 2 * context + (canvas.isFlat(FLAT, FAR) ? 1 : 0), west, colour)) {
                quiet++;
                return west;
            }
        } else if (repeats.run() >= trustedRun && canvas.mismatches(repeats.distance(), FLAT) == 0) {
            int context = 2 * sizeClass(repeats.run()) + (repeated == canvas.neighbour(Window.NORTH) ? 1 : 0);
            if (codeExpected(staysRepeated, context, repeated, colour)) {
                quiet = 0;
                repeats.learn(repeated, x);
                return repeated;
            }
        }
        quiet = 0;
        return codeBusyPixel(colour, x);
    }

    private boolean codeExpected(AdaptiveBits model, int context, long expected, long colour) {
        if (model.code(coder, context, colour == expected ? 1 : 0) == 1) {
            putKnown(expected);
            return true;
        }
        refusals.add(expected);
        return false;
    }

    private static int sizeClass(int count) {
        return Math.min(SIZE_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(count));
    }

    private long codeBusyPixel(long known, int x) {
        patterns.find();
        repeats.reconsider(patterns, x);
        suggestions.gather(patterns, repeats, x);
        int novelty = Integer.bitCount(spelled[x]) + (spelled[x + 1] >> 1) + (spelled[x + 2] & 1);
        int choice = offers.code(coder, known, novelty);
        long colour;
        if (choice == Offers.NONE) {
            colour = spell(known);
            spelled[x + 1] |= 1;
        } else {
            colour = suggestions.colour(choice);
            putKnown(colour);
        }
        offers.learn(colour);
        patterns.learn(colour);
        repeats.learn(colour, x);
        return colour;
    }

    private long spell(long known) {
        long colour = 0;
        rivals.beginPixel();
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
