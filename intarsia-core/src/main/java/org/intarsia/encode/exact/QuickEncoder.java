package org.intarsia.encode.exact;

import org.intarsia.coder.depth.search.DepthDetector;
import org.intarsia.coder.fast.search.LinearEncoder;
import org.intarsia.coder.fast.search.MedianEncoder;
import org.intarsia.coder.fast.search.RepeatEncoder;
import org.intarsia.coder.labels.search.LabelDetector;
import org.intarsia.coder.quick.search.PredictionEncoder;
import org.intarsia.coder.ranks.RankedTile;
import org.intarsia.coder.ranks.search.Ranker;
import org.intarsia.picture.Area;
import org.intarsia.picture.Layout;
import org.intarsia.picture.Samples;
import org.intarsia.tile.Payload;
import org.intarsia.tile.Settings;

/** Effort 1, for samples of up to 16 bits: picks among the coders that decode about as fast as PNG. */
final class QuickEncoder {
    /** Below this, fitted filters and a table for each channel's contexts may cost more than they save. */
    static final int SMALL_PIXELS = 1 << 12;

    /** A first look takes so many rows, and is enough where most pixels change. */
    private static final int GLANCED_ROWS = 8;

    /** Flat colours that change more often than once in so many pixels may be text or a pattern. */
    private static final int PATTERN_PIXELS_PER_CHANGE = 12;

    /** Repeats are tried on a busy tile if one pixel in so many is flat, or if they do well on one row in so many. */
    private static final int PIXELS_PER_FLAT = 4;

    private static final int ROWS_PER_TRIED = 48;
    private static final int LEAST_TRIED_ROWS = 8;

    private QuickEncoder() {}

    static Payload encode(Samples tile, Settings settings) {
        LabelDetector survey = LabelDetector.of(tile, GLANCED_ROWS);
        if (2 * survey.changes() <= survey.pixels() || settings.frames() > 1) {
            survey = LabelDetector.ofFrames(tile, settings.frames());
        }
        boolean bytes = RepeatEncoder.takes(tile.layout());
        if (survey.looksLikeLabels(settings.frames())) {
            Payload mask = MaskEncoder.encode(tile, settings);
            return bytes && survey.changes() > survey.pixels() / PATTERN_PIXELS_PER_CHANGE
                    ? mask.orShorter(RepeatEncoder.encode(tile, false))
                    : mask;
        }
        if (!DepthDetector.suits(tile, settings, GLANCED_ROWS)) {
            return encodePixels(tile, settings, survey);
        }
        Payload predicted = MedianEncoder.encode(tile, settings);
        // Runs and repeats seldom win on a sensor's 16-bit depth, where time is shortest.
        return bytes && survey.isMostlyFlat()
                ? predicted.orShorter(MaskEncoder.encode(tile, settings)).orShorter(RepeatEncoder.encode(tile, false))
                : predicted;
    }

    /** For a tile that is neither a label map nor depth. */
    private static Payload encodePixels(Samples tile, Settings settings, LabelDetector survey) {
        Layout layout = tile.layout();
        boolean bounded = settings.has(Settings.Option.MAX_ERROR);
        boolean drawn = RepeatEncoder.takes(layout) && survey.isMostlyFlat();
        if (drawn && !bounded) {
            return RepeatEncoder.encode(tile, false);
        }
        RankedTile ranked = Ranker.rank(tile.read(), settings).orElseThrow();
        Samples kept = bounded ? Samples.of(ranked.samples()) : tile;
        Payload best = LinearEncoder.encode(ranked, 1);
        if (layout.pixels() < SMALL_PIXELS) {
            best = best.orShorter(new Payload(PredictionEncoder.encode(kept.read())));
        }
        boolean partlyFlat = survey.pixels() - survey.changes() > survey.pixels() / PIXELS_PER_FLAT;
        if (RepeatEncoder.takes(layout) && (partlyFlat || repeatsPromise(kept, best.bytes().length))) {
            best = best.orShorter(RepeatEncoder.encode(kept, false));
        }
        return best;
    }

    private static boolean repeatsPromise(Samples tile, int bytesToBeat) {
        int height = tile.layout().height();
        int rows = Math.min(height, Math.max(LEAST_TRIED_ROWS, height / ROWS_PER_TRIED));
        Samples band = tile.crop(new Area(0, (height - rows) / 2, tile.layout().width(), rows));
        return (long) RepeatEncoder.encode(band, false).bytes().length * height < (long) bytesToBeat * rows;
    }
}
