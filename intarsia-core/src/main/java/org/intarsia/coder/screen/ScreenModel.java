package org.intarsia.coder.screen;

import java.util.Arrays;
import org.intarsia.coder.photo.CausalWindow;
import org.intarsia.coder.photo.Forecast;
import org.intarsia.coder.photo.Forecaster;
import org.intarsia.coder.ranks.BitMeter;
import org.intarsia.coder.ranks.Ranks;
import org.intarsia.entropy.AdaptiveBits;
import org.intarsia.entropy.BitCoder;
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
    private final ScreenCanvas canvas;
    private final CausalWindow window;
    private final PatternTable patterns;
    private final MatchModel repeats;
    private final ColourCandidates candidates;
    private final Exclusions exclusions = new Exclusions();
    private final CandidateSyntax offers;
    private final PrefixCounts prefixCounts;
    private final int trustedRun;
    private final Forecaster forecaster;
    private final LiteralSyntax[] literals;
    private final AdaptiveBits staysFlat = new AdaptiveBits(SIZE_CLASSES * MatchModel.RUN_CLASSES * 2, 1023);
    private final AdaptiveBits staysRepeated = new AdaptiveBits(SIZE_CLASSES * 2, 1023);

    /** At one more than each column: bit 0 is set if its latest pixel was spelled out, bit 1 if the one above was. */
    private final byte[] spelled;

    private int quiet;

    private ScreenModel(BitCoder coder, Ranks ranks, ScreenProfile profile) {
        this.coder = coder;
        this.ranks = ranks;
        int pixelBits = Integer.SIZE - Integer.numberOfLeadingZeros(ranks.width() * ranks.height());
        canvas = new ScreenCanvas(ranks.width(), ranks.height());
        window = new CausalWindow(ranks.width(), ranks.channels());
        patterns = new PatternTable(canvas, Math.min(profile.tableBits() - 1, pixelBits + 2));
        repeats = new MatchModel(canvas, ranks.width());
        candidates = new ColourCandidates(canvas, ranks.counts());
        int tableBits = Math.min(profile.tableBits(), pixelBits + 5);
        offers = new CandidateSyntax(
                candidates,
                exclusions,
                new CandidateModel(canvas, patterns, candidates, profile.contexts(), tableBits));
        prefixCounts = new PrefixCounts(exclusions, ranks.channels(), tableBits);
        trustedRun = profile.trustedRun();
        forecaster = new Forecaster(window, ranks, profile.forecasting());
        literals = new LiteralSyntax[ranks.channels()];
        Arrays.setAll(
                literals,
                c -> new LiteralSyntax(canvas, window, prefixCounts, c, ranks.counts()[c], profile, tableBits));
        spelled = new byte[ranks.width() + 2];
    }

    /** Writes the ranks, or reads them into their planes; the effort is ignored when decoding. */
    public static void code(BitCoder coder, Ranks ranks, int effort, BitMeter meter) {
        if (ranks.channels() > 0) {
            ScreenModel model = new ScreenModel(coder, ranks, ScreenProfile.code(coder, effort));
            for (int y = 0; y < ranks.height(); y++) {
                Interruption.check();
                model.codeRow(y * ranks.width(), meter);
            }
        }
    }

    private void codeRow(int start, BitMeter meter) {
        int[][] planes = ranks.planes();
        for (int x = 0; x < ranks.width(); x++) {
            long colour = 0;
            for (int c = 0; c < planes.length; c++) {
                colour |= (long) planes[c][start + x] << (ScreenCanvas.CHANNEL_BITS * c);
            }
            spelled[x + 1] = (byte) ((spelled[x + 1] & 1) << 1);
            colour = codePixel(colour, x);
            for (int c = 0; c < planes.length; c++) {
                planes[c][start + x] = ScreenCanvas.channelOf(colour, c);
            }
            canvas.append(colour);
            meter.passed(window.x(), window.y());
            window.nextPixel();
        }
        window.nextRow();
    }

    private long codePixel(long colour, int x) {
        exclusions.clear();
        long west = canvas.neighbour(CausalWindow.WEST);
        long repeated = repeats.distance() == 0 ? west : canvas.back(repeats.distance());
        if (repeated == west && canvas.isFlat(1, FLAT)) {
            int context = sizeClass(quiet) * MatchModel.RUN_CLASSES + repeats.runClass();
            if (codeExpected(staysFlat, 2 * context + (canvas.isFlat(FLAT, FAR) ? 1 : 0), west, colour)) {
                quiet++;
                return west;
            }
        } else if (repeats.run() >= trustedRun && canvas.mismatches(repeats.distance(), FLAT) == 0) {
            int context = 2 * sizeClass(repeats.run()) + (repeated == canvas.neighbour(CausalWindow.NORTH) ? 1 : 0);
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
        exclusions.add(expected);
        return false;
    }

    private static int sizeClass(int count) {
        return Math.min(SIZE_CLASSES - 1, Integer.SIZE - Integer.numberOfLeadingZeros(count));
    }

    private long codeBusyPixel(long known, int x) {
        patterns.find();
        repeats.reconsider(patterns, x);
        candidates.gather(patterns, repeats, x);
        int novelty = Integer.bitCount(spelled[x]) + (spelled[x + 1] >> 1) + (spelled[x + 2] & 1);
        int choice = offers.code(coder, known, novelty);
        long colour;
        if (choice == CandidateSyntax.NONE) {
            colour = spell(known);
            spelled[x + 1] |= 1;
        } else {
            colour = candidates.colour(choice);
            putKnown(colour);
        }
        offers.learn(colour);
        patterns.learn(colour);
        repeats.learn(colour, x);
        return colour;
    }

    private long spell(long known) {
        long colour = 0;
        prefixCounts.beginPixel();
        forecaster.beginPixel();
        for (int c = 0; c < literals.length; c++) {
            Forecast forecast = forecaster.forecast(c);
            int sample =
                    literals[c].code(coder, forecast, colour, candidates.colour(0), ScreenCanvas.channelOf(known, c));
            forecast.learn(sample);
            colour |= (long) sample << (ScreenCanvas.CHANNEL_BITS * c);
        }
        forecaster.endPixel();
        return colour;
    }

    private void putKnown(long colour) {
        for (int c = 0; c < literals.length; c++) {
            window.put(c, ScreenCanvas.channelOf(colour, c), 0);
        }
    }
}
